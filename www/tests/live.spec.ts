import { writeFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { nativeChances } from "./support/command.ts";
import { expect } from "./support/fixture.ts";
import { expectChances } from "./support/forecasts.ts";
import {
  connect,
  entriesEnding,
  entry,
  FIVE_MINUTES,
  Scripted,
  steady,
  TOKEN,
  test,
} from "./support/nightscout.ts";

/** 21:00 in Madrid, when tonight is forecast. */
const EVENING = Date.parse("2025-03-10T20:00:00Z");
const FALL = [130, 120, 110, 100, 91, 83, 76];

const expectState = (page: Page, state: string) =>
  expect(page.locator("[data-state]")).toHaveAttribute("data-state", state);

/** Counts the beeps and vibrations. */
async function listen(page: Page): Promise<() => Promise<{ beeps: number; buzzes: number }>> {
  await page.addInitScript(() => {
    const heard = Object.assign(window, { beeps: 0, buzzes: 0 });
    OscillatorNode.prototype.start = () => heard.beeps++;
    OscillatorNode.prototype.stop = () => {};
    navigator.vibrate = () => ++heard.buzzes > 0;
  });
  return () =>
    page.evaluate(() => {
      const { beeps, buzzes } = window as unknown as { beeps: number; buzzes: number };
      return { beeps, buzzes };
    });
}

const storedText = (page: Page) =>
  page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));

