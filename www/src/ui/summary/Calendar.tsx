import type { GlucoseRecord, Summary } from "lowcast";
import { useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { Failure } from "../common/Failure.tsx";
import { Icon } from "../common/Icon.tsx";
import { StepButton } from "../common/StepButton.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useAsync } from "../common/useAsync.ts";
import { useLocale } from "../locale/index.ts";
import { A_MONDAY_S, DAY_S, wallSeconds, wallText } from "../locale/wall.ts";
import { toSpan } from "../trace/clock.ts";
import { DayCell } from "./DayCell.tsx";

const WEEK_S = 7 * DAY_S;
const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];
/** Enough for any 30 days. */
const WEEKS_A_PAGE = 6;
const POINTS_A_WEEK = 7 * 144;

const dateOf = (wall: number) => wallText(wall).slice(0, 10);
const weekOf = (date: string) => Math.floor((wallSeconds(date) - A_MONDAY_S) / WEEK_S);

interface Props {
  record: GlucoseRecord;
  summary: Summary;
  onPickDay: (date: string) => void;
}

export function Calendar({ record, summary, onPickDay }: Props) {
  const { t, format, unit } = useLocale();
  const { first_date, last_date } = summary.current;
  const [firstWeek, lastWeek] = [weekOf(first_date), weekOf(last_date)];
  const [endWeek, setEndWeek] = useState(lastWeek);
  const count = Math.min(WEEKS_A_PAGE, endWeek - firstWeek + 1);
  const to = A_MONDAY_S + (endWeek + 1) * WEEK_S;
  const from = to - count * WEEK_S;
  const mondays = Array.from({ length: count }, (_, week) => from + week * WEEK_S);

  const span = toSpan(summary.record, { from, to });
  const query = { from_s: span.from, to_s: span.to, max_points: count * POINTS_A_WEEK };
  const { value: trace, error } = useAsync(
    (signal) => engine.traceView(record, query, { signal }),
    [record, from, to],
  );

  const shown = summary.calendar.filter(({ date }) => date >= dateOf(from) && date < dateOf(to));
  const byDate = new Map(shown.map((day) => [day.date, day]));
  const dates = format.dateRange(
    Math.max(from, wallSeconds(first_date)),
    Math.min(to - DAY_S, wallSeconds(last_date)),
  );
  const turnTo = (week: number) =>
    week >= firstWeek && week <= lastWeek ? () => setEndWeek(week) : undefined;
  const rows = () =>
    shown.map(({ date, covered_hours, enough, mean, chosen_ranges, lows, highs }) => [
      format.day(date),
      format.duration(covered_hours * 60),
      enough ? format.glucoseNumber(mean) : t("summary-too-little"),
      enough ? format.percent(chosen_ranges.in_range) : t("summary-too-little"),
      format.number(lows),
      format.number(highs),
    ]);

  return (
    <div class="card stack tight summary-calendar">
      <div class="row spread">
        <h3>
          {t("summary-calendar")}{" "}
          <small class="muted" aria-live="polite">
            {dates}
          </small>
        </h3>
        {lastWeek - firstWeek >= WEEKS_A_PAGE && (
          <div class="row">
            <StepButton label={t("summary-earlier-weeks")} onClick={turnTo(endWeek - WEEKS_A_PAGE)}>
              <Icon name="left" />
            </StepButton>
            <StepButton label={t("summary-later-weeks")} onClick={turnTo(endWeek + WEEKS_A_PAGE)}>
              <Icon name="right" />
            </StepButton>
          </div>
        )}
      </div>
      {error ? <Failure error={error} /> : null}
      <table aria-label={t("summary-calendar")}>
        <thead>
          <tr>
            {WEEKDAYS.map((weekday) => (
              <th key={weekday} scope="col">
                {format.weekday(A_MONDAY_S + weekday * DAY_S)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {mondays.map((monday) => (
            <tr key={monday}>
              {WEEKDAYS.map((weekday) => dateOf(monday + weekday * DAY_S)).map((date) => (
                <td key={date}>
                  {date >= first_date && date <= last_date && (
                    <DayCell
                      {...{ date, trace, onPickDay }}
                      day={byDate.get(date)}
                      extent={summary.record}
                      range={summary.current.chosen_targets}
                    />
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="small muted">
        {t("summary-calendar-note")} {t("summary-calendar-pick")}
      </p>
      <TextForm
        caption={t("summary-calendar")}
        head={[
          t("summary-day"),
          t("summary-covered"),
          `${t("summary-mean")}, ${unit}`,
          t("summary-in-range"),
          t("summary-lows"),
          t("summary-highs"),
        ]}
        rows={rows}
      />
    </div>
  );
}
