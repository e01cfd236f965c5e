use serde::Serialize;

use crate::alerts::{AlertKind, AlertState, Remark, Trend};
use crate::forecast::{Curve, Forecast};
use crate::glucose::Unit;
use crate::live::Fault;
use crate::{Dose, Meal, Reading};

/// How things stand at one moment.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LiveStatus {
    /// A fresh low or warning outranks a failed poll.
    pub state: AlertState,
    /// Whether to sound the alarm now. It is true in one status only for each ring, and an alert rings
    /// again until it is answered or over.
    pub rings: bool,
    /// What is wrong, whether or not it deserves a sound.
    pub trouble: Option<AlertKind>,
    /// Whether an alert has rung and waits for an answer.
    pub awaits_answer: bool,
    /// The lengths of snooze to offer for it, in minutes.
    pub snooze_minutes: Vec<u32>,
    /// Seconds left of a pause.
    pub paused_s: Option<i64>,
    /// Seconds left of a snooze that covers this state.
    pub snoozed_s: Option<i64>,
    /// The last reading, however old.
    pub reading: Option<Reading>,
    /// Its age in seconds.
    pub age_s: Option<i64>,
    /// Whether it is under 15 minutes old and can be believed. Otherwise there is no trend, forecast or
    /// curve.
    pub is_fresh: bool,
    /// The change over the last 15 minutes.
    pub change_mg_dl: Option<i32>,
    /// The same as an arrow.
    pub trend: Option<Trend>,
    /// The three hours up to the last reading.
    pub recent: Vec<Reading>,
    /// What the same readings in a file would give.
    pub forecasts: Vec<Forecast>,
    /// The next two hours.
    pub curve: Option<Curve>,
    /// What counts as low.
    pub threshold_mg_dl: u16,
    /// What counts as high, where highs ring.
    pub high_mg_dl: Option<u16>,
    /// The last meal logged in the past day.
    pub last_meal: Option<Meal>,
    /// The last dose of rapid insulin logged in the past day.
    pub last_dose: Option<Dose>,
    /// The present, in Unix seconds by the clock that is believed.
    pub now_s: i64,
    /// Why the last poll failed, if it did.
    pub fault: Option<Fault>,
    /// Those that bear on the state come first.
    pub remarks: Vec<Remark>,
    /// The unit that the site shows.
    pub unit: Unit,
}
