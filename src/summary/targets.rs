//! The consensus targets for most adults with type 1 diabetes (Battelino et al. 2019).

use serde::Serialize;

use super::Ranges;

/// A figure beside its target, both in percent.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Target {
    pub value: f64,
    pub limit: f64,
    /// Judged on the value to one decimal, so that the verdict agrees with the figure shown.
    pub met: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Targets {
    /// Time under 54 mg/dL, to be below its limit.
    pub very_low: Target,
    /// All time under 70, to be below its limit.
    pub below_range: Target,
    /// Time from 70 to 180, to be over its limit.
    pub in_range: Target,
    /// All time over 180, to be below its limit.
    pub above_range: Target,
    /// Time over 250, to be below its limit.
    pub very_high: Target,
    /// The coefficient of variation, to be at most its limit.
    pub cv: Target,
}

impl Targets {
    pub(super) fn of(ranges: &Ranges, cv: f64) -> Self {
        let target = |value: f64, meets: fn(&f64, &f64) -> bool, limit| Target {
            value,
            limit,
            met: meets(&((value * 10.0).round() / 10.0), &limit),
        };
        Self {
            very_low: target(ranges.very_low, f64::lt, 1.0),
            below_range: target(ranges.very_low + ranges.low, f64::lt, 4.0),
            in_range: target(ranges.in_range, f64::gt, 70.0),
            above_range: target(ranges.high + ranges.very_high, f64::lt, 25.0),
            very_high: target(ranges.very_high, f64::lt, 5.0),
            cv: target(cv, f64::le, 36.0),
        }
    }
}
