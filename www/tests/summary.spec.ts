import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixture.ts";
import { openJanuary } from "./support/january.ts";

const row = (page: Page, table: string, name: RegExp) =>
  page.getByRole("table", { name: table, exact: true }).getByRole("row", { name });

test("shows the last 14 days beside the 14 before", async ({ page }) => {
  await openJanuary(page, 28);
  await expect(page.locator(".summary-period")).toContainText(/15\s?–\s?28 Jan 2024: 14 days/);
  await expect(row(page, "Time in ranges", /^In range/).getByRole("cell")).toHaveText([
    "97.9% 23 h 30 min",
    "> 70% ✓ met",
    "90.9%",
  ]);
  await expect(row(page, "Episodes", /^Low/).getByRole("cell")).toHaveText([
    "14 30 min",
    "0",
    "14",
    "14",
  ]);
  await expect(row(page, "Average and swings", /GMI/)).toContainText("6.2% 44 mmol/mol");
});

test("follows the unit", async ({ page }) => {
  await openJanuary(page, 28);
  await page.getByRole("radio", { name: "mmol/L" }).check();
  await expect(row(page, "Time in ranges", /^High 10/)).toContainText("10.1–13.9 mmol/L");
  await expect(page.locator(".summary-figures .summary-headline")).toContainText("6.6 mmol/L");
  await expect(page.locator("#summary")).not.toContainText("mg/dL");
});

test("follows the chosen targets, and names them on the sheet", async ({ page }) => {
  await openJanuary(page, 28);
  const period = page.locator(".summary-period");
  const inRange = row(page, "Time in ranges", /^In range/);
  await page.getByLabel("Targets").selectOption({ label: "Older or high-risk" });
  await expect(inRange).toContainText("> 50%");
  await expect(row(page, "Time in ranges", /^Low \+ very low/)).toContainText("< 1% not met");
  await page.getByLabel("Targets").selectOption({ label: "Pregnancy" });
  await expect(inRange).toContainText("63–140 mg/dL");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("international ones for pregnancy")).toBeVisible();
  await page.emulateMedia({ media: "screen" });

  await page.getByLabel("Targets").selectOption({ label: "My own range" });
  const type = async (label: string, text: string) => {
    await page.getByLabel(label).fill(text);
    await page.getByLabel(label).press("Enter");
  };
  await type("Lower limit", "200");
  await expect(page.getByRole("alert")).toContainText("This range is not used");
  await expect(period).toContainText("My own range, 70–180");
  await type("Lower limit", "60");
  await expect(inRange).toContainText("100.0%");
  expect(await page.evaluate(() => localStorage.getItem("lowcast.targets"))).toBe("60-180");
});

test("rarer figures are folded away, but printed", async ({ page }) => {
  await openJanuary(page, 28);
  const rare = page.getByText("Low glucose index");
  await expect(rare).toBeHidden();
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("Low blood glucose index")).toBeVisible();
  await page.emulateMedia({ media: "screen" });
  await page.getByRole("button", { name: "More figures" }).click();
  await expect(rare).toBeVisible();
});

test("takes any dates, and recovers from bad ones", async ({ page }) => {
  await openJanuary(page, 28);
  await page.getByRole("radio", { name: "Dates" }).check();
  await page.getByLabel("To", { exact: true }).fill("2024-01-01");
  await expect(page.locator("#summary").getByRole("alert")).toContainText("before it starts");
  await expect(page.locator(".summary-grid")).toHaveCount(0);
  await page.getByLabel("From", { exact: true }).fill("2024-01-01");
  await expect(row(page, "Time in ranges", /^Very high/)).toContainText("not met");
  await expect(page.locator(".summary-period")).toContainText("1 Jan 2024: one day");
});

test("each section says when it has too little data", async ({ page }) => {
  await openJanuary(page, 3);
  await expect(page.getByText("This period may not be typical")).toBeVisible();
  await expect(row(page, "Average and swings", /GMI/)).toContainText("too little data");
  await expect(page.locator(".summary-profile")).toContainText("at least five days");
  await openJanuary(page, 0.5);
  await expect(page.getByText("at least 17 hours")).toHaveCount(3);
});

test("the calendar pages through a long period", async ({ page }) => {
  await openJanuary(page, 60);
  await page.getByRole("radio", { name: "All", exact: true }).check();
  await page.getByRole("button", { name: "Earlier weeks" }).click();
  const first = page.getByRole("button", { name: /^1 Jan/ });
  await expect(first).toHaveAccessibleName("1 Jan 0% of the time in range 1 low episode");
  await expect(first.locator("path")).toHaveAttribute("d", /^M/);
});

test("a long period is drawn month by month", async ({ page }) => {
  await openJanuary(page, 70);
  const card = page.locator(".summary-months");
  await expect(card).toHaveCount(0);
  await page.getByRole("radio", { name: "All", exact: true }).check();
  await expect(card.locator(".summary-month-bars li")).toHaveText([
    /January 2024\s*95% in range/,
    /February 2024\s*98% in range/,
    /March 2024\s*98% in range/,
  ]);
  await expect(card.locator(".plot .plot-inner")).toHaveCount(3);
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 320],
] as const) {
  test(`is accessible and fits, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await openJanuary(page, 28, { language: width < 400 ? "es" : "en" });
    await page.locator(".summary-profile .text-form summary").click();
    const { violations } = await new AxeBuilder({ page }).include("#summary").analyze();
    expect(violations).toEqual([]);
    const spilling = await page
      .locator("#summary .card")
      .evaluateAll((cards) => cards.filter((card) => card.scrollWidth > card.clientWidth).length);
    expect(spilling).toBe(0);
  });
}
