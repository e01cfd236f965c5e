import { area, line } from "d3-shape";
import type { MealCurve } from "lowcast";
import { glucoseAxis } from "../chart/glucose.ts";
import { Legend, SWATCHES } from "../chart/Legend.tsx";
import { Plot, type Scales, type Tick } from "../chart/Plot.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useLocale } from "../locale/index.ts";

type Point = MealCurve["points"][number];

/** The typical glucose round each meal time, all to one scale. */
export function Meals({ meals, sentences }: { meals: MealCurve[]; sentences: string[] }) {
  const { t, format, unit } = useLocale();
  const highest = Math.max(...meals.flatMap(({ points }) => points.map(({ p75 }) => p75)));
  const xTicks: Tick[] = [
    { at: 0, label: t("patterns-meal-start"), line: "moment" },
    ...[60, 120, 180].map((at) => ({ at, label: `+${format.duration(at)}` })),
  ];
  const shapes = (points: Point[], { x, y }: Scales) => {
    const across = ({ minute }: Point) => x(minute);
    const height = (key: keyof Point) => (point: Point) => y(point[key]);
    return (
      <>
        <path class="plot-inner" d={area(across, height("p25"), height("p75"))(points) ?? ""} />
        <path class="plot-line" d={line(across, height("p50"))(points) ?? ""} />
      </>
    );
  };
  const rows = () =>
    meals.flatMap(({ meal, points }) =>
      points
        .filter(({ minute }) => minute >= 0 && minute % 60 === 0)
        .map(({ minute, p25, p50, p75 }) => [
          `${t(`patterns-${meal}`)} +${format.duration(minute)}`,
          format.glucose(p50),
          `${format.glucoseNumber(p25)}–${format.glucose(p75)}`,
        ]),
    );
  return (
    <div class="card stack tight">
      <h3>{t("patterns-meals")}</h3>
      <div class="patterns-meals">
        {meals.map(({ meal, meals: count, points }, place) => (
          <div key={meal}>
            <h4>
              {t(`patterns-${meal}`)}{" "}
              <span class="small muted">{t("patterns-meal-count", { count })}</span>
            </h4>
            <Plot
              label={`${t("patterns-meals")}: ${t(`patterns-${meal}`)}`}
              x={[-30, 240]}
              xTicks={xTicks}
              {...glucoseAxis(highest, format, undefined, 200)}
              shapes={(scales) => shapes(points, scales)}
            />
            <p class="small">{sentences[place]}</p>
          </div>
        ))}
      </div>
      <Legend
        entries={[
          { label: `${t("summary-median")}, ${unit}`, class: "plot-line", shape: SWATCHES.line },
          { label: t("summary-inner"), class: "plot-inner", shape: SWATCHES.area },
        ]}
      />
      <TextForm
        caption={t("patterns-meals")}
        head={[t("summary-time"), t("summary-median"), t("summary-inner")]}
        rows={rows}
      />
    </div>
  );
}
