//! The consensus targets for type 1 diabetes (Battelino et al. 2019).

use serde::{Deserialize, Serialize};

use super::distribution::{Distribution, Ranges};
use crate::catalogue::Message;
use crate::glucose::{HIGH, LOW, TIGHT_HIGH, VERY_HIGH, VERY_LOW};
use crate::{Error, ErrorKind, Result};

const PREGNANCY_LOW: u16 = 63;

/// Whose targets apply.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum TargetSet {
    /// Most adults.
    #[default]
    Adults,
    /// Older people, and those at high risk from lows.
    Older,
    /// Pregnancy with type 1 diabetes, where the range is 63 to 140 mg/dL.
    Pregnancy,
    /// One's own range. The consensus says nothing of how much time to spend in it.
    Own {
        /// The lowest value in range, from 55 mg/dL.
        low_mg_dl: u16,
        /// The highest, up to 250.
        high_mg_dl: u16,
    },
}

impl TargetSet {
    pub(crate) fn range(self) -> (u16, u16) {
        match self {
            Self::Adults | Self::Older => (LOW, HIGH),
            Self::Pregnancy => (PREGNANCY_LOW, TIGHT_HIGH),
            Self::Own { low_mg_dl, high_mg_dl } => (low_mg_dl, high_mg_dl),
        }
    }

    pub(super) fn check(self) -> Result<()> {
        let (low, high) = self.range();
        if VERY_LOW < low && low < high && high <= VERY_HIGH {
            return Ok(());
        }
        Err(Error::of(ErrorKind::InvalidSetting, Message::new("period-error-own-range")))
    }
}

/// A figure beside its target, both in percent.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Target {
    /// The figure.
    pub value: f64,
    /// What it is held against.
    pub limit: f64,
    /// Judged on the value to one decimal, so that the verdict agrees with the figure shown.
    pub met: bool,
}

/// The targets for most adults.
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

impl Target {
    fn new(value: f64, meets: fn(&f64, &f64) -> bool, limit: f64) -> Self {
        Self { value, limit, met: meets(&((value * 10.0).round() / 10.0), &limit) }
    }
}

impl Targets {
    pub(super) fn of(ranges: &Ranges, cv: f64) -> Self {
        Self {
            very_low: Target::new(ranges.very_low, f64::lt, 1.0),
            below_range: Target::new(ranges.very_low + ranges.low, f64::lt, 4.0),
            in_range: Target::new(ranges.in_range, f64::gt, 70.0),
            above_range: Target::new(ranges.high + ranges.very_high, f64::lt, 25.0),
            very_high: Target::new(ranges.very_high, f64::lt, 5.0),
            cv: Target::new(cv, f64::le, 36.0),
        }
    }
}

/// The figures of one [`TargetSet`]. A target is `None` where the set has no such one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ChosenTargets {
    /// Which set.
    pub set: TargetSet,
    /// The lowest value in its range.
    pub low_mg_dl: u16,
    /// The highest.
    pub high_mg_dl: u16,
    /// Cut at those two in place of 70 and 180.
    pub ranges: Ranges,
    /// Time under 54 mg/dL, to be below its limit.
    pub very_low: Option<Target>,
    /// All time under the range, to be below its limit.
    pub below_range: Option<Target>,
    /// Time in the range, to be over its limit.
    pub in_range: Option<Target>,
    /// All time over the range, to be below its limit.
    pub above_range: Option<Target>,
    /// Time over 250, to be below its limit.
    pub very_high: Option<Target>,
    /// The coefficient of variation, to be at most its limit.
    pub cv: Target,
}

impl ChosenTargets {
    pub(super) fn of(set: TargetSet, time: &Distribution, cv: f64) -> Self {
        let (low_mg_dl, high_mg_dl) = set.range();
        let ranges = time.ranges_around(low_mg_dl, high_mg_dl);
        let usual = Targets::of(&ranges, cv);
        let all = Self {
            set,
            low_mg_dl,
            high_mg_dl,
            ranges,
            very_low: Some(usual.very_low),
            below_range: Some(usual.below_range),
            in_range: Some(usual.in_range),
            above_range: Some(usual.above_range),
            very_high: Some(usual.very_high),
            cv: usual.cv,
        };
        match set {
            TargetSet::Adults => all,
            TargetSet::Older => Self {
                very_low: None,
                below_range: Some(Target::new(usual.below_range.value, f64::lt, 1.0)),
                in_range: Some(Target::new(ranges.in_range, f64::gt, 50.0)),
                above_range: Some(Target::new(usual.above_range.value, f64::lt, 50.0)),
                very_high: Some(Target::new(ranges.very_high, f64::lt, 10.0)),
                ..all
            },
            TargetSet::Pregnancy => Self { very_high: None, ..all },
            TargetSet::Own { .. } => Self {
                below_range: None,
                in_range: None,
                above_range: None,
                very_high: None,
                ..all
            },
        }
    }
}
