import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";
import { alteredModel, releasedModel } from "./support/models.ts";
import { button, downloaded } from "./support/storage.ts";
import { view } from "./support/views.ts";

const NAME = "<img src=x> Leaky";

test("another model shows its card first, and can be put away again", async ({ page, site }) => {
  const model = alteredModel(({ card }) => Object.assign(card, { name: NAME, leaky: true }));
  site.overrides.set("leaky.safetensors", model);
  const listed = { name: "Hosted", file: "leaky.safetensors" };
  site.overrides.set("models.json", JSON.stringify({ models: [listed] }));
  const section = page.locator("#models");
  const warning = page.getByText("You loaded a model of your own");
  const offer = section.getByRole("heading", { name: `Use “${NAME}”?` });

  await page.goto("./?backend=cpu#models");
  await give(page, madeUpTable("2024-01-20T21:00", 2));
  await section.getByText("Where the forecasts run").click();
  await expect(section).toContainText("On this device's CPU, as you chose.");
  await section.getByText("Use another model").click();

  const picker = section.getByLabel("Choose a model file");
  await picker.setInputFiles(textFile("cut.safetensors", model.subarray(0, -10)));
  await expect(section.getByRole("alert")).toContainText("cut short");
  await picker.setInputFiles(textFile("leaky.safetensors", model));
  await expect(offer).toBeFocused();
  await expect(section).toContainText("Its figures are too good");
  await button(page, "Cancel").click();
  await expect(offer).toHaveCount(0);
  await expect(warning).toHaveCount(0);

  await button(page, "See the card of Hosted").click();
  await button(page, "Use this model").click();
  await expect(warning).toBeAttached();
  await section.getByText("Cards of the models in use").click();
  const inUse = section.getByRole("heading", { name: NAME, exact: true });
  await expect(inUse).toBeVisible();
  await button(page, "Go back to Lowcast's models").click();
  await expect(inUse).toHaveCount(0);
  await expect(warning).toHaveCount(0);
});

test("a fit applies to its own model alone, and is otherwise offered again", async ({ page }) => {
  // The first release stored a fit as a whole copy of its model.
  const fit = alteredModel(({ personal }) => {
    personal.push({ outcome: 0, weights: [1, 1, 0, 0, 0, 0], from_wall_s: 0 });
  });
  await page.goto("./?backend=cpu#data");
  await give(page, madeUpTable("2024-01-20T21:00", 2));
  const backup = JSON.parse(await downloaded(page, "Save a backup"));
  const restore = (models: Buffer[]) => {
    const [loaded, fitted] = [models, [fit]].map((files) =>
      files.map((it) => it.toString("base64")),
    );
    return give(
      page,
      textFile("backup.json", JSON.stringify({ ...backup, models: loaded, fitted })),
    );
  };
  const hour = page.locator("[data-task=low_60min]");
  const shipped = await hour.getAttribute("data-probability");

  await restore([]);
  const forecasts = await view(page, "forecasts");
  await expect(forecasts).toContainText("made for a model that is no longer in use");
  await expect(hour).toHaveAttribute("data-probability", shipped ?? "");
  await forecasts.getByRole("link", { name: "Fit again" }).click();
  await expect(button(page, "Fit again")).toBeInViewport();

  await restore([releasedModel()]);
  await expect(page.locator("#forecasts")).toContainText("Fitted to you");
  await expect(page.locator("#forecasts")).not.toContainText("no longer in use");
});
