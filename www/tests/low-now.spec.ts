import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable, setClock, textFile } from "./support/made-up.ts";
import { view } from "./support/views.ts";

const END = "2024-01-20T21:00";

test.beforeEach(async ({ page }) => {
  await page.goto("./?backend=cpu");
  await setClock(page, "2024-01-20T21:05");
});

test("a file that ends low says so first, and promises no recovery", async ({ page }) => {
  await give(page, madeUpTable(END, 16, 39));
  const overview = page.locator("#overview");
  await expect(overview.getByRole("status").first()).toContainText(/Very low now: <40\smg\/dL/);
  const forecasts = await view(page, "forecasts");
  await expect(forecasts).toContainText("No forecast is drawn from a low");
  await expect(forecasts.locator(".forecasts-low")).toBeInViewport();
  await expect(page.getByRole("img", { name: /the forecast from then/ })).toHaveCount(0);
  await expect(page.locator("[data-task=high_120min]")).toBeHidden();

  await view(page, "summary");
  await page.getByRole("application").press("ArrowLeft");
  await expect(page.locator(".trace-readout")).toContainText(/21:00: <40\smg\/dL/);
  await setClock(page, "2024-01-20T21:40");
  await expect(await view(page, "overview")).toContainText("The last reading was very low");
});

test("a changed threshold is named wherever it applies", async ({ page }) => {
  await give(page, madeUpTable(END, 16));
  await view(page, "forecasts");
  await page.getByLabel("Count as low under").selectOption("60");
  for (const name of ["forecasts", "overview", "history"] as const) {
    await expect(await view(page, name)).toContainText(/Here a low is under 60\smg\/dL/);
  }
});

test("one mistyped date does not empty the overview", async ({ page }) => {
  await give(page, textFile("typo.csv", `${madeUpTable(END, 16).buffer}2025-01-20T21:05:00,120\n`));
  const overview = page.locator("#overview");
  await expect(overview).toContainText(/What stands out, 7\s?–\s?20 Jan 2024/);
  await expect(overview).toContainText("up to 20 January 2025, are too few to sum up");
});
