import type { Forecast } from "lowcast";
import { Chance } from "../ui/forecasts/Chance.tsx";
import { Drivers } from "../ui/forecasts/Drivers.tsx";
import { withWords } from "../ui/forecasts/wording.ts";
import { useLocale } from "../ui/locale/index.ts";
import type { Standing } from "./watch.ts";

const NAMED = ["low_30min", "low_60min", "low_120min", "low_night", "high_120min", "low_24h"];

/** Reasons beside "no grounds to call this lower or higher" would contradict it. */
const isExplained = ({ task, usual }: Forecast) =>
  task === "low_30min" || (task === "low_night" && usual?.comparison !== undefined);

/** Each chance that is about now, soonest first. Tonight's is that only in the evening. */
export function Chances({ status, words, name }: Standing & { name: string }) {
  const { t } = useLocale();
  const place = ({ task }: Forecast) => (NAMED.includes(task) ? NAMED.indexOf(task) : NAMED.length);
  const shown = withWords({ forecasts: status.forecasts, words: words.forecasts })
    // During a low, the chance of a high would read as the promise of a recovery.
    .filter(({ direction }) => direction === "low" || status.state !== "low")
    .filter(({ at_last_reading, probability }) => at_last_reading && probability !== undefined)
    .toSorted((a, b) => place(a) - place(b));
  if (shown.length === 0) return null;
  return (
    <section class="stack">
      <h2>{name ? t("live-chances-of", { name }) : t("live-chances")}</h2>
      <div class="columns">
        {shown.map((forecast) => (
          <article key={forecast.task} class="card stack tight">
            <h3>
              {NAMED.includes(forecast.task)
                ? t("live-task", { task: forecast.task })
                : forecast.task}
            </h3>
            <Chance forecast={forecast} backend="cpu" />
            {isExplained(forecast) && <Drivers forecast={forecast} />}
          </article>
        ))}
      </div>
      <p class="small muted">{t("forecasts-caution")}</p>
    </section>
  );
}
