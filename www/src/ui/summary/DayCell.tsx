import type { CalendarDay, RecordExtent, TraceView } from "lowcast";
import type { Range } from "../chart/glucose.ts";
import { useLocale } from "../locale/index.ts";
import { type Span, toSpan, wholeDays } from "../trace/clock.ts";

/** Every day is drawn to the same scale, in mg/dL. */
const [BOTTOM, TOP] = [20, 410];

/** The day's readings as an SVG path, a thousand units wide and in mg/dL down from `TOP`. */
function outline({ elapsed_s, mg_dl, gaps_after }: TraceView, { from, to }: Span): string {
  const gaps = new Set(gaps_after);
  let path = "";
  for (let index = elapsed_s.findIndex((time) => time >= from); ; index++) {
    const [time, value] = [elapsed_s[index], mg_dl[index]];
    if (time === undefined || value === undefined || time >= to) return path;
    const point = `${Math.round((1000 * (time - from)) / (to - from))} ${TOP - Math.min(value, TOP)}`;
    path += path === "" || gaps.has(index - 1) ? `M${point}h0` : `L${point}`;
  }
}

interface Props {
  date: string;
  /** Left out where the date has no readings. */
  day: CalendarDay | undefined;
  trace: TraceView | undefined;
  extent: RecordExtent;
  range: Range;
  onPickDay: (date: string) => void;
}

export function DayCell({ date, day, trace, extent, range, onPickDay }: Props) {
  const { t, format } = useLocale();
  const name = (
    <span class="summary-date">
      <span class="summary-wide">{format.dayOfMonth(date)}</span>
      <span class="summary-narrow">{Number(date.slice(8))}</span>
    </span>
  );
  if (!day) {
    return (
      <div class="summary-day empty">
        {name} <span class="summary-none">{t("summary-no-readings")}</span>
      </div>
    );
  }
  return (
    <button type="button" class="summary-day" onClick={() => onPickDay(date)}>
      {name}{" "}
      <strong>
        {day.enough ? (
          format.percent(day.chosen_ranges.in_range)
        ) : (
          <span aria-hidden="true">–</span>
        )}
        <span class="visually-hidden">
          {" "}
          {day.enough ? t("summary-headline") : t("summary-too-little")}
        </span>
      </strong>{" "}
      {day.lows > 0 && (
        <span class="summary-day-lows">
          <span aria-hidden="true">▼</span>
          {day.lows}
          <span class="visually-hidden"> {t("summary-day-lows", { count: day.lows })}</span>
        </span>
      )}
      <svg viewBox={`0 0 1000 ${TOP - BOTTOM}`} preserveAspectRatio="none" aria-hidden="true">
        <rect y={TOP - range.high_mg_dl} width={1000} height={range.high_mg_dl - range.low_mg_dl} />
        {trace && <path d={outline(trace, toSpan(extent, wholeDays(date)))} />}
      </svg>
    </button>
  );
}
