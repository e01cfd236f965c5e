import type { RecordExtent, TraceView } from "lowcast";
import type { Range } from "../chart/glucose.ts";
import type { Locale } from "../locale/index.ts";
import { DAY_S } from "../locale/wall.ts";
import type { Span } from "./clock.ts";
import { length } from "./view.ts";

/** Everything that the chart shows. */
export interface Scene {
  extent: RecordExtent;
  view: Span;
  trace: TraceView | undefined;
  marks: readonly Span[];
  range: Range;
  locale: Locale;
}

const LONGEST_VIEW_WITH_EVENTS_S = 16 * DAY_S;

export function showsEvents({ view, trace }: Scene): boolean {
  return length(view) <= LONGEST_VIEW_WITH_EVENTS_S && !trace?.events_left_out;
}
