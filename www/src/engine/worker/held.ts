import type { GlucoseRecord } from "lowcast";
import { sameBytes, sameFiles } from "../../same-bytes.ts";
import type { Settings } from "../types.ts";

type Files = Required<Pick<Settings, "models" | "fits">>;

/**
 * Keeps one of the package's engines open for as long as jobs name the same record and models. Jobs
 * still name them, so that a worker which was ended can be replaced by another that knows nothing.
 */
export function holding<Engine extends { free(): void }>(
  open: (record: GlucoseRecord, files: Files) => Promise<Engine>,
) {
  let held: (Files & { bytes: Uint8Array; engine: Engine }) | undefined;
  return async (record: GlucoseRecord, { models = [], fits = [], ...options }: Settings = {}) => {
    const { bytes } = record;
    const isSame =
      held &&
      sameBytes(held.bytes, bytes) &&
      sameFiles(held.models, models) &&
      sameFiles(held.fits, fits);
    if (!held || !isSame) {
      held?.engine.free();
      held = undefined;
      held = { bytes, models, fits, engine: await open(record, { models, fits }) };
    }
    return { engine: held.engine, options };
  };
}
