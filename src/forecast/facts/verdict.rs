//! What a track record comes to.

use serde::Serialize;

/// Whether a task's forecasts beat the person's usual rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// The whole interval of the skill is above zero.
    BetterThanUsual,
    /// As far as this record can tell.
    NoBetterThanUsual,
    /// Fewer than five days with a low.
    TooFewLows,
    /// Fewer than five days without one.
    TooFewWithoutLows,
}
