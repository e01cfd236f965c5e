import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable } from "./support/made-up.ts";
import { VIEWS, view } from "./support/views.ts";

const SCREENS = [
  { lang: "en", colorScheme: "light", viewport: { width: 1280, height: 800 } },
  { lang: "es", colorScheme: "dark", viewport: { width: 360, height: 740 } },
] as const;

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => [id, html]))).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow).toBeLessThanOrEqual(0);
}

async function unfold(page: Page, selector: string) {
  for (const summary of await page.locator(selector).all()) await summary.press("Enter");
}

for (const { lang, colorScheme, viewport } of SCREENS) {
  test(`no axe violation, sideways scroll or missing text: ${lang}, ${colorScheme}`, async ({
    page,
  }) => {
    const errors: string[] = [];
    page.on("console", (message) => {
      if (message.text().startsWith(`${lang} `)) errors.push(message.text());
    });
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await page.goto(`./?backend=cpu&lang=${lang}`);
    await expect(page.locator("html")).toHaveAttribute("lang", lang);
    await unfold(page, "#vendors summary");
    await expectAccessible(page);

    await give(page, madeUpTable("2024-01-20T21:00", 21));
    await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
    for (const name of VIEWS) {
      await test.step(name, async () => {
        const section = await view(page, name);
        await expect(section.locator(".card:visible").first()).toBeVisible();
        await expect(section.locator("progress, [aria-busy=true]")).toHaveCount(0);
        await unfold(page, `#${name} details:not(.text-form) > summary:visible`);
        await expect(section.locator("progress")).toHaveCount(0);
        await expectAccessible(page);
      });
    }
    expect(errors).toEqual([]);
  });
}
