import type { GlucoseRecord, Imported } from "lowcast";
import { useEffect, useState } from "preact/hooks";
import { eraseEverything, recall, remember } from "../../engine/index.ts";
import type { Unit } from "../locale/index.ts";

/** The readings on show, and all that belongs to them alone. */
export interface Person {
  /** Tells one opening from the next, so that nothing drawn for one outlives it. */
  key: number;
  record: GlucoseRecord;
  unit: Unit | undefined;
  isSample: boolean;
  /** What the last files gave. Remembered readings have none. */
  notes?: Imported["notes"];
  /** Model files fitted to these readings. */
  fitted: Uint8Array[];
  /** Whether changes are saved on the device. */
  remembered: boolean;
}

interface State {
  person?: Person | undefined;
  /** The model files that were loaded by hand, which outlast a change of person. */
  models: Uint8Array[];
  /** Whether the device holds readings, these or others. */
  stored: boolean;
  /** Until storage has answered, there is no telling which screen comes first. */
  starting?: boolean;
  erased?: boolean;
  storageError?: unknown;
}

export type Session = ReturnType<typeof useSession>;

let lastKey = 0;
export const nextKey = () => ++lastKey;

/** What is open, and what the device remembers of it. */
export function useSession(onErased: () => void) {
  const [state, setState] = useState<State>({ models: [], stored: false, starting: true });
  const patch = (change: Partial<State>) =>
    setState((last) => ({ ...last, erased: false, storageError: undefined, ...change }));

  async function restore() {
    try {
      const kept = await recall();
      if (!kept) return patch({ starting: false, stored: false });
      const { models, ...own } = kept;
      const person = { ...own, key: nextKey(), isSample: false, remembered: true };
      patch({ starting: false, stored: true, person, models });
    } catch (storageError) {
      patch({ starting: false, stored: true, storageError });
    }
  }
  useEffect(() => void restore(), []);

  async function show(person: Person | undefined, models = state.models) {
    patch({ person, models });
    if (!person?.remembered) return;
    const { record, unit = "mg/dL", fitted } = person;
    try {
      await remember({ record, unit, models, fitted });
      patch({ stored: true });
    } catch (storageError) {
      patch({ person: { ...person, remembered: false }, storageError });
    }
  }

  async function erase() {
    try {
      await eraseEverything();
      setState({ models: [], stored: false, erased: true });
      onErased();
    } catch (storageError) {
      patch({ storageError });
    }
  }

  return { ...state, show, restore, erase };
}
