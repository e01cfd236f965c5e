import type { Forecast, Moment } from "lowcast";
import { useEffect, useState } from "preact/hooks";
import { DAY_S, HOUR_S, MINUTE_S, wallNow, wallSeconds } from "../locale/wall.ts";

/** One step of the slowest sensor. A reading older than this no longer tells the present. */
const FRESH_S = 15 * MINUTE_S;
const CLOCK_SLACK_S = 10 * MINUTE_S;

/** This device's clock, kept running so that a page left open goes stale by itself. */
export function useWallNow(): number {
  const [now, setNow] = useState(wallNow);
  useEffect(() => {
    const tick = () => setNow(wallNow());
    const timer = setInterval(tick, 30_000);
    document.addEventListener("visibilitychange", tick);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", tick);
    };
  }, []);
  return now;
}

/** Most exports give no zone, so the person's clock is compared with the device's. */
export const ageS = (moment: Moment, now: number) => now - wallSeconds(moment.wall);

export function freshness(last: Moment, now: number): "fresh" | "stale" | "ahead" {
  const age = ageS(last, now);
  if (age < -CLOCK_SLACK_S) return "ahead";
  return age > FRESH_S ? "stale" : "fresh";
}

const STEPS = [
  ["year", 365.25 * DAY_S],
  ["month", 30.44 * DAY_S],
  ["day", DAY_S],
  ["hour", HOUR_S],
] as const;

/** "3 months ago" */
export function ago(moment: Moment, now: number, language: string): string {
  const age = ageS(moment, now);
  const [unit, size] = STEPS.find(([, size]) => age >= 2 * size) ?? ["minute", MINUTE_S];
  return new Intl.RelativeTimeFormat(language).format(-Math.round(age / size), unit);
}

/** The date of the evening that a night began on. */
export const eveningOf = (night: { until: Moment }) => wallSeconds(night.until.wall) - 12 * HOUR_S;

export function whichNight(night: Forecast, now: number): "tonight" | "last" | "other" {
  if (freshness(night.made_at, now) === "ahead") return "other";
  const sinceEnd = ageS(night.until, now);
  if (sinceEnd < 0) return "tonight";
  // Nights end at 06:00, and "last night" lasts until midnight.
  return sinceEnd < DAY_S - 6 * HOUR_S ? "last" : "other";
}
