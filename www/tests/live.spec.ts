import { writeFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { nativeChances } from "./support/command.ts";
import { expect } from "./support/fixture.ts";
import { expectChances } from "./support/forecasts.ts";
import { EVENING, expectState, listen, storedText } from "./support/live.ts";
import {
  connect,
  entriesEnding,
  FIVE_MINUTES,
  Scripted,
  steady,
  TOKEN,
  test,
} from "./support/nightscout.ts";
import { erase } from "./support/storage.ts";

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

test("it is dim only while calm, and the test button sounds", async ({ page, nightscout }) => {
  const heard = await listen(page);
  const night = EVENING + 5 * 3_600_000;
  await page.clock.install({ time: night });
  nightscout.entries = entriesEnding(steady(140), night, 9);
  await connect(page, nightscout.url);
  await page.getByText("Sensitivity: Balanced").click();
  await expect(
    page.getByText(/About 0\.0 sounds a day\. Nights woken.* 0 of \d.*no serious low/),
  ).toHaveCount(5);
  await expect(page.locator("html")).toHaveClass(/live-dim/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByRole("button", { name: "Test the alert" }).click();
  await expect(page.locator("html")).not.toHaveClass(/live-dim/);
  await expect.poll(async () => (await heard()).beeps).toBeGreaterThan(0);
  await expectState(page, "quiet");

  await page.getByLabel("Dim the screen").uncheck();
  await page.reload();
  await connect(page, nightscout.url);
  await expect(page.getByLabel("Dim the screen")).not.toBeChecked();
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
  // A host's error page has no CORS header either.
  nightscout.answer = (response) => response.writeHead(502).end();
  await says("if it shows an error, the site is down");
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
  await expect(page.getByText("This token can change the site's data")).toBeVisible();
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
  await expect(page.locator("[data-state]")).toContainText("will not take the token");
  nightscout.cors = false;
  await connect(page, nightscout.url);
  await expect(page.locator("[data-state]")).toContainText("will not take the token");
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
  await erase(page);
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

test("a summary that cannot be fetched says why in words", async ({
  page,
  context,
  nightscout,
}) => {
  nightscout.entries = entriesEnding(steady(140));
  await connect(page, nightscout.url);
  await expectState(page, "quiet");
  nightscout.answer = (response) => response.writeHead(500).end();
  const opened = context.waitForEvent("page");
  await page.getByRole("button", { name: "Open my summary" }).click();
  await expect((await opened).getByText(/^The site reports an error of its own/)).toBeVisible();
});

test("a hanging site, an empty one and a revoked token each offer a way on", async ({
  page,
  nightscout,
}) => {
  await page.clock.install({ time: EVENING });
  nightscout.answer = () => {};
  await connect(page, nightscout.url);
  await page.getByText("Give another address or token").click();
  nightscout.answer = undefined;
  await connect(page, nightscout.url);
  await expect(page.getByText("No reading has arrived")).toBeVisible();
  nightscout.entries = entriesEnding(steady(140), EVENING);
  await connect(page, nightscout.url);
  await expectState(page, "quiet");
  await expect(page.locator("input[name=token]")).toHaveCount(0);

  nightscout.answer = (response) => response.writeHead(401).end("{}");
  await page.clock.fastForward("01:00");
  await expectState(page, "unreachable");
  nightscout.answer = undefined;
  await connect(page, nightscout.url);
  await expectState(page, "quiet");
});

test("a chosen language outlasts the one in the address, and a site's unit an outage", async ({
  page,
  nightscout,
}) => {
  nightscout.entries = entriesEnding(steady(140));
  nightscout.units = "mmol";
  await page.goto("./live.html?lang=en");
  await page.getByLabel("Language").selectOption("es");
  await connect(page, nightscout.url, TOKEN, true);
  await expect(page.locator(".live-glucose strong")).toHaveText("7,8");

  nightscout.answer = (response) => response.writeHead(500).end();
  await page.reload();
  await expectState(page, "unreachable");
  await expect(page.getByRole("radio", { name: "mmol/L" })).toBeChecked();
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
