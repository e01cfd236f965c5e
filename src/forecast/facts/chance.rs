//! What a forecast says.

use serde::Serialize;

use crate::Moment;
use crate::labels::Direction;
use crate::windows::Withheld;

/// The chance of one task, or the reason why there is none.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Forecast {
    /// Such as `low_night`, `low_30min`, `low_60min` or `low_24h`.
    pub task: String,
    /// Whether it is of a low or of a high.
    pub direction: Direction,
    /// What counts as low or high.
    pub threshold_mg_dl: u16,
    /// The reading that it was made at, or the bedtime that had none.
    pub made_at: Moment,
    /// False for the last night's forecast, which a record that ends outside 20:00 to 02:00 gets.
    pub at_last_reading: bool,
    /// The start of the period forecast.
    pub from: Moment,
    /// Its end.
    pub until: Moment,
    /// Exactly one of this and `withheld` is given.
    pub probability: Option<f32>,
    /// Why there is no chance to give, which does not mean that there is no risk.
    pub withheld: Option<Withheld>,
    /// `None` with under five days to tell it from.
    pub usual: Option<Usual>,
    /// What moved the chance most, strongest first.
    pub drivers: Vec<Driver>,
    /// For a night.
    pub halves: Option<NightHalves>,
    /// For the last night's forecast, where the record tells.
    pub happened: Option<Happened>,
    /// Whether a model fitted to this person made it.
    pub fitted: bool,
}

/// How often the same thing happened in the 28 days before the forecast.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Usual {
    /// `events` as a share of `of`.
    pub rate: f32,
    /// How many of those periods held the event.
    pub events: u32,
    /// Nights or days; for the next hours, moments half an hour apart.
    pub of: u32,
    /// Of the forecast with this rate. `None` where the forecast is withheld, and where it differs
    /// from the rate but such a difference has not been shown to mean anything.
    pub comparison: Option<AgainstUsual>,
}

/// How a chance compares with the person's usual rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum AgainstUsual {
    /// Clearly under it.
    Lower,
    /// Too close to tell apart.
    Near,
    /// Clearly over it.
    Higher,
}

/// Something about the readings, and how the chance differs from what it would be without it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Driver {
    /// What it is about.
    pub fact: DriverFact,
    /// In log odds: positive where it raises the chance over this person's usual.
    pub effect: f32,
}

/// What a driver is about.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum DriverFact {
    /// Glucose at the time, apart from its trend.
    Level {
        /// The reading.
        mg_dl: u16,
    },
    /// The last half hour's change, against glucose that was flat at this level.
    Trend {
        /// Negative for a fall.
        change_mg_dl: i32,
        /// The time that it took.
        minutes: u32,
    },
    /// The last 24 hours, against a usual day of this person's.
    LastDay {
        /// Their lowest reading.
        furthest_mg_dl: u16,
    },
    /// The last week's days, against this person's usual ones.
    RecentDays {
        /// Days with a reading beyond the threshold.
        events: u32,
        /// Days seen well enough to tell.
        of: u32,
    },
    /// The last week's nights, against this person's usual ones.
    RecentNights {
        /// Nights with 15 minutes or more beyond the threshold.
        events: u32,
        /// Nights seen well enough to tell.
        of: u32,
    },
    /// The hour of the day. No forecast gives it; it is kept for programs that name it.
    TimeOfDay,
    /// How glucose moved. No forecast gives it; it is kept for programs that name it.
    Movement {
        /// When.
        during: PastPeriod,
    },
}

/// A part of the time before a forecast.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum PastPeriod {
    /// The last few hours.
    LastHours,
    /// The last 24 hours.
    LastDay,
    /// The days before those.
    RecentDays,
    /// Their nights.
    RecentNights,
}

/// The chances in the two halves of the hours left. Both can hold a low, so they need not add up to
/// the night's.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NightHalves {
    /// Where the halves meet.
    pub middle: Moment,
    /// The chance before it.
    pub first: f32,
    /// The chance after it.
    pub second: f32,
}

/// What a forecast night held.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Happened {
    /// Whether there were 15 minutes or more beyond the threshold.
    pub event: bool,
    /// The lowest reading, which can be under the threshold too briefly to be an event.
    pub furthest_mg_dl: u16,
}
