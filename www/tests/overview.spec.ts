import type { Page } from "@playwright/test";
import { expect, realExport, test } from "./support/fixture.ts";
import { give, madeUpTable, setClock, textFile } from "./support/made-up.ts";

const PHONE = { width: 390, height: 844 };
test.use({ viewport: PHONE });

/** 90 days at 120 mg/dL, with 45 minutes at 48 each night of the last 14, and afternoons at 260. */
function nightLows() {
  const rows = Array.from({ length: 90 * 288 }, (_, step) => {
    const [day, minute] = [Math.floor(step / 288), (step % 288) * 5];
    const isLow = day >= 76 && minute >= 120 && minute < 165;
    const mgDl = isLow ? 48 : minute >= 840 && minute < 960 ? 260 : 120;
    return `${new Date(Date.UTC(2024, 0, 1, 0, 5 * step)).toISOString().slice(0, 19)},${mgDl}`;
  });
  return textFile("night-lows.csv", `time,glucose (mg/dL)\n${rows.join("\n")}\n`);
}

/** Gives the worst finding, having checked that the view is short and shows it without scrolling. */
async function expectShort(page: Page) {
  const worst = page.locator("[data-finding]").first();
  await expect(worst).toBeVisible();
  await expect(page.locator("[data-task]").first()).toBeAttached();
  const shown = await page.locator("body").innerText();
  const words = shown.split(/\s+/).filter((word) => /[\p{L}\d]/u.test(word)).length;
  const { height, scrolled } = await page.evaluate(() => ({
    height: document.documentElement.scrollHeight,
    scrolled: scrollY,
  }));
  expect(height).toBeLessThanOrEqual(1.5 * PHONE.height);
  expect(words).toBeLessThanOrEqual(300);
  expect(scrolled).toBe(0);
  const [box, bar] = [await worst.boundingBox(), await page.locator("nav").boundingBox()];
  expect(box && bar && box.y + box.height <= bar.y).toBe(true);
  expect(await page.locator("[data-finding]").count()).toBeLessThanOrEqual(3);
  return worst;
}

test("an old file opens on its worst finding, and points to the live page", async ({ page }) => {
  await page.goto("./?backend=cpu");
  await expect(page.getByRole("link", { name: "Follow your sensor live" })).toBeInViewport();
  await give(page, nightLows());
  const worst = await expectShort(page);
  await expect(worst).toContainText(/under 54\smg\/dL for 3\.1%/);
  const overview = page.locator("#overview");
  await expect(overview.locator('a[href="./live.html"]')).toBeVisible();
  await expect(overview).not.toContainText("chance of a low");

  await worst.getByRole("link").click();
  await expect(page.locator("#ranges")).toBeInViewport();
  await expect(
    page.getByRole("row", { name: /^Very low under 54.* 3\.1%.*not met/ }),
  ).toBeVisible();
  await page.goBack();
  await expect(worst).toBeInViewport();
});

test("a real export's first view is as short", async ({ page }) => {
  await page.goto("./?backend=cpu");
  await give(page, realExport("libre-desktop-es-5months.txt"));
  await expectShort(page);
});

test("forecasts lead only while they are about now", async ({ page }) => {
  await page.goto("./?backend=cpu");
  await setClock(page, "2024-01-20T21:05");
  await give(page, madeUpTable("2024-01-20T21:00", 16));
  await expectShort(page);
  const overview = page.locator("#overview");
  await expect(overview).toContainText(/\d% chance of a low within an hour/);
  await expect(overview).toContainText(/your usual: 31%|31% of your recent nights had a low/);
  await expect(overview.getByRole("img", { name: /the forecast from then/ })).toBeInViewport();
  await setClock(page, "2024-01-20T21:20");
  await expect(overview).toContainText("20 minutes ago, so there is no forecast for now");
  await expect(overview).not.toContainText("chance of a low");
});

test.describe("in the United States", () => {
  test.use({ locale: "en-US" });
  test("every view has the one style of date and the one clock", async ({ page }) => {
    await page.goto("./?backend=cpu");
    await give(page, madeUpTable("2024-01-20T21:00", 16));
    for (const name of ["overview", "forecasts", "summary", "patterns", "history"]) {
      await page.locator(`nav a[href="#${name}"]`).click();
      const section = page.locator(`#${name}`);
      await expect(section).toContainText(/\d\d:\d\d/);
      await expect(section.locator("progress")).toHaveCount(0);
      await expect(section).not.toContainText(/\d\s[AP]M|Jan(uary)? \d\d?,|\b240\b/);
    }
  });
});
