import type { GlucoseRecord, ImportOptions } from "lowcast";
import { useRef, useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { useJob } from "../common/useJob.ts";
import type { Unit } from "../locale/index.ts";
import { deviceZone } from "../locale/wall.ts";
import { nextKey, type Session } from "../shell/session.ts";
import { type Attempt, type Opened, read } from "./read.ts";

/** Whether files take the place of the open readings or join them. */
type Mode = "replace" | "merge";

export type Opening = ReturnType<typeof useOpening>;

/** The way from a pick or a drop to a person on show. A failure leaves what was open as it was. */
export function useOpening(session: Session, onSettings: (texts: Record<string, unknown>) => void) {
  const job = useJob<Opened>();
  const [attempt, setAttempt] = useState<Attempt>();
  const input = useRef<HTMLInputElement>(null);
  const picked = useRef<Mode | undefined>(undefined);

  const { state } = job;
  const shown =
    state.status === "done" && state.value.person.key === session.person?.key
      ? state.value
      : undefined;

  function start(next: Attempt, replaced = next.earlier) {
    setAttempt(next);
    job.start(
      (work) => read(next, work),
      ({ person, backups }) => {
        for (const { settings } of backups) onSettings(settings);
        const models = backups.flatMap((backup) => backup.models);
        void session.show(person, replaced, models);
      },
    );
  }

  function take(given: Promise<{ record: GlucoseRecord; unit?: Unit }>, isSample: boolean) {
    setAttempt(undefined);
    job.start(
      async () => {
        const { record, unit } = await given;
        const person = { key: nextKey(), record, unit, isSample, fitted: [], remembered: false };
        return { person, backups: [] };
      },
      ({ person }) => session.show(person),
    );
  }

  return {
    job,
    input,
    /** The files that were just merged into the readings on show. */
    merged: shown && attempt?.earlier ? attempt.files : undefined,
    /** Whether the readings on show were just restored from a backup. */
    restored: shown !== undefined && shown.backups.length > 0,

    pick(mode?: Mode) {
      picked.current = mode;
      input.current?.click();
    },
    /** Files that come with no word on what to do join remembered readings, and replace others. */
    open(files: File[]) {
      const mode = picked.current ?? (session.person?.remembered ? "merge" : "replace");
      picked.current = undefined;
      if (files.length === 0) return;
      const options = { fallback_time_zone: deviceZone() };
      start({ files, options, earlier: mode === "merge" ? session.person : undefined });
    },
    /** Reads the same files again. If they were read already, the result takes that one's place. */
    answer(answer: ImportOptions) {
      if (!attempt) return;
      const options = { ...attempt.options, ...answer };
      start({ ...attempt, options }, shown ? session.person : attempt.earlier);
    },
    undoMerge() {
      job.reset();
      if (attempt?.earlier) void session.show(attempt.earlier, session.person);
    },
    sample: () =>
      take(
        engine.sample().then((record) => ({ record })),
        true,
      ),
    /** Shows readings that the live page handed over. */
    receive: (handed: Promise<{ record: GlucoseRecord; unit: Unit }>) => take(handed, false),
    close() {
      job.reset();
      session.close();
    },
  };
}
