import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable } from "./support/made-up.ts";
import { downloaded, erase, expectReadings, stored } from "./support/storage.ts";
import { view } from "./support/views.ts";

test("data is kept only on request, merges, downloads and is erased", async ({ page }) => {
  const button = (name: string) => page.getByRole("button", { name });

  await page.goto("./?backend=cpu#data");
  await give(page, madeUpTable("2024-01-18T21:00", 2));
  await expectReadings(page, "576");
  expect(await stored(page)).toEqual([]);
  await button("Remember my data").click();
  await expect.poll(() => stored(page)).toEqual(["lowcast"]);

  await test.step("a later export that overlaps by a day merges, and can be undone", async () => {
    await give(page, madeUpTable("2024-01-19T21:00", 2));
    await expectReadings(page, "864");
    await button("Undo").click();
    await expectReadings(page, "576");
    await give(page, madeUpTable("2024-01-19T21:00", 2));
    await expectReadings(page, "864");
    await expect(page.locator("[data-task=low_24h]")).toBeAttached();
    await page.reload();
    await expectReadings(page, "864");
  });

  await test.step("the downloads hold what the page shows", async () => {
    const shown = await page.locator("[data-task=low_24h]").getAttribute("data-probability");
    const rows = (await downloaded(page, "Download CSV")).trim().split("\n");
    const [head = [], last = []] = [rows[0], rows.at(-1)].map((row) => row?.split(","));
    expect(rows).toHaveLength(865);
    expect(last[0]).toBe("2024-01-19T21:00:00");
    expect(Number(last[head.indexOf("low_24h")])).toBeCloseTo(Number(shown), 4);
    expect(JSON.parse(await downloaded(page, "Download JSON")).forecasts).toContainEqual(
      expect.objectContaining({ task: "low_24h", probability: Number(shown) }),
    );
  });

  await test.step("the sample leaves what is remembered alone", async () => {
    await button("Close").click();
    await button("Try a made-up sample").click();
    await expect(page.getByText("belong to no real person")).toBeVisible();
    await button("Close").click();
    await button("Open them").click();
    await expectReadings(page, "864");
  });

  await page.getByRole("radio", { name: "mmol/L" }).check();
  await view(page, "data");
  await erase(page);
  await expect(page.getByText("has been erased")).toBeVisible();
  await expect(page.locator("#forecasts")).toHaveCount(0);
  expect(await stored(page)).toEqual([]);
});
