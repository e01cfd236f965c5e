import { existsSync } from "node:fs";
import { join } from "node:path";
import { program, python, WORK_FOLDER } from "./timing.ts";

/** Synthetic copies of the real people in LOWCAST_SHARED, of 16,000 readings each. */
export function cohort(people: number): { table: string; split: string } {
  const [table, split] = [`${people}.parquet`, `${people}.split.csv`];
  if (!existsSync(join(WORK_FOLDER, split))) python("PEERS", "cohort.py", ".", `${people}`);
  return { table, split };
}

interface WholeRun {
  seconds: number;
  bytes: number;
  cacheBytes: number;
  /** The model file's digest. */
  model: string;
}

/** Reads, prepares, trains and scores `models/hour.toml`. No threads means every core. */
const wholeRun = (threads: number, ...args: string[]): WholeRun =>
  JSON.parse(python("PEERS", "whole_run.py", `${threads}`, ...args));

export const runOnRealPeople = (threads: number): WholeRun =>
  wholeRun(threads, "--data", join(program("LOWCAST_SHARED"), "data"));

export function epochOnCopies(people: number): WholeRun {
  const { table, split } = cohort(people);
  const settings = [`data.folder="${table}"`, `data.split="${split}"`, "training.epochs=1"];
  return wholeRun(0, "--data", ".", ...settings.flatMap((setting) => ["--set", setting]));
}
