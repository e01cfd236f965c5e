import { readFile } from "node:fs/promises";
import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable } from "./support/made-up.ts";

test("data is kept only on request, merges, downloads and is erased", async ({ page }) => {
  const button = (name: string) => page.getByRole("button", { name });
  const readings = (count: string) => expect(page.getByText(`· ${count} readings`)).toBeVisible();
  const stored = () =>
    page.evaluate(async () => [
      ...(await indexedDB.databases()).map(({ name }) => name),
      ...Object.keys(localStorage),
    ]);
  const downloaded = async (name: string) => {
    const [file] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
    return readFile(await file.path(), "utf8");
  };

  await page.goto("./?backend=cpu");
  await give(page, madeUpTable("2024-01-18T21:00", 2));
  await readings("576");
  expect(await stored()).toEqual([]);
  await button("Remember my data").click();
  await expect.poll(stored).toEqual(["lowcast"]);

  await test.step("a later export that overlaps by a day merges, and can be undone", async () => {
    await give(page, madeUpTable("2024-01-19T21:00", 2));
    await readings("864");
    await button("Undo").click();
    await readings("576");
    await give(page, madeUpTable("2024-01-19T21:00", 2));
    await readings("864");
    await expect(page.locator("[data-task]")).toHaveCount(4);
    await page.reload();
    await readings("864");
  });

  await test.step("the downloads hold what the page shows", async () => {
    const shown = await page.locator("[data-task=low_24h]").getAttribute("data-probability");
    const rows = (await downloaded("Download CSV")).trim().split("\n");
    const [head = [], last = []] = [rows[0], rows.at(-1)].map((row) => row?.split(","));
    expect(rows).toHaveLength(865);
    expect(last[0]).toBe("2024-01-19T21:00:00");
    expect(Number(last[head.indexOf("low_24h")])).toBeCloseTo(Number(shown), 4);
    expect(JSON.parse(await downloaded("Download JSON")).forecasts).toContainEqual(
      expect.objectContaining({ task: "low_24h", probability: Number(shown) }),
    );
  });

  await test.step("the sample leaves what is remembered alone", async () => {
    await button("Close").click();
    await button("Try a made-up sample").click();
    await expect(page.getByText("belong to no real person")).toBeVisible();
    await button("Close").click();
    await button("Open them").click();
    await readings("864");
  });

  await page.getByRole("radio", { name: "mmol/L" }).check();
  await button("Erase everything").click();
  await expect(page.getByText("has been erased")).toBeVisible();
  await expect(page.locator("#forecasts")).toHaveCount(0);
  expect(await stored()).toEqual([]);
});
