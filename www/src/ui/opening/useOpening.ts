import type { Imported, ImportOptions } from "lowcast";
import { useRef, useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { useJob } from "../common/useJob.ts";
import { deviceZone } from "../locale/wall.ts";
import { nextKey, type Person, type Session } from "../shell/session.ts";

/** Whether files take the place of the open readings or join them. */
type Mode = "replace" | "merge";

interface Attempt {
  files: File[];
  /** The answers given so far about these files. */
  options: ImportOptions;
  earlier: Person | undefined;
}

export type Opening = ReturnType<typeof useOpening>;

/** The way from a pick or a drop to a person on show. A failure leaves what was open as it was. */
export function useOpening(session: Session) {
  const job = useJob<Person>();
  const [attempt, setAttempt] = useState<Attempt>();
  const input = useRef<HTMLInputElement>(null);
  const picked = useRef<Mode | undefined>(undefined);

  function read(next: Attempt) {
    const { files, options, earlier } = next;
    setAttempt(next);
    const adopt = ({ record, unit, notes }: Imported): Person => ({
      key: nextKey(),
      record,
      notes,
      unit: earlier?.unit ?? unit,
      isSample: false,
      fitted: earlier?.fitted ?? [],
      remembered: earlier?.remembered ?? false,
    });
    job.start(
      (work) => engine.read(files, { ...options, earlier: earlier?.record }, work).then(adopt),
      session.show,
    );
  }

  const isMerged = job.state.status === "done" && job.state.value.key === session.person?.key;
  return {
    job,
    input,
    /** The files that were just merged into the readings on show. */
    merged: isMerged && attempt?.earlier ? attempt.files : undefined,

    pick(mode: Mode) {
      picked.current = mode;
      input.current?.click();
    },
    /** Files that come with no word on what to do join remembered readings, and replace others. */
    open(files: File[]) {
      const mode = picked.current ?? (session.person?.remembered ? "merge" : "replace");
      picked.current = undefined;
      if (files.length === 0) return;
      const options = { fallback_time_zone: deviceZone() };
      read({ files, options, earlier: mode === "merge" ? session.person : undefined });
    },
    answer(options: ImportOptions) {
      if (attempt) read({ ...attempt, options: { ...attempt.options, ...options } });
    },
    undoMerge() {
      job.reset();
      void session.show(attempt?.earlier);
    },
    sample() {
      setAttempt(undefined);
      const sample = { unit: undefined, isSample: true, fitted: [], remembered: false };
      job.start(
        async () => ({ ...sample, key: nextKey(), record: await engine.sample() }),
        session.show,
      );
    },
    close() {
      job.reset();
      void session.show(undefined);
    },
  };
}
