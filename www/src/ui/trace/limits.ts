/** The consensus limits in mg/dL, for labels and guide lines. All classing is done in Rust. */
export const LIMITS = { veryLow: 54, low: 70, tight: 140, high: 180, veryHigh: 250 } as const;

/** The values that a glucose axis names, from the lowest up. */
export const AXIS_VALUES = [LIMITS.veryLow, LIMITS.low, LIMITS.high, LIMITS.veryHigh, 350, 450];

/** A glucose axis that holds `highest`, in few enough sizes that charts can be compared. */
export function axisRange(highest: number): [number, number] {
  return [30, Math.max(300, Math.ceil((highest + 5) / 50) * 50)];
}
