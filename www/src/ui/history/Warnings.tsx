import type { Alarms, GlucoseRecord, ReviewedReplay } from "lowcast";
import { useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { Failure } from "../common/Failure.tsx";
import { Select } from "../common/Select.tsx";
import { Table } from "../common/Table.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useAsync } from "../common/useAsync.ts";
import { useLocale } from "../locale/index.ts";
import { DayReplay } from "./DayReplay.tsx";

function median(values: number[]): number | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const [below, above] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return below === undefined || above === undefined ? undefined : (below + above) / 2;
}

/** The 30-minute forecast judged as an alarm: the lows it would have caught, and at what cost. */
export function Warnings({ record, replay }: { record: GlucoseRecord; replay: ReviewedReplay }) {
  const { t, format } = useLocale();
  const { alarm_levels: levels, trend_alarms: trend } = replay.review;
  const [place, setPlace] = useState(Math.floor(levels.length / 2));
  const trace = useAsync((signal) => engine.trace(record, { signal }), [record]);
  const level = levels[place];
  if (!level) return null;

  const column = ({ episodes, false_alarms, days }: Alarms) => {
    const leads = episodes.flatMap((low) => low.lead_minutes ?? []);
    const typical = median(leads);
    return {
      warned: t("history-of", { some: leads.length, of: episodes.length }),
      lead: typical === undefined ? "–" : format.duration(typical),
      false: days > 0 ? format.number(false_alarms.length / days, 1) : "–",
      count: format.number(false_alarms.length),
    };
  };
  const columns = [level.alarms, ...(trend ? [trend] : [])].map(column);
  const lead = (minutes: number | undefined) =>
    minutes === undefined ? t("history-missed") : format.duration(minutes);

  return (
    <div class="card stack">
      <h3>{t("history-warnings")}</h3>
      <p class="muted">{t("history-warnings-intro")}</p>
      <Select
        label={t("history-warn-from")}
        value={place}
        options={levels.map(({ probability }, value) => ({
          value,
          label: format.percent(100 * probability),
        }))}
        onChange={setPlace}
      />
      <Table
        caption={t("history-warnings-caption")}
        head={[t("history-measure"), "Lowcast", ...(trend ? [t("history-trend-line")] : [])]}
        rows={(["warned", "lead", "false", "count"] as const).map((measure) => [
          t(`history-measure-${measure}`),
          ...columns.map((figures) => figures[measure]),
        ])}
      />
      {trace.error !== undefined && <Failure error={trace.error} />}
      {trace.value && <DayReplay trace={trace.value} replay={replay} level={level} />}
      {level.alarms.episodes.length > 0 && (
        <TextForm
          title={t("history-every-low")}
          caption={t("history-every-low-caption")}
          head={[t("history-onset"), t("history-lead")]}
          rows={() =>
            level.alarms.episodes
              .map((low) => [format.dateTime(low.onset.wall), lead(low.lead_minutes)])
              .reverse()
          }
        />
      )}
    </div>
  );
}
