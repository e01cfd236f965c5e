// The last step of examples/own_models.py: its PyTorch network forecasts in the page.
import { readFileSync, writeFileSync } from "node:fs";
import { nativeChances } from "./support/command.ts";
import { expect, test } from "./support/fixture.ts";
import { expectChances, unfold } from "./support/forecasts.ts";
import { give } from "./support/made-up.ts";

/** One of the example's people, up to a reading that has fallen to near a low. */
function fallingExport(example: string): string {
  const rows = readFileSync(`${example}/cohort.csv`, "utf8")
    .split("\n")
    .filter((line) => line.startsWith("p01,"))
    .map((line) => line.split(",").slice(1));
  const glucose = rows.map(([, mgDl]) => Number(mgDl));
  const last = glucose.findIndex((mgDl, row) => row > 600 && mgDl >= 75 && mgDl < 85);
  expect(last).toBeGreaterThan(0);
  const path = test.info().outputPath("export.csv");
  writeFileSync(path, `time,glucose\n${rows.slice(0, last + 1).join("\n")}\n`);
  return path;
}

test("a network trained in PyTorch shows its card, and forecasts", async ({ page }) => {
  const example = process.env.LOWCAST_EXAMPLE ?? "";
  if (!example && process.env.CI) throw new Error("CI must set LOWCAST_EXAMPLE");
  test.skip(!example, "the example was not run, for want of PyTorch");
  const [file, model] = [fallingExport(example), `${example}/network.safetensors`];
  const native = nativeChances(file, "--model", model);
  const apart = Math.abs(Number(native.low_30min) - Number(nativeChances(file).low_30min));
  expect(apart, "the shipped model's chance must not pass for it").toBeGreaterThan(0.003);

  await page.goto("./?backend=cpu");
  await give(page, file);
  await unfold(page, "Use another model");
  await page.getByLabel("Choose a model file").setInputFiles(model);
  await expect(page.locator("#models")).toContainText("Trained outside Lowcast");
  await page.getByRole("button", { name: "Use this model" }).click();
  await expectChances(page, "cpu", native);
});
