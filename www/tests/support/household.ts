import type { Page } from "@playwright/test";
import { expect } from "./fixture.ts";
import { EVENING } from "./live.ts";
import { test as base, entriesEnding, Scripted, steady } from "./nightscout.ts";

export const NAMES = ["Ana", "Leo", "Mia"] as const;
export type Sites = Record<(typeof NAMES)[number], Scripted>;

/** Three sites, each with its own token and a steady glucose: 140, 120 and 100. */
export const test = base.extend<{ sites: Sites }>({
  sites: async ({ origins, page }, use) => {
    const start = async (name: string, sgv: number) => {
      const site = await new Scripted().start();
      site.token = `reader-of-${name}`;
      site.entries = entriesEnding(steady(sgv), EVENING);
      origins.push(site.url);
      return site;
    };
    const sites = {
      Ana: await start("ana", 140),
      Leo: await start("leo", 120),
      Mia: await start("mia", 100),
    };
    await page.clock.install({ time: EVENING });
    await use(sites);
    for (const site of Object.values(sites)) site.close();
  },
});

export const tile = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const choose = (page: Page, name: string) => page.getByRole("radio", { name }).check();

export async function untilReloaded(page: Page, act: () => Promise<void>): Promise<void> {
  await Promise.all([page.waitForEvent("load"), act()]);
}

/** Fills in the form for another person, and leaves it to be submitted. */
export async function fillPerson(page: Page, name: string, address: string, token: string) {
  const form = page.locator("details", { hasText: "Add a person" });
  if ((await form.getAttribute("open")) === null) await form.locator("summary").click();
  await form.locator("input[name=person]").fill(name);
  await form.locator("input[name=address]").fill(address);
  await form.locator("input[name=token]").fill(token);
}

export async function addPerson(page: Page, name: string, address: string, token: string) {
  await fillPerson(page, name, address, token);
  await untilReloaded(page, () => page.keyboard.press("Enter"));
}

export async function store(page: Page, keys: Record<string, string>): Promise<void> {
  await page.goto("./icon.svg");
  await page.evaluate((keys) => {
    for (const [name, text] of Object.entries(keys)) localStorage.setItem(name, text);
  }, keys);
}

/** Opens the page on a remembered household. */
export async function openHousehold(page: Page, sites: Partial<Sites>): Promise<void> {
  const people = Object.entries(sites).map(([name, { url, token }]) => {
    return { name, origin: url, shown: url, address: url, token };
  });
  await store(page, { "lowcast.live.connection": JSON.stringify(people) });
  await page.goto("./live.html");
  await expect(page.locator(".live-tile")).toHaveCount(people.length);
}
