import type { TargetSet } from "lowcast";

export const NAMED_TARGETS = ["adults", "older", "pregnancy"] as const;
/** What the limits of one's own range may be, in mg/dL. */
export const OWN_RANGE = { min: 55, max: 250 } as const;

/** The set that a setting names: one of `NAMED_TARGETS`, or a range such as `70-160`. */
export function targetSet(text: unknown): TargetSet | undefined {
  const kind = NAMED_TARGETS.find((known) => known === text);
  if (kind) return { kind };
  const [low = 0, high = 0] = /^(\d+)-(\d+)$/.exec(String(text))?.slice(1).map(Number) ?? [];
  const allowed = OWN_RANGE.min <= low && low < high && high <= OWN_RANGE.max;
  return allowed ? { kind: "own", low_mg_dl: low, high_mg_dl: high } : undefined;
}
