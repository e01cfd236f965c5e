import type { Page } from "@playwright/test";
import { expect } from "./fixture.ts";

/** 21:00 in Madrid, when tonight is forecast. */
export const EVENING = Date.parse("2025-03-10T20:00:00Z");

export const expectState = (page: Page, state: string) =>
  expect(page.locator("[data-state]")).toHaveAttribute("data-state", state);

interface Heard {
  beeps: number;
  buzzes: number;
  /** The highest beep, in hertz. */
  pitch: number;
}

/** Counts the beeps and vibrations since the page was loaded. */
export async function listen(page: Page): Promise<() => Promise<Heard>> {
  await page.addInitScript(() => {
    const heard = { beeps: 0, buzzes: 0, pitch: 0 };
    Object.assign(window, { heard });
    OscillatorNode.prototype.start = function () {
      heard.beeps++;
      heard.pitch = Math.max(heard.pitch, this.frequency.value);
    };
    OscillatorNode.prototype.stop = () => {};
    navigator.vibrate = () => ++heard.buzzes > 0;
  });
  return () => page.evaluate(() => (window as unknown as { heard: Heard }).heard);
}

export const storedText = (page: Page) =>
  page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
