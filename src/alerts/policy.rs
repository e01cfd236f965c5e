//! What deserves a sound: one a dip, unless it gets worse.

use serde::{Deserialize, Serialize};

use super::event::Lowest;
use super::kind::{AlertKind, Matter};
use super::outbox::Carer;
use super::sensitivity::Sensitivity;
use super::signs::Signs;
use crate::glucose::VERY_LOW;
use crate::moment::{HOUR, MINUTE};

/// A low that is not deep sounds once it has lasted ten minutes, less one for a sensor's drift.
const LASTING_S: i64 = 9 * MINUTE;
/// Fewer minutes of a one-minute sensor's readings can be noise.
const BLIP_S: i64 = 4 * MINUTE;
/// The low that an answered warning foretold does not sound so soon after it, unless it is urgent.
const FORETOLD_S: i64 = 30 * MINUTE;
/// Nor does a stronger warning, since food takes this long to show.
const STRONGER_AFTER_S: i64 = 20 * MINUTE;
/// An urgent low is worse still at the bottom of a sensor's range, and over once it is back at this.
const FLOOR_MG_DL: u16 = 40;
const EASED_MG_DL: u16 = 62;
const NIGHT_S: i64 = 6 * HOUR;
const STRONG_CHANCE: f32 = 0.8;
const STRONG_WARNING_RANK: u8 = 2;

/// When a high rings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct HighLimit {
    /// Over this: 140 to 400.
    pub mg_dl: u16,
    /// For this long: 0 to 240.
    pub minutes: u32,
}

/// The choices that the alarm goes by.
#[derive(Clone, Debug, PartialEq)]
pub struct Policy {
    /// The least chance that warns.
    pub warn_at: f32,
    /// The least at which that sounds at night.
    pub night_at: f32,
    /// The least at which it sounds again after a weaker one.
    pub strong_at: f32,
    /// Whether a steady fall towards a low is a warning, and whether it sounds though it is not steep.
    pub heeds_falls: (bool, bool),
    /// Whether a shallow, brief low sounds too.
    pub rings_every_low: bool,
    /// How long a start may go without any reading before that rings.
    pub grace_s: i64,
    /// In the order in which they are called.
    pub carers: Vec<Carer>,
    /// How long each has to answer before the next is called.
    pub escalate_minutes: u32,
    /// The same for what is urgent.
    pub escalate_urgent_minutes: u32,
}

impl Default for Policy {
    fn default() -> Self {
        Self::new(Sensitivity::default())
    }
}

impl Policy {
    /// With no carers.
    pub fn new(sensitivity: Sensitivity) -> Self {
        let level = sensitivity.level();
        Self {
            warn_at: sensitivity.chance(),
            night_at: sensitivity.night_chance(),
            strong_at: STRONG_CHANCE,
            heeds_falls: (level >= 3, level >= 4),
            rings_every_low: level == 5,
            grace_s: 0,
            carers: Vec::new(),
            escalate_minutes: 10,
            escalate_urgent_minutes: 5,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Sound {
    Yes,
    /// Glucose is rising, so someone who has answered is not reminded.
    UnlessAnswered,
    /// Only where what came before it is still ringing.
    IfUnanswered,
    /// It is shown, and an alert that is ringing goes on.
    No,
}

/// What is wrong now.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Trouble {
    pub kind: AlertKind,
    pub rank: u8,
    pub sound: Sound,
    /// The reading, where it is low.
    #[serde(skip)]
    pub low: Option<Lowest>,
}

impl Trouble {
    pub fn of(kind: AlertKind) -> Self {
        Self { kind, rank: kind.rules().rank, sound: Sound::Yes, low: None }
    }
}

impl Policy {
    pub(super) fn trouble(&self, signs: Signs) -> Option<Trouble> {
        let low = Some(signs.reading.into());
        let reminder = |is_mending| if is_mending { Sound::UnlessAnswered } else { Sound::Yes };
        if signs.is_very_low {
            let sound = reminder(signs.is_recovering && signs.was_very_low);
            let urgent = Trouble::of(AlertKind::UrgentLow);
            let rank = urgent.rank + u8::from(signs.reading.mg_dl <= FLOOR_MG_DL);
            Some(Trouble { low, sound, rank, ..urgent })
        } else if signs.is_low {
            let sound = match signs.low_for_s {
                seconds if self.rings_every_low || signs.is_deep || seconds >= LASTING_S => {
                    reminder(signs.is_recovering && seconds > 0)
                }
                ..BLIP_S if signs.is_fine => Sound::No,
                _ => Sound::IfUnanswered,
            };
            Some(Trouble { low, sound, ..Trouble::of(AlertKind::Low) })
        } else {
            self.warning(signs).or(signs.is_high.then(|| Trouble::of(AlertKind::High)))
        }
    }

    fn warning(&self, signs: Signs) -> Option<Trouble> {
        let heading = signs.steady_heading.filter(|_| self.heeds_falls.0);
        if signs.is_recovering || signs.chance < self.warn_at && heading.is_none() {
            return None;
        }
        let is_night = signs.reading.time.second_of_day() < NIGHT_S;
        let is_deserved = signs.chance >= if is_night { self.night_at } else { self.warn_at }
            || heading.is_some_and(|mg_dl| self.heeds_falls.1 || mg_dl < VERY_LOW.into());
        let warning = Trouble::of(AlertKind::Warning);
        let is_strong = signs.chance.is_finite() && signs.chance >= self.strong_at;
        Some(Trouble {
            rank: if is_strong { STRONG_WARNING_RANK } else { warning.rank },
            sound: if is_deserved && !signs.has_just_left_low { Sound::Yes } else { Sound::No },
            ..warning
        })
    }

    /// How long after an answered alert a worse one is held back.
    pub(super) fn foretold_s(&self, answered: AlertKind, worse: AlertKind) -> i64 {
        match (answered, worse) {
            (AlertKind::Warning, AlertKind::Warning) => STRONGER_AFTER_S,
            (AlertKind::Warning, AlertKind::Low) if !self.rings_every_low => FORETOLD_S,
            _ => 0,
        }
    }

    /// The highest rank that is of that kind.
    pub(super) fn top_rank(kind: AlertKind) -> u8 {
        if kind == AlertKind::Warning { STRONG_WARNING_RANK } else { kind.rules().rank }
    }

    /// The worst that still counts as sounded. A low that comes back after it was over is another.
    pub(super) fn rank_kept(signs: Signs) -> u8 {
        match signs.reading.mg_dl {
            _ if !signs.is_low => STRONG_WARNING_RANK,
            mg_dl if mg_dl >= EASED_MG_DL && !signs.is_very_low => AlertKind::Low.rules().rank,
            _ => u8::MAX,
        }
    }

    /// How long a trouble must be gone before it is a new one. Uploads that always come late would
    /// otherwise ring at every reading.
    pub(super) fn remembered_s(matter: Matter) -> i64 {
        match matter {
            Matter::Blindness => 19 * MINUTE,
            Matter::Dip | Matter::High => 29 * MINUTE,
        }
    }

    pub(super) fn escalation_s(&self, kind: AlertKind) -> Option<i64> {
        let minutes =
            if kind.is_urgent() { self.escalate_urgent_minutes } else { self.escalate_minutes };
        kind.rules().escalates.then_some(i64::from(minutes) * MINUTE)
    }
}
