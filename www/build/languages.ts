import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Message, parse, Resource, serialize, Term } from "@fluent/syntax";
import type { Plugin } from "vite";

const LOCALES = fileURLToPath(new URL("../../locales", import.meta.url));
const LIST = "virtual:languages";
const WORDS = "virtual:languages/words-";
/** The WebAssembly module holds these languages' `crate` messages already: see build.rs. */
const BUILT_IN = ["en", "es"];

function files(language: string, parts: string[]): string[] {
  return parts
    .map((part) => join(LOCALES, language, part))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => path.endsWith(".ftl"));
}

/** The files as one, without comments. Of two messages with one id, the later stays. */
function joined(paths: string[]): string {
  const entries = paths
    .flatMap((path) => parse(readFileSync(path, "utf8"), { withSpans: false }).body)
    .filter((entry) => entry instanceof Message || entry instanceof Term);
  for (const entry of entries) entry.comment = null;
  const byId = new Map(entries.map((entry) => [`${entry.type} ${entry.id.name}`, entry]));
  return serialize(new Resource([...byId.values()]), {});
}

function listEntry(language: string): string {
  const source = readFileSync(join(LOCALES, language, "crate/language.ftl"), "utf8");
  const name = /^language-name = (.+)$/m.exec(source)?.[1] ?? language;
  const [code, label, words] = [language, name, WORDS + language].map((it) => JSON.stringify(it));
  return `{ code: ${code}, name: ${label}, load: () => import(${words}) }`;
}

/** Makes the list of languages from the folders of `locales/`, and one download for each. */
export function languages(): Plugin {
  return {
    name: "languages",
    resolveId: (id) => (id.startsWith(LIST) ? `\0${id}` : undefined),
    load(id) {
      if (id === `\0${LIST}`) {
        const folders = readdirSync(LOCALES, { withFileTypes: true })
          .filter((entry) => entry.isDirectory())
          .map(({ name }) => name)
          .sort((a, b) => Number(b === "en") - Number(a === "en") || a.localeCompare(b));
        return `export default [${folders.map(listEntry).join()}];`;
      }
      if (!id.startsWith(`\0${WORDS}`)) return undefined;
      const language = id.slice(WORDS.length + 1);
      // English stands in for whatever a translation lacks.
      const page = ["en", language].flatMap((each) => files(each, ["page", "shared"]));
      const crate = BUILT_IN.includes(language) ? [] : files(language, ["crate"]);
      for (const path of [...page, ...crate]) this.addWatchFile(path);
      return `export const page = ${JSON.stringify(joined(page))};
        export const crate = ${JSON.stringify(joined(crate))};`;
    },
  };
}
