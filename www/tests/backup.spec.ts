import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";
import { button, downloaded, expectReadings, rememberFile, stored } from "./support/storage.ts";
import { view } from "./support/views.ts";

/** What the first release stored of two made-up days, a loaded model and three settings. */
const RELEASED = JSON.parse(
  readFileSync(new URL("fixtures/storage-1.json", import.meta.url), "utf8"),
);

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
  await button(page, "Erase everything").click();
  await expect(page.getByText("has been erased")).toBeVisible();

  const altered = (change: object) => JSON.stringify({ ...JSON.parse(backup), ...change });
  const refusals = {
    "damaged or cut short": backup.slice(0, -200),
    "saved by a newer Lowcast": altered({ version: 2 }),
    "stored data is damaged": altered({ record: JSON.parse(backup).record.slice(4) }),
    model: altered({ models: ["AAAA"] }),
  };
  for (const [cause, text] of Object.entries(refusals)) {
    await give(page, textFile("backup.json", text));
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
