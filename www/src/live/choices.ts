import { useEffect, useState } from "preact/hooks";
import { type ChangeSetting, type Settings, THRESHOLD } from "../ui/shell/settings.ts";
import { shared, sharedForSite } from "./stored.ts";

export const MOST_THRESHOLD_MG_DL = 90;
export const HIGHS_MG_DL = [140, 160, 180, 200, 220, 250, 270, 300, 350, 400];
export const HIGH_MINUTES = [0, 15, 30, 60, 120, 240];

/** What sounds for one person. */
export interface Choices {
  /** In mg/dL. */
  threshold: number;
  sensitivity: number;
  everyLow: boolean;
  /** In mg/dL. Without it no high sounds. */
  high: number | undefined;
  highMinutes: number;
}

export type Choose = (changes: Partial<Choices>) => void;

type Fallback = Pick<Choices, "threshold" | "sensitivity">;

const USUAL: Fallback = { threshold: THRESHOLD.usual, sensitivity: 3 };

/** The page's own choices, and those of someone who has only been followed alone. */
const common = shared("choices");
/** Those of someone who has been followed beside others. They go with the site. */
const ownOf = (site: string) => sharedForSite("choices", site);

function fields(text: string | null | undefined): Record<string, unknown> {
  try {
    return { ...JSON.parse(text ?? "{}") };
  } catch {
    return {};
  }
}

/** A value that the alarm would refuse gives way to the default, so that the alarm still starts. */
function parsed(stored: Record<string, unknown>, fallback: Fallback): Choices {
  const mgDl = Math.round(Number(stored.threshold));
  return {
    threshold: mgDl >= THRESHOLD.min && mgDl <= MOST_THRESHOLD_MG_DL ? mgDl : fallback.threshold,
    sensitivity: [1, 2, 3, 4, 5].find((it) => it === stored.sensitivity) ?? fallback.sensitivity,
    everyLow: stored.everyLow === true,
    high: HIGHS_MG_DL.find((known) => known === stored.high),
    highMinutes: HIGH_MINUTES.find((known) => known === stored.highMinutes) ?? 60,
  };
}

/** Lets a person's choices follow them to a new address. */
export function moveChoices(from: string, to: string): void {
  const text = ownOf(from).read();
  if (text !== null && ownOf(to).read() === null) ownOf(to).write(text);
}

/**
 * The choices for each of `sites`, which must not change, and the page's. They are the same in every
 * tab. Someone followed alone shares the file page's sensitivity, and its threshold until they choose
 * one here. Once they are joined, they keep those as their own.
 */
export function useChoices(sites: string[], settings: Settings, change: ChangeSetting) {
  const stores = [common, ...sites.map(ownOf)];
  const [texts, setTexts] = useState(() => stores.map((store) => store.read()));
  const show = (slot: number, text: string) => setTexts((all) => all.with(slot, text));
  const write = (slot: number, values: object) => {
    stores[slot]?.write(JSON.stringify(values));
    show(slot, JSON.stringify(values));
  };
  const ofPage = fields(texts[0]);
  const changePage = (changes: object) => write(0, { ...ofPage, ...changes });

  const hasOwn = (place: number) => texts[place + 1] !== null;
  const choicesAt = (place: number): Choices =>
    place === 0 && !hasOwn(place)
      ? parsed(ofPage, settings)
      : parsed(fields(texts[place + 1]), USUAL);
  const chooseAt = (place: number, changes: Partial<Choices>) => {
    const { sensitivity, ...others } = changes;
    if (sites.length > 1 || hasOwn(place)) write(place + 1, { ...choicesAt(place), ...changes });
    else if (sensitivity === undefined) changePage(others);
    else change("sensitivity", sensitivity);
  };

  useEffect(() => {
    const listening = new AbortController();
    for (const [slot, store] of stores.entries())
      store.listen((text) => show(slot, text), listening.signal);
    for (const place of sites.keys()) if (sites.length > 1 && !hasOwn(place)) chooseAt(place, {});
    return () => listening.abort();
  }, []);
  const setDims = (dims: boolean) => changePage({ dims });
  return { choicesAt, chooseAt, dims: ofPage.dims !== false, setDims };
}
