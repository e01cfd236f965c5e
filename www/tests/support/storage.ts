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

export async function erase(page: Page): Promise<void> {
  await button(page, "Erase everything").click();
  await button(page, "Yes, erase for good").click();
}

/** All that is remembered but for the way to undo it, with the settings: to compare two moments. */
export const storedContent = (page: Page) =>
  page.evaluate(async () => {
    const keys = Object.entries(localStorage).sort();
    if ((await indexedDB.databases()).length === 0) return JSON.stringify({ keys });
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) =>
        request.addEventListener("success", () => resolve(request.result)),
      );
    const database = await done(indexedDB.open("lowcast"));
    const store = database.transaction("person").objectStore("person");
    const { last: _, ...kept } = await done(store.get("remembered"));
    database.close();
    return JSON.stringify({ keys, kept }, (_, it) => (it instanceof Uint8Array ? it.join() : it));
  });

export async function downloaded(page: Page, name: string): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await file.path(), "utf8");
}
