import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable } from "./support/made-up.ts";
import { VIEWS, view } from "./support/views.ts";

const FILE = madeUpTable("2024-01-20T21:00", 8);

test("each view has an address, the back button works, and the forecasts stay", async ({
  page,
}) => {
  await page.goto("./?backend=cpu");
  await give(page, FILE);
  const shown = page.locator("main > section:visible");
  await expect(shown).toHaveId("overview");
  for (const name of VIEWS.slice(1)) {
    await view(page, name);
    await expect(page).toHaveURL(new RegExp(`\\?backend=cpu#${name}$`));
    await expect(shown).toHaveId(name);
    await expect(page.locator("[aria-current=page]")).toHaveAttribute("href", `#${name}`);
    await expect(page.locator("[data-task=low_24h][data-probability][data-backend]")).toHaveCount(
      1,
    );
  }
  for (const name of VIEWS.slice(0, -1).reverse()) {
    await page.goBack();
    await expect(shown).toHaveId(name);
  }
});

test("the first release's addresses lead to their parts", async ({ page }) => {
  await page.goto("./?backend=cpu#trace");
  await give(page, FILE);
  await expect(page.locator("#trace")).toBeInViewport();
  for (const id of ["models", "forecasts", "summary", "patterns", "history", "data"]) {
    await page.goto(`./?backend=cpu#${id}`);
    await expect(page.locator(`#${id}-title`)).toBeInViewport();
  }
});

test("the keyboard alone opens the sample and reaches every view", async ({ page }) => {
  await page.goto("./?backend=cpu");
  const tabTo = async (selector: string, key = "Tab") => {
    for (let presses = 0; presses < 12; presses++) {
      await page.keyboard.press(key);
      if ((await page.locator(`${selector}:focus`).count()) > 0) return;
    }
    throw new Error(`The keyboard does not reach ${selector}`);
  };
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await tabTo("button:text('Try a made-up sample')");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "Made-up sample" })).toBeFocused();
  for (const [place, name] of VIEWS.slice(1).entries()) {
    await tabTo(`nav a[href="#${name}"]`, place === 0 ? "Tab" : "Shift+Tab");
    await page.keyboard.press("Enter");
    await expect(page.locator(`#${name}`)).toBeFocused();
  }
});

test("on a phone the bar stays under the thumb", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("./?backend=cpu#summary");
  await give(page, FILE);
  await page.locator("#trace").scrollIntoViewIfNeeded();
  for (const link of await page.getByRole("navigation").getByRole("link").all()) {
    const { y = 0, width = 0, height = 0 } = (await link.boundingBox()) ?? {};
    expect(y + height).toBeCloseTo(844, 0);
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
  }
});
