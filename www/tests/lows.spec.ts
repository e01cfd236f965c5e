import { readFile } from "node:fs/promises";
import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable } from "./support/made-up.ts";

test.use({ viewport: { width: 390, height: 844 } });

test("the log lists, sorts, marks and saves lows, and opens the trace at one", async ({ page }) => {
  await page.goto("./?backend=cpu#lows");
  await give(page, madeUpTable("2024-01-20T21:00", 16));
  const log = page.locator("#lows");
  const lows = log.getByRole("listitem");
  await expect(lows).toHaveCount(5);
  await log.getByRole("radio", { name: "Latest first" }).check();
  await expect(lows.first()).toContainText(
    /18 Jan 2024.*Lowest\s*50\smg\/dL.*Warning\s*\d+\smin ahead/,
  );

  await lows.first().getByRole("checkbox").check();
  await expect(log).toContainText("Without it: 4 lows");
  const saving = page.waitForEvent("download");
  await log.getByRole("button", { name: "Save all as CSV" }).click();
  const rows = (await readFile(await (await saving).path(), "utf8")).trim().split("\n");
  expect(rows).toHaveLength(6);
  expect(rows[1]).toMatch(/^2024-01-18T02:\d\d:00,\d+,50,true,.*,true,\d+,true$/);

  await lows.last().getByRole("link").click();
  await expect(page.locator(".trace-span")).toContainText("5 Jan 2024, 20:");
  await expect(page.locator("#trace")).toBeInViewport();
  await expect(page.locator("#summary .notice", { hasText: "Without it: 3 lows" })).toBeVisible();
});
