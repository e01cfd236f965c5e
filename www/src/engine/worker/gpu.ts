import type { GlucoseRecord } from "lowcast";
import { type OpenWebGpu, openWebGpu, WebGpuError } from "lowcast/webgpu";
import type { Settings } from "../types.ts";
import { holding } from "./held.ts";
import type { Jobs } from "./protocol.ts";
import { serve } from "./serve.ts";
import { timedReplay } from "./timed.ts";

export type GpuAnswer<T> = { result: T } | { fault: WebGpuError["reason"] };

let opened: OpenWebGpu | undefined;

/** Every job can open the GPU, because cancelling the one before ends the worker. */
async function gpu(software: boolean): Promise<OpenWebGpu> {
  opened ??= await openWebGpu({ software });
  return opened;
}

const held = holding(async (record, files) => (await gpu(false)).engine(record, files));

async function onGpu<T>(software: boolean, job: () => T): Promise<GpuAnswer<Awaited<T>>> {
  try {
    await gpu(software);
    return { result: await job() };
  } catch (error) {
    if (error instanceof WebGpuError) return { fault: error.reason };
    throw error;
  }
}

const jobs = {
  open: (_, software: boolean) => onGpu(software, () => {}),
  outlook: (_, software: boolean, record: GlucoseRecord, settings?: Settings) =>
    onGpu(software, async () => {
      const { engine, options } = await held(record, settings);
      return { ...(await engine.outlook(options)), outdatedFits: engine.outdatedFits };
    }),
  replay: (onProgress, software: boolean, record: GlucoseRecord, settings?: Settings) =>
    onGpu(software, async () => {
      const { engine, options } = await held(record, settings);
      return engine.replay({ ...options, onProgress });
    }),
  timeReplay: (onProgress, software: boolean, record: GlucoseRecord, settings?: Settings) =>
    onGpu(software, async () => {
      const { engine, options } = await held(record, settings);
      return timedReplay(engine, { ...options, onProgress });
    }),
} satisfies Jobs;

export type GpuJobs = typeof jobs;

serve(jobs);
