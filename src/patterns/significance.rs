//! What it takes to be confirmed, for the trees' patterns and the recurring ones alike.

/// At most 1 record in 20 that has no pattern may confirm one. Half of that is kept in hand,
/// because the test takes blocks to be independent and those of one day are not.
const SIGNIFICANCE: f64 = 0.025;
/// One bad day can fill several blocks, and is not a pattern.
pub(super) const FEWEST_DAYS: usize = 3;

/// `p_value` is that of the unseen days, times the number of patterns tried on them; `days` is on
/// how many of them the pattern came true.
pub(super) fn passes(p_value: f64, days: usize) -> bool {
    p_value <= SIGNIFICANCE && days >= FEWEST_DAYS
}
