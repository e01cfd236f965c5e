import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { DIST, type Site, serve } from "./site.ts";

export { expect };

/**
 * Serves the built site (open it with `page.goto("./")`), and fails the test on a request to
 * another origin, on a breach of the Content-Security-Policy and on an uncaught error.
 */
export const test = base.extend<{ site: Site; origins: string[]; faults: string[] }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern for dependencies.
  site: async ({}, use) => {
    const site = await serve();
    await use(site);
    await site.close();
  },
  baseURL: ({ site }, use) => use(site.url),
  // Those that may be asked; a test can add one.
  origins: ({ site }, use) => use([new URL(site.url).origin]),
  faults: [
    async ({ context, origins }, use) => {
      const faults: string[] = [];
      context.on("request", (request) => {
        const url = new URL(request.url());
        if (url.protocol !== "data:" && !origins.includes(url.origin)) {
          faults.push(`request to another origin: ${url}`);
        }
      });
      context.on("weberror", (event) => faults.push(`uncaught: ${event.error().stack}`));
      context.on("console", (message) => {
        if (/Content.Security.Policy/.test(message.text())) faults.push(message.text());
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** A path in the folder of real data. Skips the test where there is none, except in CI. */
export function inShared(path: string): string {
  const shared = process.env.LOWCAST_SHARED;
  if (!shared && process.env.CI) throw new Error("CI must set LOWCAST_SHARED");
  test.skip(!shared, "LOWCAST_SHARED is not set");
  return join(shared ?? "", path);
}

/** The path of a real vendor export. */
export const realExport = (name: string): string => inShared(join("data/exports", name));

/** The path on the site of the one built file whose name fits. */
export function asset(pattern: RegExp): string {
  const found = readdirSync(join(DIST, "assets")).filter((name) => pattern.test(name));
  expect(found, String(pattern)).toHaveLength(1);
  return `assets/${found[0]}`;
}

export const cpuModule = (): string => asset(/^cpu_bg.*\.wasm$/);
