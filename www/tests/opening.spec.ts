import { expect, test } from "./support/fixture.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";
import { expectReadings, rememberFile } from "./support/storage.ts";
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
    const rows = ["05/06/2024 08:00,25", "05/06/2024 08:05,26", "05/06/2024 08:10,27"];
    await give(page, textFile("unclear.csv", `time,glucose\n${rows.join("\n")}\n`));
    await expect(page.getByRole("region", { name: "Which comes first" })).toContainText("as 05/06");
    await expect(button("The day: 05/06 is 5 Jun")).toBeVisible();
    await button("The month: 05/06 is 6 May").click();
    await button(/^mmol\/L/).click();
    await expect(page.getByText("6 May 2024 · 3 readings")).toBeVisible();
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

test("a table that names neither glucose nor a unit is asked about first", async ({ page }) => {
  const named = String(madeUpTable("2024-01-25T12:00", 2).buffer);
  const unnamed = textFile("values.csv", named.replace("time,glucose (mg/dL)", "Time,Value"));
  const question = page.getByRole("region", { name: "Are these glucose readings?" });
  await page.goto("./");
  await give(page, madeUpTable("2024-01-20T12:00", 1));
  await expectReadings(page, "288");
  await give(page, unnamed);
  await expect(question).toContainText("Nothing in values.csv says");
  await question.getByRole("button", { name: "Cancel" }).click();
  await expectReadings(page, "288");
  await give(page, unnamed);
  await question.getByRole("button", { name: "Yes" }).click();
  await expectReadings(page, "576");
});

test("meals and doses alone join the readings that are open", async ({ page }) => {
  await rememberFile(page, madeUpTable("2024-01-20T12:00", 1));
  const meal = { eventType: "Meal Bolus", created_at: "2024-01-20T07:00:00.000Z", carbs: 37 };
  await give(page, textFile("treatments.json", JSON.stringify([meal])));
  await expect(page.getByText("The file was added")).toBeVisible();
  const summary = await view(page, "summary");
  await summary.locator("#trace summary").click();
  await expect(summary.getByRole("cell", { name: "Food 37 g" })).toHaveCount(1);
});
