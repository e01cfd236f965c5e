import type { GlucoseRecord, RecordExtent } from "lowcast";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import type { Range } from "../chart/glucose.ts";
import { DateField } from "../common/DateField.tsx";
import { Disclosure } from "../common/Disclosure.tsx";
import { Failure } from "../common/Failure.tsx";
import { Icon } from "../common/Icon.tsx";
import { StepButton } from "../common/StepButton.tsx";
import { useAsync } from "../common/useAsync.ts";
import { useLocale } from "../locale/index.ts";
import { DAY_S, HOUR_S, wallSeconds, wallText } from "../locale/wall.ts";
import type { Editing } from "../notes/editing.tsx";
import { NoteList } from "../notes/NoteList.tsx";
import { Chart } from "./Chart.tsx";
import { type Span, toSpan, toWall, type WallSpan, wholeDays } from "./clock.ts";
import { TraceLegend } from "./Layers.tsx";
import { showsEvents } from "./scene.ts";
import { TraceTable } from "./TraceTable.tsx";
import { fitted, length, panned, scaled } from "./view.ts";
import "./trace.css";

/** Two for each pixel of the widest chart. */
const MAX_POINTS = 2400;
/** Fetched beyond each edge, so that the line runs to it. */
const MARGIN_S = HOUR_S / 3;
/** Shown round a marked day, since its night runs into the next. */
const MARK_CONTEXT_S = 6 * HOUR_S;

interface Props {
  record: GlucoseRecord;
  extent: RecordExtent;
  range: Range;
  /** The trace moves here whenever it is given a new object. */
  focus: WallSpan;
  /** Days or shorter spans to highlight, in order. The trace moves to the first of a new list. */
  marked: readonly WallSpan[];
  editing: Editing;
}

/** The readings over time, with meals, insulin, notes and episodes. */
export function Trace({ record, extent, range, focus, marked, editing }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const bounds = toSpan(extent, wholeDays(extent.first_date, extent.last_date));
  bounds.to = Math.max(bounds.to, extent.end_s);
  const [view, setView] = useState(() => fitted(toSpan(extent, focus), bounds));
  const show = (span: Span) => {
    const next = fitted(span, bounds);
    setView((last) => (last.from === next.from && last.to === next.to ? last : next));
  };
  const showAround = ({ from, to }: Span) =>
    show({ from: from - MARK_CONTEXT_S, to: to + MARK_CONTEXT_S });

  // biome-ignore-start lint/correctness/useExhaustiveDependencies: a record has but one extent
  const marks = useMemo(() => marked.map((span) => toSpan(extent, span)), [marked]);
  const [markIndex, setMarkIndex] = useState(0);
  useLayoutEffect(() => show(toSpan(extent, focus)), [focus]);
  useLayoutEffect(() => {
    if (marks[0]) showAround(marks[0]);
    setMarkIndex(0);
  }, [marks]);
  // biome-ignore-end lint/correctness/useExhaustiveDependencies: a record has but one extent

  const query = { from_s: view.from - MARGIN_S, to_s: view.to + MARGIN_S, max_points: MAX_POINTS };
  const {
    value: trace,
    error,
    pending,
  } = useAsync((signal) => engine.traceView(record, query, { signal }), [record, view]);
  const scene = { extent, view, trace, marks, range, locale };
  const hasEvents = trace !== undefined && trace.meals.length + trace.doses.length > 0;

  const goTo = (span: Span) => {
    const { from, to } = fitted(span, bounds);
    return from === view.from && to === view.to ? undefined : () => show(span);
  };
  const goToMark = (index: number) => {
    const mark = marks[index];
    if (!mark) return undefined;
    return () => {
      showAround(mark);
      setMarkIndex(index);
    };
  };
  const [from, to] = [toWall(extent, view.from), toWall(extent, view.to)];
  const [picked, pick] = useState<number>();
  const isInView = (elapsed: number) => elapsed >= view.from && elapsed < view.to;
  // The chart ends with the readings, and a note of today may be later than those.
  const isListed = (elapsed: number) => isInView(Math.min(elapsed, bounds.to - 1));
  const notes = trace?.notes.filter(({ time }) => isListed(time.elapsed_s)) ?? [];
  const showNote = (wall: string) => {
    const at = toSpan(extent, { from: wall, to: wall }).from;
    if (!isInView(at)) show(toSpan(extent, wholeDays(wall.slice(0, 10))));
  };
  const markShown = marked[markIndex];

  return (
    <div class="stack tight" aria-busy={pending}>
      <div class="row spread trace-controls">
        <div>
          <h3>{t("trace-title")}</h3>
          <p class="trace-span muted" aria-live="polite">
            {length(view) < DAY_S
              ? `${format.dateTime(from)} – ${format.time(to)}`
              : format.dateRange(from, to - 1)}
            {` · ${locale.unit}`}
          </p>
        </div>
        <DateField
          label={t("common-go-to-date")}
          value={wallText((from + to) / 2).slice(0, 10)}
          min={extent.first_date}
          max={extent.last_date}
          onChange={(date) => show(toSpan(extent, wholeDays(date)))}
        />
        <div class="row no-print">
          <StepButton label={t("common-earlier")} onClick={goTo(panned(view, -1))}>
            <Icon name="left" />
          </StepButton>
          <StepButton label={t("common-later")} onClick={goTo(panned(view, 1))}>
            <Icon name="right" />
          </StepButton>
          <StepButton label={t("trace-zoom-out")} onClick={goTo(scaled(view, 2))}>
            −
          </StepButton>
          <StepButton label={t("trace-zoom-in")} onClick={goTo(scaled(view, 0.5))}>
            +
          </StepButton>
        </div>
      </div>
      {markShown && (
        <div class="trace-marks row spread">
          <p aria-live="polite">
            {t("trace-mark-shown", {
              index: markIndex + 1,
              count: marks.length,
              day: format.day(markShown.from),
            })}
          </p>
          <div class="row no-print">
            <StepButton label={t("trace-mark-previous")} onClick={goToMark(markIndex - 1)}>
              <Icon name="left" />
            </StepButton>
            <StepButton label={t("trace-mark-next")} onClick={goToMark(markIndex + 1)}>
              <Icon name="right" />
            </StepButton>
          </div>
        </div>
      )}
      {error ? <Failure error={error} /> : null}
      <TraceLegend
        events={hasEvents && showsEvents(scene)}
        marks={marks.length > 0}
        notes={notes.length > 0 && showsEvents(scene)}
      />
      <Chart scene={scene} onView={show} onPick={pick} hasNotes={record.notes !== undefined} />
      {trace?.mg_dl.length === 0 && <p class="small">{t("trace-empty")}</p>}
      {(trace?.events_left_out || (hasEvents && !showsEvents(scene))) && (
        <p class="small muted">{t("trace-zoom-for-events")}</p>
      )}
      <NoteList
        {...{ record, notes, editing }}
        picked={
          picked !== undefined && isInView(picked) ? wallText(toWall(extent, picked)) : undefined
        }
        date={wallText(Math.min(to - 1, wallSeconds(record.last.wall))).slice(0, 10)}
        onSaved={showNote}
      />
      <Disclosure
        class="text-form"
        title={
          <>
            {t("common-as-table")}
            <span class="visually-hidden">: {t("trace-title")}</span>
          </>
        }
      >
        {() => <TraceTable record={record} extent={extent} view={view} />}
      </Disclosure>
    </div>
  );
}
