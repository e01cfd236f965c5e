import type { Forecast, NightHalves } from "lowcast";
import type { Backend } from "../../engine/index.ts";
import { Notice } from "../common/Notice.tsx";
import { useLocale } from "../locale/index.ts";
import { HOUR_S } from "../locale/wall.ts";
import { CardHead } from "./CardHead.tsx";
import { Chance } from "./Chance.tsx";
import { Drivers } from "./Drivers.tsx";
import { ageS, eveningOf, whichNight } from "./timing.ts";
import { beyond, chance, reading } from "./wording.ts";

/** Halves whose chances are closer than this ratio are called alike. */
const ALIKE = 1.15;

interface Props {
  forecast: Forecast;
  backend: Backend;
  now: number;
}

export function NightCard({ forecast, backend, now }: Props) {
  const { t, format } = useLocale();
  const which = whichNight(forecast, now);
  const title = t(`forecasts-night-${which}`, { date: format.date(eveningOf(forecast)) });
  const over = ageS(forecast.until, now) > 0;
  return (
    <article class={`card stack ${over ? "over" : ""}`}>
      <CardHead icon="moon" {...{ title, forecast, over }} />
      {!forecast.at_last_reading && (
        <p class="small">
          {t("forecasts-night-earlier", {
            from: format.time(20 * HOUR_S),
            until: format.time(2 * HOUR_S),
            bedtime: format.time(forecast.made_at.wall),
          })}
        </p>
      )}
      <Chance forecast={forecast} backend={backend} />
      {forecast.halves && <Halves forecast={forecast} halves={forecast.halves} />}
      {!forecast.at_last_reading && <Outcome forecast={forecast} />}
      <Drivers forecast={forecast} />
    </article>
  );
}

function Halves({ forecast, halves }: { forecast: Forecast; halves: NightHalves }) {
  const locale = useLocale();
  const { t, format } = locale;
  const { first, second, middle } = halves;
  const [firstText, secondText] = [chance(first, locale), chance(second, locale)];
  const alike = firstText === secondText || Math.max(first / second, second / first) < ALIKE;
  const riskier = alike ? "neither" : first > second ? "first" : "second";
  return (
    <p>
      <b>{t("forecasts-riskier", { riskier })}</b>{" "}
      {t("forecasts-halves", {
        first: firstText,
        second: secondText,
        middle: format.time(middle.wall),
        until: format.time(forecast.until.wall),
      })}
    </p>
  );
}

function Outcome({ forecast }: { forecast: Forecast }) {
  const locale = useLocale();
  const { t } = locale;
  const { happened } = forecast;
  const outcome = () => {
    if (!happened) return t("forecasts-outcome-unknown");
    const lowest = reading(happened.furthest_mg_dl, locale);
    const brief = happened.furthest_mg_dl < forecast.threshold_mg_dl;
    const kind = happened.event ? "low" : brief ? "brief" : "none";
    return t(`forecasts-outcome-${kind}`, { lowest, limit: beyond(forecast, locale) });
  };
  return (
    <Notice tone={happened?.event ? "warning" : "info"}>
      <b>{t("forecasts-outcome")}</b> {outcome()}
    </Notice>
  );
}
