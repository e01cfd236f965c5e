import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect } from "./support/fixture.ts";
import { EVENING, expectState, listen, storedText } from "./support/live.ts";
import {
  test as base,
  connect,
  entriesEnding,
  entry,
  FIVE_MINUTES,
  steady,
  TOKEN,
} from "./support/nightscout.ts";

const FALL = [130, 120, 110, 100, 91, 83, 76];
/** It ends just under the threshold, too gently to have been a steady fall. */
const SHALLOW = [...steady(100), 90, 84, 80, 76, 73, 71, 68];

interface Followed {
  /** Connects to a site whose readings end so. */
  start(last: number[], remember?: boolean): Promise<void>;
  /** Five minutes pass, and that reading comes. */
  next(sgv: number, more?: object): Promise<void>;
  expectSound(): Promise<void>;
  /** Over two of the siren's rounds. */
  expectNoSound(): Promise<void>;
  heard: Awaited<ReturnType<typeof listen>>;
}

const test = base.extend<{ live: Followed }>({
  live: async ({ page, nightscout }, use) => {
    const heard = await listen(page);
    await page.clock.install({ time: EVENING });
    const buzzes = async () => (await heard()).buzzes;
    await use({
      heard,
      async start(last, remember = false) {
        nightscout.entries = entriesEnding(last, EVENING);
        await connect(page, nightscout.url, TOKEN, remember);
      },
      async next(sgv, more) {
        const lastMs = nightscout.entries.at(-1)?.date ?? EVENING;
        nightscout.entries.push({ ...entry(lastMs + FIVE_MINUTES, sgv), ...more });
        await page.clock.fastForward(FIVE_MINUTES);
        await expect(page.locator(".live-glucose strong")).toHaveText(String(sgv));
      },
      async expectSound() {
        const before = await buzzes();
        await expect.poll(buzzes).toBeGreaterThan(before);
      },
      async expectNoSound() {
        await expect(page.locator(".live-now:not(.ringing)")).toBeVisible();
        await page.clock.runFor(1000);
        const before = await buzzes();
        await page.clock.runFor(7000);
        expect(await buzzes()).toBe(before);
      },
    });
  },
});

const headline = (page: Page) => page.getByRole("heading", { level: 1 });
const press = (page: Page, name: RegExp | string) => page.getByRole("button", { name }).click();
const expectAccessible = async (page: Page) =>
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

test("a warning is seen, heard and felt, and its snooze yields to an urgent low", async ({
  page,
  live,
}) => {
  await live.start(FALL);
  await expectState(page, "warning");
  await page.getByRole("heading", { name: "A low may be coming" }).click();
  await expect.poll(async () => (await live.heard()).beeps).toBeGreaterThan(0);
  await press(page, /Snooze 1\sh/);
  await expect(page.getByText("Snoozed for")).toBeVisible();
  await live.expectNoSound();

  const { pitch } = await live.heard();
  await live.next(52);
  await expect(headline(page)).toHaveText("Urgent low");
  await expect(page.locator("[data-state=low][data-trouble=urgent_low]")).toBeVisible();
  await expect.poll(async () => (await live.heard()).pitch).toBeGreaterThan(1.5 * pitch);
  await expectAccessible(page);
});

test("during a low nothing promises a recovery, and what was logged is told", async ({
  page,
  live,
  nightscout,
}) => {
  const ago = (minutes: number) => new Date(EVENING - minutes * 60_000).toISOString();
  nightscout.treatments = [
    { eventType: "Carb Correction", created_at: ago(10), carbs: 15 },
    { eventType: "Correction Bolus", created_at: ago(130), insulin: 2.5 },
  ];
  await live.start([...FALL, 64, 52]);
  await expectState(page, "low");
  await expect(page.locator(".live-logged li")).toHaveText([
    /Last carbs logged: 15 g, 1[01]\smin ago/,
    /Last insulin logged: 2\.5 U, 2\sh 1[01]\smin ago/,
  ]);
  await expect(page.getByRole("heading", { name: "The last readings" })).toBeVisible();
  await expect(page.locator(".plot .plot-outer[d*=M], [data-task]")).toHaveCount(0);
});

