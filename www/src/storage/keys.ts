import { NAME } from "./tabs.ts";

export const PREFIX = `${NAME}.`;

// A browser that forbids storage throws on any use of it. Choices then last for the visit.
export function readKey(name: string): string | null {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

export function writeKey(name: string, text: string): void {
  try {
    localStorage.setItem(PREFIX + name, text);
  } catch {}
}

/** Keys by name; `null` stands for one that is not set. */
export type KeyTexts = Record<string, string | null>;

const listeners = new Set<(texts: KeyTexts) => void>();

/** A tab gets no `storage` event for its own writes. Returns the function that stops the listening. */
export function onKeysReplaced(listener: (texts: KeyTexts) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function replaceKeys(texts: KeyTexts): void {
  for (const [name, text] of Object.entries(texts)) {
    if (text === null) removeKey(name);
    else writeKey(name, text);
  }
  if (Object.keys(texts).length > 0) for (const listener of listeners) listener(texts);
}

function removeKey(name: string): void {
  try {
    localStorage.removeItem(PREFIX + name);
  } catch {}
}

/** The names of the keys that are set. */
export function keyNames(): string[] {
  try {
    const own = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return own.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}
