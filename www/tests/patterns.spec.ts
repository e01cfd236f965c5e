import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, realExport, test } from "./support/fixture.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";

const MINUTE_MS = 60_000;

/** Six weeks from Monday 2024-01-01 without meals, with a low every six hours at weekends. */
async function openWeekendLows(page: Page, query = "") {
  const rows = Array.from({ length: 42 * 96 }, (_, quarter) => {
    const time = new Date(Date.UTC(2024, 0, 1) + quarter * 15 * MINUTE_MS);
    const isLow = [0, 6].includes(time.getUTCDay()) && time.getUTCHours() % 6 === 3;
    return `${time.toISOString().slice(0, 19)},${isLow ? 60 : 110}`;
  });
  await page.goto(`./${query}#patterns`);
  await give(page, textFile("readings.csv", `time,glucose (mg/dL)\n${rows.join("\n")}\n`));
  return page.locator("#patterns");
}

test("a pattern is a sentence with its support, and selecting it shows its days", async ({
  page,
}) => {
  const section = await openWeekendLows(page);
  await expect(section).toContainText("No meals are logged");
  const pattern = section.locator("[data-outcome=low] article");
  await expect(pattern).toContainText("Confirmed");
  await expect(pattern).toContainText("On a Saturday or a Sunday");
  await expect(pattern).toContainText("A low followed 48 of these 48 cases");

  const show = pattern.getByRole("link", { name: "Show these 12 days on the trace" });
  await show.click();
  await expect(page.locator("#trace")).toBeInViewport();
  await expect(page.locator("#trace")).toContainText(/Marked day 1 of 12: Sat,? 6 Jan/);
  await page.getByRole("button", { name: "Next marked day" }).click();
  await expect(page.locator(".trace-span")).toContainText(/6\s?–\s?8 Jan 2024/);
});

test("the map shows the weekdays and hours of lows", async ({ page }) => {
  const section = await openWeekendLows(page);
  await expect(section.locator(".patterns-map .shade-4")).toHaveCount(2 * 4);
  await section.locator("summary", { hasText: "in each hour" }).click();
  await expect(section.getByRole("row", { name: /^03:00/ }).getByRole("cell")).toHaveText([
    ...Array(5).fill("0 of 6"),
    "6 of 6",
    "6 of 6",
  ]);
});

test("weekends are held against weekdays", async ({ page }) => {
  const card = (await openWeekendLows(page)).locator("#weekends");
  await expect(card).toContainText("0 of 30 weekday mornings, and 12 of 12 weekend ones");
  await card.getByText("The figures behind this").click();
  await expect(card.locator("[data-verdict=higher]")).toHaveCount(4);
});

test("trees and days are one click down", async ({ page }) => {
  const section = await openWeekendLows(page);
  await section.getByText("Decision trees").click();
  await expect(section.locator("svg.patterns-tree")).toHaveCount(3);
  await expect(section.locator("svg.patterns-tree .pattern")).toHaveCount(1);
  await section.getByText("Day by day").click();
  await section.getByRole("button", { name: "Earlier" }).click();
  await expect(section.getByRole("img", { name: "Saturday, 10 February 2024" })).toBeVisible();
  await expect(section.locator(".patterns-day tbody tr")).toHaveCount(4);
});

test("a recurring night window is named with its count", async ({ page }) => {
  await page.goto("./#recurring");
  await give(page, madeUpTable("2024-03-30T21:00", 90));
  const window = page.locator("[data-pattern=low_window]");
  await expect(window).toBeInViewport();
  await expect(window).toHaveAttribute("data-confirmed", "true");
  await expect(window).toContainText(/0[0-2]:00 and 0[3-6]:00.*29 of (89|90)/);
});

test("settings change the search, and one that fails can be put back", async ({ page }) => {
  const section = await openWeekendLows(page);
  await section.getByText("Pattern settings").click();
  await section.getByRole("checkbox", { name: "Day of the week" }).uncheck();
  await expect(section).not.toContainText("On a Saturday or a Sunday");
  await section.getByLabel("Divide days by").selectOption("meals");
  await expect(section.getByRole("alert")).toContainText("need logged meals");
  await section.getByRole("button", { name: "Restore the defaults" }).click();
  await expect(section).toContainText("On a Saturday or a Sunday");
});

test("the report is saved in the page's language and unit", async ({ page }) => {
  const section = await openWeekendLows(page, "?lang=es");
  await page.getByRole("radio", { name: "mmol/L" }).check();
  await expect(section).toContainText("Glucosa baja (menos de 3,9 mmol/L)");
  const saving = page.waitForEvent("download");
  await section.getByRole("button", { name: "Guardar el informe de patrones" }).click();
  const saved = await saving;
  expect(saved.suggestedFilename()).toBe("lowcast-patrones-2024-02-11.html");
  const html = await readFile(await saved.path(), "utf8");
  expect(html).toContain("En sábado o en domingo");
  expect(html).toContain("3,9\u00a0mmol/L");
  expect(html.match(/<svg/g)).toHaveLength(3 + 42);
});

test("five months of a real export get their trees", async ({ page }) => {
  const file = realExport("libre-desktop-es-5months.txt");
  await page.goto("./#patterns");
  await give(page, file);
  const section = page.locator("#patterns");
  await expect(section).toContainText("Too few meals are logged");
  await section.getByText("Decision trees").click();
  await expect(section.locator("svg.patterns-tree")).toHaveCount(3);
});
