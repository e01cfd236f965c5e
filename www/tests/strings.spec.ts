import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Junk, Message, parse, type VariableReference, Visitor } from "@fluent/syntax";
import { expect, test } from "@playwright/test";
import { inProject } from "./support/project.ts";

const ROOT = inProject("");
const LANGUAGES = readdirSync(join(ROOT, "locales"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

const MESSAGE = /\b(?:Message::new\(|say!\(\s*[\w.&*]+,)\s*"([\w-]+)"/g;
const PHRASE = /\bPhrase::new\(\s*"([\w-]+)"/g;

/** The parts of a language's folder that each program loads together. */
const PROGRAMS = {
  page: { parts: ["page", "shared"], code: ["www/src"], call: /\bt\(\s*"([\w-]+)"/g },
  crate: { parts: ["crate"], code: ["src"], call: MESSAGE },
  command: {
    parts: ["crate", "shared", "command"],
    code: ["src", "trainer/src", "watcher/src"],
    call: new RegExp(`${MESSAGE.source}|${PHRASE.source}`, "g"),
  },
};

function sources(folder: string, name: RegExp): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((path) => name.test(path))
    .map((path) => readFileSync(join(ROOT, folder, path), "utf8"));
}

/** The ids that `call` finds in those folders' code. */
function named(folders: string[], call: RegExp): string[] {
  const files = folders.flatMap((folder) => sources(folder, /\.(tsx?|rs)$/));
  return files.flatMap((text) => [...text.matchAll(call)].map(([, id, or]) => id ?? or ?? ""));
}

class Variables extends Visitor {
  readonly names = new Set<string>();
  override visitVariableReference(node: VariableReference) {
    this.names.add(node.id.name);
  }
}

/** Each message's id, with the variables that it uses. */
function messages(language: string, parts: string[]): Record<string, string[]> {
  const found: Record<string, string[]> = {};
  for (const source of sources(`locales/${language}`, new RegExp(`^(${parts.join("|")})/`))) {
    for (const entry of parse(source, {}).body) {
      if (entry instanceof Junk) throw new Error(`Not Fluent: ${entry.content}`);
      if (!(entry instanceof Message)) continue;
      if (entry.id.name in found) throw new Error(`${entry.id.name} is written twice`);
      const variables = new Variables();
      variables.visit(entry);
      found[entry.id.name] = [...variables.names].sort();
    }
  }
  return found;
}

for (const [program, { parts, code, call }] of Object.entries(PROGRAMS)) {
  for (const language of LANGUAGES.filter((each) => each !== "en")) {
    test(`the ${program} has every message in ${language}, with the same variables`, () => {
      expect(messages(language, parts)).toEqual(messages("en", parts));
    });
  }

  test(`every message that the ${program} names exists`, () => {
    const known = messages("en", parts);
    const ids = named(code, call);
    expect(ids.length).toBeGreaterThan(100);
    expect(ids.filter((id) => !(id in known))).toEqual([]);
  });
}

test("every phrase of the crate is a message that both the page and the command have", () => {
  const known = messages("en", ["shared"]);
  const ids = named(["src"], PHRASE);
  expect(ids.length).toBeGreaterThan(40);
  expect(ids.filter((id) => !(id in known))).toEqual([]);
});

test("no message promises safety", () => {
  const promise =
    /(?<!\p{L})(safe(ly|r)?|segur[oa]s?|a salvo|sicher(e[mnrs]?)?|sûre?s?|sans danger)(?!\p{L})/giu;
  expect(
    sources("locales", /\.ftl$/)
      .join()
      .match(promise),
  ).toBeNull();
});
