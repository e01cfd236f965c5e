/** The person's own clock: `YYYY-MM-DD[THH:MM:SS]`, or seconds since it showed 1970-01-01. */
export type Wall = string | number;

export const MINUTE_S = 60;
export const HOUR_S = 60 * MINUTE_S;
export const DAY_S = 24 * HOUR_S;
/** 1970-01-05. */
export const A_MONDAY_S = 4 * DAY_S;

/** Reads the clock as if it were UTC, so that the browser's zone never shifts it. */
export function wallSeconds(wall: Wall): number {
  if (typeof wall === "number") return wall;
  return Date.parse(wall.includes("T") ? `${wall}Z` : wall) / 1000;
}

export function wallText(seconds: number): string {
  return new Date(seconds * 1000).toISOString().slice(0, 19);
}

/** What this device's clock showed at a Unix time. */
export function wallAt(ms: number): number {
  return Math.floor(ms / 1000) - new Date(ms).getTimezoneOffset() * MINUTE_S;
}

export const wallNow = () => wallAt(Date.now());

export const deviceZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;
