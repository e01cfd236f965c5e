import { writeFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";

/** A plain table of made-up readings, written to the test's folder. The last day ends at 21:00. */
export function madeUpFile(firstDay: number, lastDay: number): string {
  const rows = ["time,glucose (mg/dL)"];
  for (let step = firstDay * 288; step <= lastDay * 288 + 21 * 12; step++) {
    const time = new Date(Date.UTC(2025, 0, 1, 0, 5 * step)).toISOString().slice(0, 19);
    rows.push(`${time},${Math.round(135 + 50 * Math.sin(step / 17) + 28 * Math.sin(step / 71))}`);
  }
  const path = test.info().outputPath(`days-${firstDay}-${lastDay}.csv`);
  writeFileSync(path, rows.join("\n"));
  return path;
}

export async function openFile(page: Page, path: string): Promise<void> {
  await page.locator("input[type=file]").first().setInputFiles(path);
}

/** Software WebGPU compiles each shader on the processor, which takes long. */
export const GPU_TIMEOUT_MS = 300_000;

/** Waits until the page shows these chances and no others, within 0.001, from that back end. */
export async function expectChances(
  page: Page,
  backend: "cpu" | "webgpu",
  expected: Record<string, number>,
): Promise<void> {
  const tasks = Object.keys(expected).sort();
  expect(tasks).not.toEqual([]);
  await expect(async () => {
    const shown = await page
      .locator("[data-task]")
      .evaluateAll((elements) => elements.map((element) => ({ ...element.dataset })));
    expect(shown.map(({ task }) => task).sort()).toEqual(tasks);
    for (const { task = "", probability, backend: used } of shown) {
      expect(used, task).toBe(backend);
      expect(Math.abs(Number(probability) - Number(expected[task])), task).toBeLessThan(1e-3);
    }
  }).toPass({ intervals: [250], timeout: GPU_TIMEOUT_MS });
}

/** Unfolds a part of "Models and method". */
export async function unfold(page: Page, title: string): Promise<void> {
  await page.locator("#models").getByRole("heading", { name: title }).click();
}
