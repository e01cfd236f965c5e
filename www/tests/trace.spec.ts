import type { Page } from "@playwright/test";
import type { RecordExtent } from "lowcast";
import { ticks, toSpan, toWall, wholeDays } from "../src/ui/trace/clock.ts";
import { expect, test } from "./support/fixture.ts";
import { openJanuary } from "./support/january.ts";

const span = (page: Page) => page.locator(".trace-span");

async function openDay(page: Page, name: RegExp) {
  await openJanuary(page, 28);
  await page.getByRole("button", { name }).click();
  await expect(span(page)).not.toContainText("–");
  await expect(page.locator("#trace [aria-busy=true]")).toHaveCount(0);
}

test("the keyboard reads values, episodes and meals, and moves about", async ({ page }) => {
  await openDay(page, /^20 Jan/);
  const chart = page.getByRole("application", { name: "Glucose over time" });
  const readout = page.locator(".trace-readout");
  await chart.press("ArrowRight");
  await expect(readout).toHaveText(/20 Jan,? 0?0:00: 120\smg\/dL$/);
  for (let hour = 0; hour < 2; hour++) await chart.press("Shift+ArrowRight");
  await expect(readout).toContainText("60 mg/dL · Low episode of 30 min, down to 60 mg/dL");
  for (let hour = 2; hour < 8; hour++) await chart.press("Shift+ArrowRight");
  await expect(readout).toContainText("Food 45 g (08:00) · Rapid insulin 4.5 U (08:00)");
  await chart.press("+");
  await expect(span(page)).toContainText(/20 Jan 2024, 0?4:00 – 16:00/);
  await chart.press("PageDown");
  await expect(span(page)).toContainText("20 Jan 2024, 16:00 –");
});

test("dragging zooms in, and the view stops at the record's ends", async ({ page }) => {
  await openDay(page, /^28 Jan/);
  const trace = page.locator("#trace");
  await expect(trace.getByRole("button", { name: "Later" })).toBeDisabled();
  const plot = trace.getByRole("application");
  const { width = 0 } = (await plot.boundingBox()) ?? {};
  await plot.hover({ position: { x: width * 0.27, y: 50 } });
  await page.mouse.down();
  await plot.hover({ position: { x: width * 0.52, y: 50 } });
  await page.mouse.up();
  await expect(span(page)).toContainText(/28 Jan 2024, 0?6:\d\d – 12:\d\d/);
  for (let times = 0; times < 7; times++) await trace.getByRole("application").press("-");
  await expect(span(page)).toContainText(/1\s?–\s?28 Jan 2024/);
  await expect(trace.getByRole("button", { name: "Zoom out" })).toBeDisabled();
  await expect(trace).toContainText("Zoom in to see meals and insulin");
});

test("a date can be picked, and a change of targets keeps it", async ({ page }) => {
  await openJanuary(page, 28);
  await page.locator("#trace").getByLabel("Go to a date").fill("2024-01-03");
  await expect(span(page)).toHaveText(/^3 Jan 2024/);
  await page.getByLabel("Targets").selectOption({ label: "Pregnancy" });
  await expect(page.locator(".summary-period")).toContainText("Pregnancy");
  await expect(span(page)).toHaveText(/^3 Jan 2024/);

  await page.locator('nav a[href="#history"]').click();
  await page.locator("#history").getByLabel("Go to a date").fill("2024-01-05");
  await expect(page.locator(".history-date").first()).toHaveText("5 Jan 2024");
});

test("the bar of views stays legible with big text", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openJanuary(page, 3, { language: "de" });
  await page.evaluate(() => document.documentElement.style.setProperty("font-size", "200%"));
  const links = await page.locator("nav a").evaluateAll((all) =>
    all.map((link) => ({
      fits: link.scrollWidth <= link.clientWidth && link.getBoundingClientRect().right <= 360,
      isLarger: Number.parseFloat(getComputedStyle(link).fontSize) > 16,
    })),
  );
  expect(links).toEqual(Array(6).fill({ fits: true, isLarger: true }));
});

test("the table lists what is in view", async ({ page }) => {
  await openDay(page, /^20 Jan/);
  await page.locator("#trace summary").click();
  await expect(page.locator("#trace tbody tr")).toHaveCount(288 + 3);
  await expect(page.locator("#trace tr", { hasText: "Low episode" })).toContainText("2:00");
});

test("days and ticks follow the person's clock through its changes", () => {
  const [hour, day] = [3600, 86_400];
  const changed = (offset_s: number): RecordExtent => ({
    first_date: "1970-01-01",
    last_date: "1970-01-03",
    start_s: 0,
    end_s: 3 * day,
    clock: [
      { from_s: 0, offset_s: 0 },
      { from_s: day + 2 * hour, offset_s },
    ],
  });
  for (const offset of [hour, -hour]) {
    const extent = changed(offset);
    const second = toSpan(extent, wholeDays("1970-01-02"));
    expect(second).toEqual({ from: day, to: 2 * day - offset });
    const hours = ticks(extent, second, 5).map((tick) => (toWall(extent, tick) - day) / hour);
    expect(hours).toEqual([0, 6, 12, 18, 24]);
  }
});
