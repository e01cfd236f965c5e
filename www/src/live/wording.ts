// How one person stands, in words.

import type { Phrase } from "lowcast";
import { describeError } from "../ui/common/Failure.tsx";
import { reading } from "../ui/forecasts/wording.ts";
import type { Locale, Translate } from "../ui/locale/index.ts";
import { say } from "../ui/locale/say.ts";
import type { Person } from "./usePeople.ts";
import type { Standing, Watched } from "./watch.ts";

/** "Ana: Low now", or the text alone where there is no name. */
export const named = (name: string, text: string, t: Translate): string =>
  name ? t("live-named", { name, text }) : text;

/** Why the readings cannot be believed, and what to do. It stands in the alert itself. */
export function causeOf({ words }: Standing): Phrase | undefined {
  const isDistrusted = words.present.some(({ id }) => id === "alerts-distrusted");
  return isDistrusted ? words.remarks[0] : undefined;
}

export function headlineOf(watched: Watched | undefined, locale: Locale): string {
  if (!watched) return locale.t("live-waiting");
  const { standing } = watched;
  return standing ? say(standing.words.headline, locale) : locale.t("live-stopped");
}

/** The name, the present glucose and the headline, on one line. */
export function titleOf({ name, watched }: Person, locale: Locale): string {
  const status = watched?.standing?.status;
  const present = status?.is_fresh && status.reading ? [reading(status.reading.mg_dl, locale)] : [];
  return named(name, [...present, headlineOf(watched, locale)].join(" · "), locale.t);
}

/** What stands under the headline. */
export function linesOf({ standing, alert }: Watched, locale: Locale): string[] {
  const phrases = standing ? [causeOf(standing) ?? [], standing.words.present].flat() : [];
  const plan = alert.state === "low" ? [locale.t("live-low-plan")] : [];
  return [...phrases.map((phrase) => say(phrase, locale)), ...plan];
}

/** Why the site cannot be read, or why the alarm has stopped, with the cure. */
export function faultOf({ standing, failure }: Watched, locale: Locale): string | undefined {
  if (!standing) return describeError(failure, locale);
  return standing.words.fault && say(standing.words.fault, locale);
}
