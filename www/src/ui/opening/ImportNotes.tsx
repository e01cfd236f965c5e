import type { ImportNote, ImportNoteKind, ImportOptions } from "lowcast";
import { Disclosure } from "../common/Disclosure.tsx";
import { Notice } from "../common/Notice.tsx";
import { type Language, useLocale } from "../locale/index.ts";
import { Zone } from "./Answers.tsx";

/** The notes that come with a choice of time zone. */
const OF_ZONES: ImportNoteKind[] = ["time_zone", "fallback_time_zone", "time_zone_conflict"];
/** What could change the results if it were wrong is not left folded away. */
const PROMINENT: ImportNoteKind[] = [
  "unit_corrected",
  "cut_short",
  "fallback_time_zone",
  "time_zone_conflict",
];

/** A zone that the person chose stays in sight, so that it can be corrected. */
const warnings = (notes: ImportNote[], zone: string | undefined) =>
  notes.filter(({ kind }) => PROMINENT.includes(kind) || (kind === "time_zone" && zone));

const sentence = (note: ImportNote, language: Language) => note.messages[language] ?? note.english;

interface Props {
  notes: ImportNote[];
  /** The time zone that the person chose for these files, if they did. */
  zone: string | undefined;
  /** Reads the same files again, with this answer. */
  onAnswer: (options: ImportOptions) => void;
}

function OtherZone({ zone, onAnswer }: Omit<Props, "notes">) {
  const { t } = useLocale();
  return (
    <Disclosure title={t("opening-other-zone")}>
      {() => <Zone chosen={zone} onAnswer={onAnswer} />}
    </Disclosure>
  );
}

/** What was read from each file, and what was left out and why. */
export function ImportNotes({ notes, ...choice }: Props) {
  const { t, language } = useLocale();
  // A zone that a file names can be wrong too, and has no warning to offer the others.
  const hasQuietZone =
    notes.some(({ kind }) => kind === "time_zone") &&
    warnings(notes, choice.zone).every(({ kind }) => !OF_ZONES.includes(kind));
  const ofFile = (file: string | undefined) => (
    <div key={file}>
      <b>{file ?? t("opening-all-files")}</b>
      <ul>
        {notes
          .filter((note) => note.file === file)
          .map((note, place) => (
            <li key={place}>{sentence(note, language)}</li>
          ))}
      </ul>
    </div>
  );
  return (
    <Disclosure class="small no-print" title={t("opening-notes")}>
      {() => (
        <div class="card stack tight">
          {[...new Set(notes.map((n) => n.file))].map(ofFile)}
          {hasQuietZone && <OtherZone {...choice} />}
        </div>
      )}
    </Disclosure>
  );
}

/** The notes that the person must see. */
export function ImportWarnings({ notes, ...choice }: Props) {
  const { language } = useLocale();
  const prominent = warnings(notes, choice.zone);
  const lastOfZones = prominent.findLast(({ kind }) => OF_ZONES.includes(kind));
  if (prominent.length === 0) return null;
  return (
    <div class="stack tight small no-print">
      {prominent.map((note, place) => (
        <Notice key={place}>
          {note.file && `${note.file}: `}
          {sentence(note, language)}
          {note === lastOfZones && <OtherZone {...choice} />}
        </Notice>
      ))}
    </div>
  );
}
