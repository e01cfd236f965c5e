import type {
  Card,
  Change,
  ComparisonOptions,
  Disagreement,
  Episode,
  ForecastSettings,
  GlucoseRecord,
  Imported,
  Language,
  LowLogOptions,
  Note,
  Overview,
  OverviewOptions,
  PatternOptions,
  PatternReportOptions,
  PatternText,
  Period,
  PersonalFit,
  ReadOptions,
  Recurring,
  ReviewedReplay,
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
  WordedMealLog,
  WordedNoteLog,
  WordedOutlook,
  Wording,
} from "lowcast";

export type Settings = Omit<ForecastSettings, "onProgress">;

export type Backend = "cpu" | "webgpu";
export type BackendChoice = Backend | "auto";

/** Why forecasts run on the CPU. */
export type CpuReason =
  | "chosen"
  /** The browser has no WebGPU, or only one in software. */
  | "no_gpu"
  /** WebGPU has not been loaded and checked yet. */
  | "gpu_pending"
  /** The GPU's answer differed from the CPU's. */
  | "gpu_mismatch"
  /** WebGPU could not be loaded, or failed midway. */
  | "gpu_failed";

export type BackendStatus = { choice: BackendChoice } & (
  | { backend: "webgpu" }
  | { backend: "cpu"; reason: CpuReason }
);

/** A result, and the back end that really computed it. */
export interface Computed<T> {
  result: T;
  backend: Backend;
}

export interface Latest extends WordedOutlook {
  /** The tasks whose fit was made for a model that is no longer in use. */
  outdatedFits: readonly string[];
}

export interface Timings {
  cpuMs: number;
  /** Left out where there is no GPU to trust. */
  webgpuMs: number | undefined;
}

/** One thing that the person does to their record by hand. To change a note is to delete and add it. */
export type Edit =
  | { delete?: Note | undefined; add?: { wall: string; text: string } }
  | { low: Pick<Episode, "start" | "end">; isPressure: boolean };

export interface Work {
  /** Aborting stops the work at once; its promise rejects with an `AbortError`. */
  signal?: AbortSignal;
  /** Called with the share done, from 0 to 1, by `read`, `replay` and `fit`. */
  onProgress?: (share: number) => void;
}

/**
 * Everything that the page computes, done in workers. Records and models are plain data that the
 * page holds and passes in, so calls may overlap. Bad input rejects with a `LowcastError`.
 */
export interface Engine {
  /** Reads one person's files, merged with `earlier` where that is given. */
  read(files: File[], options?: Omit<ReadOptions, "onProgress">, work?: Work): Promise<Imported>;
  /** Checks a snapshot and gives its record. */
  restore(bytes: Uint8Array): Promise<GlucoseRecord>;
  /** One person's records as one. What they repeat counts once. */
  merge(records: GlucoseRecord[]): Promise<GlucoseRecord>;
  /** How two records contradict each other over the same hours, if they do. */
  disagreement(earlier: GlucoseRecord, later: GlucoseRecord): Promise<Disagreement | undefined>;
  /** All of `kept`, and what `more` holds at other times. */
  fill(kept: GlucoseRecord, more: GlucoseRecord): Promise<GlucoseRecord>;
  /** The record after these edits, in their order. */
  edit(record: GlucoseRecord, edits: Edit[]): Promise<GlucoseRecord>;
  /** Made-up readings that end now. */
  sample(): Promise<GlucoseRecord>;
  trace(record: GlucoseRecord, work?: Work): Promise<Trace>;
  traceView(record: GlucoseRecord, query: TraceQuery, work?: Work): Promise<TraceView>;
  summary(record: GlucoseRecord, period: Period, targets: TargetSet, work?: Work): Promise<Summary>;
  overview(record: GlucoseRecord, options: OverviewOptions, work?: Work): Promise<Overview>;
  visitSheet(record: GlucoseRecord, options: VisitSheetOptions): Promise<VisitSheet>;
  lowLog(record: GlucoseRecord, options: LowLogOptions): Promise<WordedLowLog>;
  noteLog(record: GlucoseRecord, options: Wording): Promise<WordedNoteLog>;
  mealLog(record: GlucoseRecord, options: Wording): Promise<WordedMealLog>;
  compare(
    record: GlucoseRecord,
    change: Change,
    options: ComparisonOptions,
    work?: Work,
  ): Promise<WordedComparison>;

  /** The three share one search while the record and the options stay the same. */
  patternText(
    record: GlucoseRecord,
    options: PatternOptions,
    report: PatternReportOptions,
    work?: Work,
  ): Promise<{ text: PatternText; recurring: Recurring }>;
  patternDay(
    record: GlucoseRecord,
    options: PatternOptions,
    date: string,
    report: PatternReportOptions,
    work?: Work,
  ): Promise<string | undefined>;
  patternReport(
    record: GlucoseRecord,
    options: PatternOptions,
    report: PatternReportOptions,
    work?: Work,
  ): Promise<string>;

  /** The forecasts at the last reading, with what drove them, and the curve. */
  outlook(record: GlucoseRecord, settings?: Settings, work?: Work): Promise<Computed<Latest>>;
  /** Every past forecast, with the track records, nights and alarms in its `review`. */
  replay(
    record: GlucoseRecord,
    settings?: Settings,
    work?: Work,
  ): Promise<Computed<ReviewedReplay>>;
  fit(record: GlucoseRecord, settings?: Settings, work?: Work): Promise<PersonalFit>;
  /** Times a replay on each back end. Left to choose, later replays run on the faster. */
  race(record: GlucoseRecord, settings?: Settings, work?: Work): Promise<Timings>;
  scalogram(record: GlucoseRecord, work?: Work): Promise<Scalogram>;
  /** Checks a model file and gives its card. */
  card(model: Uint8Array): Promise<Card>;
  /** The cards of the models in use. */
  cards(settings: Settings): Promise<Card[]>;

  /** Gives the workers the package's messages in a language that it does not hold. */
  speak(language: Language, messages: string): void;

  backend(): BackendStatus;
  chooseBackend(choice: BackendChoice): void;
  /** Returns the function that stops the watching. */
  watchBackend(listener: (status: BackendStatus) => void): () => void;
}

/** A model that the site's host lists in `models.json`. */
export interface HostedModel {
  name: string;
  description?: string;
  url: string;
}
