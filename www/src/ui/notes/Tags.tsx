import "./notes.css";
import type { GlucoseRecord } from "lowcast";
import { engine } from "../../engine/index.ts";
import { downloadCsv } from "../common/download.ts";
import { Failure } from "../common/Failure.tsx";
import { useAsync } from "../common/useAsync.ts";
import { useLocale } from "../locale/index.ts";
import { Group } from "../patterns/Group.tsx";
import { type MarkDays, ShowDays } from "../patterns/ShowDays.tsx";

interface Props {
  record: GlucoseRecord;
  onMarkDays: MarkDays;
  /** Asks for a file to add to the readings. */
  onAddFile: () => void;
}

/** The days and nights after each tag of the person's notes, against the rest. */
export function Tags({ record, onMarkDays, onAddFile }: Props) {
  const { t, language, unit } = useLocale();
  const {
    value: log,
    error,
    pending,
  } = useAsync(() => engine.noteLog(record, { language, unit }), [record, language, unit]);
  if (!log) return error ? <Failure error={error} /> : null;
  const save = () =>
    downloadCsv(`${t("notes-file-name")}-${record.last.wall.slice(0, 10)}`, log.csv);
  return (
    <div id="tags" class="notes-card card stack tight" aria-busy={pending}>
      <h3>{t("notes-tags")}</h3>
      {log.groups.length > 0 && (
        <div class="notes-tags patterns-list">
          {log.groups.map((group, place) => (
            <article key={log.tags[place]?.name}>
              <h4>{group.heading}</h4>
              <Group group={group} />
              <ShowDays days={log.tags[place]?.days ?? []} onMarkDays={onMarkDays} />
            </article>
          ))}
        </div>
      )}
      {log.remarks.map((remark) => (
        <p key={remark} class={log.groups.length > 0 ? "small muted" : undefined}>
          {remark}
        </p>
      ))}
      <div class="row no-print">
        <a class="button" href="#trace">
          {t("notes-type")}
        </a>
        <button type="button" class="button" onClick={onAddFile}>
          {t("notes-open")}
        </button>
        {record.notes && (
          <button type="button" class="button" onClick={save}>
            {t("notes-download")}
          </button>
        )}
      </div>
      <p class="small muted no-print">{t("notes-open-hint")}</p>
    </div>
  );
}
