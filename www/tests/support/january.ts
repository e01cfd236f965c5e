import { expect, type Page } from "@playwright/test";

/**
 * Opens the page with made-up days from 1 January 2024. Each is at 120 mg/dL (the first at 300),
 * with a low of 60 from 02:00 to 02:30, and 45 g of food and 4.5 units at 08:00.
 */
export async function openJanuary(
  page: Page,
  days: number,
  { language = "en", hoursADay = 24 } = {},
): Promise<void> {
  const lines = ["time,glucose,carbs,insulin"];
  for (let minute = 0; minute < days * 1440; minute += 5) {
    const ofDay = minute % 1440;
    if (ofDay >= hoursADay * 60) continue;
    const time = new Date(Date.UTC(2024, 0, 1, 0, minute)).toISOString().slice(0, 19);
    const usual = minute < 1440 ? 300 : 120;
    const mgDl = ofDay >= 120 && ofDay < 150 ? 60 : usual;
    lines.push(`${time},${mgDl},${ofDay === 480 ? "45,4.5" : ","}`);
  }
  await page.goto("about:blank");
  await page.goto(`./?lang=${language}#summary`);
  const file = { name: "january.csv", mimeType: "text/csv", buffer: Buffer.from(lines.join("\n")) };
  await page.locator("input[type=file]").first().setInputFiles(file);
  await expect(page.locator("#trace .plot")).toBeVisible();
  await expect(page.locator("#trace [aria-busy=true]")).toHaveCount(0);
}
