import { useEffect, useState } from "preact/hooks";
import { onErased } from "../../storage/erasure.ts";
import { type KeyTexts, onKeysReplaced, PREFIX, readKey, writeKey } from "../../storage/keys.ts";
import type { Unit } from "../locale/format.ts";
import { browserLanguage, knownLanguage, type Language } from "../locale/strings.ts";
import { targetSet } from "./targets.ts";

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
  /** How readily a low is warned of, from 1 to 5, in "Looking back" and on the live page. */
  sensitivity: number;
  /** The text that `targetSet` reads. */
  targets: string;
}

/** Each setting from its stored text; `undefined` where that is not one of its values. */
const PARSERS: { [Name in keyof Settings]: (text: unknown) => Settings[Name] | undefined } = {
  language: knownLanguage,
  unit: (text) => UNITS.find((known) => known === text),
  threshold(text) {
    const mgDl = Number(text);
    const allowed = Number.isInteger(mgDl) && mgDl >= THRESHOLD.min && mgDl <= THRESHOLD.max;
    return allowed ? mgDl : undefined;
  },
  bedtime: (text) => BEDTIMES.find((known) => String(known) === text),
  sensitivity: (text) => [1, 2, 3, 4, 5].find((known) => String(known) === text),
  targets: (text) => targetSet(text) && String(text),
};
const NAMES = Object.keys(PARSERS) as (keyof Settings)[];

const defaults = (): Settings => ({
  language: browserLanguage(),
  unit: undefined,
  threshold: THRESHOLD.usual,
  bedtime: USUAL_BEDTIME,
  sensitivity: 3,
  targets: "adults",
});

/** The settings among `texts`. Other names and impossible values are left out. */
export function parsedSettings(texts: Record<string, unknown>): Partial<Settings> {
  const values = NAMES.map((name) => [name, PARSERS[name](texts[name])]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/** As they are stored and backed up. No other key of the browser's storage is among them. */
export function settingTexts(settings: Partial<Settings>): Record<string, string> {
  const chosen = NAMES.filter((name) => settings[name] !== undefined);
  return Object.fromEntries(chosen.map((name) => [name, String(settings[name])]));
}

export const storedSettings = () =>
  parsedSettings(Object.fromEntries(NAMES.map((name) => [name, readKey(name)])));

/** What these keys now say: a setting whose key was removed is back at its default. */
function replaced(texts: KeyTexts): Partial<Settings> {
  const removed = Object.entries(defaults()).filter(([name]) => texts[name] === null);
  return { ...Object.fromEntries(removed), ...parsedSettings(texts) };
}

export type ChangeSetting = <Name extends keyof Settings>(name: Name, to: Settings[Name]) => void;

/** The person's choices, the same in every tab. Nothing is stored until they make one. */
export function useSettings() {
  const [settings, setSettings] = useState<Settings>(() => {
    const inAddress = parsedSettings({
      language: new URLSearchParams(location.search).get("lang"),
    });
    return { ...defaults(), ...storedSettings(), ...inAddress };
  });
  const show = (changes: Partial<Settings>) => setSettings((last) => ({ ...last, ...changes }));

  useEffect(() => {
    const onStorage = ({ key, newValue }: StorageEvent) => {
      const isErasedLanguage = key === `${PREFIX}language` && newValue === null;
      if (!key?.startsWith(PREFIX) || isErasedLanguage) return;
      show(replaced({ [key.slice(PREFIX.length)]: newValue }));
    };
    addEventListener("storage", onStorage);
    const stopHearing = onKeysReplaced((texts) => show(replaced(texts)));
    // The language stays for the visit, so that the person can read what happened.
    const stop = onErased(() => setSettings(({ language }) => ({ ...defaults(), language })));
    return () => {
      removeEventListener("storage", onStorage);
      stopHearing();
      stop();
    };
  }, []);

  const change: ChangeSetting = (name, to) => {
    for (const text of Object.values(settingTexts({ [name]: to }))) writeKey(name, text);
    show({ [name]: to });
  };
  return { settings, change };
}
