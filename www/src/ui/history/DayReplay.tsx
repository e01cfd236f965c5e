import { type AlertLevel, curveAt, type ReviewedReplay, type Trace } from "lowcast";
import { useMemo, useState } from "preact/hooks";
import { DateField } from "../common/DateField.tsx";
import { Icon } from "../common/Icon.tsx";
import { StepButton } from "../common/StepButton.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { Curve } from "../forecasts/Curve.tsx";
import { chance, reading, TASKS, taskName } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";
import { MINUTE_S, wallSeconds, wallText } from "../locale/wall.ts";
import { DayChart } from "./DayChart.tsx";
import { chanceAt, dayAround, type Point, pointAt } from "./day.ts";

const ALARM_TASK = "low_30min";
/** How long before a low that was not warned of the replay stops. */
const BEFORE_MISSED_MINUTES = 20;

interface Props {
  trace: Trace;
  replay: ReviewedReplay;
  level: AlertLevel;
}

/** Moves along the record, a day on show at a time, with the forecasts at the chosen reading. */
export function DayReplay({ trace, replay, level }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const [first, last] = [replay.first_reading, trace.mg_dl.length - 1];
  // Each low is met where its warning came, or should have, so that the curve runs into it.
  const lows = useMemo(
    () =>
      level.alarms.episodes.map(({ first_dip, lead_minutes = BEFORE_MISSED_MINUTES }) => {
        const wanted = first_dip.elapsed_s - (lead_minutes + 0.5) * MINUTE_S;
        return Math.max(
          first,
          trace.elapsed_s.findIndex((time) => time >= wanted),
        );
      }),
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
      <StepButton label={label} onClick={exists ? () => setIndex(to) : undefined}>
        <Icon name={way} />
      </StepButton>
    );
  };
  const dateAt = (at: number) => wallText(pointAt(trace, at).wallS).slice(0, 10);
  // A date without readings leads to the next that has some.
  const goToDate = (date: string) => {
    const midnight = wallSeconds(date);
    setIndex(
      Math.max(
        first,
        trace.wall_s.findIndex((wall) => wall >= midnight),
      ),
    );
  };
  const row = (point: Point) => [
    format.time(point.wallS),
    reading(point.mgDl, locale),
    ...TASKS.map((task) => chanceText(task, point.index)),
  ];
  const moment = `${format.time(cursor.wallS)}, ${reading(cursor.mgDl, locale)}`;
  const remark = () => {
    if (!low) return t("history-dash");
    const time = format.duration((low.first_dip.elapsed_s - cursor.elapsedS) / MINUTE_S);
    return t(low.lead_minutes ? "history-low-warned" : "history-low-missed", { time });
  };

  return (
    <div class="card stack tight">
      <h3>{t("history-any-moment")}</h3>
      <div class="row spread">
        <div class="row">
          {step(t("history-day-before"), start - 1, "left")}
          <b class="history-date" role="status">
            {format.date(cursor.wallS)}
          </b>
          {step(t("history-day-after"), end + 1, "right")}
        </div>
        <DateField
          label={t("common-go-to-date")}
          value={dateAt(index)}
          min={dateAt(first)}
          max={dateAt(last)}
          onChange={goToDate}
        />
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
      <div class="columns history-replay">
        <div class="stack tight">
          <DayChart
            {...{ points, cursor, threshold, level }}
            chanceOf={(point) => chanceAt(replay, ALARM_TASK, point.index)}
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
        </div>
        <div class="stack tight">
          <h4>{t("history-curve", { moment })}</h4>
          <p class="small history-remark" role="status">
            {remark()}
          </p>
          <Curve
            readings={trace}
            at={{ elapsed_s: cursor.elapsedS, wall: cursor.wallS }}
            points={curveAt(replay, index - first)}
            threshold={threshold}
            hoursBefore={2}
          />
          <dl class="history-readout">
            {TASKS.map((task) => (
              <div key={task}>
                <dt>{taskName(task, locale)}</dt>
                <dd>{standing(task)}</dd>
              </div>
            ))}
          </dl>
        </div>
      </div>
      <TextForm
        title={t("history-day-table")}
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
