import type {
  Forecast,
  GlucoseRecord,
  Outlook,
  ReviewedReplay,
  WordedOutlook,
} from "../wasm/cpu/cpu.js";
import instantiate, * as gpu from "../wasm/webgpu/webgpu.js";
import { trace } from "./analysis.ts";
import {
  Engine,
  type ModelSettings,
  openArguments,
  optionalBytes,
  type RunSettings,
  runArguments,
} from "./engine.ts";
import { type ForecastSettings, once } from "./forecasts.ts";
import { sampleRecord } from "./records.ts";
import { requireAdapter, WebGpuError } from "./webgpu-adapter.ts";

export { WebGpuError };

/** At most 0.001, and less towards either end, where that much would hide a fault. */
const CHANCE_SLACK = (chance: number) => 4e-3 * chance * (1 - chance) + 1e-6;
const GLUCOSE_SLACK = (mgDl: number) => 1e-3 * mgDl;

/** Some shader compiler faults give plausible wrong numbers and no error. */
function verify(
  onCpu: ArrayLike<number>,
  onGpu: ArrayLike<number>,
  slack: (expected: number) => number,
): void {
  const agrees = (expected: number, index: number) => {
    const found = onGpu[index] ?? Number.NaN;
    if (Number.isNaN(expected)) return Number.isNaN(found);
    return Math.abs(found - expected) <= slack(expected);
  };
  if (onCpu.length !== onGpu.length || !Array.from(onCpu).every(agrees)) {
    throw new WebGpuError("gpu_mismatch", "The GPU's answer differs from the CPU's.");
  }
}

function failed(cause: unknown): never {
  throw new WebGpuError("gpu_failed", "WebGPU failed.", { cause });
}

const chances = ({ forecasts }: Outlook) =>
  forecasts.map(({ probability }) => probability ?? Number.NaN);
const percentiles = ({ curve }: Outlook) =>
  curve?.points.flatMap(({ q10, q50, q90 }) => [q10, q50, q90]) ?? [];

/** An `Engine` whose `outlook` and `replay` run on the GPU, and are checked against the CPU. */
export type WebGpuEngine = Pick<Engine, keyof Engine>;

async function openEngine(
  record?: GlucoseRecord,
  settings: ModelSettings = {},
): Promise<WebGpuEngine> {
  // The CPU always goes first, so that bad input is its clear error and not a failure of the GPU.
  const onCpu = await Engine.open(record, settings);
  const onGpu = await gpu.open_engine(...openArguments(record, settings)).catch((cause) => {
    onCpu.free();
    return failed(cause);
  });
  return {
    outdatedFits: onCpu.outdatedFits,
    record: () => onCpu.record(),
    cards: () => onCpu.cards(),
    fit: (run) => onCpu.fit(run),
    add(more) {
      onCpu.add(more);
      onGpu.add(more.bytes);
    },
    replaceFrom(elapsedS, part) {
      onCpu.replaceFrom(elapsedS, part);
      onGpu.replace_from(elapsedS, optionalBytes(part));
    },
    forgetBefore(elapsedS) {
      onCpu.forgetBefore(elapsedS);
      onGpu.forget_before(elapsedS);
    },
    async outlook(run: RunSettings = {}) {
      const [expected, found] = await both(onCpu.outlook(run), onGpu.outlook(runArguments(run)[0]));
      verify(chances(expected), chances(found), CHANCE_SLACK);
      verify(percentiles(expected), percentiles(found), GLUCOSE_SLACK);
      return found;
    },
    async replay(run: RunSettings = {}) {
      const [lastDay, found] = await both(
        onCpu.replay({ ...run, replay_days: run.replay_days === 0 ? 0 : 1, onProgress: undefined }),
        onGpu.replay(...runArguments(run)),
      );
      const skipped = lastDay.first_reading - found.first_reading;
      for (const [index, { probabilities }] of lastDay.tasks.entries()) {
        const own = found.tasks[index]?.probabilities.subarray(skipped) ?? [];
        verify(probabilities, own, CHANCE_SLACK);
      }
      const { mg_dl = [], minutes = [] } = lastDay.curve ?? {};
      verify(mg_dl, found.curve?.mg_dl.subarray(3 * minutes.length * skipped) ?? [], GLUCOSE_SLACK);
      return found;
    },
    free() {
      onCpu.free();
      onGpu.free();
    },
  };
}

/** Both were asked at once, so they answer of the same record. The CPU's error comes first. */
async function both<T>(onCpu: Promise<T>, onGpu: Promise<T>): Promise<[T, T]> {
  await Promise.allSettled([onCpu, onGpu]);
  return [await onCpu, await onGpu.catch(failed)];
}

/** The package's forecasts on the GPU. After a `WebGpuError`, use those on the CPU instead. */
export interface WebGpu {
  /** Checked whole against the CPU. */
  forecast(record: GlucoseRecord, settings?: ForecastSettings): Promise<Forecast[]>;
  /** Its last day is checked against the CPU. */
  replay(record: GlucoseRecord, settings?: ForecastSettings): Promise<ReviewedReplay>;
}

/** What `openWebGpu` gives. */
export interface OpenWebGpu extends WebGpu {
  /** Checked whole against the CPU, the curve too. */
  outlook(record: GlucoseRecord, settings?: ForecastSettings): Promise<WordedOutlook>;
  /** As `Engine.open`. */
  engine(record?: GlucoseRecord, settings?: ModelSettings): Promise<WebGpuEngine>;
}

const outlook: OpenWebGpu["outlook"] = (record, settings = {}) =>
  once(openEngine, record, settings, (engine, run) => engine.outlook(run));

/** A made-up record that ends when every task is due: in the evening, neither low nor high. */
function eveningInRange(): GlucoseRecord {
  for (let seed = 1; ; seed++) {
    const record = sampleRecord({ seed, days: 7, end: new Date(2025, 0, 15, 21) });
    const last = trace(record).mg_dl.at(-1) ?? 0;
    if (last >= 70 && last <= 180) return record;
  }
}

/**
 * Downloads the WebGPU module where there is a GPU, and checks it against the CPU on a made-up
 * record. `software` accepts an emulated GPU, which is much slower than the CPU. Needs `init`.
 */
export async function openWebGpu({ software = false } = {}): Promise<OpenWebGpu> {
  await requireAdapter(software);
  const url = new URL("../wasm/webgpu/webgpu_bg.wasm", import.meta.url);
  await instantiate({ module_or_path: url }).catch(failed);
  const known = await outlook(eveningInRange());
  if (chances(known).some(Number.isNaN)) failed("a model went unchecked");
  return {
    outlook,
    engine: openEngine,
    forecast: async (record, settings) => (await outlook(record, settings)).forecasts,
    replay: (record, settings = {}) =>
      once(openEngine, record, settings, (engine, run) => engine.replay(run)),
  };
}
