// Measures the built site as a person meets it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { launch } from "../www/tests/support/chromium.ts";
import { DIST, serve } from "../www/tests/support/site.ts";
import { WORK_FOLDER } from "./timing.ts";

/** Runs in the page. The result counts as shown once the frame that holds it has been drawn. */
const WATCH = `
globalThis.longestTaskMs = 0;
new PerformanceObserver((tasks) => {
  for (const { duration } of tasks.getEntries()) longestTaskMs = Math.max(longestTaskMs, duration);
}).observe({ type: "longtask" });
globalThis.shownMs = new Promise((resolve) => {
  addEventListener("change", ({ timeStamp }) => {
    const look = () => {
      const shown = document.querySelector("[data-task]") && document.querySelector("#overview .plot");
      if (shown) setTimeout(() => resolve(performance.now() - timeStamp));
      else requestAnimationFrame(look);
    };
    look();
  }, { capture: true, once: true });
});
undefined; // or evaluating this would wait for that promise`;

export const gzippedBytes = (file: string) => gzipSync(readFileSync(join(DIST, file))).length;

/** The memory that a process does not share with the browser's others. Only Linux tells. */
function privateBytes(pid: number): number {
  try {
    return 1024 * Number(/RssAnon:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]);
  } catch {
    return Number.NaN;
  }
}

/** Gives a file to the page in a new browser, and watches until all its work is done. */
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
    const cpuMs = async () => (await tabs()).reduce((sum, tab) => sum + 1000 * tab.cpuTime, 0);
    const pids = (await tabs()).map(({ id }) => id);
    let peakBytes = 0;
    sampler = setInterval(() => {
      peakBytes = Math.max(peakBytes, ...pids.map(privateBytes));
    }, 20);

    const startCpuMs = await cpuMs();
    await page.locator("input[type=file]").setInputFiles(join(WORK_FOLDER, file));
    const shownMs = await page.evaluate<number>("shownMs");
    const shownCpuMs = (await cpuMs()) - startCpuMs;
    const downloadBytes = site.requests.reduce((sum, path) => sum + gzippedBytes(path), 0);
    await page.evaluate(`location.hash = "history"`);
    await page.locator("#history .plot").first().waitFor({ state: "attached" });
    await page.locator("progress").first().waitFor({ state: "detached" });
    const longestTaskMs = await page.evaluate<number>("longestTaskMs");
    return { shownMs, shownCpuMs, longestTaskMs, downloadBytes, peakBytes };
  } finally {
    clearInterval(sampler);
    await Promise.all([browser.close(), site.close()]);
  }
}
