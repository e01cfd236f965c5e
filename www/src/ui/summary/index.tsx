import type { Change, Figures, GlucoseRecord, Period, Summary as Result, TargetSet } from "lowcast";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { Failure } from "../common/Failure.tsx";
import { Notice } from "../common/Notice.tsx";
import { useAsync } from "../common/useAsync.ts";
import { Working } from "../common/Working.tsx";
import { useLocale } from "../locale/index.ts";
import { DAY_S, wallSeconds } from "../locale/wall.ts";
import type { Editing } from "../notes/editing.tsx";
import { type WallSpan, wholeDays } from "../trace/clock.ts";
import { Trace } from "../trace/index.tsx";
import { Calendar } from "./Calendar.tsx";
import { ChangeCard } from "./ChangeCard.tsx";
import { EpisodesCard } from "./EpisodesCard.tsx";
import { FiguresCard } from "./FiguresCard.tsx";
import { MonthsCard } from "./MonthsCard.tsx";
import { PeriodPicker } from "./PeriodPicker.tsx";
import { ProfileCard } from "./ProfileCard.tsx";
import { RangesCard } from "./RangesCard.tsx";
import { TargetPicker } from "./TargetPicker.tsx";
import { Visit } from "./Visit.tsx";
import "./summary.css";
import "./print.css";

const DAYS_FIRST_TRACED = 3;

interface Props {
  record: GlucoseRecord;
  period: Period;
  onPeriod: (period: Period) => void;
  targets: TargetSet;
  onTargets: (text: string) => void;
  /** Dates to highlight on the trace, as `YYYY-MM-DD`. */
  markedDays: readonly string[];
  /** The trace moves here whenever it is given a new object. */
  spot: WallSpan | undefined;
  editing: Editing;
}

/** The clinical summary of a period that the person picks, and the trace. */
export function Summary(props: Props) {
  const { record, period, onPeriod, targets, onTargets, markedDays, spot, editing } = props;
  const { language, unit } = useLocale();
  const [focus, setFocus] = useState<WallSpan | undefined>(undefined);
  const [change, setChange] = useState<Change>();
  // Only other dates move the trace: a change of targets or unit keeps the day on show.
  const tracedDates = useRef("");
  const {
    value: overview,
    error,
    pending,
  } = useAsync(
    async (signal) => {
      const found = await engine.overview(record, { period, targets, language, unit }, { signal });
      const { current } = found.summary;
      const dates = `${current.first_date} ${current.last_date}`;
      if (!signal.aborted && dates !== tracedDates.current) {
        setFocus((tracedDates.current === "" && spot) || lastDays(current));
        tracedDates.current = dates;
      }
      return found;
    },
    [record, period, targets, language, unit],
  );
  const value = overview?.summary;
  useLayoutEffect(() => spot && setFocus(spot), [spot]);
  const withoutPressure = useAsync(
    async () =>
      record.pressure_marks !== undefined &&
      (await engine.lowLog(record, { period, language, unit })).pressure,
    [record, period, language, unit],
  ).value;
  // The picker and the trace outlive a period that turns out to be empty.
  const lastGood = useRef(value);
  lastGood.current = value ?? lastGood.current;
  const known = lastGood.current;
  const marked = useMemo(
    () => [...new Set(markedDays)].sort().map((day) => wholeDays(day)),
    [markedDays],
  );

  if (!known || !focus) return error ? <Failure error={error} /> : <Working />;

  const traceDay = (date: string) => {
    setFocus(wholeDays(date));
    document.getElementById("trace")?.scrollIntoView({ block: "nearest" });
  };
  return (
    <div class="summary stack" aria-busy={pending}>
      <div class="summary-controls row spread">
        <PeriodPicker period={period} summary={known} onChange={onPeriod} />
        <TargetPicker targets={targets} onChange={onTargets} />
      </div>
      {value && <Visit {...{ record, period, targets, change }} />}
      {error ? <Failure error={error} /> : null}
      {overview?.passed_over && <Notice tone="warning">{overview.passed_over}</Notice>}
      {withoutPressure && <Notice>{withoutPressure}</Notice>}
      {value && <Cards record={record} summary={value} onPickDay={traceDay} />}
      <div id="trace" class="card">
        <Trace
          record={record}
          extent={known.record}
          range={known.current.chosen_targets}
          focus={focus}
          marked={marked}
          editing={editing}
        />
      </div>
      <ChangeCard
        {...{ record, targets, change }}
        extent={known.record}
        range={known.current.chosen_targets}
        onChange={setChange}
      />
    </div>
  );
}

function lastDays({ last_date, days }: Figures): WallSpan {
  const to = wallSeconds(last_date) + DAY_S;
  return { from: to - Math.min(days, DAYS_FIRST_TRACED) * DAY_S, to };
}

interface CardsProps {
  record: GlucoseRecord;
  summary: Result;
  onPickDay: (date: string) => void;
}

function Cards({ record, summary, onPickDay }: CardsProps) {
  const { t, format } = useLocale();
  const { current } = summary;
  const { set, low_mg_dl, high_mg_dl } = current.chosen_targets;
  const previous = summary.previous?.enough.figures ? summary.previous : undefined;
  const facts = ({ first_date, last_date, days, coverage }: Figures) => ({
    dates: format.dateRange(first_date, last_date),
    days,
    // Rounded down, so that 69.6% does not read as the 70% that would be enough.
    coverage: format.percent(Math.floor(coverage + 1e-9)),
  });
  return (
    <>
      <div class="summary-period" aria-live="polite">
        <p>
          <strong>{t("summary-period", facts(current))}</strong>
        </p>
        <p class="muted">
          {previous ? t("summary-period-before", facts(previous)) : t("summary-nothing-before")}{" "}
          {t("summary-targets-named", {
            set: t(`summary-targets-${set.kind}`),
            range: `${format.glucoseNumber(low_mg_dl)}–${format.glucose(high_mg_dl)}`,
          })}
        </p>
      </div>
      {!current.enough.consensus && <Notice tone="warning">{t("summary-not-typical")}</Notice>}
      <div class="summary-grid">
        <RangesCard current={current} previous={previous} />
        <ProfileCard summary={summary} />
        <EpisodesCard current={current} previous={previous} />
        <FiguresCard current={current} previous={previous} />
        <MonthsCard summary={summary} />
        <Calendar
          key={`${current.first_date} ${current.last_date}`}
          record={record}
          summary={summary}
          onPickDay={onPickDay}
        />
      </div>
    </>
  );
}
