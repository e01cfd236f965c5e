import type { ImportOptions } from "lowcast";
import { engine, type Work } from "../../engine/index.ts";
import { type Backup, isBackup, readBackup } from "../../storage/backup.ts";
import { nextKey, type Person } from "../shell/session.ts";

export interface Attempt {
  files: File[];
  /** The answers given so far about these files. */
  options: ImportOptions;
  /** The readings that the files join. */
  earlier: Person | undefined;
}

export interface Opened {
  person: Person;
  /** The backups among the files, which bring models and settings too. */
  backups: Backup[];
}

/** Reads exports and backups into one person. Nothing of a backup is used unless all of it is sound. */
export async function read({ files, options, earlier }: Attempt, work: Work): Promise<Opened> {
  const areBackups = await Promise.all(files.map(isBackup));
  const exports = files.filter((_, place) => !areBackups[place]);
  const backups = await Promise.all(files.filter((_, place) => areBackups[place]).map(readBackup));

  const records = earlier ? [earlier.record] : [];
  for (const { record, models, fitted } of backups) {
    records.push(await engine.restore(record));
    await engine.cards({ models, fits: fitted });
  }
  const known = records.length > 1 ? await engine.merge(records) : records[0];
  const { record, notes, unit } =
    known && exports.length === 0
      ? { record: known, notes: undefined, unit: undefined }
      : await engine.read(exports, { ...options, earlier: known }, work);

  const person = {
    key: nextKey(),
    record,
    notes,
    unit: earlier?.unit ?? backups[0]?.unit ?? unit,
    isSample: false,
    fitted: backups.findLast(({ fitted }) => fitted.length > 0)?.fitted ?? earlier?.fitted ?? [],
    remembered: earlier?.remembered ?? false,
    owner: earlier?.owner,
  };
  return { person, backups };
}
