import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { nativeChances } from "./support/command.ts";
import { expect, test } from "./support/fixture.ts";
import { expectChances, madeUpFile } from "./support/forecasts.ts";
import { give } from "./support/made-up.ts";
import { DIST, type Site } from "./support/site.ts";

test.use({ serviceWorkers: "allow" });

async function visitOnce(page: Page): Promise<void> {
  await page.goto("./");
  await expect
    .poll(() => page.evaluate("navigator.serviceWorker.controller?.state"))
    .toBe("activated");
}

/** Replaces the site with a release whose page carries the version's name. */
function publish(site: Site, version: string): void {
  const built = (name: string) => readFileSync(join(DIST, name), "utf8");
  site.overrides.set("index.html", built("index.html").replace("<body", `<body id="${version}"`));
  site.overrides.set(
    "service-worker.js",
    built("service-worker.js").replace(/"version":"\w+"/, `"version":"${version}"`),
  );
}

const cachedVersions = async (page: Page) =>
  (await page.evaluate(() => caches.keys())).map((name) => name.split(" ").at(-1));

test("after one visit it forecasts with the server gone", async ({ page, site }) => {
  await visitOnce(page);
  expect(site.requests.filter((path) => path.includes("webgpu"))).toEqual([]);
  await site.close();

  const file = madeUpFile(9);
  await page.goto("./?backend=cpu");
  await give(page, file);
  await expectChances(page, "cpu", nativeChances(file));
});

test("it can be installed", async ({ page, context }) => {
  await visitOnce(page);
  const browser = await context.newCDPSession(page);
  const { errors, data = "{}" } = await browser.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const { icons } = JSON.parse(data) as { icons: { src: string }[] };
  for (const { src } of icons) await expect(await page.request.get(src)).toBeOK();
  const { installabilityErrors } = await browser.send("Page.getInstallabilityErrors");
  // Playwright's windows are all private ones.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
});

test("an update waits to be asked, and clears older releases", async ({ page, site }) => {
  await visitOnce(page);
  await page.evaluate(() => caches.open("another-site"));
  for (const version of ["second", "third"]) {
    publish(site, version);
    await page.reload();
    const update = page.getByRole("button", { name: "Update now" });
    await expect(update).toBeVisible();
    await expect(page.locator(`#${version}`)).toHaveCount(0);
    await update.click();
    await expect(page.locator(`#${version}`)).toBeVisible();
  }
  await expect.poll(() => cachedVersions(page)).toEqual(["another-site", "second", "third"]);
});

test("an update that downloads only in part changes nothing", async ({ page, site }) => {
  await visitOnce(page);
  const before = await cachedVersions(page);
  publish(site, "broken");
  site.overrides.set("icon-512.png", null);
  const outcome = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    await new Promise((changed) => worker?.addEventListener("statechange", changed));
    return worker?.state;
  });
  expect(outcome).toBe("redundant");
  expect(await cachedVersions(page)).toEqual(before);

  await site.close();
  await page.reload();
  await expect(page.locator("input[type=file]")).toBeAttached();
  await expect(page.locator("#broken")).toHaveCount(0);
});
