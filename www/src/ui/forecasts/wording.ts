import type { Direction, Forecast, ForecastWords, Moment, WordedOutlook } from "lowcast";
import type { Locale } from "../locale/index.ts";

const LOW_MARKER = 39;
const HIGH_MARKER = 401;

/** The shipped tasks, in the order in which the page shows them. */
export const TASKS = [
  "low_30min",
  "low_60min",
  "low_120min",
  "low_night",
  "low_24h",
  "high_120min",
];

export type WordedForecast = Forecast & { words: ForecastWords };

/** Each forecast with the sentences that Rust composed for it. */
export function withWords(outlook: Pick<WordedOutlook, "forecasts" | "words">): WordedForecast[] {
  return outlook.forecasts.flatMap((forecast, place) => {
    const words = outlook.words[place];
    return words ? [{ ...forecast, words }] : [];
  });
}

/** No forecast is certain, so none is written as 0% or 100%. */
export function chance(probability: number, { format }: Locale): string {
  if (probability < 0.01) return `<${format.percent(1)}`;
  if (probability > 0.99) return `>${format.percent(99)}`;
  return format.percent(100 * probability);
}

/** A reading, or what is known of one that was off the sensor's scale. */
export function reading(mgDl: number, { format }: Locale): string {
  if (mgDl === LOW_MARKER) return `<${format.glucose(LOW_MARKER + 1)}`;
  if (mgDl === HIGH_MARKER) return `>${format.glucose(HIGH_MARKER - 1)}`;
  return format.glucose(mgDl);
}

/** "under 70 mg/dL" */
export function beyond(
  { direction, threshold_mg_dl }: { direction: Direction; threshold_mg_dl: number },
  { t, format }: Locale,
): string {
  return t("forecasts-beyond", { direction, glucose: format.glucose(threshold_mg_dl) });
}

export function period({ from, until }: { from: Moment; until: Moment }, { format }: Locale) {
  const sameDay = from.wall.slice(0, 10) === until.wall.slice(0, 10);
  const thisYear = from.wall.startsWith(String(new Date().getFullYear()));
  const dated = thisYear ? format.dayTime : format.dateTime;
  return `${dated(from.wall)} – ${(sameDay ? format.time : dated)(until.wall)}`;
}

/** A task from someone's own model is named by its horizon, or else by its identifier. */
export function taskName(task: string, { t, format }: Locale): string {
  if (TASKS.includes(task)) return t(`forecasts-task-${task}`);
  const [, direction, count, unit] = /^(low|high)_(\d+)(min|h)$/.exec(task) ?? [];
  if (!direction) return task === "curve" ? t("models-task-curve") : task;
  const duration = format.duration(Number(count) * (unit === "h" ? 60 : 1));
  return t("models-task-within", { direction, duration });
}

export function inPageOrder<Item extends { task: string }>(items: Item[]): Item[] {
  const place = ({ task }: Item) => (TASKS.includes(task) ? TASKS.indexOf(task) : TASKS.length);
  return items.toSorted((a, b) => place(a) - place(b));
}
