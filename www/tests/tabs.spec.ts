import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable, someoneElses } from "./support/made-up.ts";
import {
  button,
  erase,
  expectReadings,
  rememberFile,
  stored,
  storedContent,
} from "./support/storage.ts";
import { view } from "./support/views.ts";

const day = (date: number) => madeUpTable(`2024-01-${date}T21:00`, 1);

/** A second tab. A deaf one hears nothing from the others, like one that the browser has frozen. */
async function secondTab(first: Page, { deaf = false } = {}): Promise<Page> {
  const tab = await first.context().newPage();
  if (deaf) await tab.addInitScript("BroadcastChannel.prototype.addEventListener = () => {}");
  await tab.goto("./?backend=cpu");
  return tab;
}

test("each tab shows what the other saved and chose", async ({ page }) => {
  await rememberFile(page, day(10));
  const other = await secondTab(page);
  await expectReadings(other, "288");
  await give(page, day(11));
  await expectReadings(other, "576");
  await give(other, day(12));
  await expectReadings(page, "864");
  await button(other, "Undo").click();
  await expectReadings(page, "576");
  await page.getByRole("radio", { name: "mmol/L" }).check();
  await expect(other.getByRole("radio", { name: "mmol/L" })).toBeChecked();
});

test("a tab that missed the news neither loses nor brings back data", async ({ page }) => {
  await rememberFile(page, day(10));
  const deaf = await secondTab(page, { deaf: true });
  await expectReadings(deaf, "288");
  await give(page, day(11));
  await expectReadings(page, "576");
  await give(deaf, day(12));
  await expectReadings(deaf, "864");
  await page.reload();
  await expectReadings(page, "864");

  await erase(page);
  await expect(page.getByText("has been erased")).toBeVisible();
  await give(deaf, day(13));
  await expectReadings(deaf, "1,152");
  await expect(await view(deaf, "data")).toContainText("Nothing is saved");
  expect(await stored(page)).toEqual([]);
});

test("two tabs that each remember a file keep both", async ({ page }) => {
  const deaf = await secondTab(page, { deaf: true });
  await give(deaf, day(11));
  await view(deaf, "data");
  await rememberFile(page, day(10));
  await button(deaf, "Remember my data").click();
  await expectReadings(page, "576");
});

test("readings remembered instead are not mixed with the other tab's", async ({ page }) => {
  await rememberFile(page, day(10));
  const deaf = await secondTab(page, { deaf: true });
  await expectReadings(deaf, "288");
  await button(page, "Close").click();
  await give(page, madeUpTable("2024-01-20T21:00", 3));
  await view(page, "data");
  await button(page, "Remember these instead").click();
  await button(page, "Yes, replace them").click();
  await expect(page.getByText("Your readings are remembered")).toBeVisible();
  await give(deaf, day(11));
  await expect(await view(deaf, "data")).toContainText("this browser remembers others");
  await page.reload();
  await expectReadings(page, "864");
});

test("a tab that missed the news does not overwrite readings that disagree", async ({ page }) => {
  await rememberFile(page, day(10));
  const deaf = await secondTab(page, { deaf: true });
  await expectReadings(deaf, "288");
  await give(page, day(11));
  await expectReadings(page, "576");
  const before = await storedContent(page);
  await give(deaf, someoneElses("2024-01-11T21:00", 1));
  await expect(deaf.getByRole("alert")).toContainText("another tab has meanwhile saved");
  expect(await storedContent(page)).toBe(before);
});

test("erasing clears every tab, ends work in flight and spares other sites", async ({ page }) => {
  await rememberFile(page, day(10));
  await page.getByRole("radio", { name: "mmol/L" }).check();
  const other = await secondTab(page);
  await expectReadings(other, "288");
  await other.evaluate(() => {
    localStorage.setItem("another-site", "kept");
    localStorage.setItem("lowcast.live.token", "secret");
    sessionStorage.setItem("lowcast.live.token", "secret");
    // Holds the next file in the middle of its opening, until `resume` is called.
    const { text } = Blob.prototype;
    const held = new Promise((resume) => Object.assign(window, { resume }));
    Blob.prototype.text = function () {
      return held.then(() => text.call(this));
    };
  });
  await give(other, day(11));
  await expect(other.getByRole("progressbar", { name: "Reading…" })).toBeVisible();

  await erase(page);
  for (const tab of [page, other]) {
    await expect(tab.getByText("has been erased")).toBeVisible();
    await expect(tab.locator("[data-task], progress")).toHaveCount(0);
    await expect.poll(() => tab.workers()).toEqual([]);
  }
  await other.evaluate("resume()");
  await give(other, madeUpTable("2024-01-20T21:00", 3));
  await expectReadings(other, "864");
  expect(await stored(other)).toEqual(["another-site"]);
});
