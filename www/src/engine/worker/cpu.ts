import type {
  Change,
  ComparisonOptions,
  FoundPatterns,
  GlucoseRecord,
  LowLogOptions,
  OverviewOptions,
  PatternOptions,
  PatternReportOptions,
  Period,
  ReadOptions,
  TargetSet,
  TraceQuery,
  VisitSheetOptions,
  Wording,
} from "lowcast";
import * as lowcast from "lowcast";
import { sameBytes } from "../../same-bytes.ts";
import type { Edit, Settings } from "../types.ts";
import { holding } from "./held.ts";
import type { Jobs } from "./protocol.ts";
import { rehearse } from "./rehearse.ts";
import { serve } from "./serve.ts";
import { timedReplay } from "./timed.ts";

const held = holding(lowcast.Engine.open);

let search: { bytes: Uint8Array; options: string; found: FoundPatterns } | undefined;

function patterns(record: GlucoseRecord, wanted: PatternOptions): FoundPatterns {
  const { bytes } = record;
  const options = JSON.stringify(wanted);
  if (search?.options !== options || !sameBytes(search.bytes, bytes)) {
    search?.found.free();
    search = undefined;
    search = { bytes, options, found: lowcast.findPatterns(record, wanted) };
  }
  return search.found;
}

function edited(record: GlucoseRecord, edit: Edit): GlucoseRecord {
  if ("low" in edit) return lowcast.markPressure(record, edit.low, edit.isPressure);
  const rest = edit.delete ? lowcast.deleteNote(record, edit.delete) : record;
  return edit.add ? lowcast.addNote(rest, edit.add.wall, edit.add.text) : rest;
}

const jobs = {
  rehearse,
  read: (onProgress, files: File[], options: ReadOptions = {}) =>
    lowcast.readFiles(files, { ...options, onProgress }),
  restore: (_, bytes: Uint8Array) => lowcast.restoreRecord(bytes),
  merge: (_, records: GlucoseRecord[]) => lowcast.mergeRecords(records),
  disagreement: (_, earlier: GlucoseRecord, later: GlucoseRecord) =>
    lowcast.findDisagreement(earlier, later),
  fill: (_, kept: GlucoseRecord, more: GlucoseRecord) => lowcast.fillRecord(kept, more),
  edit: (_, record: GlucoseRecord, edits: Edit[]) => edits.reduce(edited, record),
  sample: (_, end: Date) => lowcast.sampleRecord({ end }),
  trace: (_, record: GlucoseRecord) => lowcast.trace(record),
  traceView: (_, record: GlucoseRecord, query: TraceQuery) => lowcast.traceView(record, query),
  summary: (_, record: GlucoseRecord, period: Period, targets: TargetSet) =>
    lowcast.summarize(record, period, targets),
  overview: (_, record: GlucoseRecord, options: OverviewOptions) =>
    lowcast.overview(record, options),
  compare: (_, record: GlucoseRecord, change: Change, options: ComparisonOptions) =>
    lowcast.compare(record, change, options),
  lowLog: (_, record: GlucoseRecord, options: LowLogOptions) => lowcast.lowLog(record, options),
  noteLog: (_, record: GlucoseRecord, options: Wording) => lowcast.noteLog(record, options),
  mealLog: (_, record: GlucoseRecord, options: Wording) => lowcast.mealLog(record, options),
  visitSheet: (_, record: GlucoseRecord, options: VisitSheetOptions) =>
    lowcast.visitSheet(record, options),
  patternText: (
    _,
    record: GlucoseRecord,
    options: PatternOptions,
    report: PatternReportOptions,
  ) => {
    const found = patterns(record, options);
    return { text: found.text(report), recurring: found.data().recurring };
  },
  patternDay: (
    _,
    record: GlucoseRecord,
    options: PatternOptions,
    date: string,
    report: PatternReportOptions,
  ) => patterns(record, options).dayHtml(date, report),
  patternReport: (
    _,
    record: GlucoseRecord,
    options: PatternOptions,
    report: PatternReportOptions,
  ) => patterns(record, options).html(report),
  async outlook(_, record: GlucoseRecord, settings?: Settings) {
    const { engine, options } = await held(record, settings);
    return { ...(await engine.outlook(options)), outdatedFits: engine.outdatedFits };
  },
  async replay(onProgress, record: GlucoseRecord, settings?: Settings) {
    const { engine, options } = await held(record, settings);
    return engine.replay({ ...options, onProgress });
  },
  async timeReplay(onProgress, record: GlucoseRecord, settings?: Settings) {
    const { engine, options } = await held(record, settings);
    return timedReplay(engine, { ...options, onProgress });
  },
  async fit(onProgress, record: GlucoseRecord, settings?: Settings) {
    const { engine, options } = await held(record, settings);
    return engine.fit({ ...options, onProgress });
  },
  scalogram: (_, record: GlucoseRecord) => lowcast.scalogram(record),
  card: (_, model: Uint8Array) => lowcast.modelCard(model),
  cards: (_, { models, fits }: Settings) => lowcast.cardsInUse(models, fits),
} satisfies Jobs;

export type CpuJobs = typeof jobs;

serve(jobs);
