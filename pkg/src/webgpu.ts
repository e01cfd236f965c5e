import type { Forecast, GlucoseRecord, ReviewedReplay } from "../wasm/cpu/cpu.js";
import instantiate, * as gpu from "../wasm/webgpu/webgpu.js";
import { type ForecastSettings, forecast, replay, runArguments } from "./forecasts.ts";
import { sampleRecord } from "./records.ts";
import { requireAdapter, WebGpuError } from "./webgpu-adapter.ts";

export { WebGpuError };

/** Some shader compiler faults give plausible wrong numbers and no error. */
function verify(onCpu: ArrayLike<number>, onGpu: ArrayLike<number>): void {
  const agrees = (expected: number, index: number) => {
    const found = onGpu[index] ?? Number.NaN;
    if (Number.isNaN(expected)) return Number.isNaN(found);
    // At most 0.001, and less towards either end, where that much would hide a fault.
    return Math.abs(found - expected) <= 4e-3 * expected * (1 - expected) + 1e-6;
  };
  if (onCpu.length !== onGpu.length || !Array.from(onCpu).every(agrees)) {
    throw new WebGpuError("gpu_mismatch", "The GPU's answer differs from the CPU's.");
  }
}

function failed(cause: unknown): never {
  throw new WebGpuError("gpu_failed", "WebGPU failed.", { cause });
}

async function checkedForecast(record: GlucoseRecord, settings: ForecastSettings = {}) {
  const expected = await forecast(record, settings);
  const [bytes, options, models] = runArguments(record, settings);
  const found = await gpu.forecast(bytes, options, models).catch(failed);
  const chances = (forecasts: Forecast[]) =>
    forecasts.map(({ probability }) => probability ?? Number.NaN);
  verify(chances(expected), chances(found));
  return found;
}

async function checkedReplay(record: GlucoseRecord, settings: ForecastSettings = {}) {
  const lastDay = await replay(record, { ...settings, replay_days: 1, onProgress: undefined });
  const found = await gpu.replay(...runArguments(record, settings)).catch(failed);
  const skipped = lastDay.first_reading - found.first_reading;
  for (const [index, { probabilities }] of lastDay.tasks.entries()) {
    verify(probabilities, found.tasks[index]?.probabilities.subarray(skipped) ?? []);
  }
  return found;
}

/** The package's `forecast` and `replay` on the GPU. After a `WebGpuError`, use those instead. */
export interface WebGpu {
  /** Checked whole against the CPU. */
  forecast(record: GlucoseRecord, settings?: ForecastSettings): Promise<Forecast[]>;
  /** Its last day is checked against the CPU. */
  replay(record: GlucoseRecord, settings?: ForecastSettings): Promise<ReviewedReplay>;
}

/**
 * Downloads the WebGPU module where there is a GPU, and checks it against the CPU on a made-up
 * record. `software` accepts an emulated GPU, which is much slower than the CPU. Needs `init`.
 */
export async function openWebGpu({ software = false } = {}): Promise<WebGpu> {
  await requireAdapter(software);
  const url = new URL("../wasm/webgpu/webgpu_bg.wasm", import.meta.url);
  await instantiate({ module_or_path: url }).catch(failed);
  // An evening, when every task is due.
  const known = await checkedForecast(sampleRecord({ days: 7, end: new Date(2025, 0, 15, 21) }));
  if (known.some(({ probability }) => probability === undefined)) failed("a model went unchecked");
  return { forecast: checkedForecast, replay: checkedReplay };
}
