import type { GlucoseRecord } from "lowcast";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { Failure } from "../common/Failure.tsx";
import { useAsync } from "../common/useAsync.ts";
import { useLocale } from "../locale/index.ts";

/** As the engine allows. */
const LONGEST_NOTE = 500;

interface Props {
  record: GlucoseRecord;
  /** `YYYY-MM-DDTHH:MM:SS`. The fields take each new value. Midnight stands for the whole date. */
  wall: string;
  text: string;
  onSave: (wall: string, text: string) => Promise<void>;
  onCancel: () => void;
}

export function NoteForm({ record, wall, text, onSave, onCancel }: Props) {
  const { t } = useLocale();
  const [error, setError] = useState<unknown>();
  const [date, time, words] = [
    useRef<HTMLInputElement>(null),
    useRef<HTMLInputElement>(null),
    useRef<HTMLInputElement>(null),
  ];
  useEffect(() => {
    if (date.current) date.current.value = wall.slice(0, 10);
    if (time.current) time.current.value = wall.endsWith("T00:00:00") ? "" : wall.slice(11, 16);
  }, [wall]);
  useEffect(() => words.current?.focus(), []);
  // Offered, because only a word that is written the same each time can be compared.
  const tags = useAsync(async () => (await engine.noteLog(record, {})).tags, []).value;
  const list = useId();

  const onSubmit = (event: Event) => {
    event.preventDefault();
    const when = `${date.current?.value}T${time.current?.value || "00:00"}`;
    onSave(when, words.current?.value ?? "").catch(setError);
  };
  return (
    <form
      class="notes-form stack tight no-print"
      onSubmit={onSubmit}
      onKeyDown={({ key }) => key === "Escape" && onCancel()}
    >
      <div class="row">
        <label class="field">
          {t("notes-date")}
          <input
            ref={date}
            type="date"
            min={record.first.wall.slice(0, 10)}
            max="9999-12-31"
            required
          />
        </label>
        <label class="field">
          {t("notes-time")}
          <input ref={time} type="time" />
        </label>
        <label class="field notes-text">
          {t("notes-text")}
          <input
            ref={words}
            type="text"
            defaultValue={text}
            maxLength={LONGEST_NOTE}
            autocomplete="off"
            list={list}
            required
          />
        </label>
      </div>
      <datalist id={list}>
        {tags?.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <p class="small muted">{t("notes-hint")}</p>
      {error !== undefined && <Failure error={error} />}
      <div class="row">
        <button type="submit" class="button primary">
          {t("notes-save")}
        </button>
        <button type="button" class="button" onClick={onCancel}>
          {t("notes-cancel")}
        </button>
      </div>
    </form>
  );
}
