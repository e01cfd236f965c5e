import type { Estimate, TrackRecord } from "lowcast";
import { useState } from "preact/hooks";
import { Disclosure } from "../common/Disclosure.tsx";
import { Select } from "../common/Select.tsx";
import { inPageOrder, taskName } from "../forecasts/wording.ts";
import { type Format, useLocale } from "../locale/index.ts";
import { Calibration } from "./Calibration.tsx";

/** A gain and its interval, as the variables of a message. A loss keeps its minus sign. */
export function gainVariables({ value, low, high }: Estimate, format: Format) {
  const percent = (share: number) => format.percent(100 * share, Math.abs(share) < 0.1 ? 1 : 0);
  return { value: percent(value), low: percent(low), high: percent(high) };
}

/** "How well it works on me": each task's verdict, hit rates and calibration. */
export function TrackRecords({ records }: { records: TrackRecord[] }) {
  const locale = useLocale();
  const { t, format } = locale;
  const ordered = inPageOrder(records);
  const [task, setTask] = useState("");
  const record = ordered.find((known) => known.task === task) ?? ordered[0];
  if (!record) return null;
  const { verdict, forecasts, events, days, event_days, skill } = record;
  const event = record.task.startsWith("high") ? "high" : "low";
  return (
    <div class="card stack">
      <h3>{t("history-track")}</h3>
      <div>
        <Select
          label={t("history-which")}
          value={record.task}
          options={ordered.map(({ task }) => ({ value: task, label: taskName(task, locale) }))}
          onChange={setTask}
        />
      </div>
      <div class="stack tight" role="status">
        <p class="history-verdict">{t(`history-verdict-${verdict}`, { event })}</p>
        <p>{t(`history-meaning-${verdict}`, { event })}</p>
      </div>
      <Disclosure title={t("history-figures")}>
        {() => (
          <div class="columns history-track">
            <div class="stack">
              <p class="small muted">
                {t("history-counts", { forecasts, events, days, event_days })}{" "}
                {skill && t("history-skill", gainVariables(skill, format))}
              </p>
              <HitRates record={record} />
            </div>
            {record.calibration.length > 0 && <Calibration bins={record.calibration} />}
          </div>
        )}
      </Disclosure>
    </div>
  );
}

function HitRates({ record }: { record: TrackRecord }) {
  const { t, format } = useLocale();
  const { task, hit_rate, baseline_hit_rate, events, forecasts } = record;
  if (hit_rate === undefined || baseline_hit_rate === undefined) return null;
  const bar = (label: string, rate: number, kind = "") => (
    <div>
      <dt>{label}</dt>
      <dd>
        <span class={`history-bar ${kind}`} style={{ width: `${70 * rate}%` }} />
        {t("history-of", { some: Math.round(rate * events), of: format.number(events) })}
      </dd>
    </div>
  );
  return (
    <div class="stack tight">
      <h4>{t("history-hits", { events })}</h4>
      <dl class="history-hits stack tight small">
        {bar("Lowcast", hit_rate, "own")}
        {bar(t("history-rule", { task }), baseline_hit_rate)}
        {bar(t("history-luck"), events / forecasts)}
      </dl>
    </div>
  );
}
