import { nativeChances } from "./support/command.ts";
import { expect, test } from "./support/fixture.ts";
import { expectChances, madeUpFile } from "./support/forecasts.ts";
import { give } from "./support/made-up.ts";
import { serve } from "./support/site.ts";
import { erase, rememberFile, stored } from "./support/storage.ts";

test("the browser refuses the page and its workers another origin", async ({ page, faults }) => {
  const other = await serve();
  try {
    await page.goto("./");
    await expect.poll(() => page.workers()).not.toEqual([]);
    const attempt = (url: string) =>
      fetch(url, { mode: "no-cors" }).then(
        () => "sent",
        () => "refused",
      );
    expect(await page.evaluate(attempt, other.url)).toBe("refused");
    for (const worker of page.workers()) {
      expect(await worker.evaluate(attempt, other.url)).toBe("refused");
    }
    expect(other.requests).toEqual([]);
    // The fixture must have seen the attempts, or it would miss real ones.
    await page.close();
    expect(faults.splice(0)).not.toEqual([]);
  } finally {
    await other.close();
  }
});

test("nothing is kept unless the person asks", async ({ page }) => {
  await page.goto("./");
  await give(page, madeUpFile(9));
  await expect(page.locator("[data-task=low_24h]")).toBeAttached();
  expect(await stored(page)).toEqual([]);
});

test("a later export merges into remembered readings", async ({ page }) => {
  await rememberFile(page, madeUpFile(9));
  await page.reload();
  await expectChances(page, "cpu", nativeChances(madeUpFile(9)));

  const merged = nativeChances(madeUpFile(12, "2025-02-02"));
  await give(page, madeUpFile(5, "2025-02-02"));
  await expectChances(page, "cpu", merged);
  await page.reload();
  await expectChances(page, "cpu", merged);
  await expect(page.getByText("3,456 readings").first()).toBeVisible();
});

test("data kept by a newer release is named, left alone, and can be erased", async ({ page }) => {
  await rememberFile(page, madeUpFile(2));
  await page.evaluate(
    () =>
      new Promise<void>((done) => {
        const opening = indexedDB.open("lowcast", 99);
        opening.onsuccess = () => done(opening.result.close());
      }),
  );
  await page.reload();
  await expect(page.getByText("saved by a newer Lowcast")).toBeVisible();
  expect(await stored(page)).toContain("lowcast");
  await erase(page);
  await expect.poll(() => stored(page)).toEqual([]);
});
