import type {
  Change,
  ComparisonOptions,
  GlucoseRecord,
  LowLogOptions,
  Overview,
  OverviewOptions,
  PatternOptions,
  PatternReportOptions,
  Patterns,
  PatternText,
  Period,
  Scalogram,
  Summary,
  TargetSet,
  Trace,
  TraceQuery,
  TraceView,
  VisitSheet,
  VisitSheetOptions,
  WordedComparison,
  WordedLowLog,
} from "../wasm/cpu/cpu.js";
import * as cpu from "../wasm/cpu/cpu.js";
import { bytesOf, call, json } from "./module.ts";

/** Every reading, meal, dose and note. */
export function trace(record: GlucoseRecord): Trace {
  return call(() => cpu.trace(bytesOf(record)));
}

/** A span of the record with its episodes, thinned for drawing so that no low or high is lost. */
export function traceView(record: GlucoseRecord, query: TraceQuery): TraceView {
  return call(() => cpu.trace_view(bytesOf(record), json(query)));
}

/** Ranges, variability, episodes and the daily profile, of the last 14 days unless told. */
export function summarize(record: GlucoseRecord, period?: Period, targets?: TargetSet): Summary {
  return call(() => cpu.summarize(bytesOf(record), json(period ?? null), json(targets ?? null)));
}

/** A period's summary with at most three findings in sentences, lows first. It grows no trees. */
export function overview(record: GlucoseRecord, options: OverviewOptions = {}): Overview {
  return call(() => cpu.overview(bytesOf(record), json(options)));
}

/** The days after a change beside those before, and which figures differ by more than chance. */
export function compare(
  record: GlucoseRecord,
  change: Change,
  options: ComparisonOptions = {},
): WordedComparison {
  return call(() => cpu.visit_comparison(bytesOf(record), json(change), json(options)));
}

/** Every low, with the last dose and meal before it and the rebound after, in words and as CSV. */
export function lowLog(record: GlucoseRecord, options: LowLogOptions = {}): WordedLowLog {
  return call(() => cpu.visit_lows(bytesOf(record), json(options)));
}

/** The sheet for an appointment, as HTML that prints on at most two pages. */
export function visitSheet(record: GlucoseRecord, options: VisitSheetOptions = {}): VisitSheet {
  return call(() => cpu.visit_sheet(bytesOf(record), json(options)));
}

/** The wavelet transform of the last day, for drawing. */
export function scalogram(record: GlucoseRecord): Scalogram {
  return call(() => cpu.scalogram(bytesOf(record)));
}

/** Patterns held in wasm memory, until `free` or the garbage collector lets them go. */
export interface FoundPatterns {
  /** Days, blocks, trees and patterns, as `lowcast patterns --format json` prints them. */
  data(): Patterns;
  /** The findings as sentences, and the trees as SVG. */
  text(options?: PatternReportOptions): PatternText;
  /** The chart and blocks of one day, `YYYY-MM-DD`, if it was studied. */
  dayHtml(date: string, options?: PatternReportOptions): string | undefined;
  /** The whole report, as a page that needs no other file. */
  html(options?: PatternReportOptions): string;
  free(): void;
}

/** Finds what comes before this person's lows and highs. */
export function findPatterns(record: GlucoseRecord, options: PatternOptions = {}): FoundPatterns {
  const found = call(() => new cpu.PatternSearch(bytesOf(record), json(options)));
  return {
    data: () => call(() => found.data()),
    text: (report = {}) => call(() => found.text(json(report))),
    dayHtml: (date, report = {}) => call(() => found.day_html(date, json(report))),
    html: (report = {}) => call(() => found.html(json(report))),
    free: () => found.free(),
  };
}
