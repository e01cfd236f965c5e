export const sameBytes = (one: Uint8Array, other: Uint8Array): boolean =>
  one.length === other.length && one.every((byte, index) => byte === other[index]);

export const sameFiles = (some: Uint8Array[], others: Uint8Array[]): boolean =>
  some.length === others.length &&
  some.every((file, index) => others[index] && sameBytes(file, others[index]));

/** `earlier` and then `later`, with each file once. */
export const withFiles = (earlier: Uint8Array[], later: Uint8Array[]): Uint8Array[] => [
  ...earlier.filter((file) => !later.some((other) => sameBytes(file, other))),
  ...later,
];
