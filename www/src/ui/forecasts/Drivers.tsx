import { Icon } from "../common/Icon.tsx";
import { useLocale } from "../locale/index.ts";
import { Led } from "./Led.tsx";
import type { WordedForecast } from "./wording.ts";

/** What moved the model's answer most, strongest first. */
export function Drivers({ forecast }: { forecast: WordedForecast }) {
  const { t } = useLocale();
  const { drivers } = forecast.words;
  if (!drivers) return null;
  return (
    <div class="forecasts-drivers stack tight small">
      <h4>{t("forecasts-drivers")}</h4>
      {drivers.length === 0 ? (
        <p class="muted">{t("forecasts-no-drivers")}</p>
      ) : (
        <ul class="stack tight">
          {drivers.map(({ raises, sentence }) => (
            <li key={sentence.rest.id} class={raises ? "raises" : undefined}>
              <Icon name={raises ? "up" : "down"} />
              <span>
                <Led {...sentence} />
              </span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
