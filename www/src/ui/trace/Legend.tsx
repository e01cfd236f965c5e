import { useLocale } from "../locale/index.ts";
import { GLYPHS } from "./draw.ts";

export function Legend({ events, marks }: { events: boolean; marks: boolean }) {
  const { t } = useLocale();
  const entries = [
    { shown: true, label: t("trace-low"), color: "--low", path: "M-1 .3h2v.7h-2z" },
    { shown: true, label: t("trace-high"), color: "--high", path: "M-1-1h2v.7h-2z" },
    { shown: events, label: t("trace-meal"), color: "--meal", path: GLYPHS.meal },
    { shown: events, label: t("trace-rapid"), color: "--insulin", path: GLYPHS.rapid },
    { shown: events, label: t("trace-long"), color: "--insulin", path: GLYPHS.long },
    {
      shown: marks,
      label: t("trace-marked"),
      color: "--accent",
      path: "M-1-.6h2v1.2h-.3v-.7h-1.4v.7h-.3z",
    },
  ];
  return (
    <ul class="trace-legend row small muted">
      {entries
        .filter(({ shown }) => shown)
        .map(({ label, color, path }) => (
          <li key={label}>
            <svg viewBox="-1 -1 2 2" aria-hidden="true">
              <path d={path} style={{ fill: `var(${color})` }} />
            </svg>
            {label}
          </li>
        ))}
    </ul>
  );
}
