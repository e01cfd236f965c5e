//! The 22 features of the paper's Table 2.

use serde::{Deserialize, Serialize};

/// Something known about a sample, which a tree may split on. Glucose is in mg/dL.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum PatternFeature {
    /// Glucose now.
    Glucose,
    /// Glucose 24 hours ago.
    GlucoseDayBefore,
    /// Glucose now less glucose 24 hours ago.
    ChangeSinceDayBefore,
    /// The block's number.
    Block,
    /// From 0 to 23.
    Hour,
    /// 1 where two meals' blocks overlap, and otherwise 0.
    Overlapped,
    /// Monday is 0.
    Weekday,
    /// Since the last logged meal.
    MinutesSinceMeal,
    /// That meal's hour.
    LastMealHour,
    /// The previous block's mean glucose.
    PreviousBlockMean,
    /// The previous block's standard deviation.
    PreviousBlockSd,
    /// The previous block's highest reading.
    PreviousBlockMax,
    /// The previous block's lowest reading.
    PreviousBlockMin,
    /// The previous block's carbohydrate.
    PreviousBlockCarbs,
    /// The previous block's rapid insulin.
    PreviousBlockInsulin,
    /// The previous day's mean glucose.
    PreviousDayMean,
    /// The previous day's standard deviation.
    PreviousDaySd,
    /// The previous day's highest reading.
    PreviousDayMax,
    /// The previous day's lowest reading.
    PreviousDayMin,
    /// The previous day's carbohydrate.
    PreviousDayCarbs,
    /// The previous day's rapid insulin.
    PreviousDayInsulin,
    /// The previous day's mean amplitude of glycemic excursions.
    PreviousDayMage,
}

pub(super) const FEATURE_COUNT: usize = 22;

impl PatternFeature {
    /// Every feature, in the paper's order.
    pub const ALL: &[Self] = &[
        Self::Glucose,
        Self::GlucoseDayBefore,
        Self::ChangeSinceDayBefore,
        Self::Block,
        Self::Hour,
        Self::Overlapped,
        Self::Weekday,
        Self::MinutesSinceMeal,
        Self::LastMealHour,
        Self::PreviousBlockMean,
        Self::PreviousBlockSd,
        Self::PreviousBlockMax,
        Self::PreviousBlockMin,
        Self::PreviousBlockCarbs,
        Self::PreviousBlockInsulin,
        Self::PreviousDayMean,
        Self::PreviousDaySd,
        Self::PreviousDayMax,
        Self::PreviousDayMin,
        Self::PreviousDayCarbs,
        Self::PreviousDayInsulin,
        Self::PreviousDayMage,
    ];

    pub(super) fn needs_meals(self) -> bool {
        matches!(
            self,
            Self::Overlapped
                | Self::MinutesSinceMeal
                | Self::LastMealHour
                | Self::PreviousBlockCarbs
                | Self::PreviousDayCarbs
        )
    }
}
