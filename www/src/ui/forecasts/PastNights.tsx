import { scaleBand, scaleLinear } from "d3-scale";
import type { PastNight } from "lowcast";
import { TextForm } from "../common/TextForm.tsx";
import { useWidth } from "../common/useWidth.ts";
import { useLocale } from "../locale/index.ts";
import { DAY_S } from "../locale/wall.ts";
import { eveningOf } from "./timing.ts";
import { chance, reading } from "./wording.ts";

const NIGHTS_DRAWN = 14;
const [TOP, BASE, MARKS, DATES, HEIGHT] = [20, 150, 166, 194, 200];
const OUTCOMES = ["low", "none", "unknown"] as const;

type Outcome = (typeof OUTCOMES)[number];

function outcomeOf(night: PastNight | undefined): Outcome {
  if (!night?.happened) return "unknown";
  return night.happened.event ? "low" : "none";
}

function Mark({ outcome, x, y }: { outcome: Outcome; x: number; y: number }) {
  const shape = {
    low: "M-7-6h14l-7 12z",
    none: "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
    unknown: "M-4 0h8",
  }[outcome];
  return <path class={`forecasts-mark ${outcome}`} d={shape} transform={`translate(${x} ${y})`} />;
}

/** The chance given at each bedtime, over what the night then held. */
export function PastNights({ nights }: { nights: PastNight[] }) {
  const locale = useLocale();
  const { t, format } = locale;
  const [ref, width] = useWidth();
  const byEvening = new Map(nights.map((night) => [Math.floor(eveningOf(night) / DAY_S), night]));
  const [first, last] = [Math.min(...byEvening.keys()), Math.max(...byEvening.keys())];
  const count = Math.max(0, Math.min(NIGHTS_DRAWN, last - first + 1));
  const evenings = Array.from({ length: count }, (_, place) => last - count + 1 + place);

  const x = scaleBand(evenings, [0, Math.min(width, 56 * count)]).padding(0.25);
  const highest = Math.max(...evenings.map((day) => byEvening.get(day)?.probability ?? 0));
  const y = scaleLinear([0, Math.max(0.5, highest)], [BASE, TOP]);
  const column = (evening: number) => {
    const night = byEvening.get(evening);
    const [left, outcome] = [x(evening) ?? 0, outcomeOf(night)];
    const middle = left + x.bandwidth() / 2;
    const probability = night?.probability;
    return (
      <g key={evening}>
        {probability !== undefined && (
          <>
            <rect
              class={`forecasts-bar ${outcome}`}
              x={left}
              y={y(probability)}
              width={x.bandwidth()}
              height={BASE - y(probability)}
              rx={2}
            />
            <text x={middle} y={y(probability) - 5}>
              {chance(probability, locale).replace(/\s?%/, "")}
            </text>
          </>
        )}
        <Mark outcome={outcome} x={middle} y={MARKS} />
        <text x={middle} y={DATES}>
          {new Date(evening * DAY_S * 1000).getUTCDate()}
        </text>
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
    <div ref={ref} class="stack tight">
      <p class="small muted">{caption}</p>
      <svg class="forecasts-nights" width="100%" height={HEIGHT} role="img" aria-label={caption}>
        <line x2={x.range()[1]} y1={BASE} y2={BASE} />
        {evenings.map(column)}
      </svg>
      <ul class="legend">
        {OUTCOMES.map((outcome) => (
          <li key={outcome}>
            <svg width={16} height={16} aria-hidden="true">
              <Mark outcome={outcome} x={8} y={8} />
            </svg>
            {t(`forecasts-nights-${outcome}`)}
          </li>
        ))}
      </ul>
      <TextForm
        caption={t("forecasts-nights")}
        head={["evening", "forecast", "outcome", "lowest"].map((id) => t(`forecasts-head-${id}`))}
        rows={() => nights.map(row).reverse()}
      />
    </div>
  );
}
