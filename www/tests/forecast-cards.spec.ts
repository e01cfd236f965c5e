import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable, setClock } from "./support/made-up.ts";

test("each forecast names its period, and is shown as now only while it is", async ({ page }) => {
  await page.goto("./?backend=cpu#forecasts");
  const section = page.locator("#forecasts");
  const titles = section.locator("article h3:visible");
  const night = section.locator("article").nth(1);
  const chanceOf = async (task: string) =>
    Number(await page.locator(`[data-task=${task}]`).getAttribute("data-probability"));

  await test.step("a file that ends now, at bedtime", async () => {
    await setClock(page, "2024-01-20T23:05");
    await give(page, madeUpTable("2024-01-20T23:00", 16));
    await expect(titles).toHaveText([
      "The next hour",
      "Tonight",
      "The next 24 hours",
      "A high in the next two hours",
    ]);
    await expect(section.locator("[data-task][data-backend=cpu]")).toHaveCount(6);
    await expect(night).toContainText(/Sat,? 20 Jan, 23:00 – Sun,? 21 Jan, 0?6:00/);
    await expect(night.locator("[data-task]")).toHaveText(
      /^Your usual in these hours: 5 of 16 recent nights/,
    );
    await expect(night).toContainText(/(Lower than|Near|Higher than) your usual|no good grounds/);
    await expect(night).toContainText(/half is the riskier|halves are about alike/);
    await expect(night.locator("[data-task] strong")).toHaveText(
      `${Math.round(100 * (await chanceOf("low_night")))}%`,
    );
    await expect(section).not.toContainText(/not for now|\b(0|100)%/);
  });

  await test.step("past nights stand beside what happened", async () => {
    await section.locator("summary", { hasText: "Past nights" }).click();
    await expect(section.getByRole("row", { name: /^17 Jan.* Low 50/ })).toBeVisible();
    await expect(section.getByRole("row", { name: /^18 Jan.* No low/ })).toBeVisible();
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
    await setClock(page, "2024-01-21T09:00");
    await expect(titles).toHaveText(["The 24 hours after the last reading"]);
    await expect(section).toContainText("not for now. The last reading was 10 hours ago");
    await setClock(page, "2024-01-23T22:00");
    await expect(titles).toHaveCount(0);
    await expect(section.getByRole("link", { name: "Follow your sensor live" })).toBeVisible();
    await expect(section.locator("[data-task][data-probability]")).toHaveCount(6);
    await section.getByText("Forecasts that are already past").click();
    await expect(titles.nth(1)).toHaveText("The night of 20 Jan 2024");
    await expect(section.getByText("Already past", { exact: true })).toHaveCount(4);
    await setClock(page, "2024-01-20T15:00");
    await expect(section).toContainText("later than this device's clock");
  });

  await test.step("a file that ends by day gets its last night, and the outcome", async () => {
    await setClock(page, "2024-01-21T12:00");
    await give(page, madeUpTable("2024-01-21T12:00", 8));
    await expect(night).toContainText(/What happened: there was a low, down to 50\smg\/dL/);
    await expect(titles.nth(1)).toHaveText("Last night");
    await expect(page.locator("[data-task=low_night]")).toHaveCount(0);
    await section.getByLabel("Bedtime", { exact: true }).selectOption("60");
    await expect(night).toContainText("as forecast at 01:00");
  });

  await test.step("a person who is low already gets a sentence", async () => {
    await give(page, madeUpTable("2024-01-21T12:00", 3, 62));
    await expect(section.getByRole("article").first()).toContainText(/already under 70\smg\/dL/);
    await expect(page.locator("[data-task^=low]")).toHaveCount(0);
  });
});

test("looking back lists the lows, and the keyboard moves along the trace", async ({ page }) => {
  await page.goto("./?backend=cpu#history");
  await give(page, madeUpTable("2024-01-20T23:00", 10));
  const history = page.locator("#history");
  await expect(history).toContainText("Too few lows to tell");

  await history.getByRole("radio", { name: "Latest first" }).check();
  const lows = history.locator("#lows").getByRole("link");
  await expect(lows).toHaveText([/18 Jan/, /15 Jan/, /12 Jan/]);
  await expect(history.getByRole("row", { name: /Lows warned of \d of 3 \d of 3/ })).toBeVisible();

  await history.getByText("List every alert").click();
  const alerts = history.getByRole("table", { name: "Each alert" });
  await expect(
    alerts.getByRole("row", { name: /^15 Jan 2024, 02:\d\d Alert: low now/ }).last(),
  ).toBeVisible();
  const [ours = 0, trend = 0] = (
    await history
      .getByRole("row", { name: "False alarms in all" })
      .getByRole("cell")
      .allTextContents()
  ).map(Number);
  expect(trend).toBeLessThanOrEqual(ours);

  await history.getByRole("button", { name: "Previous low" }).click();
  await expect(history.getByRole("img", { name: /forecasts on 15 Jan/ })).toBeVisible();
  await expect(history).toContainText(/a low began/i);
  const slider = history.getByRole("slider");
  await slider.press("Home");
  await slider.press("ArrowRight");
  await expect(slider).toHaveAttribute("aria-valuetext", /^00:05, \d+\smg\/dL. 30 minutes: <?\d+%/);

  await history.getByLabel("Sensitivity").selectOption({ label: "Most warnings" });
  await expect(history).toContainText(/About \d\.\d sounds a day\..* warned of in time: \d of 3/);
  expect(await page.evaluate(() => localStorage.getItem("lowcast.sensitivity"))).toBe("5");

  await history.getByRole("button", { name: "Fit to me" }).click();
  await expect(history.getByText(/too few days with and without a low/).first()).toBeVisible();
});
