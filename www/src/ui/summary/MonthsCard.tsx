import type { Month, Summary } from "lowcast";
import { glucoseAxis } from "../chart/glucose.ts";
import { Legend, SWATCHES } from "../chart/Legend.tsx";
import { Plot, type Scales } from "../chart/Plot.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useLocale } from "../locale/index.ts";
import { RangesBar } from "./RangesBar.tsx";

/** Earlier ones are in the table. */
const MONTHS_DRAWN = 24;
/** As many as a phone has room for. */
const MOST_LABELS = 6;

const numberOf = ({ month }: Month) => 12 * Number(month.slice(0, 4)) + Number(month.slice(5, 7));

/** A long period month by month, so that its seasons do not vanish into one average. */
export function MonthsCard({ summary: { months, current } }: { summary: Summary }) {
  const { t, format, unit } = useLocale();
  const known = months.filter(({ enough }) => enough);
  const last = Math.max(...known.map(numberOf));
  const drawn = known.filter((month) => numberOf(month) > last - MONTHS_DRAWN);
  if (drawn.length < 2) return null;
  const first = Math.min(...drawn.map(numberOf));
  const labelStep = Math.ceil((last - first + 1) / MOST_LABELS);
  const shapes = ({ x, y }: Scales) =>
    drawn.map((month) => {
      const [left, right] = [x(numberOf(month) - 0.4), x(numberOf(month) + 0.4)];
      const [p5, p25, p50, p75, p95] = month.percentiles.map((mgDl) => y(mgDl));
      return (
        <g key={month.month}>
          <path class="plot-outer" d={`M${left} ${p5}V${p95}H${right}V${p5}z`} />
          <path class="plot-inner" d={`M${left} ${p25}V${p75}H${right}V${p25}z`} />
          <path class="plot-line" d={`M${left} ${p50}H${right}`} />
        </g>
      );
    });
  const rows = () =>
    months.map(({ month, enough, mean, chosen_ranges: ranges, covered_hours, lows }) => [
      format.month(month),
      t("summary-pick-days", { days: Math.round(covered_hours / 24) }),
      ...[
        format.glucoseNumber(mean),
        format.percent(ranges.in_range),
        format.percent(ranges.low + ranges.very_low, 1),
      ].map((figure) => (enough ? figure : t("summary-too-little"))),
      format.number(lows),
    ]);
  const title = t("summary-months");
  return (
    <div class="card stack tight summary-months">
      <h3>{title}</h3>
      <div class="columns">
        <div>
          <Plot
            label={title}
            x={[first - 0.5, last + 0.5]}
            xTicks={drawn
              .filter((month) => (last - numberOf(month)) % labelStep === 0)
              .map((month) => ({
                at: numberOf(month),
                label: format.monthName(month.month),
                line: "none",
              }))}
            {...glucoseAxis(
              Math.max(...drawn.map(({ percentiles }) => percentiles[4])),
              format,
              current.chosen_targets,
            )}
            shapes={shapes}
          />
          <Legend
            entries={[
              {
                label: `${t("summary-median")}, ${unit}`,
                class: "plot-line",
                shape: SWATCHES.line,
              },
              { label: t("summary-inner"), class: "plot-inner", shape: SWATCHES.area },
              { label: t("summary-outer"), class: "plot-outer", shape: SWATCHES.area },
            ]}
          />
        </div>
        <ul class="summary-month-bars small">
          {drawn.map(({ month, chosen_ranges }) => (
            <li key={month}>
              {format.month(month)}
              <RangesBar ranges={chosen_ranges} />
              <b>{t("overview-in-range", { share: format.percent(chosen_ranges.in_range) })}</b>
            </li>
          ))}
        </ul>
      </div>
      <TextForm
        caption={title}
        head={[
          t("summary-month"),
          t("summary-covered"),
          `${t("summary-mean")}, ${unit}`,
          t("summary-in-range"),
          t("summary-below-range"),
          t("summary-lows"),
        ]}
        rows={rows}
      />
    </div>
  );
}
