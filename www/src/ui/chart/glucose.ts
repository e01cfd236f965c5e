import { line } from "d3-shape";
import type { Format } from "../locale/index.ts";
import { HOUR_S, MINUTE_S } from "../locale/wall.ts";
import type { Scales, Tick } from "./Plot.tsx";

/** The consensus limits in mg/dL, for labels and guide lines. All classing is done in Rust. */
export const LIMITS = { veryLow: 54, low: 70, tight: 140, high: 180, veryHigh: 250 } as const;

/** A range of glucose, in mg/dL. */
export interface Range {
  low_mg_dl: number;
  high_mg_dl: number;
}

export const CONSENSUS: Range = { low_mg_dl: LIMITS.low, high_mg_dl: LIMITS.high };

/** Readings further apart than this are drawn with a gap between them. */
const MAX_STEP_S = 20 * MINUTE_S;

/** A glucose axis that holds `highest`, in few enough sizes that charts can be compared. */
export function glucoseAxis(highest: number, format: Format, range = CONSENSUS, least = 300) {
  const { low_mg_dl: low, high_mg_dl: high } = range;
  const top = Math.max(least, Math.ceil((Math.max(highest, high) + 5) / 50) * 50);
  const tick = (at: number, line?: Tick["line"]) => ({ at, line, label: format.glucoseNumber(at) });
  const above = [LIMITS.veryHigh, 350, 450].filter((at) => at < top && at >= high + 40);
  // Only the tall charts, which keep the usual scale, have room to name the very low limit.
  const hasRoom = least >= 300 && (low - LIMITS.veryLow) / top > 0.04;
  return {
    y: [30, top] as [number, number],
    yTicks: [
      ...(hasRoom ? [tick(LIMITS.veryLow)] : []),
      tick(low, "low"),
      tick(high, "limit"),
      ...above.map((at) => tick(at)),
    ],
  };
}

/** Every `step` hours of a day that starts at `midnight`, in seconds. */
export function hourTicks(format: Format, step = 6, midnight = 0): Tick[] {
  return Array.from({ length: 24 / step }, (_, place) => {
    const at = midnight + place * step * HOUR_S;
    return { at, label: format.time(at) };
  });
}

/** Splits at gaps and at steps back in time, so that no line is drawn where nothing was measured. */
export function unbrokenRuns<Point>(points: Point[], seconds: (point: Point) => number): Point[][] {
  const runs: Point[][] = [];
  let last = Number.NaN;
  for (const point of points) {
    const step = seconds(point) - last;
    if (step >= 0 && step <= MAX_STEP_S) runs.at(-1)?.push(point);
    else runs.push([point]);
    last = seconds(point);
  }
  return runs;
}

/** The path through readings given as seconds and mg/dL. One that stands alone becomes a dot. */
export function readingsPath(readings: [number, number][], { x, y }: Scales): string {
  const path = line<[number, number]>(
    ([seconds]) => x(seconds),
    ([, mgDl]) => y(mgDl),
  );
  return unbrokenRuns(readings, ([seconds]) => seconds)
    .map(path)
    .join("");
}
