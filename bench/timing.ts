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

function program(variable: string): string {
  const found = process.env[variable];
  if (!found) throw new Error(`${variable} is not set: run ./dev bench.`);
  return found;
}

export function python(script: string, ...args: string[]): string {
  return execFileSync(program("LOWCAST_PYTHON"), [path(script), ...args], {
    cwd: WORK_FOLDER,
    encoding: "utf8",
    env: { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" },
  });
}

export function timePeer(work: "summary" | "wavelet", input: string): Timed {
  return JSON.parse(python("peers.py", work, input));
}

export function timeNative(work: "summary" | "wavelet", input: string, times = 100): Timed {
  const command = [program("LOWCAST_BENCH"), work, input, String(times)];
  const { status, stdout, stderr } = spawnSync(
    "bash",
    ["-c", 'LC_ALL=C TIMEFORMAT="%3U %3S"; time "$@"', "bash", ...command],
    { cwd: WORK_FOLDER, encoding: "utf8" },
  );
  if (status !== 0) throw new Error(stderr);
  const seconds = stderr.split(" ").reduce((sum, part) => sum + Number(part), 0);
  return { ms: (1000 * seconds) / times, figure: Number(stdout) };
}

/**
 * In a new browser: the first run, which a person waits for, and the median of five later rounds
 * of `times` runs, by when the browser has optimised the code.
 */
export async function timeWasm(
  work: WorkName,
  input: string,
  times = 1,
): Promise<Timed & { firstMs: number }> {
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
    const round = async (runs: number) => {
      const start = await threadMs();
      const figure = await page.evaluate<number>(`repeat(${runs})`);
      return { ms: ((await threadMs()) - start) / runs, figure };
    };
    const first = await round(1);
    const later = [];
    for (let rounds = 0; rounds < (times > 0 ? 5 : 0); rounds++)
      later.push((await round(times)).ms);
    return { ms: median(later), figure: first.figure, firstMs: first.ms };
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}
