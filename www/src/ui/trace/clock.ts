import type { RecordExtent } from "lowcast";
import { DAY_S, HOUR_S, MINUTE_S, type Wall, wallSeconds } from "../locale/wall.ts";

/** A stretch of the person's own clock; `to` is not included. */
export interface WallSpan {
  from: Wall;
  to: Wall;
}

/** A stretch of the steady clock, in seconds. The trace runs on it, so no hour is drawn twice. */
export interface Span {
  from: number;
  to: number;
}

export function wholeDays(first: string, last = first): WallSpan {
  return { from: first, to: wallSeconds(last) + DAY_S };
}

export function toWall({ clock }: RecordExtent, elapsed: number): number {
  const entry = clock.findLast(({ from_s }) => from_s <= elapsed) ?? clock[0];
  return elapsed + (entry?.offset_s ?? 0);
}

/** When the person's clock first showed that time, or jumped past it. */
function toElapsed({ clock }: RecordExtent, wall: Wall): number {
  const shown = wallSeconds(wall);
  for (const [index, { from_s, offset_s }] of clock.entries()) {
    const elapsed = shown - offset_s;
    if (elapsed < (clock[index + 1]?.from_s ?? Infinity)) {
      return index === 0 ? elapsed : Math.max(elapsed, from_s);
    }
  }
  return shown;
}

export function toSpan(extent: RecordExtent, { from, to }: WallSpan): Span {
  return { from: toElapsed(extent, from), to: toElapsed(extent, to) };
}

const TICK_STEPS = [
  ...[15, 30].map((minutes) => minutes * MINUTE_S),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR_S),
  ...[1, 2, 4, 7, 14, 28, 56, 112, 224, 448].map((days) => days * DAY_S),
];

/** At most about `most` round times of the person's clock within the span. */
export function ticks(extent: RecordExtent, { from, to }: Span, most: number): number[] {
  const least = (to - from) / most;
  const step = TICK_STEPS.find((each) => each >= least) ?? Math.ceil(least / DAY_S) * DAY_S;
  const found = new Set<number>();
  const first = Math.floor(toWall(extent, from) / step);
  for (let index = first; index <= first + most + 2; index++) {
    found.add(toElapsed(extent, index * step));
  }
  return [...found].filter((elapsed) => elapsed >= from && elapsed <= to);
}
