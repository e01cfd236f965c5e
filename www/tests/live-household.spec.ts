import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect } from "./support/fixture.ts";
import {
  addPerson,
  choose,
  fillPerson,
  NAMES,
  openHousehold,
  type Sites,
  store,
  test,
  tile,
  untilReloaded,
} from "./support/household.ts";
import { EVENING, expectState, listen, storedText } from "./support/live.ts";
import { connect, entriesEnding, steady } from "./support/nightscout.ts";
import { inProject } from "./support/project.ts";
import { button, erase } from "./support/storage.ts";

const falling = (...last: number[]) =>
  entriesEnding([130, 120, 110, 100, 91, 83, 76, ...last], EVENING);
const glucose = (page: Page, name: string) => tile(page, name).locator(".live-glucose strong");
const expectRinging = (page: Page, names: string[]) =>
  expect(page.locator(".ringing .live-name")).toHaveText(names);

/** Whether the page's policy lets it ask that address. */
const mayAsk = (page: Page, url: string) =>
  page.evaluate(
    (url) =>
      fetch(url, { mode: "no-cors" }).then(
        () => true,
        () => false,
      ),
    url,
  );

test("people are added and removed by name, and the policy has just their sites", async ({
  page,
  sites: { Ana, Leo, Mia },
  faults,
}) => {
  await connect(page, Ana.url, Ana.token, true);
  await page.getByLabel("Count as low under").selectOption("80");
  const refuses = async (name: string, address: string, cause: string) => {
    await fillPerson(page, name, address, Leo.token);
    await page.getByLabel("Whose site is").fill("Ana");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("alert")).toContainText(cause);
  };
  await refuses("ANA", Leo.url, "Two people would be called Ana");
  await refuses("Leo", `${Ana.url}/api/v1/entries`, "already followed for Ana");
  await refuses("  ", Leo.url, "Give each person a name");
  await addPerson(page, "<b>Leo</b>", Leo.url, Leo.token);

  await expect(glucose(page, "Ana")).toHaveText("140");
  await expect(glucose(page, "<b>Leo</b>")).toHaveText("120");
  await expectState(page, "quiet");
  await expect(page.getByLabel("Count as low under")).toHaveValue("80");
  await choose(page, "Leo");
  await expect(page.getByLabel("Count as low under")).toHaveValue("70");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  for (const { requests, token } of [Ana, Leo])
    expect(new Set(requests.map(({ url }) => url.searchParams.get("token")))).toEqual(
      new Set([token]),
    );
  expect(faults).toEqual([]);
  expect(await mayAsk(page, Leo.url)).toBe(true);
  expect(await mayAsk(page, Mia.url)).toBe(false);

  await page.getByText("Change the name").click();
  await page.getByLabel("Name", { exact: true }).fill("Leo");
  await untilReloaded(page, () => page.keyboard.press("Enter"));
  await page.getByText("Stop following Ana").click();
  await untilReloaded(page, () => button(page, "Stop following Ana").click());
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Leo No alert");
  await expect(page.getByLabel("Count as low under")).toHaveValue("70");
  expect(await mayAsk(page, Ana.url)).toBe(false);
  expect(await storedText(page)).not.toContain(Ana.token);
  await page.close();
  expect(faults.splice(0).filter((it) => !it.includes(Mia.url) && !it.includes(Ana.url))).toEqual(
    [],
  );
});

test("a household that is not remembered keeps no token, and is offered again", async ({
  page,
  sites: { Ana, Leo },
}) => {
  await page.goto("./live.html");
  await page.locator("input[name=person]").fill("Ana María");
  await connect(page, Ana.url, Ana.token);
  await addPerson(page, "Leo", `${Leo.url}/?token=${Leo.token}`, "");
  await expectState(page, "quiet");
  expect(await storedText(page)).not.toContain("reader-");

  await page.reload();
  await expect(page.locator("input[name=person]")).toHaveValue("Ana María");
  await connect(page, Ana.url, Ana.token);
  await page.getByText("Add a person").click();
  await expect(page.locator("input[name=address]")).toHaveValue(Leo.url);
  await erase(page);
  await expect(page.getByText("There will be no alerts until")).toBeVisible();
  expect(await storedText(page)).toBe("[{},{}]");
  await expect.poll(() => page.workers()).toEqual([]);
});