test("a snooze survives a reload, holds across tabs and goes with an erasure", async ({
  page,
  context,
  live,
}) => {
  await live.start([...FALL, 60], true);
  await expect(headline(page)).toHaveText("Low now");
  const other = await context.newPage();
  await other.goto("./live.html");
  await expect(other.locator(".ringing")).toBeVisible();
  await press(page, /Snooze 30/);
  await expect(other.getByText(/Snoozed for (29|30)\smin/)).toBeVisible();

  await page.reload();
  await expect(page.getByText(/Snoozed for (29|30)\smin/)).toBeVisible();
  expect((await live.heard()).buzzes).toBe(0);
  await press(other, "End the snooze");
  await live.expectSound();
  await other.close();

  await press(page, /Snooze 15/);
  await expect.poll(() => storedText(page)).toMatch(/live\.quiet.*low/);
  await press(page, "Erase everything");
  await press(page, "Yes, erase for good");
  await expect(page.getByText("There will be no alerts until")).toBeVisible();
  expect(await storedText(page)).toBe("[{},{}]");
});

test("a snooze is one site's alone, and damaged storage quiets nothing", async ({
  page,
  live,
  nightscout,
}) => {
  await live.start([...FALL, 60]);
  await press(page, /Snooze 30/);
  await expect(page.getByText("Snoozed for")).toBeVisible();
  await page.reload();
  await connect(page, `${nightscout.url}/sibling`, TOKEN, true);
  await press(page, /Snooze 30/);
  await expect(page.getByText("Snoozed for")).toBeVisible();

  await page.addInitScript(() => {
    for (const key of Object.keys(localStorage).filter((key) => key.includes("quiet")))
      localStorage.setItem(key, "{");
    localStorage.setItem("lowcast.live.choices", '{"threshold":5,"high":1}');
  });
  await page.reload();
  await expect(headline(page)).toHaveText("Low now");
  await live.expectSound();
});

test("a shallow low is shown and not rung, unless every low is to be heard", async ({
  page,
  live,
}) => {
  await live.start(SHALLOW);
  await expectState(page, "low");
  await expect(page.getByText("No sound for now")).toBeVisible();
  await live.expectNoSound();
  await page.getByLabel("Sound every low").check();
  await live.expectSound();
});

test("a threshold of 90 rings at 85, and says what the chances are of", async ({ page, live }) => {
  await live.start(steady(85), true);
  await page.getByLabel("Count as low under").selectOption("90");
  await expect(headline(page)).toHaveText("Low now");
  await live.expectSound();
  await page.reload();
  await expect(headline(page)).toHaveText("Low now");
  await expect(page.getByText(/are for going under 80\smg/)).toBeVisible();
  await page.getByText("Sensitivity: Balanced").click();
  await expect(page.getByText(/These figures count lows under 80\smg/)).toBeVisible();
});

test("a high never reads as no alert, and rings once that is chosen", async ({ page, live }) => {
  await live.start(steady(390));
  await expect(headline(page)).toHaveText("High; alerts for highs are off");
  await live.expectNoSound();
  await page.getByLabel("Sound for a high over").selectOption("250");
  await expectState(page, "high");
  await live.expectSound();
  await expectAccessible(page);
});

test("a pause survives a reload, and lets only an urgent low ring", async ({ page, live }) => {
  await live.start(FALL, true);
  await live.expectSound();
  await press(page, /Pause 2\sh/);
  await expect(page.getByText(/Alerts are paused for 2\sh/)).toBeInViewport();
  await page.reload();
  await live.next(60);
  await expect(page.getByText(/Alerts are paused for 1\sh 5\d/)).toBeVisible();
  await live.expectNoSound();
  await live.next(50);
  await live.expectSound();
  await press(page, "End the pause");
  await expect(page.getByText("Alerts are paused")).toHaveCount(0);
});

