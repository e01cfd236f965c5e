import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";
import { view } from "./support/views.ts";

test("bad files are named, open questions are asked, and the page stays usable", async ({
  page,
}) => {
  await page.goto("./");
  const alert = page.getByRole("alert");
  const button = (name: string | RegExp) => page.getByRole("button", { name });

  await test.step("errors name the file, as text, and the cause", async () => {
    await give(page, textFile("<b>empty.csv", ""));
    await expect(alert).toContainText("<b>empty.csv: The file is empty.");
    await give(page, textFile("report.pdf", "%PDF-1.7\n\0\0\0\0"));
    await expect(alert).toContainText("This is a PDF");
    await page.getByLabel("Language").selectOption("es");
    await expect(alert).toContainText("Es un PDF");
    await page.getByLabel("Idioma").selectOption("en");
  });

  await test.step("date order and unit are asked in turn, and both answers hold", async () => {
    const rows = ["03/04/2024 08:00,25", "03/04/2024 08:05,26", "03/04/2024 08:10,27"];
    await give(page, textFile("unclear.csv", `time,glucose\n${rows.join("\n")}\n`));
    await button(/The month/).click();
    await button(/^mmol\/L/).click();
    await expect(page.getByText("4 Mar 2024 · 3 readings")).toBeVisible();
    await expect(page.getByRole("radio", { name: "mmol/L" })).toBeChecked();
    await expect(page.locator("#forecasts")).toContainText("needs a whole day of readings");
    await expect(page.locator("[data-task=low_24h]")).toHaveCount(0);
  });

  await test.step("UTC times take the device's zone, which can be changed", async () => {
    const entries = [0, 5].map((minute) => {
      return { type: "sgv", sgv: 120, date: Date.UTC(2024, 0, 15, 20, minute) };
    });
    await give(page, textFile("entries.json", JSON.stringify(entries)));
    await expect(page.locator("#forecasts")).toContainText("15 Jan 2024, 21:05");
    await page.getByText("I was in another time zone").click();
    await page.getByLabel("Time zone").selectOption("Asia/Tokyo");
    await button("Use this time zone").click();
    await expect(page.locator("#forecasts")).toContainText("16 Jan 2024, 05:05");
  });

  await test.step("a dropped file opens, and its note gives the line left out", async () => {
    const text = `${madeUpTable("2024-01-20T12:00", 1).buffer}2024-01-20T12:05:00,oops\n`;
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "dropped.csv"));
      return transfer;
    }, text);
    await page.dispatchEvent("body", "drop", { dataTransfer });
    await expect(page.getByText(/· 288 readings/)).toBeVisible();
    await view(page, "data");
    await page.getByText("What was read, and what was left out").click();
    await expect(page.getByText(/not numbers: 1 \(line 290\)/)).toBeVisible();
  });

  await test.step("a bad file leaves the open one as it was", async () => {
    await give(page, textFile("letter.txt", "Dear diary,\nnothing to report.\n"));
    await expect(alert.first()).toContainText("letter.txt");
    await expect(page.getByText(/· 288 readings/)).toBeVisible();
  });
});

test("reading can be cancelled", async ({ page }) => {
  // The module is held back, so that the reading is certain to be still under way.
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/*.wasm", (route) => held.then(() => route.continue()));
  await page.goto("./");
  await give(page, madeUpTable("2024-01-20T12:00", 2));
  await expect(page.getByRole("progressbar", { name: "Reading…" })).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  release();
  await give(page, madeUpTable("2024-01-20T12:00", 1));
  await expect(page.getByText(/· 288 readings/)).toBeVisible();
});
