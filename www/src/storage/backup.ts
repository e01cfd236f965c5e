import { PageError } from "../page-error.ts";
import type { Belongings } from "./remembered.ts";

const FORMAT = "lowcast-backup";
const VERSION = 1;
/** Decades of readings and the largest models come to less. */
const MOST_BYTES = 400 << 20;

/** A backup's content. Its bytes and settings are still to be checked. */
export interface Backup extends Omit<Belongings, "record"> {
  record: Uint8Array;
  settings: Record<string, unknown>;
}

function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 0x8000) {
    text += String.fromCharCode(...bytes.subarray(start, start + 0x8000));
  }
  return btoa(text);
}

function fromBase64(text: unknown): Uint8Array {
  if (typeof text !== "string") throw new TypeError("not base64");
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

/** JSON, with the record's snapshot and each model file in base64. */
export function writeBackup({ record, unit, models, fitted, settings }: Backup): string {
  return JSON.stringify({
    format: FORMAT,
    version: VERSION,
    unit,
    settings,
    record: toBase64(record),
    models: models.map(toBase64),
    fitted: fitted.map(toBase64),
  });
}

export const damagedBackup = ({ name }: File) =>
  new PageError("error-damaged-backup", { file: name });
export const newerBackup = ({ name }: File) => new PageError("error-newer-backup", { file: name });

/** Told by content, as exports are, or by the name that it was saved under if its start is lost. */
export async function isBackup(file: File): Promise<boolean> {
  if (file.name.startsWith(FORMAT) && file.name.endsWith(".json")) return true;
  const start = await file
    .slice(0, 100)
    .text()
    .catch(() => "");
  return new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(start);
}

export async function readBackup(file: File): Promise<Backup> {
  const damaged = damagedBackup(file);
  if (file.size > MOST_BYTES) throw damaged;
  try {
    const { version, unit, settings, record, models, fitted } = JSON.parse(await file.text());
    if (version > VERSION) throw newerBackup(file);
    if (version !== VERSION || (unit !== "mg/dL" && unit !== "mmol/L")) throw damaged;
    return {
      unit,
      settings: { ...settings },
      record: fromBase64(record),
      models: models.map(fromBase64),
      fitted: fitted.map(fromBase64),
    };
  } catch (error) {
    throw error instanceof PageError ? error : damaged;
  }
}
