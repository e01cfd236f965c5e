import type { Alarms, GlucoseRecord, ReviewedReplay } from "lowcast";
import { engine } from "../../engine/index.ts";
import { Disclosure } from "../common/Disclosure.tsx";
import { Failure } from "../common/Failure.tsx";
import { Select } from "../common/Select.tsx";
import { Table } from "../common/Table.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useAsync } from "../common/useAsync.ts";
import { useLocale } from "../locale/index.ts";
import { sayAll } from "../locale/say.ts";
import { DayReplay } from "./DayReplay.tsx";

interface Props {
  record: GlucoseRecord;
  replay: ReviewedReplay;
  sensitivity: number;
  onSensitivity: (sensitivity: number) => void;
}

/** The alerts that the live page would have given: the lows that they caught, and at what cost. */
export function Warnings({ record, replay, sensitivity, onSensitivity }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const { levels } = replay.alerts;
  const trace = useAsync((signal) => engine.trace(record, { signal }), [record]);
  const level = levels.find((each) => each.sensitivity === sensitivity);
  if (!level) return null;

  const column = ({ episodes, false_alarms, days }: Alarms) => {
    const leads = episodes.flatMap((low) => low.lead_minutes ?? []);
    const mean = leads.reduce((sum, minutes) => sum + minutes, 0) / leads.length;
    return {
      warned: t("history-of", { some: leads.length, of: episodes.length }),
      lead: leads.length > 0 ? format.duration(mean) : "–",
      false: days > 0 ? format.number(false_alarms.length / days, 1) : "–",
      count: format.number(false_alarms.length),
    };
  };
  const columns = [level.alarms, level.trend].map(column);

  return (
    <>
      <div class="card stack tight">
        <h3>{t("history-warnings")}</h3>
        <p class="muted">{t("history-warnings-intro")}</p>
        <Select
          label={t("history-sensitivity")}
          value={sensitivity}
          options={levels.map(({ sensitivity: level }) => {
            return { value: level, label: t("alerts-sensitivity", { level }) };
          })}
          onChange={onSensitivity}
        />
        <p>{sayAll(replay.level_words[levels.indexOf(level)] ?? [], locale)}</p>
        <Table
          caption={t("history-warnings-caption")}
          head={[t("history-measure"), "Lowcast", t("history-trend-line")]}
          rows={(["warned", "lead", "false", "count"] as const).map((measure) => [
            t(`history-measure-${measure}`),
            ...columns.map((figures) => figures[measure]),
          ])}
        />
        <div>
          <Disclosure class="small" title={t("history-counted")}>
            {() => <p class="muted">{t("history-counted-how")}</p>}
          </Disclosure>
          {level.alerts.length > 0 && (
            <TextForm
              title={t("history-every-alert")}
              caption={t("history-every-alert-caption")}
              head={[t("history-time"), t("history-alert")]}
              rows={() =>
                level.alerts
                  .map(({ time, state }) => [
                    format.dateTime(time.wall),
                    t(`history-alert-${state}`),
                  ])
                  .reverse()
              }
            />
          )}
        </div>
      </div>
      {trace.error !== undefined && <Failure error={trace.error} />}
      {trace.value && <DayReplay trace={trace.value} replay={replay} level={level} />}
    </>
  );
}
