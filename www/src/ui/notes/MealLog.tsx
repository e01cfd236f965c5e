import "./notes.css";
import type { GlucoseRecord, Moment } from "lowcast";
import { useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { Differences } from "../common/Differences.tsx";
import { downloadCsv } from "../common/download.ts";
import { Failure } from "../common/Failure.tsx";
import { LogButtons } from "../common/LogButtons.tsx";
import { LogCells } from "../common/LogCells.tsx";
import { useAsync } from "../common/useAsync.ts";
import { useLocale } from "../locale/index.ts";
import { HOUR_S, wallSeconds } from "../locale/wall.ts";
import type { WallSpan } from "../trace/clock.ts";

const FIRST_SHOWN = 4;

interface Props {
  record: GlucoseRecord;
  /** Called as a link to the trace is followed. */
  onShow: (span: WallSpan) => void;
}

/** Each meal by how far glucose rose after it, and the meals of each note against the others. */
export function MealLog({ record, onShow }: Props) {
  const { t, format, language, unit } = useLocale();
  const [shown, setShown] = useState(FIRST_SHOWN);
  const {
    value: log,
    error,
    pending,
  } = useAsync(() => engine.mealLog(record, { language, unit }), [record, language, unit]);
  if (!log?.rows.length) return error ? <Failure error={error} /> : null;

  const { meals } = log.found;
  const save = () =>
    downloadCsv(`${t("notes-meals-file-name")}-${record.last.wall.slice(0, 10)}`, log.csv);
  const around = ({ wall }: Moment) => ({
    from: wallSeconds(wall) - 2 * HOUR_S,
    to: wallSeconds(wall) + 5 * HOUR_S,
  });
  return (
    <div id="meals" class="notes-card card stack tight" aria-busy={pending}>
      <h3>{t("notes-meals")}</h3>
      <ol class="log notes-meals small">
        {meals.slice(0, shown).map(({ time }, place) => (
          <li key={time.elapsed_s}>
            {/* biome-ignore lint/a11y/useValidAnchor: it leads to the trace, and the back button returns */}
            <a href="#trace" onClick={() => onShow(around(time))}>
              {format.weekday(time.wall)} {format.dateTime(time.wall)}
            </a>
            <LogCells columns={log.columns} cells={log.rows[place]} />
          </li>
        ))}
      </ol>
      <div class="row no-print">
        <LogButtons shown={shown} total={meals.length} onShown={setShown} onSave={save} />
      </div>
      {log.groups && <Differences table={log.groups} />}
      <p class="small muted">{log.key}</p>
    </div>
  );
}
