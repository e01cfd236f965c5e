import type { BeforeAndAfter, Change, GlucoseRecord, RecordExtent, TargetSet } from "lowcast";
import { useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { glucoseAxis, hourTicks, type Range } from "../chart/glucose.ts";
import { Legend, SWATCHES } from "../chart/Legend.tsx";
import { Plot, type Scales } from "../chart/Plot.tsx";
import { DateField } from "../common/DateField.tsx";
import { Differences } from "../common/Differences.tsx";
import { Failure } from "../common/Failure.tsx";
import { Select } from "../common/Select.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useAsync } from "../common/useAsync.ts";
import { Working } from "../common/Working.tsx";
import { useLocale } from "../locale/index.ts";
import { DAY_S, HOUR_S } from "../locale/wall.ts";
import { profilePaths } from "./ProfileCard.tsx";

const LENGTHS = [7, 14, 21, 30, 60, 90];
const SIDES = ["before", "after"] as const;

interface Props {
  record: GlucoseRecord;
  extent: RecordExtent;
  targets: TargetSet;
  range: Range;
  change: Change | undefined;
  onChange: (change: Change | undefined) => void;
}

/** "I changed something on this date": the days before it beside those from it on. */
export function ChangeCard({ record, extent, targets, range, change, onChange }: Props) {
  const { t, language, unit } = useLocale();
  const [days, setDays] = useState(14);
  const { value, error, pending } = useAsync(
    async (signal) =>
      change && engine.compare(record, change, { targets, language, unit }, { signal }),
    [record, change, targets, language, unit],
  );
  return (
    <div id="compare" class="card stack" aria-busy={pending}>
      <div class="stack tight">
        <h3>{t("change-title")}</h3>
        <p class="muted">{t("change-intro")}</p>
      </div>
      <div class="row summary-picker">
        <DateField
          label={t("change-date")}
          value={change?.at ?? ""}
          min={extent.first_date}
          max={extent.last_date}
          onChange={(at) => onChange({ at, days })}
          onClear={() => onChange(undefined)}
        />
        <Select
          stacked
          label={t("change-days")}
          value={days}
          options={LENGTHS.map((days) => ({
            value: days,
            label: t("summary-pick-days", { days }),
          }))}
          onChange={(days) => {
            setDays(days);
            if (change) onChange({ ...change, days });
          }}
        />
      </div>
      {error !== undefined && <Failure error={error} />}
      {change && pending && !value && <Working />}
      {value && (
        <>
          <div role="status">
            <p>
              <strong>{value.lead}</strong>
            </p>
            <p class="small muted">{value.periods}</p>
          </div>
          <TwoDays found={value.found} range={range} />
          <div class="columns">
            {value.tables.map((table) => (
              <Differences key={table.heading} table={table} />
            ))}
          </div>
          <p class="small">{value.caution}</p>
        </>
      )}
    </div>
  );
}

/** The two typical days, one over the other. */
function TwoDays({ found, range }: { found: BeforeAndAfter; range: Range }) {
  const { t, format, unit } = useLocale();
  const points = SIDES.flatMap((side) => found[side].profile);
  if (points.length === 0) return null;
  const shapes = (scales: Scales) =>
    SIDES.map((side) => {
      const { band, median } = profilePaths(found[side].profile, scales);
      return (
        <g key={side}>
          <path class={`summary-band ${side}`} d={band("p25", "p75")} />
          <path class={`plot-line ${side}`} d={median} />
        </g>
      );
    });
  const rows = () =>
    Array.from({ length: 24 }, (_, hour) => [
      format.time(hour * HOUR_S),
      ...SIDES.map((side) => {
        const point = found[side].profile.find(({ minute }) => minute === 60 * hour);
        return point ? format.glucoseNumber(point.p50) : "–";
      }),
    ]);
  const caption = t("change-chart", { unit });
  return (
    <div class="stack tight">
      <p class="small muted">{caption}</p>
      <Plot
        label={caption}
        x={[0, DAY_S]}
        xTicks={hourTicks(format)}
        {...glucoseAxis(Math.max(...points.map(({ p75 }) => p75)), format, range, 200)}
        shapes={shapes}
      />
      <Legend
        entries={SIDES.map((side) => {
          return { label: t(`change-${side}`), class: `plot-line ${side}`, shape: SWATCHES.line };
        })}
      />
      <TextForm
        caption={caption}
        head={[t("summary-time"), t("change-before"), t("change-after")]}
        rows={rows}
      />
    </div>
  );
}
