import type { Direction, DriverFact, Forecast } from "lowcast";
import { Icon } from "../common/Icon.tsx";
import { type Locale, useLocale } from "../locale/index.ts";
import { reading } from "./wording.ts";

function describe(fact: DriverFact, direction: Direction, locale: Locale): string {
  const { t, format } = locale;
  switch (fact.kind) {
    case "level":
      return t("forecasts-driver-level", { glucose: reading(fact.mg_dl, locale) });
    case "trend": {
      const size = Math.abs(fact.change_mg_dl);
      const way = size === 0 ? "flat" : fact.change_mg_dl > 0 ? "up" : "down";
      const time = format.duration(fact.minutes);
      return t("forecasts-driver-trend", { way, change: format.glucose(size), time });
    }
    case "last_day":
      return t("forecasts-driver-last-day", {
        direction,
        glucose: reading(fact.furthest_mg_dl, locale),
      });
    case "recent_days":
      return t("forecasts-driver-days", { direction, events: fact.events, of: fact.of });
    case "recent_nights":
      return t("forecasts-driver-nights", { direction, events: fact.events, of: fact.of });
    // No forecast gives the other kinds any more.
    default:
      return fact.kind;
  }
}

/** What moved the model's answer most, strongest first. */
export function Drivers({ forecast }: { forecast: Forecast }) {
  const locale = useLocale();
  const { t } = locale;
  if (forecast.probability === undefined) return null;
  return (
    <div class="forecasts-drivers stack tight small">
      <h4>{t("forecasts-drivers")}</h4>
      {forecast.drivers.length === 0 ? (
        <p class="muted">{t("forecasts-no-drivers")}</p>
      ) : (
        <ul class="stack tight">
          {forecast.drivers.map(({ fact, effect }) => (
            <li key={JSON.stringify(fact)} class={effect > 0 ? "raises" : undefined}>
              <Icon name={effect > 0 ? "up" : "down"} />
              <span>
                <b>{t(effect > 0 ? "forecasts-raises" : "forecasts-lowers")}</b>{" "}
                {describe(fact, forecast.direction, locale)}
              </span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
