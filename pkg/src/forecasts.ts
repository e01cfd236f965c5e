import type {
  Card,
  CurvePoint,
  Forecast,
  GlucoseRecord,
  PersonalFit,
  ReviewedReplay,
  WordedOutlook,
} from "../wasm/cpu/cpu.js";
import * as cpu from "../wasm/cpu/cpu.js";
import { Engine, type ModelSettings, type RunSettings } from "./engine.ts";
import { bytesOf, call, checkedBytes } from "./module.ts";

export interface ForecastSettings extends ModelSettings, RunSettings {}

/** Opens an engine for one job. */
export async function once<Opened extends { free(): void }, Result>(
  open: (record: GlucoseRecord, settings: ModelSettings) => Promise<Opened>,
  record: GlucoseRecord,
  { models, fits, ...settings }: ForecastSettings,
  job: (engine: Opened, settings: RunSettings) => Promise<Result>,
): Promise<Result> {
  // An engine may start without a record, but here a missing one is a mistake.
  bytesOf(record);
  const engine = await open(record, { models, fits });
  return job(engine, settings).finally(() => engine.free());
}

/** Each task's forecast and the curve, at the last reading. */
export function outlook(
  record: GlucoseRecord,
  settings: ForecastSettings = {},
): Promise<WordedOutlook> {
  return once(Engine.open, record, settings, (engine, run) => engine.outlook(run));
}

/** Each task's chance at the last reading and what drove it, or why there is none. */
export async function forecast(
  record: GlucoseRecord,
  settings: ForecastSettings = {},
): Promise<Forecast[]> {
  return (await outlook(record, settings)).forecasts;
}

/** Every forecast along the record, each from what was known at its time, and how well they did. */
export function replay(
  record: GlucoseRecord,
  settings: ForecastSettings = {},
): Promise<ReviewedReplay> {
  return once(Engine.open, record, settings, (engine, run) => engine.replay(run));
}

/** The curve at a replay's reading of that place, counted from its first. Needs `replay_curve`. */
export function curveAt(
  { curve }: Pick<ReviewedReplay, "curve">,
  row: number,
): CurvePoint[] | undefined {
  const points = curve?.minutes.map((minutes, place) => {
    const at = (offset: number) =>
      curve.mg_dl[3 * (row * curve.minutes.length + place) + offset] ?? Number.NaN;
    return { minutes, q10: at(0), q50: at(1), q90: at(2) };
  });
  return points?.some(({ q50 }) => Number.isNaN(q50)) ? undefined : points;
}

/** Adapts the models to the record's earlier weeks, and keeps what is better on its later ones. */
export function fit(record: GlucoseRecord, settings: ForecastSettings = {}): Promise<PersonalFit> {
  return once(Engine.open, record, settings, (engine, run) => engine.fit(run));
}

/** Checks a model file, down to its weights fitting its network, and gives its card. */
export function modelCard(file: Uint8Array): Card {
  return call(() => cpu.card(checkedBytes(file, "A model")));
}

/** The cards of the models that forecast when these files are passed as `models` and `fits`. */
export async function cardsInUse(models?: Uint8Array[], fits?: Uint8Array[]): Promise<Card[]> {
  const engine = await Engine.open(undefined, { models, fits });
  const cards = engine.cards();
  engine.free();
  return cards;
}
