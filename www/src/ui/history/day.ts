import type { ReviewedReplay, Trace } from "lowcast";
import { DAY_S } from "../locale/wall.ts";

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

export function chanceAt(replay: ReviewedReplay, task: string, index: number): number | undefined {
  const column = replay.tasks.find((known) => known.task === task);
  const probability = column?.probabilities[index - replay.first_reading];
  return Number.isNaN(probability) ? undefined : probability;
}
