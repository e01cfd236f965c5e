import "./chart.css";

export const SWATCHES = { area: "M-7-6h14v12h-14z", line: "M-8 0h16" } as const;

export interface LegendEntry {
  label: string;
  /** The class that the chart draws it with. */
  class: string;
  /** A path round the origin, at most 16 across. */
  shape: string;
}

export function Legend({ entries }: { entries: (LegendEntry | false)[] }) {
  return (
    <ul class="legend">
      {entries.map(
        (entry) =>
          entry && (
            <li key={entry.label}>
              <svg viewBox="-8 -8 16 16" aria-hidden="true">
                <path class={entry.class} d={entry.shape} />
              </svg>
              {entry.label}
            </li>
          ),
      )}
    </ul>
  );
}
