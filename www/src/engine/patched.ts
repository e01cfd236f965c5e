/**
 * A copy of `first` with each patch laid over it: an offset, a length, and that many bytes.
 * Nothing if these are no patches, as when a host answers with a page of its own.
 */
export function patched(
  first: ArrayBuffer,
  patches: ArrayBuffer,
): Uint8Array<ArrayBuffer> | undefined {
  const [whole, numbers] = [new Uint8Array(first.slice(0)), new DataView(patches)];
  let at = 0;
  do {
    if (at + 8 > patches.byteLength) return;
    const [offset, length] = [numbers.getUint32(at, true), numbers.getUint32(at + 4, true)];
    if (at + 8 + length > patches.byteLength || offset + length > whole.length) return;
    whole.set(new Uint8Array(patches, at + 8, length), offset);
    at += 8 + length;
  } while (at < patches.byteLength);
  return whole;
}
