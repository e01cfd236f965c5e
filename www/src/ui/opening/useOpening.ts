import type { GlucoseRecord, ImportOptions } from "lowcast";
import { useRef, useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import type { Step } from "../../storage/remembered.ts";
import { newStep } from "../../storage/undo.ts";
import { useJob } from "../common/useJob.ts";
import type { Unit } from "../locale/index.ts";
import { deviceZone } from "../locale/wall.ts";
import { nextKey, type Person, type Session } from "../shell/session.ts";
import { hasUnsavedEdits } from "../shell/state.ts";
import { type Attempt, advance, type Outcome } from "./attempt.ts";

/** Whether files take the place of the open readings or join them. */
type Mode = "replace" | "merge";

/** The sample and the live page's readings come from no files. */
type Result = Outcome | { person: Person };

export type Opening = ReturnType<typeof useOpening>;

/** The same files are to be read again, so what was decided from their readings is open again. */
const withOptions = (attempt: Attempt, options: ImportOptions): Attempt => ({
  ...attempt,
  options: { ...attempt.options, ...options },
  given: undefined,
  prefer: undefined,
});

/**
 * The way from a pick or a drop to a person on show. A failure, or a question that is not answered,
 * leaves what was open as it was.
 */
export function useOpening(session: Session) {
  const job = useJob<Result>();
  /** The attempt that is under way, or that failed. */
  const [running, setRunning] = useState<Attempt>();
  const input = useRef<HTMLInputElement>(null);
  const picked = useRef<Mode | undefined>(undefined);

  const outcome = job.state.status === "done" ? job.state.value : undefined;
  const asked = outcome && "doubt" in outcome ? outcome : undefined;

  function finish(outcome: Result) {
    if ("doubt" in outcome) return;
    if (!("attempt" in outcome)) return session.show(outcome.person);
    const { person, attempt, given } = outcome;
    const replaced = attempt.corrected ?? attempt.earlier;
    const models = given.backups.flatMap((backup) => backup.models);
    if (!replaced) return session.show(person, models);
    const kind = attempt.corrected ? "zone" : given.backups.length > 0 ? "restore" : "merge";
    const step: Step = { ...attempt.step, kind };
    session.add(person, { step, replaced, given: given.record, models });
  }

  function start(attempt: Attempt) {
    setRunning(attempt);
    job.start((work) => advance(attempt, work), finish);
  }

  function take(given: Promise<{ record: GlucoseRecord; unit?: Unit }>, isSample: boolean) {
    setRunning(undefined);
    job.start(async () => {
      const { record, unit } = await given;
      return { person: { key: nextKey(), record, unit, isSample, fitted: [], remembered: false } };
    }, finish);
  }

  return {
    job,
    input,
    /** The question that the files wait on. */
    asked,

    pick(mode?: Mode) {
      picked.current = mode;
      input.current?.click();
    },
    /** Files that come with no word on what to do join remembered or annotated readings, and replace others. */
    open(files: File[]) {
      const { person } = session;
      const joins = person && (person.remembered || hasUnsavedEdits(person));
      const mode = picked.current ?? (joins ? "merge" : "replace");
      picked.current = undefined;
      if (files.length === 0) return;
      start({
        step: newStep("merge"),
        files,
        options: { fallback_time_zone: deviceZone() },
        earlier: mode === "merge" ? session.person : undefined,
        earlierModels: session.models,
      });
    },
    /** Reads the files that are not yet shown again, with this answer. */
    answer: (options: ImportOptions) => running && start(withOptions(running, options)),
    /** Goes on from the question that was asked. */
    decide: (answer: Partial<Attempt>) => asked && start({ ...asked.attempt, ...answer }),
    /** Reads the files that are on show again, and puts the result in their place. */
    correct(options: ImportOptions) {
      const { person } = session;
      if (person?.origin) start({ ...withOptions(person.origin, options), corrected: person });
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
