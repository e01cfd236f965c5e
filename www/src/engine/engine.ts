import type { GlucoseRecord } from "lowcast";
import { deviceZone } from "../ui/locale/wall.ts";
import { Backends } from "./backends.ts";
import { Lane, speak } from "./lane.ts";
import { cpuModule } from "./module.ts";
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

/** About a year of readings. Work on more leaves memory behind too. */
const LARGE_READINGS = 110_000;

const runOnce: typeof long.run = (...job) => {
  const result = long.run(...job);
  long.release();
  return result;
};

/** The worker stays, with its record and models open, unless it would hold much memory. */
const runLong = ({ readings }: GlucoseRecord): typeof long.run =>
  readings > LARGE_READINGS ? runOnce : long.run.bind(long);

/** How far "Looking back" goes. */
export const REPLAY_DAYS = 90;

export const engine: Engine = {
  read(files, options, work) {
    const isLarge = files.reduce((sum, { size }) => sum + size, 0) > LARGE_BYTES;
    return isLarge
      ? runOnce("read", [files, options], work)
      : quick.run("read", [files, options], work);
  },
  restore: (bytes) => quick.run("restore", [bytes]),
  merge: (records) => quick.run("merge", [records]),
  disagreement: (earlier, later) => quick.run("disagreement", [earlier, later]),
  fill: (kept, more) => quick.run("fill", [kept, more]),
  edit: (record, edits) => quick.run("edit", [record, edits]),
  sample: () => quick.run("sample", [new Date()]),
  trace: (record, work) => quick.run("trace", [record], work),
  traceView: (record, query, work) => quick.run("traceView", [record, query], work),
  summary: (record, period, targets, work) => quick.run("summary", [record, period, targets], work),
  overview: (record, options, work) => quick.run("overview", [record, options], work),

  compare: (record, change, options, work) =>
    patterns.run("compare", [record, change, options], work),
  lowLog: (record, options) => patterns.run("lowLog", [record, options]),
  noteLog: (record, options) => patterns.run("noteLog", [record, options]),
  mealLog: (record, options) => patterns.run("mealLog", [record, options]),
  visitSheet: (record, options) => patterns.run("visitSheet", [record, options]),
  patternText: (record, options, report, work) =>
    patterns.run("patternText", [record, options, report], work),
  patternDay: (record, options, date, report, work) =>
    patterns.run("patternDay", [record, options, date, report], work),
  patternReport: (record, options, report, work) =>
    patterns.run("patternReport", [record, options, report], work),

  outlook: (record, settings, work) =>
    backends.run(
      () => quick.run("outlook", [record, settings], work),
      (gpu, software, watched) => gpu.run("outlook", [software, record, settings], watched),
      work,
    ),
  replay: (record, settings, work) =>
    backends.replay(
      () => runLong(record)("replay", [record, settings], work),
      (gpu, software, watched) => gpu.run("replay", [software, record, settings], watched),
      work,
    ),
  race: (record, settings, work) =>
    backends.race(
      () => runLong(record)("timeReplay", [record, settings], work),
      (gpu, software, watched) => gpu.run("timeReplay", [software, record, settings], watched),
      work,
    ),
  fit: (record, settings, work) => runLong(record)("fit", [record, settings], work),
  scalogram: (record, work) => quick.run("scalogram", [record], work),
  card: (model) => quick.run("card", [model]),
  cards: (settings) => quick.run("cards", [settings]),

  speak,

  backend: () => backends.status,
  chooseBackend: (choice) => backends.choose(choice),
  watchBackend: (listener) => backends.watch(listener),
};

// Loads while the person looks for their file, and warms up unless that file is already waiting.
// A failure shows when real work meets it again.
cpuModule()
  .then(() => (quick.isUnused ? quick.run("rehearse", [deviceZone()]) : undefined))
  .catch(() => {});
