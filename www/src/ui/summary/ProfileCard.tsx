import { scaleLinear } from "d3-scale";
import { area, line } from "d3-shape";
import type { ProfilePoint, Summary } from "lowcast";
import { TextForm } from "../common/TextForm.tsx";
import { useLocale } from "../locale/index.ts";
import { MINUTE_S } from "../locale/wall.ts";
import { AXIS_VALUES, axisRange, LIMITS } from "../trace/limits.ts";
import { Card } from "./Card.tsx";

const DAY_MINUTES = 24 * 60;
const SLOT_MINUTES = 15;
const PERCENTILES = ["p5", "p25", "p50", "p75", "p95"] as const;
type Percentile = (typeof PERCENTILES)[number];

/** Drawn in percent of its box, so that it fits a phone, a desktop and paper without measuring. */
function Chart({ profile }: { profile: readonly ProfilePoint[] }) {
  const { t, format, unit } = useLocale();
  const range = axisRange(Math.max(...profile.map(({ p95 }) => p95)));
  const x = scaleLinear([0, DAY_MINUTES], [0, 100]);
  const y = scaleLinear(range, [100, 0]);

  const byMinute = new Map(profile.map((point) => [point.minute, point]));
  const minutes = Array.from(
    { length: DAY_MINUTES / SLOT_MINUTES + 1 },
    (_, i) => i * SLOT_MINUTES,
  );
  const known = (minute: number) => byMinute.has(minute % DAY_MINUTES);
  const height = (key: Percentile) => (minute: number) =>
    y(byMinute.get(minute % DAY_MINUTES)?.[key] ?? 0);
  const band = (low: Percentile, high: Percentile) =>
    area<number>((minute) => x(minute), height(low), height(high)).defined(known)(minutes) ?? "";
  const median = line<number>((minute) => x(minute), height("p50")).defined(known)(minutes) ?? "";
  const values = AXIS_VALUES.filter((value) => value < range[1]);

  return (
    <div class="summary-profile-chart">
      <svg role="img" aria-label={t("summary-profile-chart", { unit })}>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <path class="summary-outer" d={band("p5", "p95")} />
          <path class="summary-inner" d={band("p25", "p75")} />
          {values.map((value) => (
            <path
              key={value}
              class={
                value === LIMITS.low || value === LIMITS.high ? "summary-limit" : "summary-guide"
              }
              d={`M0 ${y(value)}H100`}
            />
          ))}
          <path class="summary-guide" d="M0 0V100M25 0V100M50 0V100M75 0V100M100 0V100H0" />
          <path class="summary-median" d={median} />
        </svg>
        {values.map((value) => (
          <text key={value} x={-6} y={`${y(value)}%`} dy="0.35em" text-anchor="end">
            {format.glucoseNumber(value)}
          </text>
        ))}
        {[0, 360, 720, 1080].map((minute) => (
          <text key={minute} x={`${x(minute)}%`} y="100%" dy="1.4em" text-anchor="middle">
            {format.time(minute * MINUTE_S)}
          </text>
        ))}
      </svg>
    </div>
  );
}

export function ProfileCard({ summary: { current, profile } }: { summary: Summary }) {
  const { t, format, unit } = useLocale();
  const rows = () =>
    profile
      .filter(({ minute }) => minute % 60 === 0)
      .map((point) => [
        format.time(point.minute * MINUTE_S),
        ...PERCENTILES.map((key) => format.glucoseNumber(point[key])),
      ]);
  const [p5, p25, p75, p95] = [5, 25, 75, 95].map((percent) => format.percent(percent));
  const legend = {
    median: t("summary-median"),
    inner: t("summary-inner"),
    outer: t("summary-outer"),
    limit: t("summary-limits", { unit }),
  };
  return (
    <Card
      name="profile"
      title={t("summary-profile")}
      lacking={!current.enough.profile && t("summary-needs-days")}
    >
      <Chart profile={profile} />
      <ul class="trace-legend row small muted">
        {Object.entries(legend).map(([part, label]) => (
          <li key={part}>
            <svg viewBox="0 0 2 2" aria-hidden="true">
              <path
                class={`summary-${part}`}
                d={part === "inner" || part === "outer" ? "M0 0H2V2H0z" : "M0 1H2"}
              />
            </svg>
            {label}
          </li>
        ))}
      </ul>
      <TextForm
        caption={t("summary-profile-chart", { unit })}
        head={[t("summary-time"), p5, p25, t("summary-median"), p75, p95].map(String)}
        rows={rows}
      />
    </Card>
  );
}
