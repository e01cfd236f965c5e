import { area } from "d3-shape";
import type { AlertLevel, Moment } from "lowcast";
import { CONSENSUS, glucoseAxis, hourTicks, readingsPath, unbrokenRuns } from "../chart/glucose.ts";
import { Legend } from "../chart/Legend.tsx";
import { At, Plot, type Scales, shareAcross } from "../chart/Plot.tsx";
import { useLocale } from "../locale/index.ts";
import { DAY_S, wallSeconds } from "../locale/wall.ts";
import { midnightOf, type Point } from "./day.ts";

const SHAPES = {
  warned: "M-7-6h14l-7 12z",
  missed: "M-5-5l10 10m0-10l-10 10",
  "alert-warning": "M0-6l6 6-6 6-6-6z",
  "false-alarm": "M0-6l6 6-6 6-6-6z",
  "alert-low": "M-4-4h8v8h-8z",
  "alert-stale": "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
} as const;
type MarkKind = keyof typeof SHAPES;

interface Props {
  points: Point[];
  cursor: Point;
  chanceOf: (point: Point) => number | undefined;
  threshold: number;
  level: AlertLevel;
  onCursor: (index: number) => void;
}

/** A day's glucose over the chance that was given at each reading. */
export function DayChart(props: Props) {
  const { points, cursor, chanceOf, threshold, level, onCursor } = props;
  const { alarms, alerts, chance: alarmChance } = level;
  const falseAlarms = new Set(alarms.false_alarms.map(({ elapsed_s }) => elapsed_s));
  const { t, format, unit } = useLocale();
  const midnight = midnightOf(cursor.wallS);
  const highest = Math.max(...points.map(({ mgDl }) => mgDl));
  const hours = hourTicks(format, 6, midnight);
  const moment = { at: cursor.wallS, line: "moment" } as const;

  const follow = (event: PointerEvent) => {
    const distance = (point: Point) =>
      Math.abs(point.wallS - midnight - shareAcross(event) * DAY_S);
    onCursor(points.reduce((a, b) => (distance(b) < distance(a) ? b : a)).index);
  };
  const shared = {
    x: [midnight, midnight + DAY_S] as [number, number],
    onPointerDown: follow,
    onPointerMove: (event: PointerEvent) => event.buttons > 0 && follow(event),
  };
  const mark = ({ x }: Scales, kind: MarkKind, { wall }: Moment, below: number) =>
    midnightOf(wallSeconds(wall)) === midnight && (
      <At key={`${kind} ${wall}`} x={x(wallSeconds(wall))} y={100}>
        <path class={`history-mark ${kind}`} d={SHAPES[kind]} transform={`translate(0 ${below})`} />
      </At>
    );
  const chances = ({ x, y }: Scales) => {
    const path = area<Point>(
      ({ wallS }) => x(wallS),
      100,
      (point) => y(chanceOf(point) ?? 0),
    );
    path.defined((point) => chanceOf(point) !== undefined);
    const runs = unbrokenRuns(points, ({ wallS }) => wallS);
    return <path class="history-chance" d={runs.map((run) => path(run) ?? "").join("")} />;
  };
  const readings = points.map(({ wallS, mgDl }): [number, number] => [wallS, mgDl]);

  return (
    <div class="history-day small muted">
      <p>{t("history-glucose", { unit })}</p>
      <Plot
        {...shared}
        {...glucoseAxis(highest, format, { ...CONSENSUS, low_mg_dl: threshold }, 200)}
        label={t("history-day-chart", { date: format.date(midnight) })}
        xTicks={[...hours.map(({ at }) => ({ at })), moment]}
        shapes={(scales) => <path class="plot-line" d={readingsPath(readings, scales)} />}
        marks={(scales) => (
          <>
            {alerts.map(({ time, state }) => {
              if (state !== "warning" && state !== "low" && state !== "stale") return null;
              const isFalse = state === "warning" && falseAlarms.has(time.elapsed_s);
              return mark(scales, isFalse ? "false-alarm" : `alert-${state}`, time, 26);
            })}
            {alarms.episodes.map((low) =>
              mark(scales, low.lead_minutes ? "warned" : "missed", low.onset, 10),
            )}
            <At x={scales.x(cursor.wallS)} y={scales.y(cursor.mgDl)}>
              <circle class="plot-dot" r={4} />
            </At>
          </>
        )}
      />
      <p>{t("history-chance-axis")}</p>
      <Plot
        {...shared}
        class="history-chances"
        y={[0, 1]}
        xTicks={[...hours, moment]}
        yTicks={[
          { at: alarmChance, label: format.percent(100 * alarmChance), line: "low" },
          { at: 1, label: format.percent(100) },
        ]}
        shapes={chances}
      />
      <Legend
        entries={Object.entries(SHAPES).map(([kind, shape]) => {
          return { label: t(`history-${kind}`), class: `history-mark ${kind}`, shape };
        })}
      />
    </div>
  );
}
