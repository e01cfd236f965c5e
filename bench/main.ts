// Prints the table of docs/speed.md. Arguments name the groups of rows to measure.
import { copyFileSync, readdirSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { basename, join } from "node:path";
import { DIST } from "../www/tests/support/site.ts";
import { firstServeSeconds } from "./first-serve.ts";
import { table, windows } from "./inputs.ts";
import { drop, gzippedBytes } from "./page.ts";
import {
  median,
  path,
  python,
  type Timed,
  timeInTurns,
  timeNative,
  timePeer,
  timeWasm,
  WORK_FOLDER,
} from "./timing.ts";
import { trainingRates } from "./training.ts";

/** The first release. */
const BASELINE = "f060eb3";

const round = (value: number) => Number(value.toPrecision(3)).toLocaleString("en");
const ms = (value: number) => `${round(value)} ms`;
const mb = (bytes: number) => `${round(bytes / 1e6)} MB`;
const times = (ratio: number) => `${round(ratio)}×`;

function row(work: string, measured: string, target: string, isMet: boolean): void {
  console.log(`| ${work} | ${measured} | ${target} | ${isMet ? "yes" : "no"} |`);
}

function requireSameResult(work: string, ours: Timed, peer: Timed): void {
  // Loose enough for a mean over time against a mean over readings.
  if (!(Math.abs(ours.figure / peer.figure - 1) < 1e-3)) {
    throw new Error(`${work}: Lowcast gives ${ours.figure} and its peer ${peer.figure}`);
  }
}

function faster(work: string, ours: Timed, peer: Timed, target: number): void {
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
    const runs = [await drop(file), await drop(file), await drop(file)];
    const typical = (name: keyof (typeof runs)[number]) => median(runs.map((run) => run[name]));
    const [shown, task, download] = [
      typical("shownMs"),
      typical("longestTaskMs"),
      typical("downloadBytes"),
    ];
    row(
      "Drop of 90 days, to the first view",
      `${ms(shown)} by the clock; ${ms(typical("shownCpuMs"))} on all the tab's threads`,
      "250 ms",
      shown <= 250,
    );
    row(
      "Longest main-thread task, by the clock",
      task ? ms(task) : "under 50 ms",
      "100 ms",
      task <= 100,
    );
    row("Download before the first result, gzipped", mb(download), "1.2 MB", download <= 1.2e6);
    const later = readdirSync(join(DIST, "assets"))
      .filter((name) => name.includes("gpu"))
      .reduce((sum, name) => sum + gzippedBytes(`assets/${name}`), 0);
    row("WebGPU module, gzipped, fetched later", mb(later), "3 MB", later <= 3e6);
  },

  async replay() {
    const { firstMs } = await timeWasm("replay", table(90), 0);
    row("Replay and review of 90 days, with the curve", ms(firstMs), "400 ms", firstMs <= 400);
  },

  async live() {
    for (const [length, days] of Object.entries({ "four weeks": 29, "five years": 1830 })) {
      const one = (await timeWasm("live", table(days), 57)).ms;
      row(`One live reading to its forecasts, after ${length}`, ms(one), "5 ms", one <= 5);
    }
  },

  async patterns() {
    const { firstMs } = await timeWasm("patterns", table(152), 0);
    row("Patterns of five months, found and put in words", ms(firstMs), "1 s", firstMs <= 1000);
  },

  async summary() {
    const file = table(90);
    const peer = timePeer("summary", file);
    const work = "Import and summary of 90 days, against pandas with iglu-python";
    faster(`${work}: native`, timeNative("summary", file), peer, 100);
    faster(`${work}: wasm`, await timeWasm("summary", file, 10), peer, 50);
  },

  async wavelet() {
    const file = windows();
    const peer = timePeer("wavelet", file);
    const work = "Wavelet transform of 2,000 windows, against PyWavelets";
    faster(`${work}: native`, timeNative("wavelet", file), peer, 12);
    faster(`${work}: wasm`, await timeWasm("wavelet", file, 10), peer, 6);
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
      ["next-hour network", "models/hour.toml", 200_000],
      ["day network", "models/day.toml", 20_000],
      ["thesis's first LSTM", "configs/thesis/lstm-1.toml", 640],
    ] as const;
    for (const [name, config, samples] of networks) {
      for (const [words, threads] of Object.entries({ "one thread": 1, "two threads": 2 })) {
        const { ours, peer } = trainingRates(config, samples, threads);
        row(
          `Training the ${name} on ${words}, against PyTorch`,
          `${round(ours)} samples a second against ${round(peer)}: ${times(ours / peer)}`,
          "1×",
          ours >= peer,
        );
      }
    }
  },

  async growth() {
    const [short, long] = [table(183), table(1830)];
    const small = await timeWasm("everything", short, 0);
    const large = await timeWasm("everything", long, 0);
    const [time, memory] = [large.firstMs / small.firstMs, large.figure / small.figure];
    row("Five years, import to replay", ms(large.firstMs), "8 s", large.firstMs <= 8000);
    const work = "Five years against six months, import to replay";
    row(
      `${work}: time`,
      `${ms(large.firstMs)} against ${ms(small.firstMs)}: ${times(time)}`,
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
