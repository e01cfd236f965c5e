import type { GlucoseRecord, RecordExtent } from "lowcast";
import { engine } from "../../engine/index.ts";
import { Failure } from "../common/Failure.tsx";
import { Table } from "../common/Table.tsx";
import { useAsync } from "../common/useAsync.ts";
import { Working } from "../common/Working.tsx";
import { reading } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";
import { type Span, toWall } from "./clock.ts";
import { describeDose, describeEpisode, describeMeal } from "./describe.ts";

/** A day of five-minute readings fits whole. */
const MOST_ROWS_OF_A_KIND = 310;

interface Props {
  record: GlucoseRecord;
  extent: RecordExtent;
  view: Span;
}

/** The readings, episodes, meals, doses and notes in view, in order of time. */
export function TraceTable({ record, extent, view }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const query = { from_s: view.from, to_s: view.to, max_points: MOST_ROWS_OF_A_KIND };
  const { value: trace, error } = useAsync(
    (signal) => engine.traceView(record, query, { signal }),
    [record, view],
  );
  if (error) return <Failure error={error} />;
  if (!trace) return <Working />;

  const complete = !trace.events_left_out && trace.episodes.length <= MOST_ROWS_OF_A_KIND;
  const row = (at: number, text: string) => ({ at, text });
  const events = () => [
    ...trace.episodes.map((each) => row(each.start.elapsed_s, describeEpisode(each, locale))),
    ...trace.meals.map((meal) => row(meal.time.elapsed_s, describeMeal(meal, locale))),
    ...trace.doses.map((dose) => row(dose.time.elapsed_s, describeDose(dose, locale))),
    ...trace.notes.map(({ time, text }) => row(time.elapsed_s, t("notes-described", { text }))),
  ];
  const rows = trace.elapsed_s
    .map((at, index) => row(at, reading(trace.mg_dl[index] ?? 0, locale)))
    .concat(complete ? events() : [])
    .sort((a, b) => a.at - b.at);
  const caption = [
    trace.thinned ? t("trace-table-thinned") : t("trace-table-whole"),
    complete ? "" : t("trace-table-no-events"),
  ];
  return (
    <Table
      caption={caption.join(" ").trim()}
      head={[t("trace-table-time"), t("trace-table-what")]}
      rows={rows.map(({ at, text }) => [format.dateTime(toWall(extent, at)), text])}
    />
  );
}
