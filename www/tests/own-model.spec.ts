import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";

const MODELS = new URL("../../models/", import.meta.url);
const NAME = "<img src=x> Leaky";

const u64 = (value: number) => Buffer.from(new BigUint64Array([BigInt(value)]).buffer);

/** A shipped model whose card has another name and owns up to a leak. */
function leakyModel(): Buffer {
  const shipped = readdirSync(MODELS).find((name) => name.endsWith(".safetensors"));
  const file = readFileSync(new URL(shipped ?? "", MODELS));
  const end = 8 + Number(file.readBigUInt64LE());
  const { __metadata__, ...tensors } = JSON.parse(file.subarray(8, end).toString());
  const { format_version, model } = JSON.parse(__metadata__.lowcast);
  Object.assign(model.card, { name: NAME, leaky: true });

  const data = file.subarray(end);
  const hash = createHash("sha256").update(JSON.stringify(model));
  for (const name of Object.keys(tensors).sort()) {
    const { shape, data_offsets } = tensors[name];
    hash.update(name).update(Buffer.concat(shape.map(u64)));
    hash.update(data.subarray(...data_offsets));
  }
  const lowcast = JSON.stringify({ format_version, sha256: hash.digest("hex"), model });
  const header = Buffer.from(JSON.stringify({ __metadata__: { lowcast }, ...tensors }));
  return Buffer.concat([u64(header.length), header, data]);
}

test("another model shows its card first, and can be put away again", async ({ page, site }) => {
  const model = leakyModel();
  site.overrides.set("leaky.safetensors", model);
  const listed = { name: "Hosted", file: "leaky.safetensors" };
  site.overrides.set("models.json", JSON.stringify({ models: [listed] }));
  const section = page.locator("#models");
  const button = (name: string) => section.getByRole("button", { name });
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
  await button("Cancel").click();
  await expect(offer).toHaveCount(0);
  await expect(warning).toHaveCount(0);

  await button("See the card of Hosted").click();
  await button("Use this model").click();
  await expect(warning).toBeAttached();
  await section.getByText("Cards of the models in use").click();
  const inUse = section.getByRole("heading", { name: NAME, exact: true });
  await expect(inUse).toBeVisible();
  await button("Go back to Lowcast's models").click();
  await expect(inUse).toHaveCount(0);
  await expect(warning).toHaveCount(0);
});
