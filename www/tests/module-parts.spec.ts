// The page downloads the CPU module in two parts, and the first must never give a wrong answer.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Route } from "@playwright/test";
import { patched } from "../src/engine/patched.ts";
import { nativeChances } from "./support/command.ts";
import { cpuPart, expect, realExport, test } from "./support/fixture.ts";
import { expectChances, madeUpFile, unfold } from "./support/forecasts.ts";
import { give } from "./support/made-up.ts";
import { inProject } from "./support/project.ts";
import { DIST } from "./support/site.ts";

const bytesOf = (name: "first" | "rest") =>
  new Uint8Array(readFileSync(join(DIST, cpuPart(name)))).buffer;

test("the two parts make the package's module, and the first keeps to its budget", () => {
  const whole = readFileSync(inProject("pkg/wasm/cpu/cpu_bg.wasm"));
  expect(whole.equals(patched(bytesOf("first"), bytesOf("rest")) ?? Buffer.of())).toBe(true);
  expect(gzipSync(bytesOf("first")).length).toBeLessThan(1.1e6);
});

test("an empty answer, a page or half a download is not taken for the second part", () => {
  const page = new TextEncoder().encode("<!doctype html><title>Not here</title>").buffer;
  for (const wrong of [new ArrayBuffer(0), page, bytesOf("rest").slice(0, -1)]) {
    expect(patched(bytesOf("first"), wrong)).toBeUndefined();
  }
});

test("the second part is fetched unasked, after the first view", async ({ page, site }) => {
  await page.goto("./?backend=cpu", { waitUntil: "networkidle" });
  expect(site.requests).not.toContain(cpuPart("rest"));
  await give(page, madeUpFile(2));
  await expect.poll(() => site.requests).toContain(cpuPart("rest"));
});

for (const [name, file] of Object.entries({
  "a plain table": () => madeUpFile(30),
  "a LibreView export": () => realExport("libreview-us-12h.csv"),
  "a Clarity export": () => realExport("clarity-autumn-clock-change.csv"),
})) {
  test(`${name} gets its first view from the first part alone`, async ({ page, site }) => {
    const path = file();
    site.overrides.set(cpuPart("rest"), null);
    await page.goto("./?backend=cpu");
    await give(page, path);
    await expectChances(page, "cpu", nativeChances(path));
    await expect(page.locator("#overview .plot").first()).toBeVisible();
  });
}

test("a workbook asks for the rest, and says so if it cannot be had", async ({ page, site }) => {
  const book = inProject("tests/fixtures/import/plain.xlsx");
  site.overrides.set(cpuPart("rest"), null);
  await page.goto("./?backend=cpu");
  await give(page, book);
  await expect(page.getByText("Part of the page could not be downloaded")).toBeVisible();
  site.overrides.clear();
  await give(page, book);
  await expect(page.locator("#overview")).toBeVisible();
});

test("a table is still read after the rest could not be had", async ({ page, site }) => {
  site.overrides.set(cpuPart("rest"), null);
  await page.goto("./?backend=cpu");
  await give(page, inProject("tests/fixtures/import/plain.xlsx"));
  await expect(page.getByText("Part of the page could not be downloaded")).toBeVisible();
  const path = madeUpFile(2);
  await give(page, path);
  await expectChances(page, "cpu", nativeChances(path));
});

test("a job that waits for the rest holds up no other", async ({ page }) => {
  const stalled: Route[] = [];
  await page.route(`**/${cpuPart("rest")}`, (route) => stalled.push(route));
  const chooseLstm = async () => {
    await unfold(page, "Use another model");
    const model = inProject("tests/fixtures/models-1/lstm.safetensors");
    await page.getByLabel("Choose a model file").setInputFiles(model);
  };
  await page.goto("./?backend=cpu");
  await give(page, madeUpFile(1));
  await chooseLstm();
  await expect.poll(() => stalled.length).toBe(1);
  const path = madeUpFile(2);
  await give(page, path);
  await expect(page.getByText("576 readings").first()).toBeVisible();
  await expectChances(page, "cpu", nativeChances(path));
  await stalled[0]?.continue();
  await chooseLstm();
  await expect(page.getByRole("button", { name: "Use this model" })).toBeAttached();
});

test("a table in UTF-16 is read by the whole module", async ({ page, site }) => {
  const path = madeUpFile(2);
  const buffer = Buffer.from(`\ufeff${readFileSync(path, "utf8")}`, "utf16le");
  await page.goto("./?backend=cpu");
  await give(page, { name: "wide.csv", mimeType: "text/csv", buffer });
  await expectChances(page, "cpu", nativeChances(path));
  expect(site.requests).toContain(cpuPart("rest"));
});
