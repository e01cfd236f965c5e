import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable, setClock } from "./support/made-up.ts";

test("each forecast names its period, and is shown as now only while it is", async ({ page }) => {
  await page.goto("./?backend=cpu#forecasts");
  const section = page.locator("#forecasts");
  const titles = section.getByRole("heading", { level: 3 });
  const night = section.getByRole("article").first();
  const chanceOf = async (task: string) =>
    Number(await page.locator(`[data-task=${task}]`).getAttribute("data-probability"));

  await test.step("a file that ends now, at bedtime", async () => {
    await setClock(page, "2024-01-20T23:05");
    await give(page, madeUpTable("2024-01-20T23:00", 16));
    await expect(titles).toHaveText(["Tonight", "The next hour", "The next 24 hours"]);
    await expect(section.locator("[data-task][data-backend=cpu]")).toHaveCount(4);
    await expect(night).toContainText(/Sat,? 20 Jan, 23:00 – Sun,? 21 Jan, 0?6:00/);
    await expect(night).toContainText(/(Lower than|Near|Higher than) your usual/);
    await expect(night).toContainText(/Your usual in these hours: 5 of 16 recent nights/);
    await expect(night).toContainText(/half is the riskier|halves are about alike/);
    await expect(night.locator("[data-task] strong")).toHaveText(
      `${Math.round(100 * (await chanceOf("low_night")))}%`,
    );
    await expect(section).not.toContainText(/not for now|\b(0|100)%/);
  });

  await test.step("past nights stand beside what happened", async () => {
    await night.getByText("Show as a table").click();
    await expect(night.getByRole("row", { name: /^17 Jan.* Low 50/ })).toBeVisible();
    await expect(night.getByRole("row", { name: /^18 Jan.* No low/ })).toBeVisible();
  });

  await test.step("a lower threshold, in the other unit, is less likely", async () => {
    const at70 = await chanceOf("low_24h");
    await page.getByRole("radio", { name: "mmol/L" }).check();
    await page.getByLabel("Count as low under").selectOption("54");
    await expect(page.locator("[data-task=low_24h]")).toContainText(/under 3.0\smmol\/L/);
    expect(await chanceOf("low_24h")).toBeLessThan(at70);
    await page.getByLabel("Count as low under").selectOption("70");
    await page.getByRole("radio", { name: "mg/dL" }).check();
  });

  await test.step("the page goes stale while it is left open", async () => {
    const then = ["The hour after the last reading", "The 24 hours after the last reading"];
    await setClock(page, "2024-01-21T09:00");
    await expect(titles).toHaveText(["Last night", ...then]);
    await expect(section).toContainText("not for now. The last reading was 10 hours ago");
    await expect(section.getByText("Already past")).toHaveCount(2);
    await setClock(page, "2024-01-23T22:00");
    await expect(titles).toHaveText(["The night of 20 Jan 2024", ...then]);
    await expect(section.locator("[data-task][data-probability]")).toHaveCount(4);
    await setClock(page, "2024-01-20T15:00");
    await expect(section).toContainText("later than this device's clock");
  });

  await test.step("a file that ends by day gets its last night, and the outcome", async () => {
    await setClock(page, "2024-01-21T12:00");
    await give(page, madeUpTable("2024-01-21T12:00", 8));
    await expect(night).toContainText(/What happened: there was a low, down to 50\smg\/dL/);
    await expect(titles.first()).toHaveText("Last night");
    await expect(page.locator("[data-task=low_night]")).toHaveCount(0);
    await night.getByLabel("Bedtime", { exact: true }).selectOption("60");
    await expect(night).toContainText("as forecast at 01:00");
  });

  await test.step("a person who is low already gets a sentence", async () => {
    await give(page, madeUpTable("2024-01-21T12:00", 3, 62));
    await expect(section.getByRole("article").nth(1)).toContainText(/already under 70\smg\/dL/);
    await expect(page.locator("[data-task]")).toHaveCount(0);
  });
});

test("looking back lists the lows, and the keyboard moves along the trace", async ({ page }) => {
  await page.goto("./?backend=cpu#history");
  await give(page, madeUpTable("2024-01-20T23:00", 10));
  const history = page.locator("#history");
  await expect(history).toContainText("Too few lows to tell");

  await history.getByText("List every low").click();
  const lows = history.getByRole("table", { name: "Each low" }).getByRole("rowheader");
  await expect(lows).toHaveText([/^18 Jan/, /^15 Jan/, /^12 Jan/]);
  await expect(history.getByRole("row", { name: /Lows warned of \d of 3 \d of 3/ })).toBeVisible();

  await history.getByRole("button", { name: "Previous low" }).click();
  await expect(history.getByRole("img", { name: /forecasts on 15 Jan/ })).toBeVisible();
  await expect(history).toContainText("A low began here");
  const slider = history.getByRole("slider");
  await slider.press("Home");
  await slider.press("ArrowRight");
  await expect(slider).toHaveAttribute("aria-valuetext", /^00:05, \d+\smg\/dL. 30 minutes: <?\d+%/);

  await history.getByRole("button", { name: "Fit to me" }).click();
  await expect(history.getByText(/too few days with and without a low/)).toHaveCount(4);
});
