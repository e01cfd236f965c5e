// The main ways through both pages, in the system's Firefox. Puppeteer drives it, since Playwright
// sends it a WebDriver BiDi command (emulation.setMediaFeaturesOverride) that ESR 153 lacks.
import { test as base, expect } from "@playwright/test";
import { launch, type Page } from "puppeteer-core";
import { nativeChances } from "./support/command.ts";
import { madeUpFile } from "./support/forecasts.ts";
import { entriesEnding, Scripted, steady, TOKEN } from "./support/nightscout.ts";
import { onPath } from "./support/project.ts";
import { serve } from "./support/site.ts";

const executablePath = process.env.FIREFOX ?? onPath("firefox-esr", "firefox");

interface Fixtures {
  /** Uncaught errors and breaches of the policy. Any that is left fails the test. */
  errors: string[];
  /** Opens a page of the built site. */
  open: (path: string) => Promise<Page>;
  /** Starts a site whose readings end so. */
  nightscout: (last: number[]) => Promise<Scripted>;
}

const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern for dependencies.
  errors: async ({}, use) => {
    const errors: string[] = [];
    await use(errors);
    expect(errors).toEqual([]);
  },
  open: async ({ errors }, use) => {
    if (!executablePath && process.env.CI) throw new Error("CI must have Firefox");
    base.skip(!executablePath, "No Firefox on PATH. Install it, or set FIREFOX to its path.");
    const [site, firefox] = [await serve(), await launch({ browser: "firefox", executablePath })];
    await use(async (path) => {
      const page = await firefox.newPage();
      page.on("pageerror", (error) => errors.push(String(error)));
      await page.goto(site.url + path);
      return page;
    });
    await firefox.close();
    await site.close();
  },
  // biome-ignore lint/correctness/noEmptyPattern: Likewise.
  nightscout: async ({}, use) => {
    const started: Scripted[] = [];
    await use(async (last) => {
      const site = await new Scripted().start();
      site.entries = entriesEnding(last);
      started.push(site);
      return site;
    });
    for (const site of started) site.close();
  },
});

const expectTexts = (page: Page, selector: string, texts: string[]) =>
  expect.poll(() => page.$$eval(selector, (all) => all.map((it) => it.textContent))).toEqual(texts);

async function connect(page: Page, person: string, address: string): Promise<void> {
  for (const [name, text] of Object.entries({ person, address, token: TOKEN }))
    await page.locator(`input[name=${name}]`).fill(text);
  await Promise.all([page.waitForNavigation(), page.keyboard.press("Enter")]);
}

test("in Firefox, a reading is shown, and a second person's low rings until it is answered", async ({
  open,
  nightscout,
  errors,
}) => {
  const [ana, leo] = [await nightscout(steady(140)), await nightscout([100, 91, 83, 76, 60, 50])];
  const page = await open("live.html?lang=en");
  await connect(page, "Ana", ana.url);
  await expectTexts(page, "[data-state=quiet] .live-glucose strong", ["140"]);
  await page.waitForSelector("[data-task=low_30min]");
  await page.evaluate((url) => fetch(url, { mode: "no-cors" }).catch(() => {}), leo.url);
  await expect.poll(() => errors).toEqual([expect.stringContaining("connect-src")]);
  errors.length = 0;
  expect(leo.requests).toEqual([]);

  // Firefox on a desktop cannot vibrate, and without a loudspeaker it plays nothing.
  await page.evaluateOnNewDocument(() => {
    navigator.vibrate = () => document.documentElement.toggleAttribute("data-rang", true);
  });
  await page.locator("summary::-p-text(Add a person)").click();
  await connect(page, "Leo", leo.url);
  await expectTexts(page, "[data-state=low] .ringing h2", ["Leo Urgent low"]);
  await page.waitForSelector("[data-rang]");
  await page.locator("button[aria-label^='Leo: Snooze 30']").click();
  await page.waitForSelector("[aria-label=Leo] ::-p-text(Snoozed for)");
  await expectTexts(page, ".ringing h2", []);
  await expectTexts(page, ".live-glucose strong", ["140", "50"]);
});

test("in Firefox, a file gives the command's chances", async ({ open }) => {
  const file = madeUpFile(9);
  const page = await open("?backend=cpu");
  await (await page.waitForSelector("input[type=file][multiple]"))?.uploadFile(file);
  for (const [task, chance] of Object.entries(nativeChances(file))) {
    const shown = await page.waitForSelector(`[data-task=${task}]`);
    const text = await shown?.evaluate((it) => it.getAttribute("data-probability"));
    expect(Math.abs(Number(text) - chance), task).toBeLessThan(1e-3);
  }
  await page.waitForSelector("#overview .plot", { visible: true });
});
