import type { Recurring, Tally } from "lowcast";
import { hourTicks } from "../chart/glucose.ts";
import { Legend, SWATCHES } from "../chart/Legend.tsx";
import { Plot, type Scales } from "../chart/Plot.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useLocale } from "../locale/index.ts";
import { A_MONDAY_S, DAY_S, HOUR_S } from "../locale/wall.ts";

/** Each shade after the first holds the shares up to this. They are fixed, so that rare lows look rare. */
const SHADES = [0, 0.1, 0.25, 0.5, 1];
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

const shadeOf = ({ seen, of }: Tally) =>
  of === 0 ? "unknown" : `shade-${SHADES.findIndex((most) => seen / of <= most)}`;

/** Lows by weekday and hour. */
export function LowMap({ map }: { map: Recurring["low_map"] }) {
  const { t, format } = useLocale();
  const weekdays = map.map((_, weekday) => format.weekday(A_MONDAY_S + weekday * DAY_S));
  const cells = ({ x, y }: Scales) =>
    map.flatMap((hours, weekday) =>
      hours.map((tally, hour) => (
        <path
          key={`${weekday} ${hour}`}
          class={`patterns-cell ${shadeOf(tally)}`}
          d={`M${x(hour * HOUR_S)} ${y(weekday)}H${x((hour + 1) * HOUR_S)}V${y(weekday + 1)}H${x(hour * HOUR_S)}z`}
        />
      )),
    );
  const shadeName = (most: number) => {
    if (most === 0) return t("patterns-map-never");
    return most < 1 ? `≤ ${format.percent(100 * most)}` : `> ${format.percent(50)}`;
  };
  const count = (tally?: Tally) =>
    tally?.of ? t("history-of", { some: tally.seen, of: tally.of }) : "–";
  const caption = t("patterns-map-caption");
  return (
    <div class="stack tight">
      <p class="small muted">{caption}</p>
      <Plot
        class="patterns-map"
        label={caption}
        x={[0, DAY_S]}
        y={[7, 0]}
        xTicks={hourTicks(format)}
        yTicks={weekdays.map((label, weekday) => ({ at: weekday + 0.5, label, line: "none" }))}
        shapes={cells}
      />
      <Legend
        entries={SHADES.map((most, shade) => {
          return {
            label: shadeName(most),
            class: `patterns-cell shade-${shade}`,
            shape: SWATCHES.area,
          };
        })}
      />
      <TextForm
        caption={caption}
        head={[t("summary-time"), ...weekdays]}
        rows={() =>
          HOURS.map((hour) => [format.time(hour * HOUR_S), ...map.map((day) => count(day[hour]))])
        }
      />
    </div>
  );
}
