import "./ranges.css";
import type { Ranges } from "lowcast";
import { useLocale } from "../locale/index.ts";

const RANGES = ["very_low", "low", "in_range", "high", "very_high"] as const;

const dashed = (range: keyof Ranges) => range.replace("_", "-");

export const colorOf = (range: keyof Ranges) => `var(--${dashed(range)})`;

export function RangesBar({ ranges }: { ranges: Ranges }) {
  return (
    <div class="summary-bar" aria-hidden="true">
      {RANGES.filter((range) => ranges[range] > 0).map((range) => (
        <span key={range} style={{ flexGrow: ranges[range], background: colorOf(range) }} />
      ))}
    </div>
  );
}

export function Swatch({ color }: { color: string }) {
  return <span class="summary-swatch" style={{ background: color }} />;
}

/** Each range's share, in the bar's order. */
export function RangesKey({ ranges }: { ranges: Ranges }) {
  const { t, format } = useLocale();
  return (
    <ul class="legend summary-key">
      {RANGES.map((range) => (
        <li key={range}>
          <b>
            <Swatch color={colorOf(range)} />
            {format.percent(ranges[range], ranges[range] < 10 ? 1 : 0)}
          </b>{" "}
          {t(`summary-${dashed(range)}`)}
        </li>
      ))}
    </ul>
  );
}
