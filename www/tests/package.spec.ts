import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import type { Forecast, Summary } from "lowcast";
import { build, createServer } from "vite";
import { lowcast, nativeChances, nativeReplay } from "./support/command.ts";
import { madeUpFile } from "./support/forecasts.ts";
import { give } from "./support/made-up.ts";
import { serve } from "./support/site.ts";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** A project outside the checkout, with the examples and the packed package installed. */
let project: string;

function run(command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd: project, encoding: "utf8", maxBuffer: 1 << 28 });
}

/** The value of an async function's body, run in Node with the installed package as `lowcast`. */
function inNode(body: string) {
  const script = `import * as lowcast from "lowcast";
    import { readFileSync } from "node:fs";
    await lowcast.init();
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  return JSON.parse(run("node", "--input-type=module", "--eval", script));
}

function expectNativeResults(printed: string, file: string): void {
  const { summary, patterns, forecasts } = JSON.parse(printed) as {
    summary: Summary;
    patterns: unknown[];
    forecasts: Forecast[];
  };
  const native = (command: string) => JSON.parse(lowcast(command, file, "--format", "json"));
  expect(summary.current.mean).toBeCloseTo(native("report").mean, 6);
  expect(patterns).toHaveLength(native("patterns").patterns.length);
  const chances = Object.entries(nativeChances(file));
  expect(chances).toHaveLength(4);
  for (const [task, chance] of chances) {
    expect(forecasts.find((forecast) => forecast.task === task)?.probability).toBeCloseTo(
      chance,
      3,
    );
  }
}

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "lowcast-"));
  cpSync(path("../../pkg/examples"), project, { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run("npm", "pack", "--silent", path("../../pkg"));
  const packed = readdirSync(project).filter((name) => name.endsWith(".tgz"));
  run("npm", "install", "--offline", "--silent", `./${packed[0]}`);
});

test.afterAll(() => rmSync(project, { recursive: true }));

test("in Node it goes from bytes to the command's results", () => {
  const file = madeUpFile(29);
  expectNativeResults(run("node", "node.mjs", file), file);
});

test("its replay is the command's, reading by reading", () => {
  const file = madeUpFile(9);
  const replayed: Record<string, (number | null)[]> = inNode(`
    const bytes = readFileSync(${JSON.stringify(file)});
    const { record } = await lowcast.readFiles([{ name: "file", bytes }]);
    const { tasks } = await lowcast.replay(lowcast.restoreRecord(record.bytes));
    return Object.fromEntries(tasks.map((column) => [column.task, [...column.probabilities]]));`);
  const native = nativeReplay(file);
  expect(Object.keys(replayed).sort()).toEqual(Object.keys(native).sort());
  for (const [task, chances] of Object.entries(native)) {
    const close = chances.map((chance) =>
      Number.isNaN(chance) ? null : expect.closeTo(chance, 3),
    );
    expect(replayed[task], task).toEqual(close);
  }
});

test("bad input is a LowcastError that names its kind, and the module stays usable", () => {
  const book = path("../../tests/fixtures/import/damaged-strings.xls");
  const kinds = inNode(`
    const record = lowcast.sampleRecord({ days: 20 });
    const attempts = [
      () => lowcast.readFiles([{ name: "empty.csv", bytes: new Uint8Array() }]),
      () => lowcast.readFiles([{ name: "text.csv", bytes: "not bytes" }]),
      () => lowcast.readFiles([{ name: "book", bytes: readFileSync(${JSON.stringify(book)}) }]),
      () => lowcast.readFiles([{ name: "book", bytes: readFileSync(${JSON.stringify(book)}) }]),
      () => lowcast.restoreRecord(record.bytes.slice(1)),
      () => lowcast.summarize(JSON.parse(JSON.stringify(record))),
      () => lowcast.findPatterns(record, { maxDepth: 3 }),
      () => lowcast.forecast(record, { threshold_mg_dl: NaN }),
      () => lowcast.forecast(record, { threshold_mg_dl: 3.9 }),
      () => lowcast.replay(record, { models: [record.bytes] }),
      () => lowcast.sampleRecord({ days: 1e9 }),
      () => lowcast.forecast(record),
    ];
    const kinds = [];
    for (const attempt of attempts) {
      try {
        await attempt();
        kinds.push("fine");
      } catch (error) {
        kinds.push(error instanceof lowcast.LowcastError ? error.kind : String(error));
      }
    }
    return kinds;`);
  expect(kinds).toEqual([
    "empty_file",
    "invalid_setting",
    ...Array(3).fill("damaged_file"),
    ...Array(4).fill("invalid_setting"),
    "damaged_model",
    "invalid_setting",
    "fine",
  ]);
});

test("a damaged workbook in a zip is named, and a note comes in each loaded language", () => {
  const fixture = (name: string) => JSON.stringify(path(`../../tests/fixtures/import/${name}`));
  const outcome = inNode(`
    const read = (path) => lowcast.readFiles([{ name: "export", bytes: readFileSync(path) }]);
    const error = await read(${fixture("damaged-strings.zip")}).catch((error) => error);
    const { notes } = await read(${fixture("plain.csv")});
    return { kind: error.kind, message: error.message, messages: notes[0].messages };`);
  expect(outcome).toEqual({
    kind: "damaged_file",
    message: "export/book.xls: The Excel workbook is damaged or cut short. Export it again.",
    messages: {
      en: "Read as a plain table: 3 readings, 2 meals, 2 doses.",
      es: "Leído como una tabla simple: 3 lecturas, 2 comidas, 2 dosis.",
    },
  });
});

test("its types hold under strict TypeScript, and catch a misuse", () => {
  const check = (file: string) =>
    spawnSync(
      path("../node_modules/.bin/tsc"),
      [..."--noEmit --pretty false --strict --target es2023 --module nodenext".split(" "), file],
      { cwd: project, encoding: "utf8" },
    );
  expect(check("vite/main.ts")).toMatchObject({ status: 0, stdout: "" });
  writeFileSync(
    join(project, "misuse.ts"),
    `import { sampleRecord } from "lowcast";
    import { openWebGpu } from "lowcast/webgpu";
    (await openWebGpu()).forecast(sampleRecord(), { threshold_mg_dl: "70" });`,
  );
  expect(check("misuse.ts").stdout).toMatch(/^misuse\.ts\(3,\d+\): error TS2322[^\n]*\n$/);
});

for (const mode of ["built", "in development"]) {
  test(`a Vite app, ${mode}, goes from a file to the command's results`, async ({ page }) => {
    const config = { root: join(project, "vite"), configFile: false, logLevel: "error" } as const;
    const start = async () => {
      if (mode === "built") {
        await build({ ...config, base: "./" });
        return serve(join(config.root, "dist"));
      }
      const server = await createServer({ ...config, server: { host: "127.0.0.1", port: 0 } });
      await server.listen();
      return { url: server.resolvedUrls?.local[0] ?? "", close: () => server.close() };
    };
    const site = await start();
    try {
      const file = madeUpFile(29);
      await page.goto(site.url);
      await give(page, file);
      await expect(page.locator("pre")).not.toBeEmpty();
      expectNativeResults((await page.locator("pre").textContent()) ?? "", file);
    } finally {
      await site.close();
    }
  });
}
