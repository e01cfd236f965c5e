//! The readings at which a record is sampled.

use lowcast::internal::labels::{Outcome, Target};
use lowcast::{Moment, Reading};

use crate::cache::Cached;

pub const DAY_S: i64 = 86_400;
/// When nights are scored, in seconds after midnight.
pub const BEDTIME_S: i64 = 22 * 3600;
/// A reading older than this does not speak for a time on the clock.
pub const FRESH_S: i64 = 20 * 60;

/// The places of the last reading before every so many minutes of the clock, and before bedtime if
/// the target has a night.
pub fn due_moments(readings: &[Reading], target: &Target, every_minutes: u32) -> Vec<usize> {
    let has_night = target.all_outcomes().into_iter().any(Outcome::is_night);
    let due = readings.windows(2).enumerate().filter(|(_, pair)| {
        let (now, next) = (pair[0].time, pair[1].time);
        has_night && is_last_before_mark(now, next, DAY_S, BEDTIME_S)
            || is_last_before_mark(now, next, i64::from(every_minutes) * 60, 0)
    });
    due.map(|(index, _)| index).collect()
}

/// About how many moments are due, without reading the record.
pub fn most_samples(person: &Cached, every_minutes: u32) -> usize {
    let marks = person.covered_s / (60 * i64::from(every_minutes)) + person.covered_s / DAY_S;
    person.readings.min(marks as usize + 1)
}

/// Whether a reading is the last up to one of the times `phase_s + n × every_s` on the wall clock.
pub fn is_last_before_mark(reading: Moment, next: Moment, every_s: i64, phase_s: i64) -> bool {
    let to_mark_s = (phase_s - reading.wall_s()).rem_euclid(every_s);
    to_mark_s <= FRESH_S && next.elapsed_s() - reading.elapsed_s() > to_mark_s
}
