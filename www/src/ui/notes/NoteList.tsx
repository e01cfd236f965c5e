import "./notes.css";
import type { GlucoseRecord, Note } from "lowcast";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { Failure } from "../common/Failure.tsx";
import { useLocale } from "../locale/index.ts";
import { type Editing, Unsaved } from "./editing.tsx";
import { NoteForm } from "./NoteForm.tsx";

const MOST_LISTED = 12;

interface Props {
  record: GlucoseRecord;
  /** Those in view. */
  notes: Note[];
  /** The time that the person last picked on the chart, if that is in view. */
  picked: string | undefined;
  /** Where a new note goes otherwise. */
  date: string;
  editing: Editing;
  onSaved: (wall: string) => void;
}

/** The notes under the trace, and the ways to add, change and delete one. */
export function NoteList({ record, notes, picked, date, editing, onSaved }: Props) {
  const { t, format } = useLocale();
  const [draft, setDraft] = useState<{ wall: string; old?: Note }>();
  const [error, setError] = useState<unknown>();
  useEffect(
    () => setDraft((last) => (last && picked ? { ...last, wall: picked } : last)),
    [picked],
  );
  const [addButton, id] = [useRef<HTMLButtonElement>(null), useId()];
  const close = () => {
    setDraft(undefined);
    addButton.current?.focus({ preventScroll: true });
  };
  const save = async (wall: string, text: string) => {
    await editing.apply({ delete: draft?.old, add: { wall, text } });
    close();
    onSaved(wall);
  };
  const remove = (note: Note) => {
    close();
    editing.apply({ delete: note }).then(() => setError(undefined), setError);
  };
  const keyOf = ({ time, text }: Note) => `${time.elapsed_s} ${text}`;
  const when = ({ time: { wall } }: Note) =>
    wall.endsWith("T00:00:00") ? format.day(wall) : format.dayTime(wall);
  return (
    <div class="stack tight">
      {notes.length > 0 && (
        <ul class="notes-list small" aria-label={t("notes-in-view")}>
          {notes.slice(0, MOST_LISTED).map((note, place) => (
            <li key={keyOf(note)}>
              <p id={`${id}-${place}`}>
                <span class="muted">{when(note)}</span> <bdi>{note.text}</bdi>
              </p>
              <button
                type="button"
                class="button quiet no-print"
                aria-describedby={`${id}-${place}`}
                onClick={() => setDraft({ wall: note.time.wall, old: note })}
              >
                {t("notes-edit")}
              </button>
              {/* The second tap of a double tap would land on the next note's. */}
              <button
                type="button"
                class="button quiet no-print"
                aria-describedby={`${id}-${place}`}
                onClick={({ detail }) => detail < 2 && remove(note)}
              >
                {t("notes-delete")}
              </button>
            </li>
          ))}
        </ul>
      )}
      {notes.length > MOST_LISTED && (
        <p class="small muted">{t("notes-more", { count: notes.length - MOST_LISTED })}</p>
      )}
      {error !== undefined && <Failure error={error} />}
      <div class="no-print">
        <button
          ref={addButton}
          type="button"
          class="button"
          onClick={() => setDraft({ wall: picked ?? `${date}T00:00:00` })}
        >
          {t("notes-add")}
        </button>
      </div>
      {draft && (
        <NoteForm
          key={draft.old && keyOf(draft.old)}
          record={record}
          wall={draft.wall}
          text={draft.old?.text ?? ""}
          onSave={save}
          onCancel={close}
        />
      )}
      <Unsaved editing={editing} />
    </div>
  );
}
