import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { nativeChances } from "./support/command.ts";
import { asset, cpuModule, expect, realExport, test } from "./support/fixture.ts";
import { expectChances, GPU_TIMEOUT_MS, madeUpFile, unfold } from "./support/forecasts.ts";
import { give } from "./support/made-up.ts";
import { DIST, type Site } from "./support/site.ts";
import { view } from "./support/views.ts";

test.setTimeout(2 * GPU_TIMEOUT_MS);

/** Changes how the GPU behaves, by running `script` first in the worker that uses it. */
function alterGpu(site: Site, script: string): void {
  const worker = asset(/^gpu-.*\.js$/);
  site.overrides.set(worker, `{${script}}\n${readFileSync(join(DIST, worker))}`);
}

const PASS_FOR_HARDWARE = `Object.defineProperties(GPUAdapterInfo.prototype, {
  isFallbackAdapter: { value: false }, architecture: { value: "test" } });`;

const GIVE_WRONG_NUMBERS = `const read = GPUBuffer.prototype.getMappedRange;
GPUBuffer.prototype.getMappedRange = function (...range) {
  const bytes = read.apply(this, range);
  if (!(this.usage & GPUBufferUsage.MAP_READ)) return bytes;
  return new Float32Array(bytes).map((value) => value + 0.05).buffer;
};`;

const EXPOSE_DEVICE = `const request = GPUAdapter.prototype.requestDevice;
GPUAdapter.prototype.requestDevice = async function (...options) {
  return (globalThis.device = await request.apply(this, options));
};`;

async function expectReason(page: Page, reason: string): Promise<void> {
  await unfold(page, "Where the forecasts run");
  await expect(page.locator("#models")).toContainText(reason);
}

for (const name of [
  "libre-desktop-es-patient1.txt",
  "libreview-us-12h.csv",
  "clarity-autumn-clock-change.csv",
]) {
  test(`${name} gives the command's forecasts on both back ends`, async ({ page }) => {
    const file = realExport(name);
    const native = nativeChances(file);
    expect(native).toHaveProperty("low_24h");
    for (const backend of ["cpu", "webgpu"] as const) {
      await page.goto(`./?backend=${backend}`);
      await give(page, file);
      await expectChances(page, backend, native);
    }
  });
}

test("a software GPU is passed over, and its module never fetched", async ({ page, site }) => {
  const file = madeUpFile(2);
  await page.goto("./");
  await give(page, file);
  await expectChances(page, "cpu", nativeChances(file));
  await expectReason(page, "offers no graphics processor");
  expect(site.requests.filter((path) => path.endsWith(".wasm"))).toEqual([cpuModule()]);
});

test("a hardware GPU takes over after the first answer, until it is lost", async ({
  page,
  site,
}) => {
  alterGpu(site, PASS_FOR_HARDWARE + EXPOSE_DEVICE);
  const file = madeUpFile(2);
  const native = nativeChances(file);
  await page.goto("./");
  await page.waitForLoadState("networkidle");
  expect(site.requests.filter((path) => path.includes("gpu"))).toEqual([]);

  await give(page, file);
  await expectChances(page, "cpu", native);
  await expectChances(page, "webgpu", native);

  const destroy = (worker: { evaluate(script: string): Promise<unknown> }) =>
    worker.evaluate("globalThis.device && (device.destroy(), true)").catch(() => false);
  expect(await Promise.all(page.workers().map(destroy))).toContain(true);
  // This view's replay meets the loss. A change of settings would end the worker, and open a new device.
  await view(page, "forecasts");
  await expectChances(page, "cpu", native);
  await expectReason(page, "because WebGPU failed");
});

test("a GPU that gives wrong numbers is not believed, even when forced", async ({ page, site }) => {
  alterGpu(site, GIVE_WRONG_NUMBERS);
  const file = madeUpFile(2);
  await page.goto("./?backend=webgpu");
  await give(page, file);
  await expectChances(page, "cpu", nativeChances(file));
  await expectReason(page, "WebGPU gave different answers");
});

test("a WebGPU module that cannot be downloaded leaves the CPU", async ({ page, site }) => {
  site.overrides.set(asset(/^webgpu.*\.wasm$/), null);
  const file = madeUpFile(2);
  await page.goto("./?backend=webgpu");
  await give(page, file);
  await expectChances(page, "cpu", nativeChances(file));
  await expectReason(page, "because WebGPU failed");
});

for (const [name, answer] of Object.entries({
  "a failed download of": null,
  "a page in place of": "<!doctype html><title>Not here</title>",
})) {
  test(`${name} the CPU module is named, and tried again`, async ({ page, site }) => {
    site.overrides.set(cpuModule(), answer);
    const file = madeUpFile(2);
    await page.goto("./");
    await give(page, file);
    await expect(page.getByText("Part of the page could not be downloaded")).toBeVisible();
    site.overrides.clear();
    await give(page, file);
    await expectChances(page, "cpu", nativeChances(file));
  });
}
