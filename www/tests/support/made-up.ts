import type { Page } from "@playwright/test";

const STEP_MS = 5 * 60_000;
const DAY_MS = 86_400_000;

export function textFile(name: string, text: string | Uint8Array) {
  return { name, mimeType: "text/plain", buffer: Buffer.from(text) };
}

/**
 * A table of five-minute readings that ends at `end`, on the wall clock. Glucose swings gently, and
 * falls to 50 mg/dL at 03:00 on each date divisible by three.
 */
export function madeUpTable(end: string, days: number, lastValue?: number) {
  const last = Date.parse(`${end}Z`);
  const rows = ["time,glucose (mg/dL)"];
  for (let time = last - days * DAY_MS + STEP_MS; time <= last; time += STEP_MS) {
    const date = new Date(time);
    const hour = (time % DAY_MS) / 3_600_000;
    const usual = 135 + 30 * Math.sin(hour) + 8 * Math.sin(time / 7e6);
    const dip = date.getUTCDate() % 3 === 0 ? Math.exp(-(((hour - 3) / 1.2) ** 2)) : 0;
    const mgDl = (time === last && lastValue) || Math.round(usual - dip * (usual - 50));
    rows.push(`${date.toISOString().slice(0, 19)},${mgDl}`);
  }
  return textFile("made-up.csv", `${rows.join("\n")}\n`);
}

/** Another person over the same days: 100 mg/dL higher, with each reading a minute sooner. */
export function someoneElses(end: string, days: number) {
  const rows = String(madeUpTable(end, days).buffer).replace(/^(\S+),(\d+)$/gm, (_, time, mgDl) => {
    const sooner = new Date(Date.parse(`${time}Z`) - 60_000);
    return `${sooner.toISOString().slice(0, 19)},${Number(mgDl) + 100}`;
  });
  return textFile("someone-else.csv", rows);
}

export function give(page: Page, file: Parameters<Page["setInputFiles"]>[1]): Promise<void> {
  return page.locator("input[type=file][multiple]").setInputFiles(file);
}

/** Sets the device's clock, in winter in the tests' zone, as if the person came back to the tab. */
export async function setClock(page: Page, wall: string): Promise<void> {
  await page.clock.setFixedTime(`${wall}+01:00`);
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
}
