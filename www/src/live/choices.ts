import { useEffect, useState } from "preact/hooks";
import { THRESHOLD } from "../ui/shell/settings.ts";
import { shared } from "./stored.ts";

export const MOST_THRESHOLD_MG_DL = 90;
export const HIGHS_MG_DL = [140, 160, 180, 200, 220, 250, 270, 300, 350, 400];
export const HIGH_MINUTES = [0, 15, 30, 60, 120, 240];

/** The choices that only the live page has. */
export interface Choices {
  /** In mg/dL. Until one is chosen here, it is the file page's. */
  threshold: number | undefined;
  everyLow: boolean;
  /** In mg/dL. Without it no high sounds. */
  high: number | undefined;
  highMinutes: number;
  dims: boolean;
}

export type Choose = (changes: Partial<Choices>) => void;

const kept = shared("choices");

/** A value that the alarm would refuse gives way to the default, so that the alarm still starts. */
function parsed(text: string | null): Choices {
  let stored: Partial<Record<keyof Choices, unknown>> = {};
  try {
    stored = { ...JSON.parse(text ?? "{}") };
  } catch {}
  const mgDl = Math.round(Number(stored.threshold));
  return {
    threshold: mgDl >= THRESHOLD.min && mgDl <= MOST_THRESHOLD_MG_DL ? mgDl : undefined,
    everyLow: stored.everyLow === true,
    high: HIGHS_MG_DL.find((known) => known === stored.high),
    highMinutes: HIGH_MINUTES.find((known) => known === stored.highMinutes) ?? 60,
    dims: stored.dims !== false,
  };
}

/** The same in every tab. Nothing is stored until the person makes one. */
export function useChoices(): [Choices, Choose] {
  const [choices, setChoices] = useState(() => parsed(kept.read()));
  useEffect(() => {
    const listening = new AbortController();
    kept.listen((text) => setChoices(parsed(text)), listening.signal);
    return () => listening.abort();
  }, []);
  const choose: Choose = (changes) => {
    const chosen = { ...choices, ...changes };
    kept.write(JSON.stringify(chosen));
    setChoices(chosen);
  };
  return [choices, choose];
}
