import { expect, test } from "./support/fixture.ts";
import { give, textFile } from "./support/made-up.ts";

test.use({ viewport: { width: 320, height: 800 } });

test("a change is judged figure by figure, on a small phone", async ({ page }) => {
  const rows = Array.from({ length: 28 * 96 }, (_, step) => {
    const day = Math.floor(step / 96);
    const mgDl = 120 + 20 * (day % 2) + (day >= 14 && step % 96 < 24 ? 30 : 0);
    return `${new Date(Date.UTC(2024, 0, 1, 0, 15 * step)).toISOString().slice(0, 19)},${mgDl}`;
  });
  await page.goto("./#compare");
  await give(page, textFile("raised.csv", `time,glucose\n${rows.join("\n")}\n`));
  const card = page.locator("#compare");
  await card.getByLabel("I changed something on").fill("2024-01-15");
  const mean = (name: RegExp) => card.getByRole("table", { name }).locator("tbody").first();
  await expect(mean(/^Nights/)).toContainText(/130\s*160\s*\+30\s*Higher \(likely \+20 to \+40\)/);
  await expect(mean(/^Days/)).toContainText("Within your usual swing");
  await expect(card.locator(".plot .plot-line")).toHaveCount(2);
  await expect(card).toContainText("does not prove its cause");
  expect(await card.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);

  await card.getByLabel("I changed something on").fill("2024-01-26");
  await expect(mean(/^Round/)).toContainText("Too little data: 2 more days are needed");
});
