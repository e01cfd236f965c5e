import type { EpisodeCounts } from "lowcast";
import { LIMITS } from "../chart/glucose.ts";
import { useLocale } from "../locale/index.ts";
import { Card } from "./Card.tsx";
import { Comparison, type Periods, type Row } from "./Comparison.tsx";

export function EpisodesCard({ current, previous }: Periods) {
  const { t, format } = useLocale();
  const row = (key: keyof EpisodeCounts, name: string, detail: string): Row => {
    const { day, night, mean_minutes } = current.episodes[key];
    return {
      name,
      detail,
      value: ({ episodes }) => format.number(episodes[key].total),
      note: mean_minutes === undefined ? undefined : format.duration(mean_minutes),
      rest: [format.number(day), format.number(night)],
    };
  };
  const at = (limit: number) => ({ glucose: format.glucose(limit) });
  const rows = [
    row("low", t("summary-low"), t("summary-under", at(LIMITS.low))),
    row("very_low", t("summary-very-low"), t("summary-under", at(LIMITS.veryLow))),
    row("extended_low", t("summary-extended-low"), t("summary-extended-low-detail")),
    row("high", t("summary-high"), t("summary-over", at(LIMITS.high))),
    row("very_high", t("summary-very-high"), t("summary-over", at(LIMITS.veryHigh))),
  ];
  const hours = (name: string, span: string) => (
    <>
      {name} <small class="summary-unbroken">{span}</small>
    </>
  );
  const title = t("summary-episodes");
  return (
    <Card
      name="episodes"
      title={title}
      lacking={!current.enough.figures && t("summary-needs-hours")}
    >
      <Comparison
        {...{ title, current, previous, rows }}
        subject={t("summary-level")}
        rest={[t("summary-day"), hours(t("summary-night"), "00–06")]}
      />
      <p class="small muted">
        {t("summary-episodes-note")} {t("summary-night-rule")}
      </p>
    </Card>
  );
}
