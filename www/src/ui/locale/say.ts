import type { Phrase, PhraseValue } from "lowcast";
import { chance, reading } from "../forecasts/wording.ts";
import type { Locale } from "./index.ts";

function written(filling: PhraseValue, locale: Locale): string | number {
  const { format } = locale;
  switch (filling.kind) {
    case "text":
    case "count":
      return filling.value;
    case "decimal":
      return format.number(filling.value, 1);
    case "glucose":
      return format.glucose(filling.value);
    case "reading":
      return reading(filling.value, locale);
    case "chance":
      return chance(filling.value, locale);
    case "minutes":
      return format.duration(filling.value);
    case "clock":
      return format.time(filling.value.wall);
    case "phrase":
      return say(filling.value, locale);
  }
}

/** A sentence that Rust composed, in the person's language, unit and number formats. */
export function say({ id, values }: Phrase, locale: Locale): string {
  const variables = values.map(([name, value]) => [name, written(value, locale)]);
  return locale.t(id, Object.fromEntries(variables));
}

/** Several of them as one paragraph. */
export const sayAll = (phrases: Phrase[], locale: Locale): string =>
  phrases.map((phrase) => say(phrase, locale)).join(" ");
