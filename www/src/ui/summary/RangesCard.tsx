import type { Figures, Ranges, Target, Targets } from "lowcast";
import { LIMITS } from "../chart/glucose.ts";
import { useLocale } from "../locale/index.ts";
import { Card } from "./Card.tsx";
import { Comparison, type Periods, Verdict } from "./Comparison.tsx";

const MINUTES_A_DAY = 24 * 60;
const COLORS = {
  very_low: "--very-low",
  low: "--low",
  in_range: "--in-range",
  high: "--high",
  very_high: "--very-high",
} as const satisfies Record<keyof Ranges, string>;

function Bar({ label, ranges }: { label: string; ranges: Ranges }) {
  const parts = (Object.keys(COLORS) as (keyof Ranges)[]).filter((range) => ranges[range] > 0);
  return (
    <>
      <span class="small muted">{label}</span>
      <div class="summary-bar">
        {parts.map((range) => (
          <span
            key={range}
            style={{ flexGrow: ranges[range], background: `var(${COLORS[range]})` }}
          />
        ))}
      </div>
    </>
  );
}

export function RangesCard({ current, previous }: Periods) {
  const { t, format, unit } = useLocale();
  // The next value that a sensor can show in this unit.
  const step = unit === "mg/dL" ? 1 : 2;
  const over = (limit: number) => t("summary-over", { glucose: format.glucose(limit) });
  const under = (limit: number) => t("summary-under", { glucose: format.glucose(limit) });
  const between = (low: number, high: number) =>
    `${format.glucoseNumber(low)}–${format.glucose(high)}`;

  const row = (name: string, detail: string, share: (of: Figures) => number, target?: Target) => ({
    name,
    detail,
    value: (period: Figures) => format.percent(share(period), 1),
    note: format.duration((share(current) / 100) * MINUTES_A_DAY),
    rest: [target && <Verdict target={target} bound={target === targets.in_range ? ">" : "<"} />],
  });
  const { targets } = current;
  const range = (key: keyof Ranges, name: string, detail: string, target?: Target) => ({
    ...row(name, detail, ({ ranges }) => ranges[key], target),
    color: COLORS[key],
  });
  const total = (key: keyof Targets, name: string, detail: string) =>
    row(name, detail, (period) => period.targets[key].value, targets[key]);

  const { veryLow, low, tight, high, veryHigh } = LIMITS;
  const rows = [
    range("very_high", t("summary-very-high"), over(veryHigh), targets.very_high),
    range("high", t("summary-high"), between(high + step, veryHigh)),
    range("in_range", t("summary-in-range"), between(low, high), targets.in_range),
    range("low", t("summary-low"), between(veryLow, low - step)),
    range("very_low", t("summary-very-low"), under(veryLow), targets.very_low),
    total("above_range", t("summary-above-range"), over(high)),
    total("below_range", t("summary-below-range"), under(low)),
    row(t("summary-tight-range"), between(low, tight), (period) => period.tight_range),
  ];
  const title = t("summary-ranges");
  return (
    <Card name="ranges" title={title} lacking={!current.enough.figures && t("summary-needs-hours")}>
      <p class="summary-headline">
        <span class="figure-number">{format.percent(current.ranges.in_range, 1)}</span>{" "}
        {t("summary-headline")}
      </p>
      <div class="summary-bars" aria-hidden="true">
        <Bar label={t("summary-current")} ranges={current.ranges} />
        {previous && <Bar label={t("summary-previous")} ranges={previous.ranges} />}
      </div>
      <Comparison
        {...{ title, current, previous, rows }}
        subject={t("summary-range")}
        rest={[t("summary-target")]}
      />
      <p class="small muted">{t("summary-ranges-note")}</p>
    </Card>
  );
}
