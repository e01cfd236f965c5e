import type { Moment } from "lowcast";
import { LiveLink } from "../common/LiveLink.tsx";
import { Notice } from "../common/Notice.tsx";
import { useLocale } from "../locale/index.ts";
import { ago, freshness } from "./timing.ts";

/** Says so when the last reading is not the present. */
export function Staleness({ last, now }: { last: Moment; now: number }) {
  const { t, format, language } = useLocale();
  const state = freshness(last, now);
  const when = format.dateTime(last.wall);
  if (state === "fresh") return <p class="muted">{t("forecasts-fresh", { when })}</p>;

  return (
    <Notice tone="warning">
      <b>{t("forecasts-not-now")}</b>{" "}
      {t(`forecasts-${state}`, { when, ago: ago(last, now, language) })} <LiveLink />
    </Notice>
  );
}
