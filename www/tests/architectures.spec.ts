// From a researcher's folder of exports to that model's forecast in the page.
import { mkdirSync, writeFileSync } from "node:fs";
import { lowcast, nativeChances } from "./support/command.ts";
import { expect, test } from "./support/fixture.ts";
import { expectChances, GPU_TIMEOUT_MS, madeUpFile, unfold } from "./support/forecasts.ts";
import { give, madeUpTable } from "./support/made-up.ts";
import { inProject } from "./support/project.ts";

test.setTimeout(2 * GPU_TIMEOUT_MS);

function trained(name: string): string {
  const [people, model] = [test.info().outputPath("people"), test.info().outputPath("model")];
  mkdirSync(people);
  writeFileSync(`${people}/one.csv`, madeUpTable("2024-01-20T21:00", 15).buffer);
  const config = inProject(`trainer/tests/configs/${name}.toml`);
  lowcast("train", config, "--data", people, "--output", model);
  return model;
}

// Software WebGPU is too slow for DenseNet.
const cases = {
  cpu: ["lstm-1", "lstm-2", "lstm-3", "gat-1", "gat-horizontal", "alexnet", "densenet121"],
  webgpu: ["lstm-features", "gat-2", "gat-features", "alexnet"],
} as const;

for (const backend of ["cpu", "webgpu"] as const) {
  for (const name of cases[backend]) {
    test(`${name} gives the command's forecast on ${backend}`, async ({ page }) => {
      const model = trained(name);
      const file = madeUpFile(1);
      const native = nativeChances(file, "--model", model);
      expect(native).not.toEqual(nativeChances(file));
      await page.goto(`./?backend=${backend}`);
      await give(page, file);
      await unfold(page, "Use another model");
      await page.getByLabel("Choose a model file").setInputFiles(model);
      await page.getByRole("button", { name: "Use this model" }).click();
      await expect(page.getByText("A model that you loaded is in use")).toBeVisible();
      await expectChances(page, backend, native);
    });
  }
}
