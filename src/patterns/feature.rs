//! The 22 features of the paper's Table 2.

use serde::{Deserialize, Serialize};

/// Something known about a sample, which a tree may split on. Glucose is in mg/dL.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum PatternFeature {
    Glucose,
    GlucoseDayBefore,
    /// Glucose now less glucose 24 hours ago.
    ChangeSinceDayBefore,
    Block,
    Hour,
    /// 1 where two meals' blocks overlap, and otherwise 0.
    Overlapped,
    /// Monday is 0.
    Weekday,
    MinutesSinceMeal,
    LastMealHour,
    PreviousBlockMean,
    PreviousBlockSd,
    PreviousBlockMax,
    PreviousBlockMin,
    PreviousBlockCarbs,
    PreviousBlockInsulin,
    PreviousDayMean,
    PreviousDaySd,
    PreviousDayMax,
    PreviousDayMin,
    PreviousDayCarbs,
    PreviousDayInsulin,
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
