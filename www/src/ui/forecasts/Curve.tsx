import { area, curveMonotoneX, line } from "d3-shape";
import { CONSENSUS, glucoseAxis, readingsPath } from "../chart/glucose.ts";
import { Legend, SWATCHES } from "../chart/Legend.tsx";
import { At, Plot, type Scales, type Tick } from "../chart/Plot.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useLocale, type Wall } from "../locale/index.ts";
import { HOUR_S, MINUTE_S } from "../locale/wall.ts";
import { isLow } from "./LowNow.tsx";
import { reading } from "./wording.ts";

const HOURS_AHEAD = 2;
/** A reading this near a horizon stands for what happened at it. */
const NEAR_S = 7.5 * MINUTE_S;

interface Point {
  minutes: number;
  q10: number;
  q50: number;
  q90: number;
}

interface Props {
  /** In order of time. Those after `at` are drawn as what then happened. */
  readings: { elapsed_s: ArrayLike<number>; mg_dl: ArrayLike<number> };
  /** The reading at which the curve was made. */
  at: { elapsed_s: number; wall: Wall };
  /** Left out where there is no forecast: then only the readings are drawn. */
  points: readonly Point[] | undefined;
  /** What counts as low, in mg/dL. */
  threshold?: number;
  hoursBefore?: number;
}

/** The readings in view, as seconds from `at` and mg/dL. */
function inView({ readings, at, hoursBefore = 3 }: Props): [number, number][] {
  const found: [number, number][] = [];
  for (let index = readings.elapsed_s.length - 1; index >= 0; index--) {
    const seconds = (readings.elapsed_s[index] ?? 0) - at.elapsed_s;
    if (seconds < -hoursBefore * HOUR_S) break;
    if (seconds <= HOURS_AHEAD * HOUR_S + NEAR_S) found.push([seconds, readings.mg_dl[index] ?? 0]);
  }
  return found.reverse();
}

function startsLow(props: Props): boolean {
  const now = inView(props).find(([seconds]) => seconds === 0)?.[1];
  return isLow(now, props.threshold ?? CONSENSUS.low_mg_dl);
}

/** None from a low: the model has learnt that people treat their lows, so it would promise a rise. */
const pointsOf = (props: Props) => (startsLow(props) ? [] : (props.points ?? []));

/** The last hours running into the forecast curve and its band. CSS sizes it, as `.forecasts-curve`. */
export function CurveChart(props: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const { at, threshold = CONSENSUS.low_mg_dl, hoursBefore = 3 } = props;
  const points = pointsOf(props);
  const readings = inView(props);
  const now = readings.find(([seconds]) => seconds === 0)?.[1];
  const start = now === undefined ? [] : [{ minutes: 0, q10: now, q50: now, q90: now }];
  const curve = points.length > 0 ? [...start, ...points] : [];
  const highest = Math.max(...readings.map(([, mgDl]) => mgDl), ...points.map(({ q90 }) => q90));
  const axis = glucoseAxis(highest, format, { ...CONSENSUS, low_mg_dl: threshold }, 200);

  // Hours are counted from the reading, so that a change of the clocks cannot mislabel them.
  const xTicks = Array.from({ length: hoursBefore + HOURS_AHEAD }, (_, place): Tick => {
    const hours = place + 1 - hoursBefore;
    if (hours === 0) return { at: 0, label: format.time(at.wall), line: "moment" };
    const label = `${hours < 0 ? "−" : "+"}${format.duration(60 * Math.abs(hours))}`;
    return { at: hours * HOUR_S, label };
  });
  const shapes = (scales: Scales) => {
    const x = ({ minutes }: Point) => scales.x(minutes * MINUTE_S);
    const y = (key: keyof Point) => (point: Point) => scales.y(point[key]);
    return (
      <>
        <rect class="plot-low-soft" y={scales.y(threshold)} width={100} height={100} />
        <path
          class="plot-outer"
          d={area(x, y("q10"), y("q90")).curve(curveMonotoneX)(curve) ?? ""}
        />
        <path class="plot-line forecast" d={line(x, y("q50")).curve(curveMonotoneX)(curve) ?? ""} />
        <path class="plot-line" d={readingsPath(readings, scales)} />
      </>
    );
  };
  const inAnHour = points.find(({ minutes }) => minutes === 60);
  const label = inAnHour
    ? t("curve-chart", {
        time: format.time(at.wall),
        middle: reading(inAnHour.q50, locale),
        lowest: reading(inAnHour.q10, locale),
        highest: reading(inAnHour.q90, locale),
      })
    : t("curve-chart-readings", { time: format.time(at.wall) });
  return (
    <Plot
      class="forecasts-curve"
      x={[-hoursBefore * HOUR_S, HOURS_AHEAD * HOUR_S + NEAR_S]}
      {...{ label, xTicks, shapes, ...axis }}
      marks={({ x, y }) =>
        now !== undefined && (
          <At x={x(0)} y={y(now)}>
            <circle class={isLow(now, threshold) ? "plot-low" : "plot-dot"} r="0.36em" />
            <text class="plot-value" y="-0.8em" text-anchor="middle">
              {reading(now, locale).replace(/\s.*/, "")}
            </text>
          </At>
        )
      }
    />
  );
}

/** The chart with its legend, and its figures as a table. */
export function Curve(props: Props) {
  const locale = useLocale();
  const { t, format, unit } = locale;
  const points = pointsOf(props);
  const later = inView(props).filter(([seconds]) => seconds > 0);
  const happened = (minutes: number) => {
    const distance = ([seconds]: [number, number]) => Math.abs(seconds - minutes * MINUTE_S);
    const nearest = later.toSorted((a, b) => distance(a) - distance(b))[0];
    return nearest && distance(nearest) <= NEAR_S ? reading(nearest[1], locale) : "–";
  };
  const row = ({ minutes, q10, q50, q90 }: Point) => [
    format.duration(minutes),
    ...[q10, q50, q90].map((mgDl) => reading(mgDl, locale)),
    ...(later.length > 0 ? [happened(minutes)] : []),
  ];
  const head = ["after", "lower", "middle", "upper", ...(later.length > 0 ? ["happened"] : [])];
  const has = points.length > 0;
  return (
    <div class="stack tight">
      <CurveChart {...props} />
      <Legend
        entries={[
          { label: t("curve-readings", { unit }), class: "plot-line", shape: SWATCHES.line },
          has && { label: t("curve-middle"), class: "plot-line forecast", shape: SWATCHES.line },
          has && { label: t("curve-band"), class: "plot-outer", shape: SWATCHES.area },
        ]}
      />
      {startsLow(props) && <p class="small muted">{t("curve-while-low")}</p>}
      {has && (
        <TextForm
          caption={t("curve-table", { time: format.time(props.at.wall) })}
          head={head.map((id) => t(`curve-${id}`))}
          rows={() => points.map(row)}
        />
      )}
    </div>
  );
}
