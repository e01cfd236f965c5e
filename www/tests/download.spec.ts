// What a first visit downloads, and that nothing more is needed afterwards.
import { readFileSync } from "node:fs";
import { nativeChances } from "./support/command.ts";
import { cpuModule, expect, test } from "./support/fixture.ts";
import { expectChances, madeUpFile, unfold } from "./support/forecasts.ts";
import { give } from "./support/made-up.ts";
import { inProject } from "./support/project.ts";
import { gzippedBytes } from "./support/site.ts";

test("the first result needs at most 1.9 MB, gzipped", async ({ page, site }) => {
  const file = madeUpFile(30);
  await page.goto("./?backend=cpu");
  await give(page, file);
  await expectChances(page, "cpu", nativeChances(file));
  await expect(page.locator("#overview .plot").first()).toBeVisible();
  expect(site.requests).toContain(cpuModule());
  expect(gzippedBytes([...new Set(site.requests)])).toBeLessThanOrEqual(1.9e6);
});

test("one download serves a table in UTF-16 and another network", async ({ page, site }) => {
  const table = madeUpFile(2);
  const buffer = Buffer.from(`\ufeff${readFileSync(table, "utf8")}`, "utf16le");
  await page.goto("./?backend=cpu");
  await give(page, { name: "wide.csv", mimeType: "text/csv", buffer });
  await expectChances(page, "cpu", nativeChances(table));
  await expect(page.getByText("576 readings").first()).toBeVisible();

  await unfold(page, "Use another model");
  const model = inProject("tests/fixtures/models-1/lstm.safetensors");
  await page.getByLabel("Choose a model file").setInputFiles(model);
  await expect(page.getByRole("button", { name: "Use this model" })).toBeAttached();
  expect(site.requests.filter((path) => path.endsWith(".wasm"))).toEqual([cpuModule()]);
});

test("a workbook is read in the page", async ({ page }) => {
  await page.goto("./?backend=cpu");
  await give(page, inProject("tests/fixtures/import/plain.xlsx"));
  await expect(page.locator("#overview")).toBeVisible();
});
