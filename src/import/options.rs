//! What a person can tell the importer.

use serde::{Deserialize, Serialize};

use crate::glucose::Unit;

/// Whether 01/02/2024 is the first of February or the second of January.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DateOrder {
    /// The first of February.
    DayFirst,
    /// The second of January.
    MonthFirst,
}

/// Answers to the questions that a file can leave open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ImportOptions {
    /// The person's zone, as `Europe/Madrid`, `UTC` or `+04:00`. It overrides any in the files.
    pub time_zone: Option<String>,
    /// The zone in which to show UTC times where neither `time_zone` nor a file gives one.
    pub fallback_time_zone: Option<String>,
    /// The unit of a file whose header and values do not tell it.
    pub unit: Option<Unit>,
    /// The order of a file whose dates can all be read both ways.
    pub date_order: Option<DateOrder>,
}
