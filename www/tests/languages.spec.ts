import { expect, test } from "./support/fixture.ts";

test("only the language in use is downloaded", async ({ page, site }) => {
  const words = () => site.requests.flatMap((path) => /words-(\w+)-/.exec(path)?.[1] ?? []);
  await page.goto("./?lang=es");
  await expect(page.getByRole("button", { name: /ejemplo/i })).toBeVisible();
  expect(words()).toEqual(["es"]);
  await page.getByLabel("Idioma").selectOption({ label: "English" });
  await expect(page.getByRole("button", { name: "Try a made-up sample" })).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
  expect(words()).toEqual(["es", "en"]);
});

test("a language that cannot be downloaded gives way to English", async ({ page }) => {
  await page.route("**/words-es-*", (route) => route.abort());
  await page.goto("./?lang=es");
  await expect(page.getByRole("button", { name: "Try a made-up sample" })).toBeVisible();
});
