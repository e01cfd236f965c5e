//! Samples, as the trees take them.

use crate::patterns::feature::{FEATURE_COUNT, PatternFeature};
use crate::patterns::findings::Limit;
use crate::patterns::stats::Span;

/// A value for each [`PatternFeature`]; NaN where it is not known.
pub(in crate::patterns) type Values = [f64; FEATURE_COUNT];

#[derive(Clone, Debug)]
pub(in crate::patterns) struct Sample {
    pub values: Values,
    /// The block that it counts towards; a block's samples share their labels.
    pub block: usize,
    pub is_meal: bool,
    pub day: i64,
    /// The time that its labels are read from.
    pub next_span: Span,
    /// The lowest and the highest reading then.
    pub next_extremes: [u16; 2],
}

impl Sample {
    pub fn value(&self, feature: PatternFeature) -> f64 {
        self.values[feature as usize]
    }

    pub fn is_followed_by(&self, limit: Limit) -> bool {
        self.next_extremes.iter().any(|&mg_dl| limit.is_passed_at(mg_dl))
    }
}

pub(in crate::patterns) struct Samples {
    /// The features that are switched on and that the blocking has.
    pub features: Vec<PatternFeature>,
    /// In order of time.
    pub rows: Vec<Sample>,
}
