import { sameBytes, sameFiles } from "../same-bytes.ts";
import { untilErased } from "./erasure.ts";
import { type KeyTexts, readKey, replaceKeys } from "./keys.ts";
import { changeRemembered, type Kept, type Remembered, type Step } from "./remembered.ts";

export const newStep = (kind: Step["kind"]): Step => ({ id: Math.random(), kind });

const isSame = (one: Kept, other: Kept) =>
  one.owner === other.owner &&
  sameBytes(one.record.bytes, other.record.bytes) &&
  sameFiles(one.models, other.models) &&
  sameFiles(one.fitted, other.fitted);

/** Only one change can be undone, so nothing older lingers on the device. */
const withoutLast = ({ last: _, ...kept }: Remembered): Kept => kept;

/** Changes what is remembered, and then the keys that `change` gave with it. */
async function changeWithKeys(
  change: (now: Remembered | undefined) => Promise<[Remembered | undefined, KeyTexts]>,
): Promise<Remembered | undefined> {
  const erased = untilErased();
  let keys: KeyTexts = {};
  const stored = await changeRemembered(async (now) => {
    const [next, itsKeys] = await change(now);
    keys = itsKeys;
    return next;
  });
  erased.throwIfAborted();
  replaceKeys(keys);
  return stored;
}

/**
 * Stores what `change` makes of what is remembered, and these settings, as one step that can be
 * undone. A step that changes nothing leaves the one before it to be undone, and one that is made
 * again corrects itself. Where `change` gives nothing, nothing is stored.
 */
export function saveStep(
  step: Step,
  change: (now: Kept | undefined) => Promise<Kept | undefined>,
  settings: Record<string, string> = {},
): Promise<Remembered | undefined> {
  return changeWithKeys(async (now) => {
    const before = now && withoutLast(now);
    const next = await change(before);
    const replaced = Object.keys(settings).filter((name) => readKey(name) !== settings[name]);
    if (!next || (before && isSame(before, next) && replaced.length === 0)) return [now, {}];
    const keys = Object.fromEntries(replaced.map((name) => [name, readKey(name)]));
    const last = now?.last?.id === step.id ? now.last : { ...step, atMs: Date.now(), before, keys };
    return [{ ...next, last }, settings];
  });
}

/** Puts back what was stored before that step, if it is still the last. */
export function undoStep({ id }: Step): Promise<Remembered | undefined> {
  return changeWithKeys(async (now) =>
    now?.last?.id === id ? [now.last.before, now.last.keys] : [now, {}],
  );
}
