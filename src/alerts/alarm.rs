//! When a state is worth ringing for.

use serde::{Deserialize, Serialize};

use super::signs::{Signs, patience_s};
use super::state::AlertState;
use crate::Reading;
use crate::moment::{HOUR, MINUTE};

/// Half an hour, less a minute for sensors that drift off their grid.
const REMINDER_S: i64 = 29 * MINUTE;
const VERY_LOW_REMINDER_S: i64 = 14 * MINUTE;
/// Readings must be back for this long before another silence is a new one: uploads that always
/// come late would otherwise ring at every reading.
const BACK_FOR_GOOD_S: i64 = 19 * MINUTE;
const LONGEST_SNOOZE_S: i64 = 2 * HOUR;
const LONGEST_LOW_SNOOZE_S: i64 = 30 * MINUTE;

/// What is rung for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Cause {
    Silence,
    Warning,
    Low,
    VeryLow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Snooze {
    cause: Cause,
    from_s: i64,
    until_s: i64,
}

impl Snooze {
    fn covers(self, cause: Cause) -> bool {
        cause == self.cause || cause != Cause::Silence && cause < self.cause
    }
}

/// The policy's memory of what has rung. Stored, it lets a program start again without repeating
/// an alert.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Alarm {
    /// When each cause last rang, in the order of `Cause`.
    rang_s: [Option<i64>; 4],
    cause: Option<Cause>,
    snooze: Option<Snooze>,
    last_reading_s: Option<i64>,
    /// The first reading since the last silence.
    back_since_s: Option<i64>,
    has_left_low: bool,
}

impl Alarm {
    /// Whether to ring for a fresh reading, taken at `reading_s`.
    pub(crate) fn on_reading(
        &mut self,
        signs: Signs,
        warn_at: f32,
        reading_s: i64,
        now_s: i64,
    ) -> bool {
        self.last_reading_s = Some(reading_s);
        if (reading_s - *self.back_since_s.get_or_insert(reading_s)).abs() >= BACK_FOR_GOOD_S {
            self.rang_s[Cause::Silence as usize] = None;
            self.snooze.take_if(|snooze| snooze.cause == Cause::Silence);
        }
        // Hovering at the threshold is one low, but a second dip is another.
        if signs.is_clear || self.has_left_low && signs.is_well_under {
            self.rang_s[Cause::Low as usize..].fill(None);
        }
        self.has_left_low = !signs.is_low || self.has_left_low && !signs.is_well_under;
        let cause = match signs.state(warn_at) {
            AlertState::Low if signs.is_very_low => Some(Cause::VeryLow),
            AlertState::Low => Some(Cause::Low),
            AlertState::Warning => Some(Cause::Warning),
            _ => None,
        };
        // A snooze is for the trouble at hand: a low that comes back is not covered.
        if let Some(snooze) = &mut self.snooze {
            snooze.cause = snooze.cause.min(cause.unwrap_or(Cause::Warning));
        }
        let was_told = self.cause >= Some(Cause::Low);
        self.cause = cause;
        let is_mending = cause == Some(Cause::Low) && signs.is_recovering && was_told;
        // By the readings' times, so that live alerts fall where a replay puts them.
        cause.is_some_and(|cause| !is_mending && self.rings(cause, reading_s, now_s))
    }

    /// Whether to ring for want of a fresh reading. One failed request is no reason, nor is a restart.
    pub(crate) fn on_silence(&mut self, past: &[Reading], now_s: i64) -> bool {
        self.last_reading_s = past.last().map(|last| last.time.elapsed_s()).or(self.last_reading_s);
        if self.last_reading_s.is_some_and(|last_s| (now_s - last_s).abs() <= patience_s(past)) {
            return false;
        }
        (self.cause, self.back_since_s) = (Some(Cause::Silence), None);
        self.rings(Cause::Silence, now_s, now_s)
    }

    fn rings(&mut self, cause: Cause, at_s: i64, now_s: i64) -> bool {
        let ended = self.snooze.take_if(|snooze| !(snooze.from_s..snooze.until_s).contains(&now_s));
        if self.snooze.is_some_and(|snooze| snooze.covers(cause)) {
            return false;
        }
        let pause_s = if cause == Cause::VeryLow { VERY_LOW_REMINDER_S } else { REMINDER_S };
        // The size alone, so that a clock set back cannot silence the alarm for long.
        let is_recent = |second: i64| (at_s - second).abs() < pause_s;
        if ended.is_none() && self.rang_s[cause as usize].is_some_and(is_recent) {
            return false;
        }
        self.rang_s[cause as usize] = Some(at_s);
        if cause >= Cause::Low {
            (self.rang_s[Cause::Low as usize], self.has_left_low) = (Some(at_s), false);
        }
        true
    }

    /// Silences what is ringing now, or else warnings, for at most two hours, and a low for at most
    /// half an hour. Anything worse still rings. Zero minutes ends a snooze.
    pub(crate) fn snooze(&mut self, minutes: u32, now_s: i64) {
        let cause = self.cause.unwrap_or(Cause::Warning);
        let longest_s = if cause >= Cause::Low { LONGEST_LOW_SNOOZE_S } else { LONGEST_SNOOZE_S };
        let until_s = now_s + longest_s.min(i64::from(minutes) * MINUTE);
        self.snooze = Some(Snooze { cause, from_s: now_s, until_s });
    }

    /// Seconds left of a snooze that covers how things stand.
    pub(crate) fn snoozed_s(&self, now_s: i64) -> Option<i64> {
        let snooze = self.snooze.filter(|it| it.covers(self.cause.unwrap_or(Cause::Warning)))?;
        (snooze.from_s..snooze.until_s).contains(&now_s).then_some(snooze.until_s - now_s)
    }
}
