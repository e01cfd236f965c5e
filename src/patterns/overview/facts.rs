//! What [`findings`](super::findings) returns. Glucose is in mg/dL and shares are in percent.

use serde::Serialize;

use crate::patterns::recurring::{Recurrence, Tally};

/// One thing that is worth saying first about a period.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Finding {
    /// What was found.
    pub fact: Fact,
    /// What it is about.
    pub tone: FindingTone,
    /// What to draw beside it.
    pub picture: Picture,
    /// Where to see more.
    pub evidence: Evidence,
}

/// The numbers of a [`Finding`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Fact {
    /// More time low than the target.
    TimeLow {
        /// The time under this.
        under_mg_dl: u16,
        /// In the period.
        percent: f64,
        /// In the period before, if that has enough readings.
        previous_percent: Option<f64>,
        /// The target.
        limit: f64,
        /// Of the lows of over two hours, those of the night.
        long_lows: Tally,
    },
    /// The time is within target, but some lows were long or went under 54.
    SeriousLows {
        /// Of the episodes under 54, those of the night.
        very_lows: Tally,
        /// Of the lows of over two hours, those of the night.
        long_lows: Tally,
    },
    /// When the period's lows came.
    LowWindow {
        /// Included.
        from_hour: u8,
        /// Not included.
        to_hour: u8,
        /// The period's days with a low then.
        count: Tally,
        /// Whether it is the whole record's confirmed window.
        confirmed: bool,
    },
    /// A confirmed pattern of the whole record that came true in the period too; or, where the
    /// period's lows share no time, the whole record's window if that stands out.
    Recurring {
        /// The pattern.
        pattern: Recurrence,
    },
    /// More time high than the target.
    TimeHigh {
        /// The time over this.
        over_mg_dl: u16,
        /// In the period.
        percent: f64,
        /// In the period before, if that has enough readings.
        previous_percent: Option<f64>,
        /// The target.
        limit: f64,
    },
    /// Better than the period before, by more than the person's usual swing.
    Improved {
        /// The time under this fell; if `None`, the time in range rose.
        under_mg_dl: Option<u16>,
        /// In the period.
        percent: f64,
        /// In the period before.
        previous_percent: f64,
    },
    /// Every target for time in a range is met.
    OnTarget {
        /// The time in range.
        percent: f64,
    },
}

/// What a [`Finding`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
#[serde(rename_all = "snake_case")]
pub enum FindingTone {
    /// Lows.
    Low,
    /// Highs.
    High,
    /// Good news.
    Good,
}

/// The numbers of a small picture.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Picture {
    /// A share of the time, beside the period before and the target.
    Share {
        /// In the period.
        percent: f64,
        /// In the period before.
        previous_percent: Option<f64>,
        /// The target.
        limit: Option<f64>,
    },
    /// The hours of the day, with a window marked.
    Hours {
        /// For each hour, the share of the period's days with a low in it.
        percent: Vec<f64>,
        /// Included.
        from_hour: u8,
        /// Not included.
        to_hour: u8,
    },
    /// A rate beside the person's base rate.
    Rates {
        /// In the pattern's cases.
        percent: f64,
        /// In the others.
        base_percent: f64,
    },
    /// The period's dates.
    Days {
        /// How many lows began on each.
        lows: Vec<u32>,
    },
}

/// Where a [`Finding`] can be checked.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Evidence {
    /// The part of the summary or the patterns.
    pub section: EvidenceSection,
    /// The dates to look at, if some matter more than others.
    pub days: Vec<String>,
}

/// A part of the summary or the patterns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
#[serde(rename_all = "snake_case")]
pub enum EvidenceSection {
    /// The summary's time in ranges.
    Ranges,
    /// The summary's episodes.
    Episodes,
    /// The recurring patterns.
    Recurring,
}
