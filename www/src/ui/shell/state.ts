import type { GlucoseRecord, Imported } from "lowcast";
import type { Edit } from "../../engine/index.ts";
import { sameBytes, sameFiles } from "../../same-bytes.ts";
import type { Remembered } from "../../storage/remembered.ts";
import type { Unit } from "../locale/index.ts";
import type { Attempt } from "../opening/attempt.ts";
import type { Settings } from "./settings.ts";

/** The readings on show, and all that belongs to them alone. */
export interface Person {
  /** Tells one opening from the next, so that nothing drawn for one outlives it. */
  key: number;
  /** Under one key, only its notes and marks change. */
  record: GlucoseRecord;
  unit: Unit | undefined;
  isSample: boolean;
  /** What the last files gave. Remembered readings have none. */
  notes?: Imported["notes"] | undefined;
  /** Those files, and the answers given about them. */
  origin?: Attempt | undefined;
  /** What was done by hand since then, to be done again if the files are read again. */
  edits?: Edit[] | undefined;
  /** Whether anything was done by hand before those files were added. */
  hadEdits?: boolean | undefined;
  /** A backup's settings. They are stored with its readings, and until then only shown. */
  settings?: Partial<Settings> | undefined;
  /** What was fitted to these readings. */
  fitted: Uint8Array[];
  /** Whether changes are saved on the device. */
  remembered: boolean;
  /** Which remembered readings these are. */
  owner?: Remembered["owner"];
}

export interface State {
  person?: Person | undefined;
  /** The model files that were loaded by hand, which outlast a change of person. */
  models: Uint8Array[];
  /** Whether the device holds readings, these or others. */
  stored: boolean;
  /** The last change to those. */
  lastChange?: Remembered["last"];
  /** Whether the browser promised to keep them; not known until it has answered. */
  persistent?: boolean;
  /** Until storage has answered, there is no telling which screen comes first. */
  starting?: boolean;
  storageError?: unknown;
}

let lastKey = 0;
export const nextKey = () => ++lastKey;

/** The state that shows remembered readings. */
export function opened({ models, last, ...own }: Remembered): State {
  const person = { ...own, key: nextKey(), isSample: false, remembered: true };
  return { models, person, stored: true, lastChange: last };
}

/** `state` with these changes to `person`, if that is still the one on show. */
export function amended(state: State, person: Person, changes: Partial<Person>): State {
  if (state.person?.key !== person.key) return state;
  return { ...state, person: { ...state.person, ...changes } };
}

/** `state` with what is stored now. What has not changed stays the same object, and is not redrawn. */
export function following(state: State, now: Remembered | undefined): State {
  const { person, models } = state;
  const next = { ...state, stored: now !== undefined, lastChange: now?.last };
  if (!person?.remembered) return next;
  if (!now || now.owner !== person.owner) {
    return { ...next, person: { ...person, remembered: false } };
  }
  if (!sameBytes(now.record.bytes, person.record.bytes)) return { ...next, ...opened(now) };
  return {
    ...next,
    models: sameFiles(now.models, models) ? models : now.models,
    person: sameFiles(now.fitted, person.fitted) ? person : { ...person, fitted: now.fitted },
  };
}

/** Whether closing the readings would lose something that was done by hand. */
export const hasUnsavedEdits = ({ edits, hadEdits, remembered, isSample }: Person): boolean =>
  Boolean(edits || hadEdits) && !remembered && !isSample;
