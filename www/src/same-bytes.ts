export const sameBytes = (one: Uint8Array, other: Uint8Array): boolean =>
  one.length === other.length && one.every((byte, index) => byte === other[index]);

export const sameFiles = (some: Uint8Array[], others: Uint8Array[]): boolean =>
  some.length === others.length &&
  some.every((file, index) => others[index] && sameBytes(file, others[index]));

export const hasFile = (files: Uint8Array[], file: Uint8Array): boolean =>
  files.some((other) => sameBytes(file, other));

/** `earlier` and then `later`, with each file once, in its last place. */
export function withFiles(earlier: Uint8Array[], later: Uint8Array[]): Uint8Array[] {
  if (later.length === 0) return earlier;
  const all = [...earlier, ...later];
  return all.filter((file, place) => !hasFile(all.slice(place + 1), file));
}
