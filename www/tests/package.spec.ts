import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import type { CurvePoint, Forecast, Summary } from "lowcast";
import { build, createServer } from "vite";
import { lowcast, nativeChances, nativeReplay } from "./support/command.ts";
import { madeUpFile } from "./support/forecasts.ts";
import { give } from "./support/made-up.ts";
import { inProject } from "./support/project.ts";
import { serve } from "./support/site.ts";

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

function compile(...args: string[]) {
  const strict = "--pretty false --strict --target es2023 --module nodenext".split(" ");
  const options = { cwd: project, encoding: "utf8" } as const;
  return spawnSync(inProject("www/node_modules/.bin/tsc"), [...strict, ...args], options);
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
  expect(chances).toHaveLength(6);
  for (const [task, chance] of chances) {
    expect(forecasts.find((forecast) => forecast.task === task)?.probability).toBeCloseTo(
      chance,
      3,
    );
  }
}

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "lowcast-"));
  cpSync(inProject("pkg/examples"), project, { recursive: true });
  cpSync(inProject("pkg/tests"), project, { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run("npm", "pack", "--silent", inProject("pkg"));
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
  const book = inProject("tests/fixtures/import/damaged-strings.xls");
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
  const fixture = (name: string) => JSON.stringify(inProject(`tests/fixtures/import/${name}`));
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

test("a program written against the first release compiles and runs", () => {
  expect(compile("released.ts", "released-types.ts")).toMatchObject({ status: 0, stdout: "" });
  expect(run("node", "released.js")).toBe("done\n");
});

test("an engine fed piece by piece answers as the command does, curve and all", () => {
  const file = madeUpFile(9);
  const { outlook, replayed, before, readings } = inNode(`
    const [header, ...rows] = readFileSync(${JSON.stringify(file)}, "utf8").trim().split("\\n");
    const read = async (part) => {
      const bytes = new TextEncoder().encode([header, ...part].join("\\n"));
      return (await lowcast.readFiles([{ name: "part", bytes }], { unit: "mg/dL" })).record;
    };
    const [most, last] = [await read(rows.slice(0, -3)), await read(rows.slice(-5))];
    const engine = await lowcast.Engine.open();
    engine.add(most);
    const asked = engine.outlook();
    engine.add(last);
    engine.replaceFrom(last.first.elapsed_s);
    engine.replaceFrom(last.first.elapsed_s, last);
    engine.forgetBefore(most.first.elapsed_s);
    const replay = await engine.replay({ replay_curve: true });
    return {
      outlook: await engine.outlook(),
      replayed: lowcast.curveAt(replay, rows.length - 1),
      before: [(await asked).curve.made_at, most.last],
      readings: [engine.record().readings, rows.length],
    };`);
  expect(before[0]).toEqual(before[1]);
  expect(readings[0]).toBe(readings[1]);
  const { curve, forecasts } = JSON.parse(lowcast("forecast", file, "--format", "json", "--curve"));
  const close = (point: CurvePoint) =>
    Object.fromEntries(Object.entries(point).map(([key, mgDl]) => [key, expect.closeTo(mgDl, 1)]));
  expect(outlook.curve.points).toEqual(curve.points.map(close));
  expect(replayed).toEqual(curve.points.map(close));
  expect(outlook.forecasts.map(({ probability }: Forecast) => probability)).toEqual(
    forecasts.map(({ probability }: Forecast) => expect.closeTo(probability ?? Number.NaN, 4)),
  );
});

test("a stored fit of an earlier model is passed over and named, unless it is loaded", () => {
  const stored = inProject("tests/fixtures/fits-1/low_24h.safetensors");
  const found = inNode(`
    const file = readFileSync(${JSON.stringify(stored)});
    const record = lowcast.sampleRecord({ days: 3, end: new Date(2025, 0, 15, 21) });
    const use = async (settings) => {
      const engine = await lowcast.Engine.open(record, settings);
      const { forecasts } = await engine.outlook();
      return [engine.outdatedFits, forecasts.some(({ fitted }) => fitted)];
    };
    return [await use({ fits: [file] }), await use({ models: [file] })];`);
  expect(found).toEqual([
    [["low_24h"], false],
    [[], true],
  ]);
});

test("each language can be loaded from the package, and then words its errors", () => {
  const languages = readdirSync(inProject("locales"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  const { sentences, refusal } = inNode(`
    const text = (code) => readFileSync("node_modules/lowcast/locales/" + code + ".ftl", "utf8");
    const languages = ${JSON.stringify(languages)};
    const refusal = await (async () => lowcast.loadLanguage("es", text("en")))().catch((e) => e.kind);
    for (const code of languages) lowcast.loadLanguage(code, text(code));
    const error = await (await lowcast.Engine.open()).outlook().catch((error) => error);
    return { refusal, sentences: languages.map((code) => error.messages[code]) };`);
  expect(refusal).toBe("invalid_setting");
  expect(new Set(sentences.filter(Boolean)).size).toBe(languages.length);
});

test("its types hold under strict TypeScript, and catch a misuse", () => {
  const check = (file: string) => compile("--noEmit", file);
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
