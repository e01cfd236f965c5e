// What the live page keeps between visits. "Erase everything" removes it, and it holds no reading.

import { PREFIX, readKey, writeKey } from "../storage/keys.ts";

/** One piece of text that every tab shares. */
export interface Shared {
  read(): string | null;
  write(text: string): void;
  /** Calls `listener` with what another tab writes, until `signal` aborts. */
  listen(listener: (text: string) => void, signal: AbortSignal): void;
}

export function shared(name: string): Shared {
  const key = `live.${name}`;
  return {
    read: () => readKey(key),
    write: (text) => writeKey(key, text),
    listen(listener, signal) {
      const hear = (event: StorageEvent) =>
        event.key === PREFIX + key && event.newValue !== null && listener(event.newValue);
      addEventListener("storage", hear, { signal });
    },
  };
}

/** The same for one site. Its address is kept only on request, so the key has a hash (FNV-1a). */
export function sharedForSite(name: string, address: string): Shared {
  const mix = (hash: number, byte: number) => Math.imul(hash ^ byte, 0x01000193) >>> 0;
  const hash = new TextEncoder().encode(address).reduce(mix, 0x811c9dc5);
  return shared(`${name}.${hash.toString(36)}`);
}