test("silence rings, shows no chance, and a suspension is told", async ({ page, live }) => {
  await live.start(steady(140));
  await expectState(page, "quiet");
  expect((await live.heard()).buzzes).toBe(0);

  await page.clock.fastForward("20:00");
  await expectState(page, "stale");
  await expect(page.locator("[data-task], .live-glucose")).toHaveCount(0);
  await expect(page.getByText(/suspended for 20\smin, from 21:00 to 21:20/)).toBeVisible();
  await live.expectSound();
});

test("a frozen sensor rings, and gives no chance", async ({ page, live }) => {
  await live.start([150, ...Array(16).fill(171)]);
  await expect(headline(page)).toHaveText("The value has stopped changing");
  await expect(page.getByText(/it has been 171\smg\/dL for 1\sh 15/)).toHaveClass("live-line");
  await expect(page.locator("[data-task], .live-glucose")).toHaveCount(0);
  await live.expectSound();
});

test("rows from west of UTC hide no later reading", async ({ page, live, nightscout }) => {
  await live.start(steady(119));
  await expectState(page, "quiet");
  const created_at = new Date(EVENING + 120_000).toISOString();
  nightscout.treatments = [
    { eventType: "Correction Bolus", created_at, insulin: 2, utcOffset: -300 },
  ];
  await live.next(105);
  await expect(page.getByText("Last insulin logged: 2.0 U")).toBeVisible();
  await live.next(84, { utcOffset: -300 });
  await live.next(61, { utcOffset: -300 });
  await expectState(page, "low");
  await live.expectSound();
});

test("an outage rings at once on a remembered site, and later on one just typed in", async ({
  page,
  live,
  nightscout,
}) => {
  nightscout.answer = (response) => response.writeHead(500).end();
  await live.start([], true);
  await expectState(page, "unreachable");
  await live.expectNoSound();
  await page.clock.fastForward("15:00");
  await live.expectSound();

  await page.reload();
  await expectState(page, "unreachable");
  await live.expectSound();
});

test("a tab that never lets go of the storage does not keep a low from ringing", async ({
  page,
  live,
  context,
}) => {
  await live.start([...steady(60), 48], true);
  await expectState(page, "low");
  const other = await context.newPage();
  await other.goto("./manual/docs/guide.html");
  await other.evaluate(
    () =>
      new Promise((held) => navigator.locks.request("lowcast", () => new Promise(() => held(0)))),
  );
  await page.reload();
  await expectState(page, "low");
});

test("a calculation that stops rings, and does not look like calm", async ({ page, live }) => {
  await live.start(steady(140));
  await expectState(page, "quiet");
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      const post = self.postMessage.bind(self) as (message: unknown) => void;
      self.postMessage = () => post({ crash: "out of memory" });
    });
  }
  await expect(headline(page)).toHaveText("Lowcast has stopped");
  await expect(page.locator("[data-task]")).toHaveCount(0);
  await expectState(page, "quiet");
  expect((await live.heard()).buzzes).toBeGreaterThan(0);
});

for (const [held, viewport] of Object.entries({
  upright: { width: 320, height: 568 },
  "on its side": { width: 667, height: 320 },
})) {
  test(`an alert and its button are seen wherever a phone ${held} is scrolled`, async ({
    page,
    live,
    nightscout,
  }) => {
    await page.setViewportSize(viewport);
    nightscout.units = "mmol";
    await live.start(Array(24).fill(401));
    await expect(page.locator(".live-glucose strong")).toHaveText(">22.2");
    await expect(page.locator(".live-glucose strong")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);

    await page.clock.fastForward("20:00");
    const button = page.getByRole("button", { name: /Snooze 30/ });
    await expect(button).toBeInViewport({ ratio: 1 });
    await page.getByRole("contentinfo").scrollIntoViewIfNeeded();
    await expect(page.locator(".pinned").getByText("No new readings")).toBeInViewport({ ratio: 1 });
    await expect(button).toBeInViewport({ ratio: 1 });
  });
}
