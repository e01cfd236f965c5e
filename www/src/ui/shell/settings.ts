import { useState } from "preact/hooks";
import type { Unit } from "../locale/format.ts";
import { browserLanguage, LANGUAGES, type Language } from "../locale/strings.ts";

export const UNITS = ["mg/dL", "mmol/L"] as const;
export const THRESHOLD = { min: 54, usual: 70, max: 80 } as const;
/** Each half hour from 20:00 to 02:00, in minutes after midnight. */
export const BEDTIMES = Array.from({ length: 13 }, (_, step) => (20 * 60 + step * 30) % (24 * 60));
const USUAL_BEDTIME = 22 * 60;

export interface Settings {
  language: Language;
  /** Until the person picks one, the page follows their file. */
  unit: Unit | undefined;
  /** Forecasts give the chance of going under this, in mg/dL. */
  threshold: number;
  /** When past nights are forecast: one of `BEDTIMES`. */
  bedtime: number;
}

const key = (name: keyof Settings) => `lowcast.${name}`;

// A browser that forbids storage throws on any use of it. Choices then last for the visit.
function stored(name: keyof Settings): string | null {
  try {
    return localStorage.getItem(key(name));
  } catch {
    return null;
  }
}

function store(name: keyof Settings, value: string): void {
  try {
    localStorage.setItem(key(name), value);
  } catch {}
}

function load(): Settings {
  const language = new URLSearchParams(location.search).get("lang") ?? stored("language");
  const threshold = Number(stored("threshold"));
  const allowed =
    Number.isInteger(threshold) && threshold >= THRESHOLD.min && threshold <= THRESHOLD.max;
  return {
    language: LANGUAGES.find((known) => known === language) ?? browserLanguage(),
    unit: UNITS.find((known) => known === stored("unit")),
    threshold: allowed ? threshold : THRESHOLD.usual,
    bedtime: BEDTIMES.find((known) => String(known) === stored("bedtime")) ?? USUAL_BEDTIME,
  };
}

export type ChangeSetting = <Name extends keyof Settings>(name: Name, to: Settings[Name]) => void;

/** The person's choices. Nothing is stored until they make one. */
export function useSettings() {
  const [settings, setSettings] = useState(load);
  const change: ChangeSetting = (name, to) => {
    store(name, String(to));
    setSettings((last) => ({ ...last, [name]: to }));
  };
  // The language stays for the visit, so that the person can read what happened.
  const reset = () => setSettings(({ language }) => ({ ...load(), language }));
  return { settings, change, reset };
}
