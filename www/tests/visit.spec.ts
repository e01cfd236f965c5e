import { writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { lowcast } from "./support/command.ts";
import { expect, test } from "./support/fixture.ts";
import { openJanuary } from "./support/january.ts";
import { give, madeUpTable, textFile } from "./support/made-up.ts";

async function type(page: Page, name: string, questions: string) {
  const form = page.locator(".summary-visit");
  await form.locator("summary").click();
  await form.locator("input[type=text]").fill(name);
  await form.locator("textarea").fill(questions);
  await expect(page.locator(".visit-sheet .name")).toHaveText(name);
  await expect(form).toHaveAttribute("aria-busy", "false");
}

const NOTES = [1, 2, 3, 4, 5, 6, 7].map(
  (day) => `2024-03-0${day} 18:30,${"Much to say ".repeat(9)}\n`,
);

for (const language of ["en", "es", "de", "fr"]) {
  test(`the fullest sheet takes two A4 or Letter pages (${language})`, async ({ page }) => {
    // With too few readings there are notices as well.
    await openJanuary(page, 70, { language, hoursADay: language === "es" ? 16 : 24 });
    const chooser = page.waitForEvent("filechooser");
    await page.locator(".results-actions button").first().click();
    await (await chooser).setFiles(textFile("notes.csv", `date,note\n${NOTES.join("")}`));
    await page.locator(".summary-visit > .card > label input").check();
    await page.locator("#compare input").fill("2024-02-10");
    await type(
      page,
      "Wilhelmina ".repeat(7).trim(),
      `Why? ${"Why so? ".repeat(60)}${"\nAnd why that?".repeat(22)}`,
    );
    await expect(page.locator(".visit-sheet .differences")).toHaveCount(3);
    await expect(page.locator(".visit-sheet .notes b")).toHaveCount(6);
    for (const format of ["A4", "Letter"]) {
      const pdf = (await page.pdf({ format })).toString("latin1");
      expect(pdf.match(/\/Type\s*\/Page\b/g), format).toHaveLength(2);
    }
  });
}

test("the page prints the command's sheet, and typed text stays text", async ({ page }, info) => {
  const file = madeUpTable("2024-01-30T21:00", 30);
  writeFileSync(info.outputPath(file.name), file.buffer);
  await page.goto("./#summary");
  await give(page, file);
  await page.getByLabel("I changed something on").fill("2024-01-16");
  await type(page, "<b>Ana</b>", "Less basal?");
  await expect(page.locator(".visit-sheet")).toContainText("The worst lows (5 of 5)");
  const printed = await page.locator(".visit-sheet").textContent();
  await page.evaluate(() =>
    addEventListener("beforeprint", () => document.body.setAttribute("data-printed", "")),
  );
  await page.getByRole("button", { name: "Print for an appointment" }).click();
  await expect(page.locator("body")).toHaveAttribute("data-printed");

  const flags = ["--name", "<b>Ana</b>", "--question", "Less basal?", "--change-at", "2024-01-16"];
  const html = lowcast("report", info.outputPath(file.name), "--format", "html", ...flags);
  await page.goto("about:blank");
  await page.setContent(html);
  expect(await page.locator(".visit-sheet").textContent()).toBe(printed);
});

test("the name and questions are kept only on request", async ({ page }) => {
  const kept = () => page.evaluate(() => JSON.stringify(localStorage));
  await openJanuary(page, 3);
  await type(page, "Ana", "Less basal?");
  expect(await kept()).not.toContain("Ana");
  await page.getByLabel("Keep these on this device").check();
  await openJanuary(page, 3);
  await expect(page.locator(".visit-sheet")).toContainText(/Ana.*Less basal\?/s);
  await page.getByText("Add your name and questions").click();
  await page.getByLabel("Keep these on this device").uncheck();
  expect(await kept()).not.toContain("Ana");
});
