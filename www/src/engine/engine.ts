import { Backends } from "./backends.ts";
import { Lane, speak } from "./lane.ts";
import type { BackendChoice, Engine } from "./types.ts";
import type { CpuJobs } from "./worker/cpu.ts";
import cpuScript from "./worker/cpu.ts?worker&url";

// A worker each, so that what the person is waiting to see never queues behind long work.
const quick = new Lane<CpuJobs>(cpuScript);
const patterns = new Lane<CpuJobs>(cpuScript);
const long = new Lane<CpuJobs>(cpuScript);

/** Reading a file this large leaves memory behind that is worth a new worker. */
const LARGE_BYTES = 8 << 20;

function choiceInAddress(): BackendChoice {
  const forced = new URLSearchParams(location.search).get("backend");
  return forced === "cpu" || forced === "webgpu" ? forced : "auto";
}

const backends = new Backends(choiceInAddress());

const runLong: typeof long.run = (...job) => {
  const result = long.run(...job);
  long.release();
  return result;
};

export const engine: Engine = {
  read(files, options, work) {
    const isLarge = files.reduce((sum, { size }) => sum + size, 0) > LARGE_BYTES;
    return isLarge
      ? runLong("read", [files, options], work)
      : quick.run("read", [files, options], work);
  },
  restore: (bytes) => quick.run("restore", [bytes]),
  merge: (records) => quick.run("merge", [records]),
  sample: () => quick.run("sample", []),
  trace: (record, work) => quick.run("trace", [record], work),
  traceView: (record, query, work) => quick.run("traceView", [record, query], work),
  summary: (record, period, targets, work) => quick.run("summary", [record, period, targets], work),
  overview: (record, options, work) => quick.run("overview", [record, options], work),

  patternText: (record, options, report, work) =>
    patterns.run("patternText", [record, options, report], work),
  patternDay: (record, options, date, report, work) =>
    patterns.run("patternDay", [record, options, date, report], work),
  patternReport: (record, options, report, work) =>
    patterns.run("patternReport", [record, options, report], work),

  forecasts: (record, settings, work) =>
    backends.run(
      () => quick.run("forecasts", [record, settings], work),
      (gpu, software, watched) => gpu.run("forecasts", [software, record, settings], watched),
      work,
    ),
  replay: (record, settings, work) =>
    backends.run(
      () => runLong("replay", [record, settings], work),
      (gpu, software, watched) => gpu.run("replay", [software, record, settings], watched),
      work,
    ),
  fit: (record, settings, work) => runLong("fit", [record, settings], work),
  scalogram: (record, work) => quick.run("scalogram", [record], work),
  card: (model) => quick.run("card", [model]),
  cards: (models) => quick.run("cards", [models]),

  speak,

  backend: () => backends.status,
  chooseBackend: (choice) => backends.choose(choice),
  watchBackend: (listener) => backends.watch(listener),
};

// Loads while the person looks for their file. A failure shows when real work meets it again.
quick.run("ready", []).catch(() => {});
