import type { GlucoseRecord, PatternOptions } from "lowcast";
import { useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { Failure } from "../common/Failure.tsx";
import { useAsync } from "../common/useAsync.ts";
import { useLocale } from "../locale/index.ts";
import { Figure } from "./Figure.tsx";

interface Props {
  record: GlucoseRecord;
  options: PatternOptions;
  dates: string[];
}

export function Days({ record, options, dates }: Props) {
  const { t, language, unit, format } = useLocale();
  const [chosen, choose] = useState<string>();
  const date = dates.find((date) => date === chosen) ?? dates.at(-1) ?? "";
  const day = useAsync(
    (signal) => engine.patternDay(record, options, date, { language, unit }, { signal }),
    [record, options, date, language, unit],
  );
  const step = (by: number, label: string) => {
    const target = dates[dates.indexOf(date) + by];
    return (
      <button type="button" class="button" disabled={!target} onClick={() => choose(target)}>
        {label}
      </button>
    );
  };

  return (
    <div class="stack">
      <div class="row">
        <select
          aria-label={t("patterns-day")}
          value={date}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          {dates.map((date) => (
            <option key={date} value={date}>
              {`${format.weekday(date)}, ${format.date(date)}`}
            </option>
          ))}
        </select>
        {step(-1, t("common-earlier"))}
        {step(1, t("common-later"))}
      </div>
      {day.error !== undefined && <Failure error={day.error} />}
      {day.value && <Figure label={format.date(date)} markup={day.value} />}
    </div>
  );
}
