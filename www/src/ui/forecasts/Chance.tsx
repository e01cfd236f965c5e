import type { Backend } from "../../engine/index.ts";
import { Icon } from "../common/Icon.tsx";
import { useLocale } from "../locale/index.ts";
import { say } from "../locale/say.ts";
import { chance, type WordedForecast } from "./wording.ts";

const COMPARISON_ICONS = { lower: "down", near: "level", higher: "up" } as const;

interface Props {
  forecast: WordedForecast;
  backend: Backend;
  /** The number alone on one line, for the half hour or the two hours under the hour's own. */
  brief?: boolean;
}

/** One forecast's number beside the person's usual rate, or the sentence that stands for it. */
export function Chance({ forecast, backend, brief }: Props) {
  const locale = useLocale();
  const { t } = locale;
  const { task, probability, usual, words } = forecast;
  const meaning = say(words.meaning, locale);
  if (probability === undefined) return <p class="forecasts-withheld">{meaning}</p>;
  const hooks = forecast.at_last_reading && {
    "data-task": task,
    "data-probability": probability,
    "data-backend": backend,
  };
  const percent = <strong>{chance(probability, locale)}</strong>;
  if (brief) {
    const within = task === "low_120min" ? "two-hours" : "half-hour";
    return (
      <p {...hooks}>
        {percent} <span>{t(`forecasts-chance-${within}`)}</span>
      </p>
    );
  }
  const rate = words.usual && (
    <p class={usual ? "forecasts-usual" : "small muted"}>{say(words.usual, locale)}</p>
  );
  const comparison = words.comparison && say(words.comparison, locale);
  return (
    <div
      class={`forecasts-chance stack tight ${words.usual_leads ? "usual-first" : ""}`}
      {...hooks}
    >
      {words.usual_leads && rate}
      {usual?.comparison && (
        <p class={`forecasts-comparison ${usual.comparison}`}>
          <Icon name={COMPARISON_ICONS[usual.comparison]} />
          {comparison}
        </p>
      )}
      <p class="forecasts-number">
        {percent} <span>{meaning}</span>
      </p>
      <div class="forecasts-scale" aria-hidden="true">
        <span class="forecasts-scale-fill" style={{ width: `${100 * probability}%` }} />
        {usual && <span class="forecasts-scale-usual" style={{ left: `${100 * usual.rate}%` }} />}
      </div>
      {!words.usual_leads && rate}
      {!usual?.comparison && comparison && <p class="small">{comparison}</p>}
    </div>
  );
}
