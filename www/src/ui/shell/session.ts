import type { Disagreement, GlucoseRecord } from "lowcast";
import { useEffect, useRef, useState } from "preact/hooks";
import { type Edit, engine } from "../../engine/index.ts";
import { PageError } from "../../page-error.ts";
import { sameBytes, withFiles } from "../../same-bytes.ts";
import { untilErased } from "../../storage/erasure.ts";
import {
  isPersistent,
  type Kept,
  type Remembered,
  recall,
  type Step,
} from "../../storage/remembered.ts";
import { hearFromOtherTabs } from "../../storage/tabs.ts";
import { newStep, saveStep, undoStep } from "../../storage/undo.ts";
import { join, type Preference } from "../opening/join.ts";
import { type Settings, settingTexts } from "./settings.ts";
import { amended, following, opened, type Person, type State } from "./state.ts";

export { nextKey, type Person } from "./state.ts";

export type Session = ReturnType<typeof useSession>;

/** How files changed the readings that were on show. */
export interface Addition {
  step: Step;
  /** Who was on show before. */
  replaced: Person;
  /** The files' own readings. */
  given: GlucoseRecord;
  models: Uint8Array[];
}

/** Where another tab has saved meanwhile, `given` joins what it saved. */
async function rejoined(stored: GlucoseRecord, given: GlucoseRecord): Promise<GlucoseRecord> {
  const joined = await join(stored, given);
  if ("record" in joined) return joined.record;
  throw new PageError("error-changed-meanwhile");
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
      if (now && open) patch({ ...opened(now), starting: false });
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
   * Waits for a write, and only then shows what `update` makes of the state: so nothing looks saved
   * that a reload would lose. After a failure it is shown as not remembered.
   */
  async function afterWriting(
    writing: Promise<Remembered | undefined>,
    update: (last: State, now?: Remembered) => State,
  ) {
    const erased = untilErased();
    try {
      const now = await writing;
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
    step: Step,
    change: (now: Kept) => Promise<Partial<Kept>>,
    update: (last: State) => State,
    settings: Partial<Settings> = {},
  ) {
    if (!remembered) return setState((last) => ({ ...update(last), storageError: undefined }));
    const ifOwn = async (now: Kept | undefined) =>
      now && now.owner === owner ? { ...now, ...(await change(now)) } : undefined;
    await afterWriting(saveStep(step, ifOwn, settingTexts(settings)), update);
  }

  /** Shows readings that are not saved, and adds these models. */
  function show(person: Person, added: Uint8Array[] = []) {
    setState((last) => ({
      ...last,
      person,
      models: withFiles(last.models, added),
      storageError: undefined,
    }));
  }

  /** Shows what files made of the readings on show, and saves it if those were remembered. */
  function add(person: Person, { step, replaced, given, models }: Addition) {
    const change = async (now: Kept) => ({
      record: sameBytes(now.record.bytes, replaced.record.bytes)
        ? person.record
        : await rejoined(now.record, given),
      models: withFiles(now.models, models),
      fitted: person.fitted === replaced.fitted ? now.fitted : person.fitted,
    });
    const update = (last: State) => ({ ...last, person, models: withFiles(last.models, models) });
    void save(person, step, change, update, person.settings);
  }

  /**
   * Keeps the readings on show: with any that are stored, or instead of them. Where the two
   * disagree and neither is preferred, it stores nothing and gives the disagreement.
   */
  async function remember(how: "together" | "instead", prefer?: Preference) {
    const { person, models, stored } = state;
    if (!person) return undefined;
    const { record, unit = "mg/dL", fitted, settings = {} } = person;
    void checkPersistence(true);
    let disagreement: Disagreement | undefined;
    const change = async (now: Kept | undefined) => {
      if (!now || how === "instead") return { record, unit, models, fitted, owner: Math.random() };
      const joined = await join(now.record, record, prefer);
      if ("disagreement" in joined) {
        disagreement = joined.disagreement;
        return undefined;
      }
      return {
        ...now,
        record: joined.record,
        models: withFiles(now.models, models),
        fitted: fitted.length > 0 ? fitted : now.fitted,
      };
    };
    const step = newStep(stored ? how : "remember");
    await afterWriting(saveStep(step, change, settingTexts(settings)), (last, now) =>
      disagreement ? last : amended(last, person, { remembered: true, owner: now?.owner }),
    );
    return disagreement;
  }

  /** Undoes the last change to what is stored, and shows what is stored then. */
  function undo(step: Step) {
    void afterWriting(undoStep(step), (last, now) => {
      const { person } = last;
      if (now && now.owner !== person?.owner) return { ...last, ...opened(now) };
      return person?.origin?.step.id === step.id
        ? amended(last, person, { origin: undefined, settings: undefined })
        : last;
    });
  }

  /** Fits stay: each applies only while the model that it was made for is in use. */
  function changeModels(change: (models: Uint8Array[]) => Uint8Array[]) {
    const { person } = state;
    if (!person) return;
    void save(
      person,
      newStep("models"),
      async (now) => ({ models: change(now.models) }),
      (last) => ({ ...last, models: change(last.models) }),
    );
  }

  function keepFit(fitted: Uint8Array[]) {
    const { person } = state;
    if (!person || fitted.length + person.fitted.length === 0) return;
    void save(
      person,
      newStep("fit"),
      async () => ({ fitted }),
      (last) => amended(last, person, { fitted }),
    );
  }

  /** The record that the last edit led to, so that a quick second edit builds on the first. */
  const edited = useRef<{ key: number; record: Promise<GlucoseRecord> }>(undefined);

  /** Changes a note or a mark, and saves that if the readings are remembered. Rejects a bad note. */
  async function edit(change: Edit) {
    const { person } = state;
    if (!person) return;
    const { key } = person;
    const before =
      edited.current?.key === key ? edited.current.record : Promise.resolve(person.record);
    const after = before.then((record) => engine.edit(record, [change]));
    edited.current = { key, record: after.catch(() => before) };
    const record = await after;
    await save(
      person,
      newStep("notes"),
      async (now) => ({ record: await engine.edit(now.record, [change]) }),
      (last) => amended(last, person, { record, edits: [...(last.person?.edits ?? []), change] }),
    );
  }

  /** A setting that the person chooses takes the place of their backup's. */
  function dropSetting(name: keyof Settings) {
    const { person } = state;
    if (person?.settings?.[name] === undefined) return;
    const { [name]: _, ...settings } = person.settings;
    setState((last) => amended(last, person, { settings }));
  }

  return {
    ...state,
    show,
    add,
    remember,
    undo,
    changeModels,
    keepFit,
    edit,
    dropSetting,
    /** Goes back to readings that were on show, with the models of that time. It stores nothing. */
    goBack: (person: Person, models: Uint8Array[]) => patch({ person, models }),
    close: () => patch({ person: undefined }),
    reopen: () => look(true),
  };
}
