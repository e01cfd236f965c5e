import { type GlucoseRecord, LowcastError, type Unit } from "lowcast";
import { PageError } from "../page-error.ts";

interface Handed {
  record: GlucoseRecord;
  unit: Unit;
}

declare global {
  interface Window {
    /** Set on the opener, for the tab that it opened to call once. */
    lowcastHandOver?: ((asker: Window) => Promise<Handed> | undefined) | undefined;
  }
}

const waiting = new WeakMap<Window, Promise<Handed>>();

/**
 * Opens the file page on `record` in a new tab. It passes from memory to memory, and is neither
 * stored nor put in an address. Call it straight from a click, with a promise if the record is still
 * being fetched. Returns false where the browser refused to open a tab.
 */
export function openSummary(record: GlucoseRecord | Promise<GlucoseRecord>, unit: Unit): boolean {
  const language = new URLSearchParams({ lang: document.documentElement.lang });
  const tab = window.open(`./?${language}#overview`);
  if (!tab) return false;
  const handed = Promise.resolve(record).then((record) => ({ record, unit }));
  // The other tab reports a failure.
  handed.catch(() => {});
  waiting.set(tab, handed);
  // Called from the new tab, so that it works where a phone has already put this one to sleep.
  window.lowcastHandOver = (asker) => {
    const offer = waiting.get(asker);
    waiting.delete(asker);
    return offer;
  };
  return true;
}

/** Each tab has its own classes, so the other's errors would not be known here for what they are. */
function rethrowAsOwn(error: PageError | LowcastError | undefined): never {
  if (error?.name === "PageError") throw new PageError(error.id, { ...error.variables });
  if (error?.name === "LowcastError")
    throw new LowcastError({ kind: error.kind, ...error.messages });
  throw error;
}

/** What the page that opened this one handed over, if it did. */
export function takeHandOver(): Promise<Handed> | undefined {
  try {
    const offer = (window.opener as Window | null)?.lowcastHandOver?.(window);
    return offer && Promise.resolve(offer).then((handed) => structuredClone(handed), rethrowAsOwn);
  } catch {
    // The opener is another site.
    return undefined;
  }
}
