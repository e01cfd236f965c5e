import type {
  Card,
  Forecast,
  ForecastOptions,
  GlucoseRecord,
  PersonalFit,
  ReviewedReplay,
} from "../wasm/cpu/cpu.js";
import * as cpu from "../wasm/cpu/cpu.js";
import { rethrow } from "./error.ts";
import { bytesOf, call, checkedBytes, json } from "./module.ts";

export interface ForecastSettings extends ForecastOptions {
  /** Model files, each of which takes over its tasks from the shipped and earlier ones. */
  models?: Uint8Array[];
  /** Called with the share done, from 0 to 1, by `replay` and `fit`. */
  onProgress?: (share: number) => void;
}

const checkedModels = (models: Uint8Array[]) => models.map((file) => checkedBytes(file, "A model"));

/** The arguments of either module's `replay` and `fit`; `forecast` takes the first three. */
export function runArguments(
  record: GlucoseRecord,
  { models = [], onProgress, ...options }: ForecastSettings,
) {
  const report = (share: number) => {
    // An exception must not unwind through Rust, which would leave the call pending for ever.
    try {
      onProgress?.(share);
    } catch (error) {
      console.error(error);
    }
  };
  return [bytesOf(record), json(options), checkedModels(models), { report }] as const;
}

/** Each task's chance at the last reading and what drove it, or why there is none. */
export async function forecast(
  record: GlucoseRecord,
  settings: ForecastSettings = {},
): Promise<Forecast[]> {
  const [bytes, options, models] = runArguments(record, settings);
  return call(() => cpu.forecast(bytes, options, models)).catch(rethrow);
}

/** Every forecast along the record, each from what was known at its time, and how well they did. */
export async function replay(
  record: GlucoseRecord,
  settings: ForecastSettings = {},
): Promise<ReviewedReplay> {
  return call(() => cpu.replay(...runArguments(record, settings))).catch(rethrow);
}

/** Adapts the models to the record's earlier weeks, and keeps what is better on its later ones. */
export async function fit(
  record: GlucoseRecord,
  settings: ForecastSettings = {},
): Promise<PersonalFit> {
  return call(() => cpu.fit(...runArguments(record, settings))).catch(rethrow);
}

/** Checks a model file, down to its weights fitting its network, and gives its card. */
export function modelCard(file: Uint8Array): Card {
  return call(() => cpu.card(checkedBytes(file, "A model")));
}

/** The cards of the models that forecast when these files are passed as `models`. */
export async function cardsInUse(models: Uint8Array[] = []): Promise<Card[]> {
  return call(() => cpu.cards(checkedModels(models))).catch(rethrow);
}
