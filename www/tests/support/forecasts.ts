import { writeFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { madeUpTable } from "./made-up.ts";
import { view } from "./views.ts";

/** A made-up table on disk, where the command can read it too. At 21:00 every task is due. */
export function madeUpFile(days: number, lastDate = "2025-01-30"): string {
  const path = test.info().outputPath(`${days}-days-to-${lastDate}.csv`);
  writeFileSync(path, madeUpTable(`${lastDate}T21:00:00`, days).buffer);
  return path;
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
  await view(page, "data");
  await page.locator("#models").getByRole("heading", { name: title }).click();
}
