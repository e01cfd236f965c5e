import type { Moment } from "lowcast";
import { Notice } from "../common/Notice.tsx";
import { useLocale } from "../locale/index.ts";
import { DAY_S, HOUR_S, MINUTE_S } from "../locale/wall.ts";
import { ageS, freshness } from "./timing.ts";

const STEPS = [
  ["year", 365.25 * DAY_S],
  ["month", 30.44 * DAY_S],
  ["day", DAY_S],
  ["hour", HOUR_S],
] as const;

/** Says so when the last reading is not the present. */
export function Staleness({ last, now }: { last: Moment; now: number }) {
  const { t, format, language } = useLocale();
  const state = freshness(last, now);
  const when = format.dateTime(last.wall);
  if (state === "fresh") return <p class="muted">{t("forecasts-fresh", { when })}</p>;

  const age = ageS(last, now);
  const [unit, size] = STEPS.find(([, size]) => age >= 2 * size) ?? ["minute", MINUTE_S];
  const ago = new Intl.RelativeTimeFormat(language).format(-Math.round(age / size), unit);
  return (
    <Notice tone="warning">
      <b>{t("forecasts-not-now")}</b> {t(`forecasts-${state}`, { when, ago })}
    </Notice>
  );
}
