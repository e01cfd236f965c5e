// Everything here is processor time on one thread, which other load on the machine changes little.
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { launch } from "../www/tests/support/chromium.ts";
import { serve } from "../www/tests/support/site.ts";
import type { WorkName } from "./harness/work.ts";

export interface Timed {
  ms: number;
  /** A figure of the result, to check that peers did the same work. */
  figure: number;
}

export const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** Holds the built harness, and the inputs beside it. */
export const WORK_FOLDER = path("harness/dist");

export const median = (values: number[]) =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

export function program(variable: string): string {
  const found = process.env[variable];
  if (!found) throw new Error(`${variable} is not set: run ./dev bench.`);
  return found;
}

/** PyTorch has an environment of its own. */
export function python(
  environment: "PEERS" | "PYTORCH",
  script: string,
  ...args: string[]
): string {
  return execFileSync(program(`LOWCAST_${environment}`), [path(script), ...args], {
    cwd: WORK_FOLDER,
    encoding: "utf8",
    env: { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" },
  });
}

function timePeer(work: "summary" | "wavelet", input: string): Timed {
  return JSON.parse(python("PEERS", "peers.py", work, input));
}

function timeNative(work: "summary" | "wavelet", input: string, times = 50): Timed {
  const command = [program("LOWCAST_BENCH"), work, input, String(times)];
  const { status, stdout, stderr } = spawnSync(
    "bash",
    ["-c", 'LC_ALL=C TIMEFORMAT="%3U %3S"; time "$@"', "bash", ...command],
    { cwd: WORK_FOLDER, encoding: "utf8", env: { ...process.env, RAYON_NUM_THREADS: "1" } },
  );
  if (status !== 0) throw new Error(stderr);
  const seconds = stderr.split(" ").reduce((sum, part) => sum + Number(part), 0);
  return { ms: (1000 * seconds) / times, figure: Number(stdout) };
}

/** Prepares some work in a new browser. `use` is given a way to time so many runs of it. */
async function inBrowser<T>(
  work: WorkName,
  input: string,
  use: (round: (runs: number) => Promise<Timed>) => Promise<T>,
): Promise<T> {
  const [site, browser] = await Promise.all([serve(WORK_FOLDER), launch()]);
  try {
    const page = await browser.newPage();
    await page.goto(site.url);
    await page.evaluate(`prepare("${work}", "${input}")`);
    const tools = await page.context().newCDPSession(page);
    await tools.send("Performance.enable");
    const threadMs = async () => {
      const { metrics } = await tools.send("Performance.getMetrics");
      return 1000 * Number(metrics.find(({ name }) => name === "ThreadTime")?.value);
    };
    return await use(async (runs) => {
      const start = await threadMs();
      const figure = await page.evaluate<number>(`repeat(${runs})`);
      return { ms: ((await threadMs()) - start) / runs, figure };
    });
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}

/** The first run in a new browser, which is the one that a person waits for. */
export const timeFirstRun = (work: WorkName, input: string): Promise<Timed> =>
  inBrowser(work, input, (round) => round(1));

/** So many runs, one by one. */
export function timeEachRun(work: WorkName, input: string, runs: number): Promise<Timed[]> {
  return inBrowser(work, input, async (round) => {
    const each = [];
    while (each.length < runs) each.push(await round(1));
    return each;
  });
}

type Pair = [ours: Timed, peer: Timed];

function medianPair(turns: Pair[]): Pair {
  const ratio = ([ours, peer]: Pair) => ours.ms / peer.ms;
  return turns.toSorted((a, b) => ratio(a) - ratio(b))[turns.length >> 1] as Pair;
}

/** The native build, its Python peer and the module take turns, so that other load touches all. */
export function timeBesidePython(work: "summary" | "wavelet", input: string) {
  return inBrowser(work, input, async (round) => {
    await round(20);
    const [native, wasm]: [Pair[], Pair[]] = [[], []];
    while (native.length < 3) {
      const [ours, peer] = [timeNative(work, input), timePeer(work, input)];
      native.push([ours, peer]);
      wasm.push([await round(20), peer]);
    }
    return { native: medianPair(native), wasm: medianPair(wasm) };
  });
}

/** Two that are close, in turns of a tenth of a second, so that the machine's moods touch both. */
export function timeInTurns(ours: WorkName, peer: WorkName, input: string): Promise<Pair> {
  return inBrowser(ours, input, (first) =>
    inBrowser(peer, input, async (second) => {
      await Promise.all([first(30), second(30)]);
      const runs = Math.ceil(100 / (await first(30)).ms);
      const turns: Pair[] = [];
      while (turns.length < 21) turns.push([await first(runs), await second(runs)]);
      return medianPair(turns);
    }),
  );
}
