import type { Backend } from "../../engine/index.ts";
import { Notice } from "../common/Notice.tsx";
import { useLocale } from "../locale/index.ts";
import { HOUR_S } from "../locale/wall.ts";
import { CardHead } from "./CardHead.tsx";
import { Chance } from "./Chance.tsx";
import { Drivers } from "./Drivers.tsx";
import { Led } from "./Led.tsx";
import { ageS, eveningOf, whichNight } from "./timing.ts";
import type { WordedForecast } from "./wording.ts";

interface Props {
  forecast: WordedForecast;
  backend: Backend;
  now: number;
}

export function NightCard({ forecast, backend, now }: Props) {
  const { t, format } = useLocale();
  const which = whichNight(forecast, now);
  const title = t(`forecasts-night-${which}`, { date: format.date(eveningOf(forecast)) });
  const { halves, outcome } = forecast.words;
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
      {halves && (
        <p>
          <Led {...halves} />
        </p>
      )}
      {outcome && (
        <Notice tone={forecast.happened?.event ? "warning" : "info"}>
          <Led {...outcome} />
        </Notice>
      )}
      <Drivers forecast={forecast} />
    </article>
  );
}
