//! The shapes of differences in words. `report` fills them.

use serde::Serialize;

use super::rule::DifferenceVerdict;

/// Some figures under a heading.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DifferenceTable {
    /// What they have in common.
    pub heading: String,
    /// The headings of each row's `before`, `after` and `difference`.
    pub columns: [String; 3],
    /// One a figure.
    pub rows: Vec<DifferenceText>,
}

/// One [`Difference`](super::Difference) in words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DifferenceText {
    /// The figure.
    pub name: String,
    /// Its value in the days that are compared with.
    pub before: String,
    /// Its value in the days of interest.
    pub after: String,
    /// With its sign.
    pub difference: String,
    /// Empty with too little data.
    pub interval: String,
    /// To style it by.
    pub verdict: DifferenceVerdict,
    /// The verdict, with how many more days would tell.
    pub meaning: String,
}