test("each alert says whose it is, and is answered for that person alone", async ({
  page,
  sites,
}) => {
  const heard = await listen(page);
  const buzzes = async () => (await heard()).buzzes;
  sites.Ana.entries = falling();
  sites.Mia.entries = falling(64, 52);
  await openHousehold(page, sites);
  await expectRinging(page, ["Ana", "Mia"]);
  await expectState(page, "low");
  await expect(page).toHaveTitle(/^Mia: 52\smg\/dL · Urgent low \| Ana: 76/);
  await tile(page, "Mia").getByRole("heading", { name: "Mia Urgent low" }).click();
  await expect.poll(async () => (await heard()).pitch).toBeGreaterThan(1500);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await button(page, "Mia: Snooze 30").click();
  await expectRinging(page, ["Ana"]);
  await expectState(page, "low");
  await page.reload();
  await expect(tile(page, "Mia")).toContainText("Snoozed for");
  await expectRinging(page, ["Ana"]);
  await expect.poll(buzzes).toBeGreaterThan(0);

  await button(page, "Ana: Snooze 30").click();
  await expectRinging(page, []);
  await page.clock.runFor(1000);
  const before = await buzzes();
  await page.clock.runFor(7000);
  expect(await buzzes()).toBe(before);
});

test("limits, highs and the pause are each person's own", async ({ page, sites }) => {
  const { Ana, Leo, Mia } = sites;
  Ana.entries = entriesEnding(steady(300), EVENING);
  Leo.entries = entriesEnding(steady(300), EVENING);
  Mia.entries = entriesEnding(steady(85), EVENING);
  await openHousehold(page, sites);
  await choose(page, "Leo");
  await page.getByLabel("Sound for a high over").selectOption("250");
  await page.getByText("Sensitivity: Balanced").click();
  await page.getByLabel("Fewest alerts").check();
  await expectState(page, "high");
  await choose(page, "Mia");
  await expect(page.getByText("Sensitivity: Balanced")).toBeVisible();
  await page.getByLabel("Count as low under").selectOption("90");
  await expectRinging(page, ["Leo", "Mia"]);
  await page.getByRole("button", { name: /Pause 2\sh/ }).click();

  await expect(tile(page, "Mia")).toContainText("Alerts are paused");
  await page.reload();
  await expect(tile(page, "Mia")).toContainText(/Low now.*Alerts are paused/);
  await expect(tile(page, "Ana")).toContainText("High; alerts for highs are off");
  await expectRinging(page, ["Leo"]);
  await choose(page, "Leo");
  await expect(page.getByText("Sensitivity: Fewest alerts")).toBeVisible();
});

test("a hanging site delays nobody, and the page is not calm while it hangs", async ({
  page,
  sites: { Ana, Leo },
}) => {
  Ana.answer = () => {};
  await openHousehold(page, { Ana, Leo });
  await expect(glucose(page, "Leo")).toHaveText("120");
  await expect(tile(page, "Ana")).toContainText("Waiting for the site");
  await expectState(page, "unreachable");

  Leo.entries = falling(60);
  await page.reload();
  await expectRinging(page, ["Leo"]);
  await expect(tile(page, "Ana")).toContainText("Waiting for the site");
  await expectState(page, "low");
});

test("a failing site rings under its own name, and can be put right", async ({ page, sites }) => {
  sites.Leo.token = "revoked";
  await openHousehold(page, sites);
  await expectState(page, "quiet");
  sites.Leo.token = "reader-new";
  await page.reload();
  await expectRinging(page, ["Leo"]);
  await expectState(page, "unreachable");
  await expect(page.getByText("Leo: The site refused the token")).toBeVisible();
  await expect(page.locator(".live-glucose strong")).toHaveText(["140", "100"]);

  await page.getByText("Leo: Give another address or token").click();
  await connect(page, sites.Leo.url, "reader-new", true);
  await expect(page.locator(".live-glucose strong")).toHaveText(["140", "120", "100"]);
  await expectState(page, "quiet");
});

test("one person's calculation stops, and the other's goes on", async ({
  page,
  sites: { Ana, Leo },
}) => {
  await openHousehold(page, { Ana, Leo });
  await expectState(page, "quiet");
  expect(page.workers()).toHaveLength(2);
  await page.workers()[0]?.evaluate(() => {
    const post = self.postMessage.bind(self) as (message: unknown) => void;
    self.postMessage = () => post({ crash: "out of memory" });
  });
  await expect(page.locator(".live-tile.ringing")).toHaveText([/Lowcast has stopped/]);
  await expect(page.locator(".live-glucose")).toHaveCount(1);
  await expectState(page, "unreachable");
  await expectState(page, "quiet");
});

test("a model file takes over one person's forecasts alone", async ({
  page,
  sites: { Ana, Leo },
}) => {
  Leo.entries = Ana.entries;
  await openHousehold(page, { Ana, Leo });
  const chances = () =>
    page.locator("[data-task]").evaluateAll((all) => all.map((it) => it.dataset.probability));
  await expect.poll(chances).toHaveLength(6);
  const usual = await chances();
  await page.getByText("Use your own model").click();
  const model = inProject("tests/fixtures/models-1/lstm.safetensors");
  await page.locator("input[type=file]").setInputFiles(model);
  await expect(async () => {
    const shown = await chances();
    expect(shown).not.toEqual([]);
    expect(shown).not.toEqual(usual);
  }).toPass();
  await choose(page, "Leo");
  await expect.poll(chances).toEqual(usual);
});

