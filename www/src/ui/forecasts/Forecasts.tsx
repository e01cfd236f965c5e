import "./forecasts.css";
import type { Forecast, GlucoseRecord, WordedOutlook } from "lowcast";
import type { Computed } from "../../engine/index.ts";
import type { IconName } from "../common/Icon.tsx";
import { useLocale } from "../locale/index.ts";
import { CardHead } from "./CardHead.tsx";
import { Chance } from "./Chance.tsx";
import { Curve } from "./Curve.tsx";
import { Drivers } from "./Drivers.tsx";
import { isLow, LowNow } from "./LowNow.tsx";
import { NightCard } from "./NightCard.tsx";
import { OwnThreshold } from "./OwnThreshold.tsx";
import { Staleness } from "./Staleness.tsx";
import { ageS, freshness, useWallNow } from "./timing.ts";
import { useLastHours } from "./useLastHours.ts";
import { TASKS, type WordedForecast, withWords } from "./wording.ts";

interface Props {
  outlook: Computed<WordedOutlook>;
  record: GlucoseRecord;
  threshold: number;
}

/** The chances and their time, with no cards, reasons or curve. */
export function BareForecasts({ outlook: { result, backend }, record }: Omit<Props, "threshold">) {
  return (
    <>
      <Staleness last={record.last} now={useWallNow()} />
      {withWords(result).map((forecast) => (
        <Chance key={forecast.task} {...{ forecast, backend }} brief />
      ))}
    </>
  );
}

/** The next hours, tonight, the next day and any other task. Those that have ended are folded away. */
export function Forecasts({ outlook: { result, backend }, record, threshold }: Props) {
  const { t } = useLocale();
  const now = useWallNow();
  const readings = useLastHours(record);
  const [forecasts, curve] = [withWords(result), result.curve];
  const when = freshness(record.last, now) === "fresh" ? "now" : "then";
  const last = readings?.mg_dl.at(-1);
  const endsLow = isLow(last, threshold);
  const find = (task: string) => forecasts.find((forecast) => forecast.task === task);
  const isOver = ({ until }: Forecast) => ageS(until, now) > 0;

  const card = (icon: IconName, title: string, forecast: WordedForecast | undefined) =>
    forecast && {
      forecast,
      element: (
        <article key={forecast.task} class={`card stack ${isOver(forecast) ? "over" : ""}`}>
          <CardHead {...{ icon, title, forecast }} over={isOver(forecast)} />
          <Chance forecast={forecast} backend={backend} />
          <Drivers forecast={forecast} />
        </article>
      ),
    };
  const hours = (hour: WordedForecast) => {
    const others = ["low_30min", "low_120min"]
      .flatMap((task) => find(task) ?? [])
      .filter(({ withheld }) => !withheld || withheld !== hour.withheld);
    return (
      <article key="hours" class={`card forecasts-hours ${isOver(hour) ? "over" : ""}`}>
        <div class="stack">
          <CardHead
            icon="clock"
            title={t("forecasts-hour", { when })}
            forecast={hour}
            over={isOver(hour)}
          />
          <Chance forecast={hour} backend={backend} />
          {others.length > 0 && (
            <div>
              {others.map((other) => (
                <Chance key={other.task} forecast={other} backend={backend} brief />
              ))}
            </div>
          )}
        </div>
        {readings && curve && (
          <div class="forecasts-ahead stack tight">
            <h4>{t(endsLow ? "trace-title" : "forecasts-curve-title")}</h4>
            <Curve {...{ readings, threshold }} at={curve.made_at} points={curve.points} />
            {!endsLow && <p class="small muted">{t("forecasts-curve-band")}</p>}
          </div>
        )}
        <Drivers forecast={hour} />
      </article>
    );
  };

  const [hour, night] = [find("low_60min"), find("low_night")];
  const cards = [
    hour && { forecast: hour, element: hours(hour) },
    night && {
      forecast: night,
      element: <NightCard key="night" forecast={night} backend={backend} now={now} />,
    },
    card("day", t("forecasts-day", { when }), find("low_24h")),
    card("up", t("forecasts-two-hours-high", { when }), find("high_120min")),
    ...forecasts
      .filter(({ task }) => !TASKS.includes(task))
      .map((own) => card("chart", own.task, own)),
  ].filter((each) => each !== undefined);
  // A fresh file's last night, with what then happened, is still news.
  const isPast = (forecast: Forecast) => when === "then" && isOver(forecast);
  const placeOf = (forecast: Forecast) => {
    if (isPast(forecast)) return "past";
    return endsLow && forecast.direction === "high" ? "after-low" : "current";
  };
  const placed = (place: string) =>
    cards.filter(({ forecast }) => placeOf(forecast) === place).map(({ element }) => element);
  const current = placed("current");
  // Drawn even while folded, for their `data-` attributes.
  const folded = (place: string) =>
    placed(place).length > 0 && (
      <details>
        <summary>{t(`forecasts-${place}`)}</summary>
        <div class="forecasts-cards">{placed(place)}</div>
      </details>
    );
  return (
    <>
      {endsLow && <LowNow mgDl={last} isFresh={when === "now"} />}
      <Staleness last={record.last} now={now} />
      <OwnThreshold threshold={threshold} />
      {current.length > 0 && <div class="forecasts-cards">{current}</div>}
      {folded("after-low")}
      {folded("past")}
      <p class="small muted">{t("forecasts-caution")}</p>
    </>
  );
}
