import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { give } from "./made-up.ts";
import { view } from "./views.ts";

/** The names of the origin's databases and stored keys. */
export const stored = (page: Page) =>
  page.evaluate(async () => [
    ...(await indexedDB.databases()).map(({ name }) => name),
    ...Object.keys(localStorage),
    ...Object.keys(sessionStorage),
  ]);

export const button = (page: Page, name: string) => page.getByRole("button", { name });

export const expectReadings = (page: Page, count: string) =>
  expect(page.getByText(`· ${count} readings`)).toBeVisible();

export async function rememberFile(page: Page, file: Parameters<typeof give>[1]): Promise<void> {
  await page.goto("./?backend=cpu");
  await give(page, file);
  await view(page, "data");
  await button(page, "Remember my data").click();
  await expect(page.getByText("Your readings are remembered")).toBeVisible();
}

export async function downloaded(page: Page, name: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await file.path(), "utf8");
}
