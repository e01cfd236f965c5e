import { area, line } from "d3-shape";
import type { ProfilePoint, Summary } from "lowcast";
import { glucoseAxis, hourTicks, type Range } from "../chart/glucose.ts";
import { Legend, SWATCHES } from "../chart/Legend.tsx";
import { Plot, type Scales } from "../chart/Plot.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useLocale } from "../locale/index.ts";
import { DAY_S, MINUTE_S } from "../locale/wall.ts";
import { Card } from "./Card.tsx";

const DAY_MINUTES = 24 * 60;
const SLOT_MINUTES = 15;
const MINUTES = Array.from({ length: DAY_MINUTES / SLOT_MINUTES + 1 }, (_, i) => i * SLOT_MINUTES);
const PERCENTILES = ["p5", "p25", "p50", "p75", "p95"] as const;
type Percentile = (typeof PERCENTILES)[number];

/** A typical day's outlines, broken where too few days have readings. */
export function profilePaths(profile: readonly ProfilePoint[], { x, y }: Scales) {
  const byMinute = new Map(profile.map((point) => [point.minute, point]));
  const known = (minute: number) => byMinute.has(minute % DAY_MINUTES);
  const across = (minute: number) => x(minute * MINUTE_S);
  const height = (key: Percentile) => (minute: number) =>
    y(byMinute.get(minute % DAY_MINUTES)?.[key] ?? 0);
  return {
    median: line(across, height("p50")).defined(known)(MINUTES) ?? "",
    band: (low: Percentile, high: Percentile) =>
      area(across, height(low), height(high)).defined(known)(MINUTES) ?? "",
  };
}

interface ProfileProps {
  profile: readonly ProfilePoint[];
  range: Range;
  small?: boolean;
}

/** The typical day, with its legend. */
export function Profile({ profile, range, small }: ProfileProps) {
  const { t, format, unit } = useLocale();
  const shapes = (scales: Scales) => {
    const { band, median } = profilePaths(profile, scales);
    return (
      <>
        <rect class="plot-low-soft" y={scales.y(range.low_mg_dl)} width={100} height={100} />
        <path class="plot-outer" d={band("p5", "p95")} />
        <path class="plot-inner" d={band("p25", "p75")} />
        <path class="plot-line" d={median} />
      </>
    );
  };
  return (
    <>
      <Plot
        class="summary-profile-chart"
        label={t("summary-profile-chart", { unit })}
        x={[0, DAY_S]}
        xTicks={hourTicks(format)}
        {...glucoseAxis(
          Math.max(...profile.map(({ p95 }) => p95)),
          format,
          range,
          small ? 250 : undefined,
        )}
        shapes={shapes}
      />
      <Legend
        entries={[
          { label: `${t("summary-median")}, ${unit}`, class: "plot-line", shape: SWATCHES.line },
          { label: t("summary-inner"), class: "plot-inner", shape: SWATCHES.area },
          { label: t("summary-outer"), class: "plot-outer", shape: SWATCHES.area },
        ]}
      />
    </>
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
  return (
    <Card
      name="profile"
      title={t("summary-profile")}
      lacking={!current.enough.profile && t("summary-needs-days")}
    >
      <Profile profile={profile} range={current.chosen_targets} />
      <TextForm
        caption={t("summary-profile-chart", { unit })}
        head={[t("summary-time"), p5, p25, t("summary-median"), p75, p95].map(String)}
        rows={rows}
      />
    </Card>
  );
}
