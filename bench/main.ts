// Prints the table of docs/speed.md. Arguments name the groups of rows to measure.
import { copyFileSync, readdirSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { basename, join } from "node:path";
import { DIST, gzippedBytes } from "../www/tests/support/site.ts";
import { cohort, epochOnCopies, runOnRealPeople } from "./cohort.ts";
import { firstServeSeconds } from "./first-serve.ts";
import { householdCost } from "./household.ts";
import { table, windows } from "./inputs.ts";
import { coldVisit, drop } from "./page.ts";
import {
  median,
  path,
  python,
  type Timed,
  timeBesidePython,
  timeEachRun,
  timeFirstRun,
  timeInTurns,
  WORK_FOLDER,
} from "./timing.ts";
import { trainingRates } from "./training.ts";

/** The first release. */
const BASELINE = "f060eb3";

const POLLS_A_DAY = 1440;

const NO_DATA = "not measured: it needs LOWCAST_SHARED";

const round = (value: number) => Number(value.toPrecision(3)).toLocaleString("en");
const ms = (value: number) => `${round(value)} ms`;
const mb = (bytes: number) => `${round(bytes / 1e6)} MB`;
const times = (ratio: number) => `${round(ratio)}×`;

function row(work: string, measured: string, target = "", isMet?: boolean): void {
  console.log(`| ${work} | ${measured} | ${target} | ${target && (isMet ? "yes" : "no")} |`);
}

function requireSameResult(work: string, ours: Timed, peer: Timed): void {
  // Loose enough for a mean over time against a mean over readings.
  if (!(Math.abs(ours.figure / peer.figure - 1) < 1e-3)) {
    throw new Error(`${work}: Lowcast gives ${ours.figure} and its peer ${peer.figure}`);
  }
}

function faster(work: string, [ours, peer]: [Timed, Timed], target: number): void {
  requireSameResult(work, ours, peer);
  const ratio = peer.ms / ours.ms;
  row(
    work,
    `${ms(ours.ms)} against ${ms(peer.ms)}: ${times(ratio)}`,
    times(target),
    ratio >= target,
  );
}

const groups: Record<string, () => Promise<void>> = {
  async page() {
    const file = table(90);
    const runs = [];
    while (runs.length < 3) runs.push({ ...(await coldVisit(file)), ...(await drop(file)) });
    const [cold, opening, warm, task, download] = [
      median(runs.map((run) => run.sinceDropMs)),
      median(runs.map((run) => run.sinceOpeningMs)),
      median(runs.map((run) => run.shownMs)),
      median(runs.map((run) => run.longestTaskMs)),
      median(runs.map((run) => run.downloadBytes)),
    ];
    const work = "Drop of 90 days, to the first view, by the clock";
    row(
      `${work}: a cold first visit`,
      `${ms(cold)}; ${ms(opening)} from opening the address`,
      "250 ms",
      cold <= 250,
    );
    row(`${work}: a page that has warmed up`, ms(warm), "250 ms", warm <= 250);
    row(
      "Longest main-thread task, by the clock",
      task ? ms(task) : "under 50 ms",
      "100 ms",
      task <= 100,
    );
    row("Download before the first result, gzipped", mb(download), "1.9 MB", download <= 1.9e6);
    const assets = readdirSync(join(DIST, "assets")).map((name) => `assets/${name}`);
    const later = gzippedBytes(assets.filter((name) => name.includes("gpu")));
    row("WebGPU module, gzipped, fetched later", mb(later), "3 MB", later <= 3e6);
  },

  async replay() {
    const firstMs = (await timeFirstRun("replay", table(90))).ms;
    row("Replay and review of 90 days, with the curve", ms(firstMs), "400 ms", firstMs <= 400);
  },

  async live() {
    const [first, ...day] = await timeEachRun("poll", table(32), 1 + POLLS_A_DAY);
    const all = day.map((poll) => poll.ms);
    const [fresh, idle] = [true, false].map((isNew) =>
      median(day.filter(({ figure: ageS }) => ageS < 60 === isNew).map((poll) => poll.ms)),
    ) as [number, number];
    const worst = Math.max(...all);
    row("A whole poll that brings a reading: median of a day", ms(fresh), "5 ms", fresh <= 5);
    row("A whole poll: worst of a day", ms(worst), "5 ms", worst <= 5);
    row("A whole poll that brings nothing: median of a day", ms(idle));
    row("All the polls of a day", ms(all.reduce((sum, one) => sum + one)));
    row("The first poll, which reads 30 days", ms(first?.ms ?? Number.NaN));
  },

  async household() {
    const { coreShare, peakBytes } = await householdCost(10);
    const work = "`lowcast watch` with ten people";
    row(`${work}: processor time`, `${round(100 * coreShare)}% of a core`, "2%", coreShare < 0.02);
    row(`${work}: peak resident memory`, mb(peakBytes), "150 MB", peakBytes < 150e6);
  },

  async patterns() {
    const firstMs = (await timeFirstRun("patterns", table(152))).ms;
    row("Patterns of five months, found and put in words", ms(firstMs), "1 s", firstMs <= 1000);
  },

  async summary() {
    const { native, wasm } = await timeBesidePython("summary", table(90));
    const work = "Import and summary of 90 days, against pandas with iglu-python";
    faster(`${work}: native`, native, 100);
    faster(`${work}: wasm`, wasm, 50);
  },

  async metrics() {
    const work = "`metrics` of 1,000 synthetic copies, from Parquet";
    if (!process.env.LOWCAST_SHARED) return row(work, NO_DATA);
    type Measured = Timed & { bytes: number };
    const beside = (peer: string): [Measured, Measured] =>
      JSON.parse(python("PEERS", "time_metrics.py", peer, cohort(1000).table));
    faster(`${work}, against iglu-python on five of them, scaled`, beside("iglu"), 300);
    const [ours, peer] = beside("polars");
    const basic = "The same for mean, CV and ranges alone, against a polars group-by";
    requireSameResult(basic, ours, peer);
    const ratio = ours.ms / peer.ms;
    row(basic, `${ms(ours.ms)} against ${ms(peer.ms)}: ${times(ratio)} the time`, "3×", ratio <= 3);
    const memory = `${mb(ours.bytes)} against ${mb(peer.bytes)}`;
    row(`${basic}: peak memory`, memory, "less", ours.bytes < peer.bytes);
  },

  async cores() {
    const work = "Read, prepare, train and score the 97 real people, on two cores against one";
    if (!process.env.LOWCAST_SHARED) return row(work, NO_DATA);
    const [one, two] = [runOnRealPeople(1), runOnRealPeople(2)];
    if (one.model !== two.model) throw new Error(`${work}: the model files differ`);
    const ratio = one.seconds / two.seconds;
    const measured = `${round(two.seconds)} s against ${round(one.seconds)} s: ${times(ratio)}`;
    row(work, measured, "1.7×", ratio >= 1.7);
  },

  async memory() {
    const work = "One epoch on 3,000 synthetic copies, with scoring";
    if (!process.env.LOWCAST_SHARED) return row(work, NO_DATA);
    const [small, large] = [epochOnCopies(300), epochOnCopies(3000)];
    row(`${work}: peak memory`, mb(large.bytes), "2 GB", large.bytes < 2e9);
    const ratio = large.bytes / small.bytes;
    const measured = `${mb(large.bytes)} against ${mb(small.bytes)}: ${times(ratio)}`;
    row("The same against 300 of them", measured, "1.5×", ratio <= 1.5);
    row(`${work}: time and disk`, `${round(large.seconds)} s, and ${mb(large.cacheBytes)}`);
  },

  async wavelet() {
    const { native, wasm } = await timeBesidePython("wavelet", windows());
    const work = "Wavelet transform of 2,000 windows as the networks do it, against PyWavelets";
    faster(`${work}: native`, native, 12);
    faster(`${work}: wasm`, wasm, 6);
  },

  async networks() {
    for (const file of readdirSync(path("../models")).filter((name) =>
      name.endsWith(".safetensors"),
    )) {
      const model = basename(file, ".safetensors");
      copyFileSync(path(`../models/${file}`), join(WORK_FOLDER, file));
      python("PEERS", "to_onnx.py", file);
      const [ours, peer] = await timeInTurns("networks", "onnxruntime", model);
      const work = `One batch through the \`${model}\` networks, against onnxruntime-web`;
      requireSameResult(work, ours, peer);
      const ratio = ours.ms / peer.ms;
      row(
        work,
        `${ms(ours.ms)} against ${ms(peer.ms)}: ${times(ratio)} the time`,
        "1×",
        ratio <= 1,
      );
    }
  },

  async training() {
    const networks = [
      ["next-hour network", "models/hour.toml", 200_000, 1.5],
      ["day network", "models/day.toml", 20_000, 1.5],
      ["thesis's first LSTM", "configs/thesis/lstm-1.toml", 640, 1],
    ] as const;
    for (const [name, config, samples, targetOnTwo] of networks) {
      for (const [words, threads] of Object.entries({ "one thread": 1, "two threads": 2 })) {
        const { ours, peer } = trainingRates(config, samples, threads);
        const target = threads === 2 ? targetOnTwo : 1;
        row(
          `Training the ${name} on ${words}, against PyTorch`,
          `${round(ours)} samples a second against ${round(peer)}: ${times(ours / peer)}`,
          times(target),
          ours >= target * peer,
        );
      }
    }
  },

  async growth() {
    const [short, long] = [table(183), table(1830)];
    const small = await timeFirstRun("everything", short);
    const large = await timeFirstRun("everything", long);
    const [time, memory] = [large.ms / small.ms, large.figure / small.figure];
    row("Five years, import to replay", ms(large.ms), "8 s", large.ms <= 8000);
    const work = "Five years against six months, import to replay";
    row(
      `${work}: time`,
      `${ms(large.ms)} against ${ms(small.ms)}: ${times(time)}`,
      "12×",
      time <= 12,
    );
    row(
      `${work}: wasm memory`,
      `${mb(large.figure)} against ${mb(small.figure)}: ${times(memory)}`,
      "12×",
      memory <= 12,
    );
    const { peakBytes } = await drop(long);
    row(
      "Five years in the page: the tab's peak private memory",
      mb(peakBytes),
      "300 MB",
      peakBytes <= 300e6,
    );
  },

  async serve() {
    const [ours, before] = [await firstServeSeconds("HEAD"), await firstServeSeconds(BASELINE)];
    row(
      `A first \`./dev serve\`, to a page, against commit ${BASELINE}`,
      `${round(ours)} s against ${round(before)} s: ${times(ours / before)} the time`,
      "0.67×",
      ours / before <= 2 / 3,
    );
  },
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups);
if (!wanted.every((name) => Object.hasOwn(groups, name))) {
  console.error(`The benchmarks are: ${Object.keys(groups).join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, load ${loadavg()[0]?.toFixed(1)}\n`);
console.log("| Work | Measured | Target | Met |\n|---|---|---|---|");
for (const name of wanted) await groups[name]?.();
