import { type DBSchema, deleteDB, type IDBPDatabase, openDB } from "idb";
import { LowcastError } from "lowcast";
import type { Remembered } from "./types.ts";

const NAME = "lowcast";
const VERSION = 1;

interface Schema extends DBSchema {
  person: { key: "remembered"; value: Remembered };
}

/** Opens the database for one job only, so that no tab blocks another's upgrade or erasure. */
async function withDatabase<T>(job: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
  const database = await openDB<Schema>(NAME, VERSION, {
    upgrade: (empty) => empty.createObjectStore("person"),
  }).catch((error: unknown) => {
    if (!(error instanceof DOMException && error.name === "VersionError")) throw error;
    throw new LowcastError({
      kind: "newer_format",
      en: "The remembered data was saved by a newer Lowcast. Reload the page to update it.",
      es: "Los datos recordados se guardaron con un Lowcast más reciente. Recarga la página para actualizarla.",
    });
  });
  try {
    return await job(database);
  } finally {
    database.close();
  }
}

/** What the person asked to keep, if anything. Looking leaves nothing behind. */
export async function recall(): Promise<Remembered | undefined> {
  // A browser that forbids storage has nothing remembered.
  const databases = await indexedDB.databases().catch(() => []);
  if (!databases.some(({ name }) => name === NAME)) return undefined;
  return withDatabase((database) => database.get("person", "remembered"));
}

/** Replaces what is kept. To merge a later export, read it with the kept record as `earlier`. */
export async function remember(data: Remembered): Promise<void> {
  await withDatabase((database) => database.put("person", data, "remembered"));
}

/**
 * Erases the readings, the models and every setting whose key starts with "lowcast". Other sites
 * can share the origin, as on GitHub Pages, so their keys stay.
 */
export async function eraseEverything(): Promise<void> {
  await deleteDB(NAME);
  for (const storage of [localStorage, sessionStorage]) {
    for (const key of Object.keys(storage)) {
      if (key.startsWith(NAME)) storage.removeItem(key);
    }
  }
}
