import { createContext } from "preact";
import { useContext, useEffect, useMemo, useState } from "preact/hooks";
import { createFormat, type Format, type Unit } from "./format.ts";
import {
  createTranslate,
  LANGUAGES,
  type Language,
  regionalLocale,
  type Translate,
} from "./strings.ts";

export { type Wall, wallSeconds, wallText } from "./wall.ts";
export type { Format, Language, Translate, Unit };

export interface Locale {
  language: Language;
  unit: Unit;
  t: Translate;
  format: Format;
  /** The package's messages in this language; empty where it holds them already. */
  crateMessages: string;
}

const formatOf = (language: Language, unit: Unit) =>
  createFormat(language, regionalLocale(language), unit);

/** Downloads the words of one language. Where they cannot be had, it gives another that can. */
export async function loadLocale(wanted: Language, unit: Unit): Promise<Locale> {
  const wantedFirst = LANGUAGES.toSorted((a, b) => +(b.code === wanted) - +(a.code === wanted));
  for (const { code: language, load } of wantedFirst) {
    const words = await load().catch(() => undefined);
    if (!words) continue;
    const t = createTranslate(language, words.page);
    const format = formatOf(language, unit);
    return { language, unit, t, format, crateMessages: words.crate };
  }
  throw new Error("No language could be downloaded.");
}

/** The locale for these choices. While another loads, the one before stays. */
export function useLoadedLocale(language: Language, unit: Unit): Locale | undefined {
  const [locale, setLocale] = useState<Locale>();
  useEffect(() => {
    let isWanted = true;
    loadLocale(language, unit).then((loaded) => {
      if (!isWanted) return;
      document.documentElement.lang = loaded.language;
      setLocale(loaded);
    }, reportError);
    return () => {
      isWanted = false;
    };
  }, [language]);
  // A change of unit needs no download, and shows at once.
  return useMemo(
    () => locale && { ...locale, unit, format: formatOf(locale.language, unit) },
    [locale, unit],
  );
}

export const LocaleContext = createContext<Locale | undefined>(undefined);

export function useLocale(): Locale {
  const locale = useContext(LocaleContext);
  if (!locale) throw new Error("useLocale needs a LocaleContext above it");
  return locale;
}
