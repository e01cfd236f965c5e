import type { ReviewedReplay, Trace } from "lowcast";
import { DAY_S, MINUTE_S } from "../locale/wall.ts";

/** Readings further apart than this are drawn with a gap between them. */
const MAX_STEP_S = 20 * MINUTE_S;

export interface Point {
  /** The reading's place in the record. */
  index: number;
  wallS: number;
  elapsedS: number;
  mgDl: number;
}

export function pointAt(trace: Trace, index: number): Point {
  return {
    index,
    wallS: trace.wall_s[index] ?? Number.NaN,
    elapsedS: trace.elapsed_s[index] ?? Number.NaN,
    mgDl: trace.mg_dl[index] ?? Number.NaN,
  };
}

export const midnightOf = (wallS: number) => Math.floor(wallS / DAY_S) * DAY_S;

/** The readings on the same date as the one at `index`, from `first` on. */
export function dayAround(trace: Trace, index: number, first: number): Point[] {
  const isSameDay = (other: number) =>
    midnightOf(pointAt(trace, other).wallS) === midnightOf(pointAt(trace, index).wallS);
  let [start, end] = [index, index + 1];
  while (start > first && isSameDay(start - 1)) start--;
  while (isSameDay(end)) end++;
  return Array.from({ length: end - start }, (_, step) => pointAt(trace, start + step));
}

/** Splits at gaps and at clock changes, so that no line is drawn where nothing was measured. */
export function unbrokenRuns(points: Point[]): Point[][] {
  const runs: Point[][] = [];
  for (const point of points) {
    const step = point.wallS - (runs.at(-1)?.at(-1)?.wallS ?? Number.NaN);
    if (step >= 0 && step <= MAX_STEP_S) runs.at(-1)?.push(point);
    else runs.push([point]);
  }
  return runs;
}

export function chanceAt(replay: ReviewedReplay, task: string, index: number): number | undefined {
  const column = replay.tasks.find((known) => known.task === task);
  const probability = column?.probabilities[index - replay.first_reading];
  return Number.isNaN(probability) ? undefined : probability;
}
