import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, realExport, test } from "./support/fixture.ts";
import { give, madeUpTable, someoneElses, textFile } from "./support/made-up.ts";
import {
  button,
  downloaded,
  expectReadings,
  rememberFile,
  storedContent,
} from "./support/storage.ts";
import { view } from "./support/views.ts";

const own = madeUpTable("2024-01-20T21:00", 2);
/** It shares the second of those days, and adds one. */
const other = someoneElses("2024-01-21T21:00", 2);

const question = (page: Page) => page.getByRole("region", { name: /the same person's/ });

/** Readings as `time,glucose`. */
const rowsOf = (table: unknown) =>
  String(table)
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",", 2).join());

async function shownRows(page: Page): Promise<string[]> {
  await view(page, "data");
  return rowsOf(await downloaded(page, "Download CSV"));
}

test("another person's export changes nothing until the question is answered", async ({ page }) => {
  await rememberFile(page, own);
  const before = await storedContent(page);
  await give(page, other);
  await expect(question(page)).toContainText("share 24 h, and disagree in 24 h");
  await expect(question(page).getByRole("heading")).toBeFocused();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await button(page, "Cancel").click();
  expect(await shownRows(page)).toEqual(rowsOf(own.buffer));

  await give(page, other);
  await button(page, "Open the new readings on their own").click();
  await expect(page.locator("#data")).toContainText("this browser remembers others");
  expect(await shownRows(page)).toEqual(rowsOf(other.buffer));

  await button(page, "Remember my data together").click();
  await expect(question(page)).toContainText("disagree in 24 h");
  expect(await storedContent(page)).toBe(before);
  await button(page, "Join, and keep the earlier readings").click();
  await expectReadings(page, "862");
  expect(await shownRows(page)).toEqual([
    ...rowsOf(own.buffer),
    ...rowsOf(other.buffer).slice(290),
  ]);
});

test("the new readings can be preferred, and that undone", async ({ page }) => {
  await rememberFile(page, own);
  const before = await storedContent(page);
  await give(page, other);
  await button(page, "Join, and take the new readings").click();
  await expectReadings(page, "862");
  expect(await shownRows(page)).toEqual([
    ...rowsOf(own.buffer).slice(0, 286),
    ...rowsOf(other.buffer),
  ]);
  await button(page, "Undo").click();
  await expectReadings(page, "576");
  expect(await storedContent(page)).toBe(before);
});

test("two people's files that are given together are asked about", async ({ page }) => {
  await page.goto("./");
  await give(page, [own, madeUpTable("2024-01-19T21:00", 2)]);
  await expectReadings(page, "864");
  await give(page, [own, other]);
  await expect(question(page)).toContainText("made-up.csv and someone-else.csv share 24 h");
  await button(page, "open them together").click();
  await expect(page.getByText(/18\s?–\s?21 Jan 2024 ·/)).toBeVisible();
  await expect(question(page)).toHaveCount(0);
});

test("of real exports, one's own repeats in silence and another's is asked about", async ({
  page,
}) => {
  await rememberFile(page, realExport("carelink-guardian.csv"));
  const before = await storedContent(page);
  await give(page, realExport("carelink-guardian.csv"));
  await expect(page.getByText("nothing that you did not have already")).toBeVisible();
  await give(page, realExport("libreview-us-12h.csv"));
  await expect(question(page)).toBeVisible();
  expect(await storedContent(page)).toBe(before);
});

test("a time zone can be corrected again, and after it was remembered", async ({ page }) => {
  const entries = Array.from({ length: 288 }, (_, step) => {
    return { type: "sgv", sgv: 80 + step, date: Date.UTC(2024, 0, 14, 20, 5 + 5 * step) };
  });
  const file = textFile("entries.json", JSON.stringify(entries));
  const expectEnd = (time: string) => expect(page.locator("#forecasts")).toContainText(time);
  const choose = async (zone: string) => {
    await page.getByText("I was in another time zone").click();
    await page.getByLabel("Time zone").selectOption(zone);
    await button(page, "Use this time zone").click();
  };
  await page.goto("./?backend=cpu#data");
  await give(page, file);
  await choose("Asia/Tokyo");
  await expectEnd("16 Jan 2024, 05:00");
  await give(page, textFile("letter.txt", "Dear diary,\n"));
  await expect(page.getByRole("alert")).toContainText("letter.txt");
  await choose("Europe/Athens");
  await expectEnd("15 Jan 2024, 22:00");

  await button(page, "Remember my data").click();
  await expect(page.getByText("Your readings are remembered")).toBeVisible();
  await choose("America/New_York");
  await expectEnd("15 Jan 2024, 15:00");
  await page.reload();
  await expectEnd("15 Jan 2024, 15:00");
  await expect(page.locator("#data")).toContainText("the time zone was corrected");

  await test.step("after a reload, the file is opened again", async () => {
    await give(page, file);
    await expect(question(page)).toContainText("Europe/Madrid");
    await choose("Asia/Dubai");
    await expect(question(page)).toContainText("shown in the time zone Asia/Dubai");
    await button(page, "take the new readings").click();
    await expectEnd("16 Jan 2024, 00:00");
    await expectReadings(page, "288");
  });
});
