import type { GlucoseRecord } from "lowcast";
import { openWebGpu, type WebGpu, WebGpuError } from "lowcast/webgpu";
import type { Settings } from "../types.ts";
import type { Jobs } from "./protocol.ts";
import { serve } from "./serve.ts";

export type GpuAnswer<T> = { result: T } | { fault: WebGpuError["reason"] };

let opened: WebGpu | undefined;

/** Every job can open the GPU, because cancelling the one before ends the worker. */
async function onGpu<T>(
  software: boolean,
  job: (gpu: WebGpu) => T,
): Promise<GpuAnswer<Awaited<T>>> {
  try {
    opened ??= await openWebGpu({ software });
    return { result: await job(opened) };
  } catch (error) {
    if (error instanceof WebGpuError) return { fault: error.reason };
    throw error;
  }
}

const jobs = {
  open: (_, software: boolean) => onGpu(software, () => {}),
  forecasts: (_, software: boolean, record: GlucoseRecord, settings?: Settings) =>
    onGpu(software, (gpu) => gpu.forecast(record, settings)),
  replay: (onProgress, software: boolean, record: GlucoseRecord, settings?: Settings) =>
    onGpu(software, (gpu) => gpu.replay(record, { ...settings, onProgress })),
} satisfies Jobs;

export type GpuJobs = typeof jobs;

serve(jobs);