test("a calculation that never starts rings", async ({ page, sites: { Ana, Leo } }) => {
  await page.route("**/*.wasm", () => {});
  await openHousehold(page, { Ana, Leo });
  await page.clock.runFor(47_000);
  await expectRinging(page, ["Ana", "Leo"]);
});

for (const [held, viewport] of Object.entries({
  upright: { width: 360, height: 640 },
  "on its side": { width: 667, height: 320 },
})) {
  test(`three people and their alerts are seen on a phone ${held}`, async ({ page, sites }) => {
    await page.setViewportSize(viewport);
    sites.Ana.entries = entriesEnding(Array(24).fill(401), EVENING);
    sites.Ana.units = "mmol";
    await openHousehold(page, sites);
    await expect(page.locator(".live-glucose strong")).toHaveText([">22.2", "6.7", "5.6"]);
    await tile(page, "Ana").click();
    await expect(page.getByText("Sound is off")).toHaveCount(0);
    for (const name of NAMES) await expect(glucose(page, name)).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);

    await page.clock.fastForward("20:00");
    await expectRinging(page, [...NAMES]);
    await page.getByRole("contentinfo").scrollIntoViewIfNeeded();
    for (const name of NAMES) {
      const title = page.locator(".pinned").getByText(`${name}: No new readings`);
      await expect(title).toBeInViewport({ ratio: 1 });
      await expect(button(page, `${name}: Snooze 30`)).toBeInViewport({ ratio: 1 });
    }
    // Leo's button moves to where Mia's was.
    await button(page, "Mia: Snooze 30").dblclick({ delay: 150 });
    await expectRinging(page, ["Ana", "Leo"]);
  });
}

/** Stores a fixture, whose addresses are answered by the scripted sites and reach no network. */
async function openStored(page: Page, fixture: string, sites: Sites, origins: string[]) {
  for (const [name, { url }] of Object.entries(sites)) {
    const origin = `https://${name.toLowerCase()}.test`;
    origins.push(origin);
    await page.route(`${origin}/**`, async (route) => {
      const response = await route.fetch({ url: route.request().url().replace(origin, url) });
      await route.fulfill({ response });
    });
  }
  await store(page, JSON.parse(readFileSync(inProject(`www/tests/fixtures/${fixture}`), "utf8")));
  await page.goto("./live.html");
}

test("all that one person's page stored still holds, and when someone joins", async ({
  page,
  sites,
  origins,
}) => {
  const expectAnasChoices = async () => {
    await expect(page.locator(".live-glucose strong").first()).toHaveText("7.8");
    await expect(page.getByText(/Alerts are paused for/)).toHaveCount(1);
    await expect(page.getByLabel("Count as low under")).toHaveValue("85");
    await expect(page.getByLabel("Sound every low")).toBeChecked();
    await expect(page.getByLabel("Sound for a high over")).toHaveValue("250");
    await expect(page.getByLabel("Once it has lasted")).toHaveValue("30");
    await expect(page.getByText("Sensitivity: More warnings")).toBeVisible();
    await expect(page.getByLabel("Dim the screen")).not.toBeChecked();
  };
  await openStored(page, "live-storage-2.json", sites, origins);
  await expectAnasChoices();
  await fillPerson(page, "Leo", "https://leo.test", sites.Leo.token);
  await page.getByLabel("Whose site is").fill("Ana");
  await untilReloaded(page, () => page.keyboard.press("Enter"));
  await expect(glucose(page, "Leo")).toHaveText("6.7");
  await expectAnasChoices();
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("a stored household opens whole", async ({ page, sites, origins }) => {
  await openStored(page, "live-storage-3.json", sites, origins);
  await expect(page.locator(".live-glucose strong")).toHaveText(["7.8", "6.7"]);
  await expect(tile(page, "Ana")).toContainText("Alerts are paused");
  await expect(page.getByLabel("Count as low under")).toHaveValue("85");
  await choose(page, "Leo");
  await expect(page.getByLabel("Count as low under")).toHaveValue("76");
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("a damaged entry brings the form, and not a part of the household", async ({
  page,
  sites: { Ana },
}) => {
  const whole = { name: "Ana", origin: Ana.url, address: Ana.url, token: Ana.token };
  const people = [whole, { ...whole, name: "Leo", origin: "https://leo.test *" }];
  await store(page, { "lowcast.live.connection": JSON.stringify(people) });
  await page.goto("./live.html");
  await expect(button(page, "Connect")).toBeVisible();
  expect(Ana.requests).toEqual([]);
});
