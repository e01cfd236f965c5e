import type { ImportNote, ImportNoteKind, ImportOptions } from "lowcast";
import { Disclosure } from "../common/Disclosure.tsx";
import { Notice } from "../common/Notice.tsx";
import { type Language, useLocale } from "../locale/index.ts";
import { Zone } from "./Answers.tsx";

/** The notes that come with a choice of time zone. */
const OF_ZONES: ImportNoteKind[] = ["fallback_time_zone", "time_zone_conflict"];
/** What could change the results if it were wrong is not left folded away. */
const PROMINENT: ImportNoteKind[] = ["unit_corrected", "cut_short", ...OF_ZONES];

const sentence = (note: ImportNote, language: Language) => note.messages[language] ?? note.english;

/** What was read from each file, and what was left out and why. */
export function ImportNotes({ notes }: { notes: ImportNote[] }) {
  const { t, language } = useLocale();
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
        <div class="card stack tight">{[...new Set(notes.map((n) => n.file))].map(ofFile)}</div>
      )}
    </Disclosure>
  );
}

interface Props {
  notes: ImportNote[];
  /** Reads the same files again, with this answer. */
  onAnswer: (options: ImportOptions) => void;
}

/** The notes that the person must see. */
export function ImportWarnings({ notes, onAnswer }: Props) {
  const { t, language } = useLocale();
  const prominent = notes.filter(({ kind }) => PROMINENT.includes(kind));
  if (prominent.length === 0) return null;
  return (
    <div class="stack tight small no-print">
      {prominent.map((note, place) => (
        <Notice key={place}>
          {note.file && `${note.file}: `}
          {sentence(note, language)}
          {OF_ZONES.includes(note.kind) && (
            <Disclosure title={t("opening-other-zone")}>
              {() => <Zone onAnswer={onAnswer} />}
            </Disclosure>
          )}
        </Notice>
      ))}
    </div>
  );
}
