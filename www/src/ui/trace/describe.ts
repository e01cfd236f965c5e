import type { Dose, Episode, Meal } from "lowcast";
import { reading } from "../forecasts/wording.ts";
import type { Format, Locale } from "../locale/index.ts";

/** As many decimals as the amount has, up to two. */
export function amount(value: number, format: Format): string {
  const hundredths = Math.round(value * 100);
  return format.number(value, hundredths % 100 === 0 ? 0 : hundredths % 10 === 0 ? 1 : 2);
}

/** The size of a meal in a few letters, or nothing where none was logged. */
export function mealSize({ carbs }: Meal, { t, format }: Locale): string {
  if (carbs === undefined) return "";
  return "grams" in carbs
    ? t("trace-grams", { amount: amount(carbs.grams, format) })
    : t("trace-servings", { amount: amount(carbs.servings, format) });
}

export function doseSize({ units }: Dose, { t, format }: Locale): string {
  return units === undefined ? "" : t("trace-units", { amount: amount(units, format) });
}

export function describeMeal(meal: Meal, locale: Locale): string {
  return `${locale.t("trace-meal")} ${mealSize(meal, locale)}`.trim();
}

export function describeDose(dose: Dose, locale: Locale): string {
  const name = dose.insulin === "rapid" ? locale.t("trace-rapid") : locale.t("trace-long");
  return `${name} ${doseSize(dose, locale)}`.trim();
}

export function describeEpisode(episode: Episode, locale: Locale): string {
  const { t, format } = locale;
  const facts = {
    duration: format.duration(episode.minutes),
    glucose: reading(episode.extreme_mg_dl, locale),
  };
  return episode.kind === "low" ? t("trace-low-episode", facts) : t("trace-high-episode", facts);
}
