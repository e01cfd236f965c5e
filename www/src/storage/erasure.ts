import { deleteDB } from "idb";
import { hearFromOtherTabs, NAME, tellOtherTabs, underLock } from "./tabs.ts";

const listeners = new Set<() => void>();
let erasure = new AbortController();

/** Aborts at the next erasure, in any tab. Work that ends in a write takes it before it starts. */
export const untilErased = (): AbortSignal => erasure.signal;

/**
 * Calls `listener` when everything is erased, in this tab or another: it must drop all that it
 * holds of the person's. Returns the function that stops the listening.
 */
export function onErased(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Other sites can share the origin, as on GitHub Pages, so their keys stay. */
function removeKeys(): void {
  for (const name of ["localStorage", "sessionStorage"] as const) {
    // A browser that forbids storage throws on any use of it, and has nothing to remove.
    try {
      const own = Object.keys(window[name]).filter((key) => key.startsWith(NAME));
      for (const key of own) window[name].removeItem(key);
    } catch {}
  }
}

function clearThisTab(): void {
  erasure.abort();
  erasure = new AbortController();
  removeKeys();
  for (const listener of [...listeners]) listener();
}

hearFromOtherTabs("erased", clearThisTab);

/** Erases the readings, the models and every key that starts with "lowcast", and clears every tab. */
export async function eraseEverything(): Promise<void> {
  const deleted = underLock(() => deleteDB(NAME));
  // Without waiting, so that a tab which holds the lock gives up its work.
  tellOtherTabs("erased");
  clearThisTab();
  await deleted;
  // For a tab that looked in between.
  tellOtherTabs("changed");
}
