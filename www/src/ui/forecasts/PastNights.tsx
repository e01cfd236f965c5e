import type { PastNight } from "lowcast";
import { Legend } from "../chart/Legend.tsx";
import { At, Plot, type Scales } from "../chart/Plot.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useLocale } from "../locale/index.ts";
import { DAY_S } from "../locale/wall.ts";
import { eveningOf } from "./timing.ts";
import { chance, reading } from "./wording.ts";

const NIGHTS_DRAWN = 14;
const SHAPES = {
  low: "M-7-6h14l-7 12z",
  none: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  unknown: "M-4 0h8",
} as const;

type Outcome = keyof typeof SHAPES;

function outcomeOf(night: PastNight | undefined): Outcome {
  if (!night?.happened) return "unknown";
  return night.happened.event ? "low" : "none";
}

/** The chance given at each bedtime, over what the night then held. */
export function PastNights({ nights }: { nights: PastNight[] }) {
  const locale = useLocale();
  const { t, format } = locale;
  const byEvening = new Map(nights.map((night) => [Math.floor(eveningOf(night) / DAY_S), night]));
  const [first, last] = [Math.min(...byEvening.keys()), Math.max(...byEvening.keys())];
  const count = Math.max(0, Math.min(NIGHTS_DRAWN, last - first + 1));
  const evenings = Array.from({ length: count }, (_, place) => last - count + 1 + place);

  const highest = Math.max(...evenings.map((day) => byEvening.get(day)?.probability ?? 0));
  const bar = ({ x, y }: Scales, evening: number) => {
    const night = byEvening.get(evening);
    return (
      <path
        key={evening}
        class={outcomeOf(night) === "low" ? "plot-low" : "plot-inner"}
        d={`M${x(evening - 0.36)} 100V${y(night?.probability ?? 0)}H${x(evening + 0.36)}V100z`}
      />
    );
  };
  const marks = ({ x, y }: Scales, evening: number) => {
    const night = byEvening.get(evening);
    const outcome = outcomeOf(night);
    return (
      <g key={evening}>
        {night?.probability !== undefined && (
          <At x={x(evening)} y={y(night.probability)}>
            <text y={-5}>{chance(night.probability, locale).replace(/\s?%/, "")}</text>
          </At>
        )}
        <At x={x(evening)} y={100}>
          <path
            class={`forecasts-mark ${outcome}`}
            d={SHAPES[outcome]}
            transform="translate(0 14)"
          />
          <text y={38}>{new Date(evening * DAY_S * 1000).getUTCDate()}</text>
        </At>
      </g>
    );
  };
  const row = (night: PastNight) => [
    format.date(eveningOf(night)),
    night.probability === undefined ? t("forecasts-none") : chance(night.probability, locale),
    t(`forecasts-nights-${outcomeOf(night)}`),
    night.happened ? reading(night.happened.furthest_mg_dl, locale) : "",
  ];

  if (count === 0) return <p class="muted">{t("forecasts-nights-empty")}</p>;
  const caption = t("forecasts-nights-caption", {
    dates: format.dateRange((last - count + 1) * DAY_S, last * DAY_S),
  });
  return (
    <div class="stack tight">
      <p class="small muted">{caption}</p>
      <Plot
        class="forecasts-nights"
        label={caption}
        x={[last - NIGHTS_DRAWN + 0.5, last + 0.5]}
        y={[0, Math.max(0.5, highest)]}
        shapes={(scales) => evenings.map((evening) => bar(scales, evening))}
        marks={(scales) => evenings.map((evening) => marks(scales, evening))}
      />
      <Legend
        entries={Object.entries(SHAPES).map(([outcome, shape]) => {
          return {
            label: t(`forecasts-nights-${outcome}`),
            class: `forecasts-mark ${outcome}`,
            shape,
          };
        })}
      />
      <TextForm
        caption={t("forecasts-nights")}
        head={["evening", "forecast", "outcome", "lowest"].map((id) => t(`forecasts-head-${id}`))}
        rows={() => nights.map(row).reverse()}
      />
    </div>
  );
}
