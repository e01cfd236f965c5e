import { existsSync } from "node:fs";
import { join } from "node:path";
import { python, WORK_FOLDER } from "./timing.ts";

/** Synthetic copies of the real people in LOWCAST_SHARED, of 16,000 readings each. */
export function cohort(people: number): { table: string; split: string } {
  const [table, split] = [`${people}.parquet`, `${people}.split.csv`];
  if (!existsSync(join(WORK_FOLDER, split))) python("PEERS", "cohort.py", ".", `${people}`);
  return { table, split };
}
