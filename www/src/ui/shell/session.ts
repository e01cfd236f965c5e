import type { GlucoseRecord, Imported } from "lowcast";
import { useEffect, useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { sameBytes, sameFiles, withFiles } from "../../same-bytes.ts";
import { untilErased } from "../../storage/erasure.ts";
import {
  changeRemembered,
  isPersistent,
  type Remembered,
  recall,
} from "../../storage/remembered.ts";
import { hearFromOtherTabs } from "../../storage/tabs.ts";
import type { Unit } from "../locale/index.ts";

/** The readings on show, and all that belongs to them alone. */
export interface Person {
  /** Tells one opening from the next, so that nothing drawn for one outlives it. */
  key: number;
  record: GlucoseRecord;
  unit: Unit | undefined;
  isSample: boolean;
  /** What the last files gave. Remembered readings have none. */
  notes?: Imported["notes"] | undefined;
  /** What was fitted to these readings. */
  fitted: Uint8Array[];
  /** Whether changes are saved on the device. */
  remembered: boolean;
  /** Which remembered readings these are. */
  owner?: Remembered["owner"];
}

interface State {
  person?: Person | undefined;
  /** The model files that were loaded by hand, which outlast a change of person. */
  models: Uint8Array[];
  /** Whether the device holds readings, these or others. */
  stored: boolean;
  /** Whether the browser promised to keep them; not known until it has answered. */
  persistent?: boolean;
  /** Until storage has answered, there is no telling which screen comes first. */
  starting?: boolean;
  storageError?: unknown;
}

export type Session = ReturnType<typeof useSession>;

let lastKey = 0;
export const nextKey = () => ++lastKey;

function opened({ models, ...own }: Remembered): Pick<State, "person" | "models"> {
  return { models, person: { ...own, key: nextKey(), isSample: false, remembered: true } };
}

/** `state` with what is stored now. What has not changed stays the same object, and is not redrawn. */
function following(state: State, now: Remembered | undefined): State {
  const { person, models } = state;
  const next = { ...state, stored: now !== undefined };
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

/**
 * What is open, and what the device remembers of it. Every save is a change to what is stored at
 * that moment, so that no tab loses another's. `reopen` opens remembered readings at the start.
 */
export function useSession(reopen: boolean) {
  const [state, setState] = useState<State>({ models: [], stored: false, starting: true });
  const patch = (change: Partial<State>) =>
    setState((last) => ({ ...last, storageError: undefined, ...change }));
  const checkPersistence = (ask: boolean) =>
    isPersistent({ ask }).then((persistent) => setState((last) => ({ ...last, persistent })));

  async function look(open: boolean) {
    try {
      const now = await recall();
      if (now && open) patch({ ...opened(now), stored: true, starting: false });
      else setState((last) => ({ ...following(last, now), starting: false }));
      if (now) void checkPersistence(false);
    } catch (storageError) {
      patch({ starting: false, stored: true, storageError });
    }
  }
  useEffect(() => {
    void look(reopen);
    return hearFromOtherTabs("changed", () => void look(false));
  }, []);

  /** Resolves to what was stored, or to nothing where that failed. */
  async function write(change: Parameters<typeof changeRemembered>[0]) {
    const erased = untilErased();
    try {
      return { now: await changeRemembered(change) };
    } catch (storageError) {
      if (erased.aborted) return undefined;
      setState(({ person, ...last }) => {
        return { ...last, storageError, person: person && { ...person, remembered: false } };
      });
      return undefined;
    }
  }

  /** Changes the stored data, if it is still this person's. It never brings erased data back. */
  async function save(person: Person, change: (now: Remembered) => Promise<Partial<Remembered>>) {
    if (!person.remembered) return;
    const saved = await write(async (now) =>
      now && now.owner === person.owner ? { ...now, ...(await change(now)) } : now,
    );
    if (saved) setState((last) => following(last, saved.now));
  }

  /**
   * Shows readings that take the place of `replaced`, and adds these models. Whatever another tab
   * has stored since `replaced` was read is merged in.
   */
  async function show(person: Person, replaced?: Person, added: Uint8Array[] = []) {
    const models = (last: Uint8Array[]) => (added.length > 0 ? withFiles(last, added) : last);
    setState((last) => ({ ...last, storageError: undefined, person, models: models(last.models) }));
    await save(person, async (now) => ({
      record:
        replaced && sameBytes(now.record.bytes, replaced.record.bytes)
          ? person.record
          : await engine.merge([now.record, person.record]),
      models: models(now.models),
      fitted: person.fitted === replaced?.fitted ? now.fitted : person.fitted,
    }));
  }

  /** Keeps the readings on show: with any that are stored, or instead of them. */
  async function remember(how: "together" | "instead") {
    const { person, models } = state;
    if (!person) return;
    const { record, unit = "mg/dL", fitted } = person;
    void checkPersistence(true);
    const saved = await write(async (now) => {
      if (!now || how === "instead") return { record, unit, models, fitted, owner: Math.random() };
      return {
        ...now,
        record: await engine.merge([now.record, record]),
        models: withFiles(now.models, models),
        fitted: fitted.length > 0 ? fitted : now.fitted,
      };
    });
    if (!saved) return;
    const kept = { remembered: true, owner: saved.now?.owner };
    setState((last) => {
      const shown = last.person?.key === person.key ? { ...last.person, ...kept } : last.person;
      return following({ ...last, storageError: undefined, person: shown }, saved.now);
    });
  }

  /** A fit belongs to the models that it was made from, so it goes when they change. */
  function changeModels(change: (models: Uint8Array[]) => Uint8Array[]) {
    const { person, models } = state;
    if (!person) return;
    patch({ models: change(models), person: { ...person, fitted: [] } });
    void save(person, async (now) => ({ models: change(now.models), fitted: [] }));
  }

  function keepFit(fitted: Uint8Array[]) {
    const { person } = state;
    if (!person || fitted.length + person.fitted.length === 0) return;
    patch({ person: { ...person, fitted } });
    void save(person, async () => ({ fitted }));
  }

  const close = () => patch({ person: undefined });
  return { ...state, show, close, remember, changeModels, keepFit, reopen: () => look(true) };
}
