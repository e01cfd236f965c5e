import type { Disagreement, GlucoseRecord, ImportOptions } from "lowcast";
import { engine, type Work } from "../../engine/index.ts";
import type { Step } from "../../storage/remembered.ts";
import { parsedSettings } from "../shell/settings.ts";
import { nextKey, type Person } from "../shell/state.ts";
import { join, type Preference } from "./join.ts";
import { type Clash, type Given, read } from "./read.ts";

/** Some files on their way to being shown, with the answers given so far. */
export interface Attempt {
  step: Step;
  files: File[];
  options: ImportOptions;
  /** The readings that the files join. */
  earlier?: Person | undefined;
  /** The models that were loaded before. */
  earlierModels: Uint8Array[];
  /** What the same files gave under other options, whose place the result takes. */
  corrected?: Person | undefined;
  /** What the files hold, once they have been read under these options. */
  given?: Given | undefined;
  isGlucose?: boolean;
  areOnePersons?: boolean;
  prefer?: Preference | undefined;
}

/** What must be answered before anything changes. */
export type Doubt =
  | { kind: "unnamed"; files: string[] }
  | ({ kind: "clash" } & Clash)
  | { kind: "disagreement"; disagreement: Disagreement };

export type Outcome = { attempt: Attempt; given: Given } & ({ doubt: Doubt } | { person: Person });

function personOf(record: GlucoseRecord, attempt: Attempt, given: Given): Person {
  const { earlier, corrected } = attempt;
  const { notes, unit, backups } = given;
  const replaced = corrected ?? earlier;
  const restoredFit = backups.findLast(({ fitted }) => fitted.length > 0)?.fitted;
  const unsaved = earlier?.remembered ? undefined : earlier?.settings;
  const restored = backups.map(({ settings }) => parsedSettings(settings));
  return {
    key: nextKey(),
    record,
    notes,
    origin: attempt,
    edits: corrected?.edits,
    hadEdits: Boolean(earlier?.edits || earlier?.hadEdits),
    unit: earlier?.unit ?? backups[0]?.unit ?? unit,
    isSample: false,
    settings: Object.assign({}, unsaved, ...restored),
    fitted: restoredFit ?? replaced?.fitted ?? [],
    remembered: replaced?.remembered ?? false,
    owner: replaced?.owner,
  };
}

/** Takes an attempt as far as its answers allow. It changes nothing. */
export async function advance(start: Attempt, work: Work): Promise<Outcome> {
  const { files, options, earlier, isGlucose, areOnePersons, prefer } = start;
  const given = start.given ?? (await read(files, options, earlier?.record, work));
  const attempt = { ...start, given };
  const asking = (doubt: Doubt) => ({ attempt, given, doubt });

  const unnamed = given.notes?.filter(({ kind }) => kind === "unnamed_values") ?? [];
  if (unnamed.length > 0 && !isGlucose) {
    return asking({
      kind: "unnamed",
      files: [...new Set(unnamed.flatMap(({ file }) => file ?? []))],
    });
  }
  if (given.clash && !areOnePersons) return asking({ kind: "clash", ...given.clash });
  const joined = earlier
    ? await join(earlier.record, given.record, prefer)
    : { record: given.record };
  if ("disagreement" in joined) return asking({ kind: "disagreement", ...joined });
  const edits = start.corrected?.edits;
  const record = edits ? await engine.edit(joined.record, edits) : joined.record;
  return { attempt, given, person: personOf(record, attempt, given) };
}
