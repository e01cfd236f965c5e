import type { Disagreement, GlucoseRecord, Imported, ImportOptions } from "../wasm/cpu/cpu.js";
import * as cpu from "../wasm/cpu/cpu.js";
import { invalidSetting } from "./error.ts";
import { bytesOf, call, checkedBytes, json } from "./module.ts";

/** A file's name, which only messages use, and its content. */
export interface FileBytes {
  name: string;
  bytes: Uint8Array;
}

export interface ReadOptions extends ImportOptions {
  /** A record to merge the files into. */
  earlier?: GlucoseRecord;
  /** Called with the share read, from 0 to 1. */
  onProgress?: (share: number) => void;
}

type Source = Parameters<typeof cpu.read>[0][number];

declare const FileReaderSync:
  | (new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer })
  | undefined;

async function sourceOf(file: File | FileBytes): Promise<Source> {
  const name = String(file.name ?? "file");
  if (file instanceof Blob && typeof FileReaderSync !== "undefined") {
    const reader = new FileReaderSync();
    const slice = (start: number, end: number) =>
      new Uint8Array(reader.readAsArrayBuffer(file.slice(start, end)));
    return { name, size: file.size, slice };
  }
  const bytes =
    file instanceof Blob
      ? new Uint8Array(await file.arrayBuffer())
      : checkedBytes(file.bytes, "A file's `bytes`");
  return { name, size: bytes.length, slice: (start, end) => bytes.subarray(start, end) };
}

/**
 * Reads one person's exports, in any supported format, into one record. In a web worker a `File`
 * is streamed; elsewhere it is read whole.
 */
export async function readFiles(
  files: Iterable<File | FileBytes>,
  { earlier, onProgress, ...options }: ReadOptions = {},
): Promise<Imported> {
  const sources = await Promise.all([...files].map(sourceOf));
  const total = sources.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  // A file can be read out of order or in part twice, so this is an estimate.
  const counted = sources.map((source) => ({
    ...source,
    slice(start: number, end: number) {
      onProgress?.(Math.min(done / total, 1));
      done += end - start;
      return source.slice(start, end);
    },
  }));
  try {
    return call(() => cpu.read(counted, json(options), earlier && bytesOf(earlier)));
  } catch (error) {
    // The reader of Excel workbooks traps on some damage, where it should fail.
    if (error instanceof WebAssembly.RuntimeError) call(cpu.explain_trap);
    throw error;
  }
}

/** The record whose `bytes` these are, after checking them. */
export function restoreRecord(bytes: Uint8Array): GlucoseRecord {
  return call(() => cpu.restore(bytesOf({ bytes })));
}

/** One person's records as one. What they repeat counts once, as the earliest in the list has it. */
export function mergeRecords(records: GlucoseRecord[]): GlucoseRecord {
  return call(() => cpu.merge(records.map(bytesOf)));
}

/** How two records contradict each other over the same hours, if they do. Ask before merging those. */
export function findDisagreement(
  earlier: GlucoseRecord,
  later: GlucoseRecord,
): Disagreement | undefined {
  return call(() => cpu.disagreement(bytesOf(earlier), bytesOf(later)));
}

/** All of `kept`, and what `more` holds at the times when `kept` has no readings. */
export function fillRecord(kept: GlucoseRecord, more: GlucoseRecord): GlucoseRecord {
  return call(() => cpu.fill(bytesOf(kept), bytesOf(more)));
}

export interface SampleOptions {
  seed?: number;
  /** 1 to 3,660. */
  days?: number;
  /** The last reading is at or just before this, on this device's clock. */
  end?: Date;
}

/** Made-up readings, meals and doses of no real person: 90 days that end now, unless told. */
export function sampleRecord({
  seed = 1,
  days = 90,
  end = new Date(),
}: SampleOptions = {}): GlucoseRecord {
  const isDate = end.getFullYear() >= 1990 && end.getFullYear() < 2200;
  if (!(Number.isInteger(days) && days >= 1 && days <= 3660 && isDate)) {
    throw invalidSetting("A sample has 1 to 3,660 days, and ends in a year from 1990 to 2199.");
  }
  return call(() => cpu.sample(seed, days, end.getTime() / 1000, -60 * end.getTimezoneOffset()));
}
