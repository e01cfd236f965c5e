import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "./support/fixture.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";
import { releasedModel } from "./support/models.ts";
import { connect, entriesEnding, steady, TOKEN, test } from "./support/nightscout.ts";
import {
  button,
  downloaded,
  expectReadings,
  rememberFile,
  stored,
  storedContent,
} from "./support/storage.ts";
import { view } from "./support/views.ts";

const day = (date: number) => madeUpTable(`2024-01-${date}T21:00`, 1);

test("a merge can be undone after a failed file, a repeated one and a reload", async ({ page }) => {
  await rememberFile(page, day(10));
  const before = await storedContent(page);
  await give(page, day(11));
  await expectReadings(page, "576");
  await give(page, textFile("letter.txt", "Dear diary,\n"));
  await expect(page.getByRole("alert")).toContainText("letter.txt");
  await expect(button(page, "Undo")).toBeVisible();
  await give(page, day(11));
  await expect(page.getByText("nothing that you did not have already")).toBeVisible();
  await page.reload();
  await expect(page.locator("#data")).toContainText("an export was added");
  await button(page, "Undo").click();
  await expectReadings(page, "288");
  await expect(button(page, "Undo")).toHaveCount(0);
  expect(await storedContent(page)).toBe(before);
});

test("exports that are added without being remembered can be undone in turn", async ({ page }) => {
  await page.goto("./");
  await give(page, day(10));
  for (const [date, count] of [
    [11, "576"],
    [12, "864"],
  ] as const) {
    const chooser = page.waitForEvent("filechooser");
    await button(page, "Add an export").click();
    await (await chooser).setFiles(day(date));
    await expectReadings(page, count);
  }
  for (const count of ["576", "288"]) {
    await button(page, "Undo").click();
    await expectReadings(page, count);
  }
  expect(await stored(page)).toEqual([]);
});

test("remembering can be undone after a reload, which leaves nothing stored", async ({ page }) => {
  await rememberFile(page, day(10));
  await page.reload();
  await button(page, "Undo").click();
  await expect(page.locator("#data")).toContainText("Nothing is saved");
  await expectReadings(page, "288");
  expect(await stored(page)).toEqual([]);
});

test("a restore is undone with its settings and models, in every tab", async ({ page }) => {
  await page.goto("./?backend=cpu#data");
  await give(page, day(11));
  const backup = {
    ...JSON.parse(await downloaded(page, "Save a backup")),
    settings: { unit: "mmol/L", threshold: "60" },
    models: [releasedModel().toString("base64")],
  };
  await page.evaluate(() => localStorage.setItem("lowcast.threshold", "75"));
  await rememberFile(page, day(10));
  const before = await storedContent(page);
  await give(page, textFile("backup.json", JSON.stringify(backup)));
  await expectReadings(page, "576");
  await expect(page.getByRole("radio", { name: "mmol/L" })).toBeChecked();

  const later = await page.context().newPage();
  await later.goto("./?backend=cpu#data");
  await expect(later.locator("#models")).toContainText("A model that you loaded");
  await button(later, "Undo").click();
  for (const tab of [later, page]) {
    await expectReadings(tab, "288");
    await expect(tab.getByRole("radio", { name: "mg/dL" })).toBeChecked();
    await expect(tab.locator("#models")).not.toContainText("that you loaded");
  }
  expect(await storedContent(page)).toBe(before);
});

test("remembering others instead says what goes, and can be undone", async ({ page }) => {
  await rememberFile(page, day(10));
  const [before, backup] = [await storedContent(page), await downloaded(page, "Save a backup")];
  await button(page, "Close").click();
  await give(page, madeUpTable("2024-01-20T21:00", 3));
  await view(page, "data");
  await button(page, "Remember these instead").click();
  await expect(page.getByRole("region", { name: "Replace" })).toContainText(
    /288 readings \(9\s?–\s?10 Jan 2024\)/,
  );
  expect(JSON.parse(await downloaded(page, "Save a backup first")).record).toBe(
    JSON.parse(backup).record,
  );
  expect(await storedContent(page)).toBe(before);

  await button(page, "Yes, replace them").click();
  await expect(page.getByText("Your readings are remembered")).toBeVisible();
  await page.reload();
  await expectReadings(page, "864");
  await button(page, "Undo").click();
  await expectReadings(page, "288");
  expect(await storedContent(page)).toBe(before);
});

test("on both pages, erasing says what goes, offers a backup and waits", async ({
  page,
  nightscout,
}) => {
  await rememberFile(page, day(10));
  await page.getByRole("radio", { name: "mmol/L" }).check();
  nightscout.entries = entriesEnding(steady(140));
  await connect(page, nightscout.url, TOKEN, true);
  const before = await storedContent(page);
  const question = page.getByRole("region", { name: "Erase all" });

  for (const address of ["./live.html", "./?backend=cpu#data"]) {
    await page.goto(address);
    await button(page, "Erase everything").dblclick();
    await expect(question.getByRole("listitem")).toHaveText([
      /^288 readings/,
      "your settings",
      /address and token/,
    ]);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await button(page, "Yes, erase for good").evaluate((it) =>
      it.dispatchEvent(new MouseEvent("click", { detail: 2 })),
    );
    const backup = JSON.parse(await downloaded(page, "Save a backup first"));
    expect(backup).toMatchObject({ format: "lowcast-backup", settings: { unit: "mmol/L" } });
    await page.keyboard.press("Escape");
    await expect(button(page, "Erase everything")).toBeFocused();
    expect(await storedContent(page)).toBe(before);
  }
});
