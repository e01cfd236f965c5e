import { readFileSync } from "node:fs";
import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";
import { alteredModel, releasedModel } from "./support/models.ts";
import { inProject } from "./support/project.ts";
import { button, downloaded, rememberFile } from "./support/storage.ts";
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

  await page.goto("./?backend=cpu#forecasts");
  await give(page, madeUpTable("2024-01-20T21:00", 2));
  await view(page, "data");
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
  await expect(hour).not.toHaveAttribute("data-probability", shipped ?? "");
  await expect(await view(page, "forecasts")).toContainText("Fitted to you");
  await expect(page.locator("#forecasts")).not.toContainText("no longer in use");
});

test("models are counted and removed one by one, and leave another's fit alone", async ({
  page,
}) => {
  const named = (name: string) => alteredModel(({ card }) => Object.assign(card, { name }));
  const dayFit = readFileSync(inProject("tests/fixtures/fits-1/low_24h.safetensors"));
  const section = page.locator("#models");
  const load = async (file: Buffer) => {
    await section.getByLabel("Choose a model file").setInputFiles(textFile("model", file));
    await button(page, "Use this model").click();
  };
  const backup = async () => JSON.parse(await downloaded(page, "Save a backup"));
  await rememberFile(page, madeUpTable("2024-01-20T21:00", 2));
  const fitted = [dayFit.toString("base64")];
  await give(
    page,
    textFile("backup.json", JSON.stringify({ ...(await backup()), models: fitted, fitted })),
  );
  await expect(section).toContainText("A model that you loaded is in use.");

  await section.getByText("Use another model").click();
  for (const name of ["First", "First", "Second"]) {
    await load(named(name));
    await expect(button(page, `Remove ${name}`)).toHaveCount(1);
  }
  await expect(section).toContainText("2 models that you loaded are in use.");
  await expect(section).toContainText("FirstNot in use");
  await button(page, "Remove Second").click();
  await expect(section).toContainText("FirstForecast: 1 hour");

  await page.reload();
  await expect(section.getByRole("button", { name: /^Remove/ })).toHaveCount(2);
  expect((await backup()).fitted).toEqual(fitted);
  await expect(page.locator("#forecasts")).not.toContainText("no longer in use");
});
