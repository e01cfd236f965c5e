import { scaleLinear } from "d3-scale";
import { area, line } from "d3-shape";
import type { Alarms, Moment } from "lowcast";
import { useWidth } from "../common/useWidth.ts";
import { useLocale } from "../locale/index.ts";
import { DAY_S, HOUR_S, wallSeconds } from "../locale/wall.ts";
import { midnightOf, type Point, unbrokenRuns } from "./day.ts";

const [LEFT, RIGHT, HEIGHT] = [38, 8, 330];
const GLUCOSE_Y = [170, 24];
const MARKS_Y = 186;
const CHANCE_Y = [306, 224];

const SHAPES = {
  warned: "M-7-6h14l-7 12z",
  missed: "M-5-5l10 10m0-10l-10 10",
  "false-alarm": "M0-6l6 6-6 6-6-6z",
} as const;
type MarkKind = keyof typeof SHAPES;

interface Props {
  points: Point[];
  cursor: Point;
  chanceOf: (point: Point) => number | undefined;
  threshold: number;
  alarmChance: number;
  alarms: Alarms;
  onCursor: (index: number) => void;
}

/** A day's glucose over the chance that was given at each reading. */
export function DayChart(props: Props) {
  const { points, cursor, chanceOf, threshold, alarmChance, alarms, onCursor } = props;
  const { t, format, unit } = useLocale();
  const [ref, width] = useWidth();
  const midnight = midnightOf(cursor.wallS);
  const x = scaleLinear([midnight, midnight + DAY_S], [LEFT, width - RIGHT]);
  const highest = Math.max(200, ...points.map(({ mgDl }) => mgDl));
  const glucoseY = scaleLinear([30, highest], GLUCOSE_Y);
  const chanceY = scaleLinear([0, 1], CHANCE_Y);
  const pointX = (point: Point) => x(point.wallS);
  const glucosePath = line(pointX, (point) => glucoseY(point.mgDl));
  const chancePath = area(pointX, chanceY(0), (point) => chanceY(chanceOf(point) ?? 0)).defined(
    (point) => chanceOf(point) !== undefined,
  );
  const runs = unbrokenRuns(points);
  const hours = width < 600 ? [0, 6, 12, 18] : [0, 3, 6, 9, 12, 15, 18, 21];

  const level = (y: number, label: string, kind = "grid") => (
    <g key={`${kind} ${label}`} transform={`translate(0 ${y})`}>
      <line class={`history-${kind}`} x1={LEFT} x2={width - RIGHT} />
      <text x={LEFT - 6} dy="0.35em" text-anchor="end">
        {label}
      </text>
    </g>
  );
  const mark = (kind: MarkKind, { wall }: Moment) =>
    midnightOf(wallSeconds(wall)) === midnight && (
      <path
        key={`${kind} ${wall}`}
        class={`history-mark ${kind}`}
        d={SHAPES[kind]}
        transform={`translate(${x(wallSeconds(wall))} ${MARKS_Y})`}
      />
    );
  const follow = (event: PointerEvent) => {
    const wallS = x.invert(event.clientX - (ref.current?.getBoundingClientRect().left ?? 0));
    const distance = (point: Point) => Math.abs(point.wallS - wallS);
    onCursor(points.reduce((a, b) => (distance(b) < distance(a) ? b : a)).index);
  };

  return (
    <div ref={ref} class="stack tight">
      <svg
        class="history-day"
        width="100%"
        height={HEIGHT}
        role="img"
        aria-label={t("history-day-chart", { date: format.date(midnight) })}
        onPointerDown={follow}
        onPointerMove={follow}
      >
        <text y={12}>{t("history-glucose", { unit })}</text>
        <text y={chanceY(1) - 8}>{t("history-chance-axis")}</text>
        {hours.map((hour) => (
          <g key={hour} transform={`translate(${x(midnight + hour * HOUR_S)} 0)`}>
            <line class="history-grid" y1={GLUCOSE_Y[0]} y2={GLUCOSE_Y[1]} />
            <line class="history-grid" y1={chanceY(0)} y2={chanceY(1)} />
            <text y={HEIGHT - 6} text-anchor="middle">
              {format.time(hour * HOUR_S)}
            </text>
          </g>
        ))}
        {[180, 250]
          .filter((mgDl) => mgDl <= highest)
          .map((mgDl) => level(glucoseY(mgDl), format.glucoseNumber(mgDl)))}
        {level(glucoseY(threshold), format.glucoseNumber(threshold), "limit")}
        {level(chanceY(0), "")}
        {level(chanceY(0.75), format.percent(75))}
        {level(chanceY(alarmChance), format.percent(100 * alarmChance), "limit")}
        <path class="history-chance" d={runs.map((run) => chancePath(run) ?? "").join("")} />
        <path class="history-glucose" d={runs.map((run) => glucosePath(run)).join("")} />
        {alarms.false_alarms.map((moment) => mark("false-alarm", moment))}
        {alarms.episodes.map((low) => mark(low.lead_minutes ? "warned" : "missed", low.onset))}
        <g class="history-cursor" transform={`translate(${pointX(cursor)} 0)`}>
          <line y1={GLUCOSE_Y[1]} y2={chanceY(0)} />
          <circle cy={glucoseY(cursor.mgDl)} r={4} />
        </g>
      </svg>
      <ul class="legend">
        {Object.entries(SHAPES).map(([kind, shape]) => (
          <li key={kind}>
            <svg width={16} height={16} viewBox="-8 -8 16 16" aria-hidden="true">
              <path class={`history-mark ${kind}`} d={shape} />
            </svg>
            {t(`history-${kind}`)}
          </li>
        ))}
      </ul>
    </div>
  );
}
