import type { ChosenTargets, Figures, Ranges, Target } from "lowcast";
import { LIMITS } from "../chart/glucose.ts";
import { useLocale } from "../locale/index.ts";
import { Card } from "./Card.tsx";
import { Comparison, type Periods, Verdict } from "./Comparison.tsx";
import { colorOf, RangesBar } from "./RangesBar.tsx";

const MINUTES_A_DAY = 24 * 60;

export function RangesCard({ current, previous }: Periods) {
  const { t, format, unit } = useLocale();
  const chosen: ChosenTargets = current.chosen_targets;
  // The next value that a sensor can show in this unit.
  const step = unit === "mg/dL" ? 1 : 2;
  const over = (limit: number) => t("summary-over", { glucose: format.glucose(limit) });
  const under = (limit: number) => t("summary-under", { glucose: format.glucose(limit) });
  const between = (low: number, high: number) =>
    low > high ? "" : `${format.glucoseNumber(low)}–${format.glucose(high)}`;

  const row = (name: string, detail: string, share: (of: Figures) => number, target?: Target) => ({
    name,
    detail,
    value: (period: Figures) => format.percent(share(period), 1),
    note: format.duration((share(current) / 100) * MINUTES_A_DAY),
    rest: [target && <Verdict target={target} bound={target === chosen.in_range ? ">" : "<"} />],
  });
  const sum =
    (...keys: (keyof Ranges)[]) =>
    ({ chosen_targets }: Figures) =>
      keys.reduce((total, key) => total + chosen_targets.ranges[key], 0);
  const range = (key: keyof Ranges, name: string, detail: string, target?: Target) => ({
    ...row(name, detail, sum(key), target),
    color: colorOf(key),
  });

  const { veryLow, veryHigh } = LIMITS;
  const { low_mg_dl: low, high_mg_dl: high } = chosen;
  const rows = [
    range("very_high", t("summary-very-high"), over(veryHigh), chosen.very_high),
    range("high", t("summary-high"), between(high + step, veryHigh)),
    range("in_range", t("summary-in-range"), between(low, high), chosen.in_range),
    range("low", t("summary-low"), between(veryLow, low - step)),
    range("very_low", t("summary-very-low"), under(veryLow), chosen.very_low),
    row(t("summary-above-range"), over(high), sum("high", "very_high"), chosen.above_range),
    row(t("summary-below-range"), under(low), sum("low", "very_low"), chosen.below_range),
    row(t("summary-tight-range"), between(LIMITS.low, LIMITS.tight), (of) => of.tight_range),
  ];
  const bar = (label: string, { chosen_targets }: Figures) => (
    <>
      <span class="small muted">{label}</span>
      <RangesBar ranges={chosen_targets.ranges} />
    </>
  );
  const title = t("summary-ranges");
  return (
    <Card name="ranges" title={title} lacking={!current.enough.figures && t("summary-needs-hours")}>
      <p class="summary-headline">
        <span class="figure-number">{format.percent(chosen.ranges.in_range, 1)}</span>{" "}
        {t("summary-headline")}
      </p>
      <div class="summary-bars" aria-hidden="true">
        {bar(t("summary-current"), current)}
        {previous && bar(t("summary-previous"), previous)}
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
