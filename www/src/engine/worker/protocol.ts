import type { Language, LowcastError } from "lowcast";

/** What a worker can do. Each job takes a way to report progress, then its own arguments. */
export type Jobs = Record<string, (onProgress: Progress, ...args: never[]) => unknown>;
export type Progress = (share: number) => void;
export type JobArguments<Job> = Job extends (onProgress: Progress, ...args: infer A) => unknown
  ? A
  : never;

export interface Request {
  /** The CPU module, compiled once for all workers. */
  module: WebAssembly.Module;
  /** The messages of the language in use, where the module does not hold them. */
  words: { language: Language; messages: string } | undefined;
  job: string;
  args: unknown[];
}

export type Reply =
  | { progress: number }
  | { result: unknown }
  /** A `LowcastError`, which structured cloning would strip of its fields. */
  | { refusal: Pick<LowcastError, "kind"> & LowcastError["messages"] }
  /** Anything else, after which the worker's state cannot be trusted. */
  | { crash: string };
