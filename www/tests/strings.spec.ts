import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Junk, Message, parse, type VariableReference, Visitor } from "@fluent/syntax";
import { expect, test } from "@playwright/test";

const UI = fileURLToPath(new URL("../src/ui", import.meta.url));

function sources(name: RegExp): string[] {
  return readdirSync(UI, { recursive: true, encoding: "utf8" })
    .filter((path) => name.test(path))
    .map((path) => readFileSync(join(UI, path), "utf8"));
}

class Variables extends Visitor {
  readonly names = new Set<string>();
  override visitVariableReference(node: VariableReference) {
    this.names.add(node.id.name);
  }
}

/** Each message's id, with the variables that it uses. */
function messages(language: string): Record<string, string[]> {
  const found: Record<string, string[]> = {};
  for (const source of sources(new RegExp(`${language}\\.ftl$`))) {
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

test("every message is in both languages, with the same variables", () => {
  expect(Object.keys(messages("en"))).toContain("welcome-title");
  expect(messages("es")).toEqual(messages("en"));
});

test("every message that the code names exists", () => {
  const known = messages("en");
  const calls = sources(/\.tsx?$/).flatMap((code) => [...code.matchAll(/\bt\("([\w-]+)"/g)]);
  expect(calls.length).toBeGreaterThan(100);
  expect(calls.map(([, id = ""]) => id).filter((id) => !(id in known))).toEqual([]);
});

test("no message promises safety", () => {
  expect(
    sources(/\.ftl$/)
      .join()
      .match(/\b(safe(ly|r)?|segur[oa]s?|a salvo)\b/gi),
  ).toBeNull();
});
