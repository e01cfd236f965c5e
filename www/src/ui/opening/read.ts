import {
  type Disagreement,
  type GlucoseRecord,
  type Imported,
  type ImportOptions,
  LowcastError,
} from "lowcast";
import { engine, type Work } from "../../engine/index.ts";
import {
  type Backup,
  damagedBackup,
  isBackup,
  newerBackup,
  readBackup,
} from "../../storage/backup.ts";

/** Two of the files that were given together, which cannot both be right. */
export interface Clash {
  files: [string, string];
  disagreement: Disagreement;
}

/** What some files hold, apart from whatever is open. */
export interface Given extends Partial<Imported> {
  record: GlucoseRecord;
  /** The backups among the files, which bring models and settings too. */
  backups: Backup[];
  clash: Clash | undefined;
}

interface Part {
  name: string;
  record: GlucoseRecord;
}

/** Nothing of a backup is used unless all of it is sound. */
async function checkedBackup(file: File): Promise<Part & { backup: Backup }> {
  const backup = await readBackup(file);
  try {
    await engine.cards({ models: backup.models, fits: backup.fitted });
    return { name: file.name, record: await engine.restore(backup.record), backup };
  } catch (error) {
    if (!(error instanceof LowcastError)) throw error;
    throw error.kind === "newer_format" ? newerBackup(file) : damagedBackup(file);
  }
}

/** Files of meals, doses or notes alone can only be read into readings that are known already. */
function readExports(
  files: File[],
  options: ImportOptions,
  known: GlucoseRecord | undefined,
  work: Work,
) {
  return engine.read(files, options, work).catch((error: unknown) => {
    if (!(known && error instanceof LowcastError && error.kind === "no_readings")) throw error;
    return engine.read(files, { ...options, earlier: known }, work);
  });
}

/** Each export by itself, but for those that make no record alone. */
async function eachAlone(files: File[], options: ImportOptions, work: Work): Promise<Part[]> {
  const parts = [];
  for (const file of files) {
    try {
      parts.push({ name: file.name, record: (await engine.read([file], options, work)).record });
    } catch (error) {
      if (!(error instanceof LowcastError)) throw error;
    }
  }
  return parts;
}

async function firstClash(parts: Part[]): Promise<Clash | undefined> {
  for (const [place, later] of parts.entries()) {
    for (const earlier of parts.slice(0, place)) {
      const disagreement = await engine.disagreement(earlier.record, later.record);
      if (disagreement) return { files: [earlier.name, later.name], disagreement };
    }
  }
  return undefined;
}

/** Reads exports and backups into one record. `open` is what they are meant to join, if anything. */
export async function read(
  files: File[],
  options: ImportOptions,
  open: GlucoseRecord | undefined,
  work: Work,
): Promise<Given> {
  const areBackups = await Promise.all(files.map(isBackup));
  const exports = files.filter((_, place) => !areBackups[place]);
  const restored = await Promise.all(
    files.filter((_, place) => areBackups[place]).map(checkedBackup),
  );
  const records = restored.map(({ record }) => record);
  const parts: Part[] = [...restored];

  let imported: Imported | undefined;
  if (exports.length > 0) {
    imported = await readExports(exports, options, records[0] ?? open, work);
    const { record, notes } = imported;
    records.push(record);
    // Only files that pushed out each other's readings are worth reading again.
    const mayClash = exports.length > 1 && notes.some(({ kind }) => kind === "overlap");
    const name = exports.map((file) => file.name).join(", ");
    parts.push(...(mayClash ? await eachAlone(exports, options, work) : [{ name, record }]));
  }
  return {
    ...imported,
    record: records.length === 1 && records[0] ? records[0] : await engine.merge(records),
    backups: restored.map(({ backup }) => backup),
    clash: await firstClash(parts),
  };
}
