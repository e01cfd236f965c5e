import "./forecasts.css";
import type { Forecast, Moment } from "lowcast";
import type { Computed } from "../../engine/index.ts";
import type { IconName } from "../common/Icon.tsx";
import { useLocale } from "../locale/index.ts";
import { CardHead } from "./CardHead.tsx";
import { Chance } from "./Chance.tsx";
import { Drivers } from "./Drivers.tsx";
import { NightCard } from "./NightCard.tsx";
import { Staleness } from "./Staleness.tsx";
import { ageS, freshness, useWallNow } from "./timing.ts";
import { TASKS } from "./wording.ts";

interface Props {
  forecasts: Computed<Forecast[]>;
  last: Moment;
}

/** Tonight, the next hour, the next day, and any other task of the person's own models. */
export function Forecasts({ forecasts: { result, backend }, last }: Props) {
  const { t } = useLocale();
  const now = useWallNow();
  const when = freshness(last, now) === "fresh" ? "now" : "then";
  const [night, halfHour, hour, day] = TASKS.map((task) => result.find((f) => f.task === task));

  const card = (icon: IconName, title: string, forecast: Forecast, sooner?: Forecast) => {
    const over = ageS(forecast.until, now) > 0;
    return (
      <article key={forecast.task} class={`card stack ${over ? "over" : ""}`}>
        <CardHead {...{ icon, title, forecast, over }} />
        <Chance forecast={forecast} backend={backend} />
        {sooner && (!sooner.withheld || sooner.withheld !== forecast.withheld) && (
          <Chance forecast={sooner} backend={backend} brief />
        )}
        <Drivers forecast={forecast} />
      </article>
    );
  };
  return (
    <>
      <Staleness last={last} now={now} />
      <div class="columns">
        {night && <NightCard forecast={night} backend={backend} now={now} />}
        {hour && card("clock", t("forecasts-hour", { when }), hour, halfHour)}
        {day && card("day", t("forecasts-day", { when }), day)}
        {result.filter((f) => !TASKS.includes(f.task)).map((f) => card("chart", f.task, f))}
      </div>
      <p class="small muted">{t("forecasts-caution")}</p>
    </>
  );
}
