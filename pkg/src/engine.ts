import type {
  Card,
  ForecastOptions,
  GlucoseRecord,
  PersonalFit,
  ReviewedReplay,
  WordedOutlook,
} from "../wasm/cpu/cpu.js";
import * as cpu from "../wasm/cpu/cpu.js";
import { invalidSetting, rethrow } from "./error.ts";
import { bytesOf, call, checkedBytes, json } from "./module.ts";

export interface ModelSettings {
  /** Model files, each of which takes over its tasks from the shipped and earlier ones. */
  models?: Uint8Array[];
  /** Files that `fit` gave. Each applies only while the model that it was made for is in use. */
  fits?: Uint8Array[];
}

export interface RunSettings extends ForecastOptions {
  /** Called with the share done, from 0 to 1, by `replay` and `fit`. */
  onProgress?: (share: number) => void;
}

/** The arguments of either module's `open_engine`. */
export function openArguments(record: GlucoseRecord | undefined, settings: ModelSettings) {
  const { models = [], fits = [], ...unknown } = settings;
  const [misspelt] = Object.keys(unknown);
  if (misspelt) throw invalidSetting(`invalid setting: unknown field \`${misspelt}\``);
  const checked = (files: Uint8Array[]) => files.map((file) => checkedBytes(file, "A model"));
  return [optionalBytes(record), checked(models), checked(fits)] as const;
}

/** The arguments of either module's `replay` and `fit`; `outlook` takes the first. */
export function runArguments({ onProgress, ...options }: RunSettings) {
  const report = (share: number) => {
    // An exception must not unwind through Rust, which would leave the call pending for ever.
    try {
      onProgress?.(share);
    } catch (error) {
      console.error(error);
    }
  };
  return [json(options), { report }] as const;
}

export const optionalBytes = (record: GlucoseRecord | undefined) =>
  record === undefined ? undefined : bytesOf(record);

/** wasm-bindgen would read anything else as 1970. */
function checkedSeconds(elapsedS: number): number {
  if (Number.isFinite(elapsedS)) return elapsedS;
  throw invalidSetting("A time must be the `elapsed_s` of a moment");
}

/**
 * A record and its verified models, held in wasm memory until `free` or the garbage collector lets
 * them go. It takes new readings, and answers at the last at a cost that does not grow with the
 * record. An answer is of the record as it stood when it was asked for.
 */
export class Engine {
  readonly #open: cpu.OpenEngine;
  /** The tasks whose fit was made for a model that is no longer in use: offer to fit again. */
  readonly outdatedFits: readonly string[];

  private constructor(open: cpu.OpenEngine) {
    this.#open = open;
    this.outdatedFits = open.outdated_fits();
  }

  /** Without a record it starts empty. Needs `init`. */
  static async open(record?: GlucoseRecord, settings: ModelSettings = {}): Promise<Engine> {
    const opening = call(() => cpu.open_engine(...openArguments(record, settings)));
    return new Engine(await opening.catch(rethrow));
  }

  /** Takes in readings, meals and doses: late, repeated and corrected ones too. */
  add(more: GlucoseRecord): void {
    call(() => this.#open.add(bytesOf(more)));
  }

  /** Makes everything from that `elapsed_s` on what `part` has there, so deletions arrive too. */
  replaceFrom(elapsedS: number, part?: GlucoseRecord): void {
    call(() => this.#open.replace_from(checkedSeconds(elapsedS), optionalBytes(part)));
  }

  /** Lets go of everything before that `elapsed_s`. */
  forgetBefore(elapsedS: number): void {
    call(() => this.#open.forget_before(checkedSeconds(elapsedS)));
  }

  /** A copy of all that it holds, which must include a reading. */
  record(): GlucoseRecord {
    return call(() => this.#open.record());
  }

  /** The cards of the models in use. */
  cards(): Card[] {
    return call(() => this.#open.cards());
  }

  /** Each task's forecast and the curve, at the last reading. */
  async outlook(settings: RunSettings = {}): Promise<WordedOutlook> {
    return call(() => this.#open.outlook(runArguments(settings)[0])).catch(rethrow);
  }

  /** Every forecast along the record, each from what was known at its time, and how well they did. */
  async replay(settings: RunSettings = {}): Promise<ReviewedReplay> {
    return call(() => this.#open.replay(...runArguments(settings))).catch(rethrow);
  }

  /** Adapts the models to the record's earlier weeks, and keeps what is better on its later ones. */
  async fit(settings: RunSettings = {}): Promise<PersonalFit> {
    return call(() => this.#open.fit(...runArguments(settings))).catch(rethrow);
  }

  free(): void {
    this.#open.free();
  }
}
