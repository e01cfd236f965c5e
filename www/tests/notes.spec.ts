import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixture.ts";
import { openJanuary } from "./support/january.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";
import { button, downloaded, erase, rememberFile, stored } from "./support/storage.ts";
import { view } from "./support/views.ts";

test.use({ viewport: { width: 390, height: 844 } });

const listed = (page: Page) => page.locator(".notes-list li p");

async function type(page: Page, text: string, time?: string) {
  if (time !== undefined) await page.getByLabel("Time (optional)").fill(time);
  await page.getByLabel("Note", { exact: true }).fill(text);
  await button(page, "Save the note").click();
  await expect(page.locator(".notes-form")).toHaveCount(0);
}

test("notes and marks are kept, backed up, restored and erased with the readings", async ({
  page,
}) => {
  const diary = textFile("diary.csv", "date,note\n2024-01-19,futbol\n2024-01-20,private\n");
  const markup = "<img src=x onerror=alert(1)>";
  const expectAll = async () => {
    await view(page, "summary");
    await expect(listed(page)).toHaveText([/19 Jan football$/, `Sat 20 Jan, 18:30 ${markup}`]);
    await view(page, "history");
    await expect(page.locator("#lows").getByRole("checkbox", { checked: true })).toHaveCount(1);
    await expect(page.locator("#lows")).toContainText("Without it: 4 lows");
  };
  await rememberFile(page, madeUpTable("2024-01-20T21:00", 16));
  await give(page, diary);
  await expect(button(page, "Undo")).toBeVisible();
  await view(page, "summary");
  await button(page, "Add a note").click();
  await type(page, markup, "18:30");
  await button(page, "Edit").first().click();
  await type(page, "football");
  await expect(listed(page)).toHaveText([/football/, /private/, /img/]);
  await button(page, "Delete").nth(1).click();
  await view(page, "history");
  await page.locator("#lows").getByRole("checkbox").first().check();
  await expectAll();

  await page.reload();
  await give(page, diary);
  await expect(page.getByText("nothing that you did not have")).toBeVisible();
  await expectAll();
  await view(page, "data");
  const backup = await downloaded(page, "Save a backup");
  expect(atob(JSON.parse(backup).record)).not.toContain("private");
  await button(page, "Erase everything").click();
  await expect(page.locator("#data")).toContainText(/2 notes\s*1 low marked as pressure/);
  await button(page, "Cancel").click();
  await erase(page);
  await expect(page.getByText("has been erased")).toBeVisible();
  expect(await stored(page)).toEqual([]);
  await give(page, textFile("backup.json", backup));
  await expectAll();
});

test("a note is put where the chart was tapped, and a deletion can be undone", async ({ page }) => {
  await openJanuary(page, 2);
  await page.locator(".trace-chart").click();
  await button(page, "Add a note").click();
  await expect(page.getByLabel("Date", { exact: true })).toHaveValue(/2024-01-0[12]/);
  await page.getByLabel("Date", { exact: true }).fill("2042-01-01");
  await page.getByLabel("Note", { exact: true }).fill("run");
  await button(page, "Save the note").click();
  await expect(page.getByRole("alert")).toContainText("more than a year from your readings");
  const { width = 0 } = (await page.locator(".trace-chart").boundingBox()) ?? {};
  await page.locator(".trace-chart").click({ position: { x: 0.76 * width, y: 50 } });
  await type(page, "run");
  await expect(listed(page)).toHaveText([/2 Jan, 12:\d\d run/]);
  await expect(page.locator("#trace")).toContainText("last only until you close this page");
  expect(await stored(page)).toEqual([]);

  await view(page, "data");
  await button(page, "Remember my data").click();
  await expect(page.getByText("Your readings are remembered")).toBeVisible();
  await view(page, "summary");
  await button(page, "Delete").click();
  await expect(listed(page)).toHaveCount(0);
  await view(page, "data");
  await button(page, "Undo").click();
  await view(page, "summary");
  await expect(listed(page)).toHaveCount(1);
});

test("what was typed outlasts a correction of the time zone", async ({ page }) => {
  const entries = Array.from({ length: 288 }, (_, step) => {
    return { type: "sgv", sgv: 80 + step, date: Date.UTC(2024, 0, 14, 20, 5 + 5 * step) };
  });
  await page.goto("./?backend=cpu#summary");
  await give(page, textFile("entries.json", JSON.stringify(entries)));
  await button(page, "Add a note").click();
  await type(page, "run", "10:00");
  await page.getByText("I was in another time zone").click();
  await page.getByLabel("Time zone").selectOption("Asia/Tokyo");
  await button(page, "Use this time zone").click();
  await expect(page.locator("#forecasts")).toContainText("16 Jan 2024, 05:00");
  await expect(listed(page)).toHaveText([/15 Jan, 10:00 run/]);
});

test("a table of notes gives the nights after each tag, and meals by their note", async ({
  page,
}) => {
  const dates = [2, 5, 8, 11, 14, 17, 20].map((day) => `2024-01-${String(day).padStart(2, "0")}`);
  const table = (name: string, head: string, row: string) =>
    textFile(name, [head, ...dates.map((date) => date + row)].join("\n"));
  await page.goto("./?backend=cpu#tags");
  await give(page, madeUpTable("2024-01-22T21:00", 22));
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Add a table of notes").click();
  await (await chooser).setFiles([
    table("diary.csv", "date,note", ",Football"),
    table("meals.csv", "time,carbs,note", " 12:00,60,=pizza"),
  ]);
  await expect(page.locator("#tags")).toContainText(
    "A low followed on 7 of 7 nights after “football”, and 0 of 15 others. That is more than",
  );
  expect(await downloaded(page, "Save notes as CSV")).toContain(`12:00:00,"'=pizza"`);
  await expect(page.locator("#meals li").first()).toContainText(/Rise\s*\d+.*60\sg.*=pizza/);
  await expect(page.locator("#meals .differences")).toContainText("=pizza (7 meals)");
  await page.locator("#meals li a").first().click();
  await expect(listed(page)).toHaveText([/12:00 =pizza/]);
});

test("a note after the last reading is listed, and is not lost unasked", async ({ page }) => {
  await page.goto("./#summary");
  await give(page, madeUpTable("2024-01-20T21:00", 3));
  await button(page, "Add a note").click();
  await page.getByLabel("Date", { exact: true }).fill("2024-01-22");
  await type(page, "football");
  await expect(listed(page)).toHaveText([/22 Jan football$/]);

  await give(page, madeUpTable("2024-01-23T21:00", 3));
  await expect(page.locator(".results-heading")).toContainText(/1\d\s.\s23 Jan/);
  await view(page, "summary");
  await expect(listed(page)).toHaveText([/22 Jan football$/]);
  const asked = page.waitForEvent("dialog").then(async (dialog) => {
    await dialog.dismiss();
    return dialog.message();
  });
  await button(page, "Close").click();
  expect(await asked).toContain("will be lost");
  await expect(listed(page)).toHaveCount(1);
});
