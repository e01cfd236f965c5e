import type {
  ForecastOptions,
  Forecasts,
  GlucoseRecord,
  Imported,
  ImportOptions,
  ModelCard,
  PatternOptions,
  Patterns,
  Period,
  PersonalFit,
  Replay,
  Scalogram,
  Summary,
  Trace,
  TrackRecord,
  Unit,
} from "lowcast";

export type Backend = "cpu" | "webgpu";
export type BackendChoice = Backend | "auto";

/** Why forecasts run on the CPU. */
export type CpuReason =
  | "chosen"
  /** The browser has no WebGPU, or only one in software. */
  | "no_gpu"
  /** WebGPU has not been loaded and checked yet. */
  | "gpu_pending"
  /** The GPU's answer on a known input differed from the CPU's. */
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

export interface Work {
  /** Aborting stops the work at once; its promise rejects with an `AbortError`. */
  signal?: AbortSignal;
  /** Called with the share done, from 0 to 1, by `read`, `replay`, `trackRecord` and `fit`. */
  onProgress?: (share: number) => void;
}

/**
 * Everything that the page computes, done in workers. Records and models are plain data that the
 * page holds and passes in, so calls may overlap. Bad input rejects with a `LowcastError`.
 */
export interface Engine {
  /** Reads one person's files, merged with `earlier` where that is given. */
  read(
    files: File[],
    options?: ImportOptions & { earlier?: GlucoseRecord },
    work?: Work,
  ): Promise<Imported>;
  /** Made-up readings that end now. */
  sample(): Promise<GlucoseRecord>;
  trace(record: GlucoseRecord, work?: Work): Promise<Trace>;
  summary(record: GlucoseRecord, period: Period, work?: Work): Promise<Summary>;
  patterns(record: GlucoseRecord, options?: PatternOptions, work?: Work): Promise<Patterns>;

  /** The forecasts at the last reading, with what drove them. */
  forecasts(
    record: GlucoseRecord,
    options?: ForecastOptions,
    work?: Work,
  ): Promise<Computed<Forecasts>>;
  replay(record: GlucoseRecord, options?: ForecastOptions, work?: Work): Promise<Computed<Replay>>;
  trackRecord(
    record: GlucoseRecord,
    options?: ForecastOptions,
    work?: Work,
  ): Promise<Computed<TrackRecord>>;
  fit(record: GlucoseRecord, options?: ForecastOptions, work?: Work): Promise<PersonalFit>;
  scalogram(record: GlucoseRecord, work?: Work): Promise<Scalogram>;
  /** The cards of the models in use: the shipped ones, but for tasks that `models` cover. */
  cards(models?: Uint8Array[]): Promise<ModelCard[]>;

  backend(): BackendStatus;
  chooseBackend(choice: BackendChoice): void;
  /** Returns the function that stops the watching. */
  watchBackend(listener: (status: BackendStatus) => void): () => void;
}

/** What is kept in the browser when the person asks. */
export interface Remembered {
  record: GlucoseRecord;
  unit: Unit;
  /** The person's own and fitted model files. */
  models: Uint8Array[];
}

/** A model that the site's host lists in `models.json`. */
export interface HostedModel {
  name: string;
  description?: string;
  url: string;
}
