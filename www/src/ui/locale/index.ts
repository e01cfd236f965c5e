import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { createFormat, type Format, type Unit } from "./format.ts";
import { createTranslate, type Language, regionalLocale, type Translate } from "./strings.ts";

export { type Wall, wallSeconds, wallText } from "./wall.ts";
export type { Format, Language, Translate, Unit };

export interface Locale {
  language: Language;
  unit: Unit;
  t: Translate;
  format: Format;
}

export function createLocale(language: Language, unit: Unit): Locale {
  return {
    language,
    unit,
    t: createTranslate(language),
    format: createFormat(regionalLocale(language), unit),
  };
}

export const LocaleContext = createContext<Locale | undefined>(undefined);

export function useLocale(): Locale {
  const locale = useContext(LocaleContext);
  if (!locale) throw new Error("useLocale needs a LocaleContext above it");
  return locale;
}
