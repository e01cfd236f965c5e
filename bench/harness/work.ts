// The browser half of `./dev bench`. Each entry prepares its input and returns the work to time,
// which gives a figure of its result for checking against the peer's.
import * as ort from "onnxruntime-web/wasm";
import * as lowcast from "../../pkg/src/index.ts";
import instantiate from "../../pkg/wasm/cpu/cpu.js";
import { scriptedSite } from "./site.ts";

/** What src/js/kernels.rs exports. Only `./dev bench` builds it, so its types are written here. */
interface Kernels {
  default(options: { module_or_path: URL }): Promise<unknown>;
  WaveletMatrix: new (
    points: number,
    scales: Float32Array,
  ) => {
    transform(values: Float32Array, batchRows: number): number | undefined;
  };
  Networks: new (
    file: Uint8Array,
  ) => {
    batch_rows: number;
    run(rows: number, windows: Float32Array, features: Float32Array): Float32Array;
  };
}

async function kernels(): Promise<Kernels> {
  const module: Kernels = await import("./wasm/cpu.js" as string);
  await module.default({ module_or_path: new URL("./wasm/cpu_bg.wasm", import.meta.url) });
  return module;
}

const fetchBytes = async (name: string) => new Uint8Array(await (await fetch(name)).arrayBuffer());
const read = async (bytes: Uint8Array) =>
  (await lowcast.readFiles([{ name: "export", bytes }])).record;
const size = (values: Iterable<number>) =>
  [...values].reduce((sum, value) => sum + Math.abs(value), 0);

/** One batch of the size that Lowcast gives this model, of glucose and of scaled features. */
async function batchFor(model: string) {
  const networks = new (await kernels()).Networks(await fetchBytes(`${model}.safetensors`));
  const { points, features } = await (await fetch(`${model}.json`)).json();
  const rows = networks.batch_rows;
  const waves = (columns: number, middle: number, swing: number) =>
    Float32Array.from(
      { length: rows * columns },
      (_, index) => middle + swing * Math.sin(index / 7),
    );
  return { networks, rows, windows: waves(points, 140, 70), features: waves(features, 0, 1) };
}

const DAY_MS = 86_400_000;
const UPLOAD_MS = 10_000;

const preparers = {
  async summary(file: string) {
    const bytes = await fetchBytes(file);
    return async () => lowcast.summarize(await read(bytes), { kind: "whole" }).current.mean;
  },
  async patterns(file: string) {
    const record = await read(await fetchBytes(file));
    return () => {
      const found = lowcast.findPatterns(record);
      const { outcomes } = found.text();
      found.free();
      return outcomes.length;
    };
  },
  async replay(file: string) {
    const record = await read(await fetchBytes(file));
    return async () => (await lowcast.replay(record, { replay_curve: true })).tasks.length;
  },
  /**
   * A site is followed from a day before the file's end. Each run is one poll, from waking to the
   * status, and gives the age of the newest reading in seconds.
   */
  async poll(file: string) {
    const site = scriptedSite(await (await fetch(file)).text());
    const follower = new lowcast.Follower("https://site.example");
    let nowMs = site.lastMs - DAY_MS + UPLOAD_MS;
    return () => {
      let next = follower.next(nowMs);
      for (; "url" in next; next = follower.next(nowMs)) {
        follower.receive({ status: 200, body: site.answer(next.url, nowMs) }, nowMs);
      }
      const status = follower.status(nowMs);
      const isUnjudged = status?.is_fresh && status.forecasts.length === 0;
      if (status?.age_s === undefined || status.fault || isUnjudged) {
        throw new Error(`The poll gave no forecasts: ${JSON.stringify(status)}`);
      }
      nowMs += 1000 * next.seconds;
      return status.age_s;
    };
  },
  /** All that the package does with a file. Gives the bytes of wasm memory that it took. */
  async everything(file: string) {
    const bytes = await fetchBytes(file);
    const { memory } = await instantiate({ module_or_path: lowcast.wasmUrl });
    return async () => {
      const record = await read(bytes);
      lowcast.summarize(record, { kind: "whole" });
      lowcast.findPatterns(record).free();
      await lowcast.forecast(record);
      await lowcast.replay(record);
      return memory.buffer.byteLength;
    };
  },
  async wavelet(file: string) {
    const { values, points, scales, batch_rows } = await (await fetch(file)).json();
    const windows = Float32Array.from(values);
    const matrix = new (await kernels()).WaveletMatrix(points, Float32Array.from(scales));
    return () => matrix.transform(windows, batch_rows) ?? Number.NaN;
  },
  async networks(model: string) {
    const { networks, rows, windows, features } = await batchFor(model);
    return () => size(networks.run(rows, windows, features).subarray(-64));
  },
  async onnxruntime(model: string) {
    const { rows, windows, features } = await batchFor(model);
    ort.env.wasm.numThreads = 1;
    const session = await ort.InferenceSession.create(await fetchBytes(`${model}.onnx`));
    const tensor = (values: Float32Array) => new ort.Tensor(values, [rows, values.length / rows]);
    const inputs = { windows: tensor(windows), features: tensor(features) };
    return async () => {
      const { outputs } = await session.run(inputs);
      return size(((outputs as ort.Tensor).data as Float32Array).subarray(-64));
    };
  },
};

export type WorkName = keyof typeof preparers;

let work: () => number | Promise<number> = () => Number.NaN;

Object.assign(globalThis, {
  async prepare(name: WorkName, input: string) {
    await lowcast.init();
    work = await preparers[name](input);
  },
  async repeat(times: number) {
    for (let done = 1; done < times; done++) await work();
    return work();
  },
});
