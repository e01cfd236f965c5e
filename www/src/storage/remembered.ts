import { type DBSchema, deleteDB, type IDBPDatabase, openDB } from "idb";
import type { GlucoseRecord, Unit } from "lowcast";
import { PageError } from "../page-error.ts";
import { untilErased } from "./erasure.ts";
import type { KeyTexts } from "./keys.ts";
import { NAME, tellOtherTabs, underLock } from "./tabs.ts";

const VERSION = 1;

/** One person's data. */
export interface Belongings {
  record: GlucoseRecord;
  unit: Unit;
  /** The model files that the person loaded. */
  models: Uint8Array[];
  /** What was fitted to this record, which suits no other person's. */
  fitted: Uint8Array[];
}

/** What is kept in the browser when the person asks. */
export interface Kept extends Belongings {
  /** Changes when other readings take the place of these. The first release wrote none. */
  owner?: number | undefined;
}

/** One thing that the person did to what is kept. */
export interface Step {
  id: number;
  kind:
    | "remember"
    | "together"
    | "instead"
    | "merge"
    | "restore"
    | "zone"
    | "models"
    | "fit"
    | "notes";
}

export interface Remembered extends Kept {
  /** The last step, with all that it replaced. Earlier releases wrote none. */
  last?: (Step & { atMs: number; before: Kept | undefined; keys: KeyTexts }) | undefined;
}

interface Schema extends DBSchema {
  person: { key: "remembered"; value: Remembered };
}

/** Opens the database for one job only, so that no tab blocks another's upgrade or erasure. */
async function withDatabase<T>(job: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const database = await openDB<Schema>(NAME, VERSION, {
    upgrade: (empty) => empty.createObjectStore("person"),
  }).catch((error: unknown) => {
    const isNewer = error instanceof DOMException && error.name === "VersionError";
    throw isNewer ? new PageError("error-newer-storage") : error;
  });
  try {
    return await job(database);
  } finally {
    database.close();
  }
}

async function read(): Promise<Remembered | undefined> {
  // A browser that forbids storage has nothing remembered.
  const databases = await indexedDB.databases().catch(() => []);
  if (!databases.some(({ name }) => name === NAME)) return undefined;
  return withDatabase((database) => database.get("person", "remembered"));
}

/** Puts a browser's refusal in the person's words. */
function explain(error: unknown): never {
  if (!(error instanceof DOMException)) throw error;
  throw new PageError(error.name === "QuotaExceededError" ? "error-storage-full" : "error-storage");
}

/** What the person asked to keep, if anything. Looking leaves nothing behind. */
export function recall(): Promise<Remembered | undefined> {
  // A browser that forbids storage refuses the lock too.
  return underLock(read).catch((error: unknown) => {
    if (error instanceof DOMException && error.name === "SecurityError") return undefined;
    return explain(error);
  });
}

/**
 * The only way to write: `change` is given what is stored at this moment, whatever this tab last
 * saw, and no other tab writes until it is done. Resolves to what is stored afterwards, which is
 * nothing if `change` gave nothing. An erasure meanwhile rejects it, with nothing written.
 */
export function changeRemembered(
  change: (now: Remembered | undefined) => Promise<Remembered | undefined>,
): Promise<Remembered | undefined> {
  const signal = untilErased();
  return underLock(async () => {
    const now = await read();
    const next = await change(now);
    signal.throwIfAborted();
    if (next === now) return now;
    if (next) await withDatabase((database) => database.put("person", next, "remembered"));
    else await deleteDB(NAME);
    tellOtherTabs("changed");
    return next;
  }).catch(explain);
}

/** Whether the browser has promised not to clear the storage by itself. `ask` asks it to. */
export async function isPersistent({ ask = false } = {}): Promise<boolean> {
  const answer = ask ? navigator.storage?.persist?.() : navigator.storage?.persisted?.();
  return (await answer?.catch(() => false)) ?? false;
}
