import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect } from "./support/fixture.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";
import { entriesEnding, steady, TOKEN, test } from "./support/nightscout.ts";
import {
  button,
  downloaded,
  erase,
  expectReadings,
  rememberFile,
  stored,
} from "./support/storage.ts";
import { view } from "./support/views.ts";

const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

/** What the first release stored of two made-up days, a loaded model and three settings. */
const RELEASED = JSON.parse(fixture("storage-1.json"));

async function openReleasedStorage(page: Page): Promise<void> {
  await page.goto("./icon.svg");
  await page.evaluate(async ({ version, store, key, value, keys }) => {
    for (const [name, text] of Object.entries(keys)) localStorage.setItem(name, String(text));
    const data = JSON.parse(JSON.stringify(value), (_, field) =>
      field?.base64 ? Uint8Array.from(atob(field.base64), (c) => c.charCodeAt(0)) : field,
    );
    const opening = indexedDB.open("lowcast", version);
    opening.onupgradeneeded = () => opening.result.createObjectStore(store).put(data, key);
    await new Promise((opened) => opening.addEventListener("success", opened));
    opening.result.close();
  }, RELEASED);
  await page.goto("./?backend=cpu");
}

async function expectReleasedData(page: Page): Promise<void> {
  await expectReadings(page, "576");
  await expect(page.getByRole("radio", { name: "mmol/L" })).toBeChecked();
  const forecasts = await view(page, "forecasts");
  await expect(forecasts).toContainText("You loaded a model of your own");
  await expect(forecasts.getByLabel("Count as low under")).toHaveValue("65");
  await expect(forecasts.getByLabel("Bedtime", { exact: true })).toHaveValue("1380");
  const summary = await view(page, "summary");
  await summary.locator("#trace summary").click();
  await expect(summary.getByRole("cell", { name: "Food 45 g" })).toHaveCount(2);
  await expect(summary.getByRole("cell", { name: "Rapid insulin 4.5 U" })).toHaveCount(2);
}

test("what the first release stored still opens, and takes a new export", async ({ page }) => {
  await openReleasedStorage(page);
  await expectReleasedData(page);
  await give(page, madeUpTable("2024-01-10T21:00", 1));
  await expectReadings(page, "864");
  await page.reload();
  await expectReadings(page, "864");
});

test("a backup of format 1 opens whole, and is stored only on request", async ({ page }) => {
  const released = fixture("backup-1.json");
  await page.goto("./?backend=cpu");
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Restore a backup").click();
  await (await chooser).setFiles(textFile("backup.json", released));
  await expectReleasedData(page);
  await expect(page.locator("#forecasts")).toContainText("Fitted to you");
  expect(await stored(page)).toEqual([]);
  await button(page, "Keep them in this browser").click();
  await expect(button(page, "Keep them in this browser")).toHaveCount(0);
  await page.reload();
  await view(page, "data");
  expect(JSON.parse(await downloaded(page, "Save a backup"))).toMatchObject(JSON.parse(released));
});

test("what the first live page stored still follows its site", async ({ page, nightscout }) => {
  nightscout.entries = entriesEnding(steady(144));
  const keys = JSON.parse(
    fixture("live-storage-1.json").replaceAll("http://127.0.0.1:1337", nightscout.url),
  );
  await page.goto("./icon.svg");
  await page.evaluate((keys: Record<string, string>) => {
    for (const [name, text] of Object.entries(keys)) localStorage.setItem(name, text);
  }, keys);
  await page.goto("./live.html");
  await expect(page.locator("[data-state]")).toHaveAttribute("data-state", "quiet");
  expect(nightscout.requests.at(-1)?.url.searchParams.get("token")).toBe(TOKEN);
  await expect(page.locator(".live-glucose strong")).toHaveText("8.0");
  await expect(page.getByLabel("Count as low under")).toHaveValue("65");
  await expect(page.getByText(/^Sensitivity: /)).not.toContainText("Balanced");
});

test("a backup restores everything but the live view's token", async ({ page }) => {
  await openReleasedStorage(page);
  await page.evaluate(() => localStorage.setItem("lowcast.live.token", "reader-secret"));
  await view(page, "data");
  const backup = await downloaded(page, "Save a backup");
  expect(backup).not.toContain("reader-secret");
  expect(JSON.parse(backup)).toMatchObject({
    format: "lowcast-backup",
    version: 1,
    record: RELEASED.value.record.bytes.base64,
    models: [RELEASED.value.models[0].base64],
  });
  await erase(page);
  await expect(page.getByText("has been erased")).toBeVisible();

  const altered = (change: object) => JSON.stringify({ ...JSON.parse(backup), ...change });
  const damaged = "mine.json: this backup is damaged or cut short. Nothing was restored.";
  const refusals = [
    [damaged, backup.slice(0, -200)],
    ["mine.json: this backup was saved by a newer Lowcast", altered({ version: 2 })],
    [damaged, altered({ record: JSON.parse(backup).record.slice(4) })],
    [damaged, altered({ models: ["AAAA"] })],
    [damaged, altered({ fitted: ["AAAA"] })],
  ] as const;
  for (const [cause, text] of refusals) {
    await give(page, textFile("lowcast-backup-2024-01-02.json", backup.slice(50)));
    await expect(page.getByRole("alert")).toContainText("01-02.json: this backup is damaged");
    await give(page, textFile("mine.json", text));
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  expect(await stored(page)).toEqual([]);

  const settings = { ...JSON.parse(backup).settings, "live.token": "planted" };
  await give(page, textFile("backup.json", altered({ settings })));
  await button(page, "Keep them in this browser").click();
  await expect(button(page, "Keep them in this browser")).toHaveCount(0);
  await page.reload();
  await expectReleasedData(page);
  expect(await stored(page)).not.toContain("lowcast.live.token");
});

for (const granted of [true, false]) {
  test(`lasting storage is asked for, and ${granted ? "granted" : "refused"}`, async ({ page }) => {
    await page.addInitScript(`let asked = false;
      StorageManager.prototype.persist = async () => (asked = true) && ${granted};
      StorageManager.prototype.persisted = async () => asked && ${granted};`);
    await rememberFile(page, madeUpTable("2024-01-10T21:00", 1));
    await expect(page.locator("#data")).toContainText(
      granted ? "has agreed to keep them" : "has not promised to keep them",
    );
  });
}
