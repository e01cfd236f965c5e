import { expect, type Page } from "@playwright/test";

export const VIEWS = ["overview", "forecasts", "summary", "patterns", "history", "data"] as const;

/** Goes to a view by the bar, and gives its section. */
export async function view(page: Page, name: (typeof VIEWS)[number]) {
  await page.locator(`nav a[href="#${name}"]`).click();
  await expect(page.locator(`#${name}`)).toBeVisible();
  return page.locator(`#${name}`);
}
