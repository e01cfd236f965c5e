import type { Disagreement, GlucoseRecord } from "lowcast";
import { engine } from "../../engine/index.ts";

/** Whose readings count where two records cover the same time. */
export type Preference = "earlier" | "later";

/** Two records as one. Two that disagree are joined only once the person has preferred one. */
export async function join(
  earlier: GlucoseRecord,
  later: GlucoseRecord,
  prefer?: Preference,
): Promise<{ record: GlucoseRecord } | { disagreement: Disagreement }> {
  if (prefer === "earlier") return { record: await engine.fill(earlier, later) };
  if (prefer === "later") return { record: await engine.fill(later, earlier) };
  const disagreement = await engine.disagreement(earlier, later);
  return disagreement ? { disagreement } : { record: await engine.merge([earlier, later]) };
}
