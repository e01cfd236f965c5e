import { FluentBundle, FluentResource } from "@fluent/bundle";
import { negotiateLanguages } from "@fluent/langneg";

export const LANGUAGES = ["en", "es"] as const;
export type Language = (typeof LANGUAGES)[number];

export type Translate = (id: string, variables?: Record<string, string | number>) => string;

const SOURCES = import.meta.glob<string>("../../../../locales/*/{page,shared}/*.ftl", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function browserLanguage(): Language {
  const [best] = negotiateLanguages(navigator.languages, LANGUAGES, { defaultLocale: "en" });
  return LANGUAGES.find((language) => language === best) ?? "en";
}

/** The browser's own variant of `language`, such as en-GB, which decides how dates are written. */
export function regionalLocale(language: Language): string {
  const variant = new RegExp(`^${language}-[A-Z]{2}$`);
  return navigator.languages.find((tag) => variant.test(tag)) ?? language;
}

export function createTranslate(language: Language): Translate {
  const bundle = new FluentBundle(regionalLocale(language), { useIsolating: false });
  for (const [path, source] of Object.entries(SOURCES)) {
    if (path.includes(`/locales/${language}/`)) bundle.addResource(new FluentResource(source));
  }
  return (id, variables) => {
    const pattern = bundle.getMessage(id)?.value;
    const errors: Error[] = pattern ? [] : [new Error("no such message")];
    const text = pattern ? bundle.formatPattern(pattern, variables, errors) : id;
    for (const error of errors) console.error(`${language} ${id}: ${error.message}`);
    return text;
  };
}
