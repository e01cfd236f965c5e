// Made-up files that once gave a wrong answer, from the folder that LOWCAST_SHARED names.
import type { Page } from "@playwright/test";
import { expect, inShared, test } from "./support/fixture.ts";
import { give } from "./support/made-up.ts";
import { downloaded, expectReadings } from "./support/storage.ts";
import { view } from "./support/views.ts";

async function open(page: Page, name: string): Promise<void> {
  const path = inShared(`cases/open/${name}`);
  await page.goto("./?backend=cpu#summary");
  await give(page, path);
}

const row = (page: Page, table: string, name: RegExp) =>
  page.getByRole("table", { name: table, exact: true }).getByRole("row", { name });

/** The summary's count of lows, then those by day and by night. */
const lows = (page: Page) => row(page, "Episodes", /^Low/).getByRole("cell");

/** The whole record's summary, with more decimals than the page draws. */
async function wholeSummary(page: Page) {
  await view(page, "data");
  return JSON.parse(await downloaded(page, "Download JSON")).summary.current;
}

test("7.8 mmol/L is inside the tight range", async ({ page }) => {
  await open(page, "mmol-at-the-limit.csv");
  await expect(
    row(page, "Time in ranges", /^Tight/)
      .getByRole("cell")
      .first(),
  ).toContainText("100.0%");
});

test("a low from the evening to the morning is a night low", async ({ page }) => {
  await open(page, "low-all-night.csv");
  await expect(lows(page)).toHaveText([/^1 /, "0", "1"]);
});

test("a low after a short dip is in the summary and in looking back", async ({ page }) => {
  await open(page, "low-after-a-short-dip.csv");
  await expect(lows(page).first()).toHaveText(/^1 /);
  const history = await view(page, "history");
  await expect(history.getByRole("cell", { name: /^[01] of 1$/ })).toHaveCount(2);
});

for (const [name, cause] of [
  ["people-sorted-by-time.csv", /several people.*"id"/],
  ["people-unusual-id.csv", /several people.*"DeidentID"/],
  ["pulse-under-a-title.csv", /Heart rate.*not glucose/],
] as const) {
  test(`${name} is refused, with its cause`, async ({ page }) => {
    await open(page, name);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.locator("#summary")).toHaveCount(0);
  });
}

test("of Dexcom Studio's two clocks, the displayed one is used", async ({ page }) => {
  await open(page, "dexcom-studio-two-clocks.csv");
  await expectReadings(page, "288");
  expect((await wholeSummary(page)).mean).toBeCloseTo(135.1, 1);
  const rows = (await downloaded(page, "Download CSV")).trim().split("\n");
  const ends = [rows[1], rows.at(-1)].map((it) => it?.split(",")[0]);
  expect(ends).toEqual(["2016-03-21T00:02:10", "2016-03-21T23:57:10"]);
});

test("a pump's clock change leaves a phone's readings alone", async ({ page }) => {
  await open(page, "pump-clock-beside-phone.zip");
  await expectReadings(page, "576");
  await expect(lows(page).first()).toHaveText(/^4 /);
  await page.locator("#trace summary").click();
  await expect(
    page.locator("#trace").getByRole("row", { name: /17 Jun 2025, 08:50 Low/ }),
  ).toContainText(/\b1\sh(?!\s\d)/);
  expect((await wholeSummary(page)).coverage).toBe(100);
});

test("CareLink's abandoned wizard entries are no meals", async ({ page }) => {
  await open(page, "carelink-abandoned-wizard.csv");
  await page.locator("#trace summary").click();
  const amounts = async (name: RegExp) => {
    const cells = page.locator("#trace").getByRole("cell", { name });
    await expect(cells.first()).toBeVisible();
    return (await cells.allInnerTexts()).map((text) => Number(name.exec(text)?.[1]));
  };
  const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number);
  const meals = await amounts(/^Food ([\d.]+)\sg/);
  expect([meals.length, sum(meals)]).toEqual([6, 270]);
  expect(sum(await amounts(/^Rapid insulin ([\d.]+)\sU/))).toBe(27);
});
