import type { Forecast, Usual } from "lowcast";
import type { Backend } from "../../engine/index.ts";
import { Icon } from "../common/Icon.tsx";
import { useLocale } from "../locale/index.ts";
import { beyond, chance } from "./wording.ts";

const COMPARISON_ICONS = { lower: "down", near: "level", higher: "up" } as const;

interface Props {
  forecast: Forecast;
  backend: Backend;
  /** The number alone, on one line. */
  brief?: boolean;
}

/** One forecast's number beside the person's usual rate, or the sentence that stands for it. */
export function Chance({ forecast, backend, brief }: Props) {
  const locale = useLocale();
  const { t } = locale;
  const { task, probability, usual, withheld } = forecast;
  const limit = beyond(forecast, locale);
  if (probability === undefined) {
    return <p class="forecasts-withheld">{t(`forecasts-${withheld}`, { limit, task })}</p>;
  }
  const hooks = forecast.at_last_reading && {
    "data-task": task,
    "data-probability": probability,
    "data-backend": backend,
  };
  const number = (
    <>
      <strong>{chance(probability, locale)}</strong>{" "}
      <span>
        {brief && task === "low_120min"
          ? t("forecasts-chance-two-hours")
          : t("forecasts-chance-of", { task, limit })}
      </span>
    </>
  );
  if (brief) return <p {...hooks}>{number}</p>;
  // One night or day can barely be told from the next, so the person's own rate comes first.
  const usualLeads = usual !== undefined && /_(night|24h)$/.test(task);
  const hasNoGrounds = usualLeads && !usual.comparison;
  return (
    <div class={`forecasts-chance stack tight ${usualLeads ? "usual-first" : ""}`} {...hooks}>
      {usualLeads && <UsualRate task={task} usual={usual} />}
      {usual?.comparison && (
        <p class={`forecasts-comparison ${usual.comparison}`}>
          <Icon name={COMPARISON_ICONS[usual.comparison]} />
          {t(`forecasts-${usual.comparison}`)}
        </p>
      )}
      <p class="forecasts-number">{number}</p>
      <div class="forecasts-scale" aria-hidden="true">
        <span class="forecasts-scale-fill" style={{ width: `${100 * probability}%` }} />
        {usual && <span class="forecasts-scale-usual" style={{ left: `${100 * usual.rate}%` }} />}
      </div>
      {!usualLeads && <UsualRate task={task} usual={usual} />}
      {hasNoGrounds && <p class="small">{t("forecasts-no-grounds")}</p>}
    </div>
  );
}

function UsualRate({ task, usual }: { task: string; usual: Usual | undefined }) {
  const locale = useLocale();
  const { t } = locale;
  if (!usual) return <p class="small muted">{t("forecasts-no-usual")}</p>;
  const { events, of } = usual;
  // Counts speak for themselves at the two ends, where a percentage would claim too much.
  const rate = events > 0 && events < of ? ` (${chance(usual.rate, locale)})` : "";
  const direction = task.startsWith("high") ? "high" : "low";
  const sentence = task.endsWith("_night")
    ? t("forecasts-usual-nights", { events, of, rate, direction })
    : task.endsWith("_24h")
      ? t("forecasts-usual-days", { events, of, rate, direction })
      : t("forecasts-usual-rate", { rate: chance(usual.rate, locale) });
  return <p class="forecasts-usual">{sentence}</p>;
}
