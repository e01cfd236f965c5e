import type { GlucoseRecord, TraceView } from "lowcast";
import { engine } from "../../engine/index.ts";
import { useAsync } from "../common/useAsync.ts";
import { HOUR_S } from "../locale/wall.ts";

/** Enough for a sensor that reads each minute, so that nothing is thinned. */
const MAX_POINTS = 1000;

/** The readings that run into the curve. */
export function useLastHours(record: GlucoseRecord): TraceView | undefined {
  const last = record.last.elapsed_s;
  const query = { from_s: last - 3 * HOUR_S, to_s: last + 1, max_points: MAX_POINTS };
  return useAsync((signal) => engine.traceView(record, query, { signal }), [record]).value;
}
