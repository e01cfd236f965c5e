import type { AlarmLevel, ReviewedReplay, Trace } from "lowcast";
import { useMemo, useState } from "preact/hooks";
import { Icon } from "../common/Icon.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { chance, reading, TASKS, taskName } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";
import { MINUTE_S } from "../locale/wall.ts";
import { DayChart } from "./DayChart.tsx";
import { chanceAt, dayAround, type Point, pointAt } from "./day.ts";

const ALARM_TASK = "low_30min";

interface Props {
  trace: Trace;
  replay: ReviewedReplay;
  level: AlarmLevel;
}

/** Moves along the record, a day on show at a time, and tells the forecasts at each reading. */
export function DayReplay({ trace, replay, level }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const [first, last] = [replay.first_reading, trace.mg_dl.length - 1];
  const lows = useMemo(
    () => level.alarms.episodes.map(({ onset }) => trace.elapsed_s.indexOf(onset.elapsed_s, first)),
    [level, trace, first],
  );
  const [index, setIndex] = useState(() => lows.at(-1) ?? last);
  const cursor = pointAt(trace, index);
  const points = dayAround(trace, index, first);
  const [start, end] = [points[0]?.index ?? index, points.at(-1)?.index ?? index];
  const low = level.alarms.episodes[lows.indexOf(index)];
  const threshold = replay.tasks.find(({ task }) => task === ALARM_TASK)?.threshold_mg_dl ?? 0;

  const chanceText = (task: string, at: number) => {
    const probability = chanceAt(replay, task, at);
    return probability === undefined ? "–" : chance(probability, locale);
  };
  // The day's forecast is made each quarter of an hour, and stands until the next.
  const standing = (task: string) => {
    let at = index;
    const isRecent = () => cursor.elapsedS - pointAt(trace, at - 1).elapsedS < 15 * MINUTE_S;
    const stands = task === "low_24h" && cursor.mgDl >= threshold;
    while (stands && chanceAt(replay, task, at) === undefined && isRecent()) at--;
    return chanceText(task, at);
  };
  const step = (label: string, to: number | undefined, way: "left" | "right") => {
    const exists = to !== undefined && to >= first && to <= last;
    return (
      <button
        type="button"
        class="button"
        aria-label={label}
        title={label}
        aria-disabled={!exists}
        onClick={() => exists && setIndex(to)}
      >
        <Icon name={way} />
      </button>
    );
  };
  const row = (point: Point) => [
    format.time(point.wallS),
    reading(point.mgDl, locale),
    ...TASKS.map((task) => chanceText(task, point.index)),
  ];
  const moment = `${format.time(cursor.wallS)}, ${reading(cursor.mgDl, locale)}`;

  return (
    <div class="stack tight">
      <div class="row spread">
        <div class="row">
          {step(t("history-day-before"), start - 1, "left")}
          <b class="history-date" role="status">
            {format.date(cursor.wallS)}
          </b>
          {step(t("history-day-after"), end + 1, "right")}
        </div>
        {lows.length > 0 && (
          <div class="row">
            {step(
              t("history-low-before"),
              lows.findLast((at) => at < index),
              "left",
            )}
            <span class="history-date">{t("history-lows")}</span>
            {step(
              t("history-low-after"),
              lows.find((at) => at > index),
              "right",
            )}
          </div>
        )}
      </div>
      <DayChart
        points={points}
        cursor={cursor}
        chanceOf={(point) => chanceAt(replay, ALARM_TASK, point.index)}
        threshold={threshold}
        alarmChance={level.probability}
        alarms={level.alarms}
        onCursor={setIndex}
      />
      <input
        type="range"
        min={start}
        max={end}
        value={index}
        aria-label={t("history-moment")}
        aria-valuetext={`${moment}. ${taskName(ALARM_TASK, locale)}: ${standing(ALARM_TASK)}`}
        onInput={(event) => setIndex(event.currentTarget.valueAsNumber)}
      />
      <dl class="history-readout">
        <div>
          <dt>{format.time(cursor.wallS)}</dt>
          <dd>{reading(cursor.mgDl, locale)}</dd>
        </div>
        {["low_30min", "low_60min", "low_night", "low_24h"].map((task) => (
          <div key={task}>
            <dt>{taskName(task, locale)}</dt>
            <dd>{standing(task)}</dd>
          </div>
        ))}
      </dl>
      <p class="small muted history-remark" role="status">
        {!low && t("history-dash")}
        {low?.lead_minutes && t("history-low-warned", { time: format.duration(low.lead_minutes) })}
        {low && !low.lead_minutes && t("history-low-missed")}
      </p>
      <TextForm
        caption={t("history-day-chart", { date: format.date(cursor.wallS) })}
        head={[
          t("history-time"),
          t("history-reading"),
          ...TASKS.map((task) => taskName(task, locale)),
        ]}
        rows={() => points.map(row)}
      />
    </div>
  );
}
