import languages from "virtual:languages";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { negotiateLanguages } from "@fluent/langneg";
import type { Language } from "lowcast";

export type { Language };
export type Translate = (id: string, variables?: Record<string, string | number>) => string;

/** One for each folder of `locales/`, English first. */
export const LANGUAGES = languages;

export const knownLanguage = (code: unknown): Language | undefined =>
  LANGUAGES.find((known) => known.code === code)?.code;

export function browserLanguage(): Language {
  const codes = LANGUAGES.map(({ code }) => code);
  return knownLanguage(negotiateLanguages(navigator.languages, codes)[0]) ?? "en";
}

/** The browser's own variant of `language`, such as es-MX, which decides how numbers are written. */
export function regionalLocale(language: Language): string {
  const variant = new RegExp(`^${language}-[A-Z]{2}$`);
  return navigator.languages.find((tag) => variant.test(tag)) ?? language;
}

export function createTranslate(language: Language, source: string): Translate {
  const bundle = new FluentBundle(regionalLocale(language), { useIsolating: false });
  bundle.addResource(new FluentResource(source));
  return (id, variables) => {
    const pattern = bundle.getMessage(id)?.value;
    const errors: Error[] = pattern ? [] : [new Error("no such message")];
    const text = pattern ? bundle.formatPattern(pattern, variables, errors) : id;
    for (const error of errors) console.error(`${language} ${id}: ${error.message}`);
    return text;
  };
}
