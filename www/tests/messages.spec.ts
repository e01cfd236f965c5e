import { expect } from "./support/fixture.ts";
import { give, madeUpTable } from "./support/made-up.ts";
import { connect, entriesEnding, steady, test } from "./support/nightscout.ts";
import { button, expectReadings, rememberFile, storedContent } from "./support/storage.ts";

const day = (date: number) => madeUpTable(`2024-01-${date}T21:00`, 1);

test("a site that fails while the summary is fetched is named in words", async ({
  page,
  context,
  nightscout,
}) => {
  nightscout.entries = entriesEnding(steady(140));
  await connect(page, nightscout.url);
  await expect(page.locator("[data-state]")).toHaveAttribute("data-state", "quiet");
  nightscout.answer = (response) => response.writeHead(500).end();
  const opened = context.waitForEvent("page");
  await button(page, "Open my summary").click();
  const alert = (await opened).getByRole("alert");
  await expect(alert).toContainText("The site reports an error of its own.");
  await expect(alert).not.toContainText(/Error|fault/);
});

for (const [name, sentence] of [
  ["QuotaExceededError", "the browser has no room left"],
  ["UnknownError", "would not let Lowcast use its storage"],
] as const) {
  test(`storage that fails with ${name} is told in words, and loses nothing`, async ({ page }) => {
    await rememberFile(page, day(10));
    const before = await storedContent(page);
    await page.evaluate((name) => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("the browser's own words", name);
      };
    }, name);
    await give(page, day(11));
    await expect(page.getByRole("alert")).toContainText(sentence);
    await expectReadings(page, "576");
    await expect(page.locator("#data")).toContainText("These readings are not saved");
    expect(await storedContent(page)).toBe(before);
  });
}

test("neither a crash nor a fault of the page shows a library's words", async ({ page }) => {
  await page.addInitScript(() => {
    Worker.prototype.postMessage = function () {
      const data = { crash: "RuntimeError: unreachable" };
      this.dispatchEvent(new MessageEvent("message", { data }));
    };
  });
  await page.goto("./?backend=cpu");
  const cause = page.getByRole("alert").locator("p");
  await give(page, day(10));
  await expect(cause).toHaveText(
    "The calculation stopped unexpectedly. Try again, or with a shorter export.",
  );
  await page.evaluate(() => {
    File.prototype.slice = () => {
      throw new TypeError("undefined is not a function");
    };
  });
  await give(page, day(11));
  await expect(cause).toHaveText(
    "Something went wrong. Try again, and if that does not help, reload the page.",
  );
});
