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

/** `state` with these changes to `person`, if that is still the one on show. */
function amended(state: State, person: Person, changes: Partial<Person>): State {
  if (state.person?.key !== person.key) return state;
  return { ...state, person: { ...state.person, ...changes } };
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

  /**
   * Writes, and only then shows what `update` makes of the state: so nothing looks saved that a
   * reload would lose. After a failure it is shown as not remembered.
   */
  async function write(
    change: Parameters<typeof changeRemembered>[0],
    update: (last: State, now?: Remembered) => State,
  ) {
    const erased = untilErased();
    try {
      const now = await changeRemembered(change);
      setState((last) => following({ ...update(last, now), storageError: undefined }, now));
    } catch (storageError) {
      if (erased.aborted) return;
      setState((last) => {
        const { person, ...rest } = update(last);
        return { ...rest, storageError, person: person && { ...person, remembered: false } };
      });
    }
  }

  /** Changes the stored data too, if it is still this person's. It never brings erased data back. */
  async function save(
    { remembered, owner }: Person,
    change: (now: Remembered) => Promise<Partial<Remembered>>,
    update: (last: State) => State,
  ) {
    if (!remembered) return setState((last) => ({ ...update(last), storageError: undefined }));
    await write(
      async (now) => (now && now.owner === owner ? { ...now, ...(await change(now)) } : now),
      update,
    );
  }

  /**
   * Shows readings that take the place of `replaced`, and adds these models. Whatever another tab
   * has stored since `replaced` was read is merged in.
   */
  async function show(person: Person, replaced?: Person, added: Uint8Array[] = []) {
    const models = (last: Uint8Array[]) => (added.length > 0 ? withFiles(last, added) : last);
    const change = async (now: Remembered) => ({
      record:
        replaced && sameBytes(now.record.bytes, replaced.record.bytes)
          ? person.record
          : await engine.merge([now.record, person.record]),
      models: models(now.models),
      fitted: person.fitted === replaced?.fitted ? now.fitted : person.fitted,
    });
    await save(person, change, (last) => ({ ...last, person, models: models(last.models) }));
  }

  /** Keeps the readings on show: with any that are stored, or instead of them. */
  async function remember(how: "together" | "instead") {
    const { person, models } = state;
    if (!person) return;
    const { record, unit = "mg/dL", fitted } = person;
    void checkPersistence(true);
    const change = async (now: Remembered | undefined) => {
      if (!now || how === "instead") return { record, unit, models, fitted, owner: Math.random() };
      return {
        ...now,
        record: await engine.merge([now.record, record]),
        models: withFiles(now.models, models),
        fitted: fitted.length > 0 ? fitted : now.fitted,
      };
    };
    await write(change, (last, now) =>
      amended(last, person, { remembered: true, owner: now?.owner }),
    );
  }

  /** A fit belongs to the models that it was made from, so it goes when they change. */
  function changeModels(change: (models: Uint8Array[]) => Uint8Array[]) {
    const { person } = state;
    if (!person) return;
    void save(
      person,
      async (now) => ({ models: change(now.models), fitted: [] }),
      (last) => ({ ...amended(last, person, { fitted: [] }), models: change(last.models) }),
    );
  }

  function keepFit(fitted: Uint8Array[]) {
    const { person } = state;
    if (!person || fitted.length + person.fitted.length === 0) return;
    void save(
      person,
      async () => ({ fitted }),
      (last) => amended(last, person, { fitted }),
    );
  }

  const close = () => patch({ person: undefined });
  return { ...state, show, close, remember, changeModels, keepFit, reopen: () => look(true) };
}
