import type {
  Episode,
  GlucoseRecord,
  Note,
  WordedMealLog,
  WordedNoteLog,
  Wording,
} from "../wasm/cpu/cpu.js";
import * as cpu from "../wasm/cpu/cpu.js";
import { bytesOf, call, json } from "./module.ts";

/**
 * The record with a note of at most 500 characters. `wall` is `YYYY-MM-DDTHH:MM` on the person's
 * clock, or a date alone for the whole of it.
 */
export function addNote(record: GlucoseRecord, wall: string, text: string): GlucoseRecord {
  return call(() => cpu.add_note(bytesOf(record), JSON.stringify(wall), String(text)));
}

/** The record without that note, which a merge with the file that it came from does not bring back. */
export function deleteNote(record: GlucoseRecord, { time, text }: Note): GlucoseRecord {
  return call(() =>
    cpu.delete_note(bytesOf(record), time.elapsed_s, JSON.stringify(time.wall), String(text)),
  );
}

/** The record with that low marked as pressure on the sensor, or with its mark taken off. */
export function markPressure(
  record: GlucoseRecord,
  { start, end }: Pick<Episode, "start" | "end">,
  isPressure = true,
): GlucoseRecord {
  const wall = JSON.stringify(start.wall);
  return call(() =>
    cpu.mark_pressure(bytesOf(record), start.elapsed_s, wall, end.elapsed_s, isPressure),
  );
}

/** The days and nights after each tag of the notes against the rest, and the notes as CSV. */
export function noteLog(record: GlucoseRecord, options: Wording = {}): WordedNoteLog {
  return call(() => cpu.note_log(bytesOf(record), json(options)));
}

/** Each meal by how far glucose rose after it, and the meals of each tag against the others. */
export function mealLog(record: GlucoseRecord, options: Wording = {}): WordedMealLog {
  return call(() => cpu.meal_log(bytesOf(record), json(options)));
}
