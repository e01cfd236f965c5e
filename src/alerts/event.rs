//! What goes into the alarm, and what comes out.

use serde::{Deserialize, Serialize};

use super::kind::AlertKind;
use super::outbox::{Carer, Letter};
use super::signs::Signs;

/// Names an alert from one sound that needs an answer to the next. None is given twice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct AlertId(pub i64);

/// The worst of a low, to be told once it is past.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lowest {
    /// In Unix seconds.
    pub at_s: i64,
    /// How far the person's clock was ahead of that.
    pub offset_s: i32,
    /// The reading.
    pub mg_dl: u16,
}

impl From<crate::Reading> for Lowest {
    fn from(crate::Reading { time, mg_dl }: crate::Reading) -> Self {
        Self { at_s: time.elapsed_s(), offset_s: time.offset_s(), mg_dl }
    }
}

/// Why there is no reading to judge.
#[derive(Clone, Copy, Debug, Default)]
pub struct Absence {
    /// The last reading that is held, which may be none after a restart.
    pub last_s: Option<i64>,
    /// How long after it the silence rings.
    pub patience_s: i64,
    /// Set where readings come, but cannot be believed. That rings at once.
    pub distrust: Option<AlertKind>,
    /// Whether the latest that is known of glucose is low, where anything recent is.
    pub was_low: Option<bool>,
    /// Whether a logged sensor change explains it.
    pub is_warming_up: bool,
}

/// The answers and the pause that are in force, with no reading in them. Times are Unix seconds.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Quiet {
    pub(super) answers: Vec<(AlertKind, u8, i64)>,
    pub(super) paused_until_s: Option<i64>,
}

/// Something that the alarm is told.
#[derive(Clone, Debug)]
pub enum Event {
    /// What the newest reading and its forecast show. It is given again for as long as it is fresh.
    Reading(Signs),
    /// There is no fresh reading.
    Absence(Absence),
    /// Whether the last poll failed.
    Fault(bool),
    /// A low reading has come too late to be judged.
    LateLow(Lowest),
    /// A carer has answered the alert of that name.
    Answer(AlertId),
    /// Whoever is at the screen answers what it shows, for that many minutes. Zero takes that back.
    Snooze(u32),
    /// Only what is urgent rings for that many minutes. Zero ends a pause.
    Pause(u32),
    /// What was answered and paused elsewhere, as in another tab.
    Adopt(Quiet),
    /// A letter has reached its carer's notifier.
    Delivered(Carer, Letter),
    /// It has not. The notifier may have asked for a wait, in seconds.
    Undelivered(Carer, Letter, Option<u32>),
    /// Nothing but the time has changed.
    Time,
}

/// Something that the alarm's keeper must do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Effect {
    /// Sound on this device.
    Sound(AlertKind),
    /// Send a letter, and come back with its outcome.
    Tell(Carer, Letter),
}