test("the live chances are those of the same readings in a file", async ({ page, nightscout }) => {
  await page.clock.install({ time: EVENING });
  const all = entriesEnding([150, 146, 141], EVENING + FIVE_MINUTES, 12);
  nightscout.entries = all.slice(0, -1);
  await connect(page, nightscout.url);
  await expectState(page, "quiet");

  nightscout.entries = all;
  await page.clock.fastForward(FIVE_MINUTES);
  const file = test.info().outputPath("entries.json");
  writeFileSync(file, JSON.stringify(all));
  await expectChances(page, "cpu", nativeChances(file, "--tz", "Europe/Madrid"));
  await expect(page.locator("[data-task=low_night]")).toBeVisible();
  await expect(page.locator(".live-glucose strong")).toHaveText("141");
  await expect(page.locator(".plot .plot-outer")).toHaveAttribute("d", /\d/);
  expect(nightscout.requests.every(({ method }) => method === "GET")).toBe(true);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("a warning is seen, heard and felt, and its snooze yields to a low", async ({
  page,
  nightscout,
}) => {
  const heard = await listen(page);
  await page.clock.install({ time: EVENING });
  nightscout.entries = entriesEnding(FALL, EVENING);
  await connect(page, nightscout.url);
  await expectState(page, "warning");
  await page.getByRole("heading", { name: "A low may be coming" }).click();
  await expect.poll(async () => Math.min(...Object.values(await heard()))).toBeGreaterThan(0);

  await page.getByRole("button", { name: /Snooze 1\sh/ }).click();
  await expect(page.getByText("Snoozed for")).toBeVisible();
  const before = await heard();
  await page.clock.runFor(7000);
  expect(await heard()).toEqual(before);

  nightscout.entries.push(entry(EVENING + FIVE_MINUTES, 68));
  await page.clock.fastForward(FIVE_MINUTES);
  await expectState(page, "low");
  await expect.poll(async () => (await heard()).beeps).toBeGreaterThan(before.beeps);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("silence rings, shows no chance, and a suspension is told", async ({ page, nightscout }) => {
  const heard = await listen(page);
  await page.clock.install({ time: EVENING });
  nightscout.entries = entriesEnding(steady(140), EVENING);
  await connect(page, nightscout.url);
  await expectState(page, "quiet");
  expect((await heard()).buzzes).toBe(0);

  await page.clock.fastForward("20:00");
  await expectState(page, "stale");
  await expect(page.locator("[data-task], .live-glucose")).toHaveCount(0);
  await expect(page.getByText(/suspended for 20\smin, from 21:00 to 21:20/)).toBeVisible();
  await expect.poll(async () => (await heard()).buzzes).toBeGreaterThan(0);
});

test("it is dim only while calm, and the test button sounds", async ({ page, nightscout }) => {
  const heard = await listen(page);
  const night = EVENING + 5 * 3_600_000;
  await page.clock.install({ time: night });
  nightscout.entries = entriesEnding(steady(140), night, 9);
  await connect(page, nightscout.url);
  await page.getByText("Sensitivity: Balanced").click();
  await expect(page.getByText("no low to warn of")).toHaveCount(5);
  await expect(page.locator("html")).toHaveClass(/live-dim/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByRole("button", { name: "Test the alert" }).click();
  await expect(page.locator("html")).not.toHaveClass(/live-dim/);
  await expect.poll(async () => (await heard()).beeps).toBeGreaterThan(0);
  await expectState(page, "quiet");
});

test("each failure to connect is named with its cure", async ({ page, nightscout }) => {
  nightscout.entries = entriesEnding(steady(140));
  const says = async (cure: string, token = TOKEN) => {
    await connect(page, nightscout.url, token);
    await expectState(page, "unreachable");
    await expect(page.locator("[data-state]")).toContainText(cure);
  };
  await says("the role “readable”", "wrong");
  nightscout.cors = false;
  await says("add “cors” to the ENABLE setting");
  nightscout.cors = true;
  for (const [status, body, cure] of [
    [429, "", "fewer requests"],
    [500, "", "error of its own"],
    [200, "<h1>Welcome</h1>", "not a Nightscout"],
  ] as const) {
    nightscout.answer = (response) => response.writeHead(status).end(body);
    await says(cure);
  }
  nightscout.answer = (response) =>
    response.writeHead(200, { "content-length": 900 }).write("[{", () => response.destroy());
  await says("broke off");
  nightscout.answer = () => {};
  await says("did not answer in time");

  nightscout.answer = undefined;
  nightscout.permissions = ["*"];
  await connect(page, nightscout.url);
  await expectState(page, "quiet");
  await expect(page.getByText("This token can change your site's data")).toBeVisible();
});

test("plain HTTP and a refused local network are named", async ({
  page,
  context,
  site,
  nightscout,
  origins,
}) => {
  nightscout.close();
  await connect(page, nightscout.url);
  await expect(page.locator("[data-state]")).toContainText("Nothing answers");
  await page.addInitScript(() => {
    navigator.permissions.query = async () => ({ state: "denied" }) as PermissionStatus;
  });
  await connect(page, nightscout.url);
  await expect(page.locator("[data-state]")).toContainText("Allow local network access");

  // Both names are answered by the routes, and reach no network.
  const [secure, plain] = ["https://lowcast.test", "http://nightscout.test"];
  origins.push(secure, plain);
  await context.route(`${plain}/**`, (route) => route.abort());
  await context.route(`${secure}/**`, async (route) => {
    const url = site.url + new URL(route.request().url()).pathname.slice(1);
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await page.goto(`${secure}/live.html`);
  await connect(page, plain);
  await expect(page.locator("[data-state]")).toContainText("Use the site's https:// address");
});

test("the page and its workers can reach that one origin alone", async ({
  page,
  nightscout,
  faults,
}) => {
  const other = await new Scripted().start();
  const attempt = (url: string) =>
    fetch(url, { mode: "no-cors" }).then(
      () => "sent",
      () => "refused",
    );
  await page.goto("./live.html");
  await expect(page.locator("input[name=address]")).toBeVisible();
  expect(await page.evaluate(attempt, nightscout.url)).toBe("refused");

  nightscout.entries = entriesEnding(steady(140));
  await connect(page, nightscout.url);
  await expectState(page, "quiet");
  expect(page.workers()).not.toEqual([]);
  expect(await page.evaluate(attempt, nightscout.url)).toBe("sent");
  expect(await page.evaluate(attempt, other.url)).toBe("refused");
  for (const worker of page.workers())
    expect(await worker.evaluate(attempt, other.url)).toBe("refused");

  nightscout.answer = (response) =>
    response.writeHead(302, { location: `${other.url}/?token=${TOKEN}` }).end();
  await page.reload();
  await connect(page, nightscout.url);
  await expect(page.locator("[data-state]")).toContainText("will not take your token");
  expect(other.requests).toEqual([]);
  other.close();
  await page.close();
  expect(faults.splice(0)).not.toEqual([]);
});

test("the token is kept only on request, and goes with an erasure", async ({
  page,
  nightscout,
}) => {
  nightscout.entries = entriesEnding(steady(140));
  const addresses: string[] = [];
  page.on("framenavigated", (frame) => addresses.push(frame.url()));
  await connect(page, `${nightscout.url}/?token=${TOKEN}`, "");
  await expectState(page, "quiet");
  expect(await storedText(page)).not.toContain(TOKEN);
  expect(await page.content()).not.toContain(TOKEN);

  await page.reload();
  await connect(page, nightscout.url, TOKEN, true);
  await page.reload();
  await expectState(page, "quiet");
  await page.getByRole("button", { name: "Erase everything" }).click();
  await expect(page.getByText("There will be no alerts until you connect again")).toBeVisible();
  expect(await storedText(page)).toBe("[{},{}]");
  expect(addresses.join()).not.toContain(TOKEN);
});

test("one button opens the summary on more days than the alarm holds", async ({
  page,
  context,
  nightscout,
}) => {
  nightscout.entries = entriesEnding(steady(140), Date.now(), 40);
  await connect(page, nightscout.url);
  await expectState(page, "quiet");
  const opened = context.waitForEvent("page");
  await page.getByRole("button", { name: "Open my summary" }).click();
  const count = nightscout.entries.length.toLocaleString("en-GB");
  await expect((await opened).getByText(`${count} readings`).first()).toBeAttached();
  await expectState(page, "quiet");
});

test("a calculation that stops does not look like calm", async ({ page, nightscout }) => {
  nightscout.entries = entriesEnding(steady(140));
  await connect(page, nightscout.url);
  await expectState(page, "quiet");
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      const post = self.postMessage.bind(self) as (message: unknown) => void;
      self.postMessage = () => post({ crash: "out of memory" });
    });
  }
  await expect(page.getByRole("heading", { name: "Lowcast has stopped" })).toBeVisible();
  await expect(page.locator("[data-task]")).toHaveCount(0);
  await expectState(page, "quiet");
});

test("the demo warns of a low before it comes, with no server", async ({ page }) => {
  await page.clock.install({ time: EVENING });
  await page.goto("./live.html");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByRole("link", { name: "Try the demo" }).click();
  await expectState(page, "quiet");
  for (const state of ["warning", "low"]) {
    await expect(page.locator(`[data-state=${state}]`)).toBeVisible({ timeout: 60_000 });
  }
});

test("thirty days of polling leave the page's memory flat", async ({ page, nightscout }) => {
  test.slow();
  // Each poll brings six hours of readings, which keeps the test to a minute.
  const STEP_MS = 6 * 3_600_000;
  const all = entriesEnding([], EVENING + 120 * STEP_MS, 61);
  await page.clock.install({ time: EVENING });
  nightscout.entries = all.filter(({ date }) => date <= EVENING);
  await page.route("**/assets/worker-*.js", async (route) => {
    // Lets the test see the module's memory, which only grows.
    const spy = `const make = WebAssembly.instantiate;
      WebAssembly.instantiate = async (...given) => (self.made = await make(...given));`;
    const response = await route.fetch();
    await route.fulfill({ response, body: spy + (await response.text()) });
  });
  await connect(page, nightscout.url);
  await expectState(page, "quiet");
  const devtools = await page.context().newCDPSession(page);
  const held: { heap: number; wasm: number }[] = [];
  for (let step = 1; step <= 120; step++) {
    const nowMs = EVENING + step * STEP_MS;
    nightscout.entries = all.filter(({ date }) => date <= nowMs);
    await page.clock.setSystemTime(nowMs);
    await expect(async () => {
      await page.clock.runFor(1000);
      expect(await page.locator("[data-state=quiet]").count()).toBe(1);
      await expect(page.locator(".live-glucose strong")).toHaveText(
        String(nightscout.entries.at(-1)?.sgv),
        { timeout: 100 },
      );
    }).toPass({ intervals: [20] });
    if (step !== 20 && step !== 120) continue;
    await devtools.send("HeapProfiler.collectGarbage");
    const wasm = await page.workers()[0]?.evaluate("self.made.exports.memory.buffer.byteLength");
    held.push({ heap: (await devtools.send("Runtime.getHeapUsage")).usedSize, wasm: Number(wasm) });
  }
  const [early, late] = held;
  console.log(`bytes after 5 days and after 30: ${JSON.stringify(held)}`);
  expect(late?.wasm).toBeLessThan((early?.wasm ?? 0) + (1 << 20));
  expect(late?.heap).toBeLessThan((early?.heap ?? 0) + (1 << 20));
});
