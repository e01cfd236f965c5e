import type { Locator } from "@playwright/test";
import { nativeChances, nativeReplay } from "./support/command.ts";
import { expect, test } from "./support/fixture.ts";
import { expectChances, GPU_TIMEOUT_MS, madeUpFile, unfold } from "./support/forecasts.ts";
import { give, setClock } from "./support/made-up.ts";
import { view } from "./support/views.ts";

test.setTimeout(2 * GPU_TIMEOUT_MS);

const MINUTES = [15, 30, 45, 60, 90, 120];
/** The table is in whole mg/dL, and the command prints one decimal. */
const ROUNDING = 0.6;

/** Checks the curve's table against the command's row for that reading, and gives the table. */
async function expectCurve(section: Locator, native: Record<string, number[]>, reading: number) {
  await section.locator("summary", { hasText: "The forecast made at" }).click();
  const rows = section.getByRole("table", { name: "The forecast made at" }).locator("tbody tr");
  await expect(rows).toHaveCount(MINUTES.length);
  for (const [place, minutes] of MINUTES.entries()) {
    const cells = await rows.nth(place).getByRole("cell").allTextContents();
    for (const [column, percentile] of [10, 50, 90].entries()) {
      const expected = Number(native[`q${percentile}_${minutes}min`]?.at(reading));
      const shown = Number.parseFloat(cells[column] ?? "");
      expect(Math.abs(shown - expected), `q${percentile}_${minutes}min`).toBeLessThan(ROUNDING);
    }
  }
  return rows;
}

for (const backend of ["cpu", "webgpu"] as const) {
  test(`the curve is the command's on ${backend}, now and looking back`, async ({ page }) => {
    const file = madeUpFile(2);
    const native = nativeReplay(file, "--curve");
    await page.goto(`./?backend=${backend}`);
    await setClock(page, "2025-01-30T21:02");
    await give(page, file);
    await expectChances(page, backend, nativeChances(file));
    await expectCurve(await view(page, "forecasts"), native, -1);

    const history = await view(page, "history");
    await history.getByRole("slider").press("Home", { timeout: GPU_TIMEOUT_MS });
    await expect(history).toContainText("The forecast at 00:00");
    const rows = await expectCurve(history, native, -1 - 21 * 12);
    // Two hours on, the made-up night is falling towards its low.
    await expect(rows.last().getByRole("cell").last()).toHaveText(/^10\d\smg\/dL$/);
    await expect(page.locator(`[data-task=low_24h]`)).toHaveAttribute("data-backend", backend);
  });
}

test("both back ends can be timed, and the faster is noted for replays", async ({ page }) => {
  await page.goto("./?backend=webgpu");
  await give(page, madeUpFile(1));
  await unfold(page, "Where the forecasts run");
  await page.getByRole("button", { name: "Time both" }).click();
  const result = page.getByText(/^CPU: [\d,]+ ms\. WebGPU: [\d,]+ ms/);
  await expect(result).toBeVisible({ timeout: GPU_TIMEOUT_MS });
  const faster = (await result.innerText()).endsWith("the CPU.") ? "cpu" : "webgpu";
  expect(await page.evaluate(() => localStorage.getItem("lowcast.faster"))).toBe(faster);
});
