// Measures the built site as a person meets it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launch } from "../www/tests/support/chromium.ts";
import { gzippedBytes, serve } from "../www/tests/support/site.ts";
import { WORK_FOLDER } from "./timing.ts";

/** Runs in the page. The result counts as shown once the frame that holds it has been drawn. */
const WATCH = `
globalThis.longestTaskMs = 0;
new PerformanceObserver((tasks) => {
  for (const { duration } of tasks.getEntries()) longestTaskMs = Math.max(longestTaskMs, duration);
}).observe({ type: "longtask" });
globalThis.shown = new Promise((resolve) => {
  addEventListener("change", ({ timeStamp }) => {
    const look = () => {
      const isShown = document.querySelector("[data-task]") && document.querySelector("#overview .plot");
      if (isShown) setTimeout(() => resolve({ sinceDropMs: performance.now() - timeStamp, sinceOpeningMs: performance.now() }));
      else requestAnimationFrame(look);
    };
    look();
  }, { capture: true, once: true });
});
undefined; /* or evaluating this would wait for that promise */`;

/** Runs in the page: gives it a file the moment that it can take one, before the module has come. */
const giveAtOnce = (text: string) => `
new MutationObserver((_, observer) => {
  const input = document.querySelector("input[type=file]");
  if (!input) return;
  observer.disconnect();
  const given = new DataTransfer();
  given.items.add(new File([${JSON.stringify(text)}], "export.csv"));
  input.files = given.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
}).observe(document, { childList: true, subtree: true });`;

/**
 * A first visit in a new browser, with nothing cached or compiled, and no time for the page to warm
 * up. Gives the milliseconds to the first view, from the drop and from opening the address.
 */
export async function coldVisit(file: string) {
  const [site, browser] = await Promise.all([serve(), launch()]);
  try {
    const page = await browser.newPage({ serviceWorkers: "allow" });
    await page.addInitScript(WATCH + giveAtOnce(readFileSync(join(WORK_FOLDER, file), "utf8")));
    await page.goto(site.url);
    return await page.evaluate<{ sinceDropMs: number; sinceOpeningMs: number }>("shown");
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}

/** The memory that a process does not share with the browser's others. Only Linux tells. */
function privateBytes(pid: number): number {
  try {
    return 1024 * Number(/RssAnon:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]);
  } catch {
    return Number.NaN;
  }
}

/** Gives a file to a page that has loaded and warmed up, and watches until all its work is done. */
export async function drop(file: string) {
  const [site, browser] = await Promise.all([serve(), launch()]);
  let sampler: NodeJS.Timeout | undefined;
  try {
    const page = await browser.newPage({ serviceWorkers: "block" });
    page.setDefaultTimeout(600_000);
    await page.goto(`${site.url}?backend=cpu`, { waitUntil: "networkidle" });
    await page.evaluate(WATCH);

    const tools = await browser.newBrowserCDPSession();
    const tabs = async () =>
      (await tools.send("SystemInfo.getProcessInfo")).processInfo.filter(
        ({ type }) => type === "renderer",
      );
    const pids = (await tabs()).map(({ id }) => id);
    let peakBytes = 0;
    sampler = setInterval(() => {
      peakBytes = Math.max(peakBytes, ...pids.map(privateBytes));
    }, 20);

    await page.locator("input[type=file]").setInputFiles(join(WORK_FOLDER, file));
    const shownMs = await page.evaluate<number>("shown.then((it) => it.sinceDropMs)");
    const downloadBytes = gzippedBytes([...new Set(site.requests)]);
    await page.evaluate(`location.hash = "history"`);
    await page.locator("#history .plot").first().waitFor({ state: "attached" });
    await page.locator("progress").first().waitFor({ state: "detached" });
    const longestTaskMs = await page.evaluate<number>("longestTaskMs");
    return { shownMs, longestTaskMs, downloadBytes, peakBytes };
  } finally {
    clearInterval(sampler);
    await Promise.all([browser.close(), site.close()]);
  }
}
