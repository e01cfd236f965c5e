//! The moments at which a task is asked, and what came of each.

use lowcast::internal::labels::Labeler;
use lowcast::{Moment, Reading};

use super::columns::{Question, Task};
use super::forecasts::Forecasts;
use crate::dataset::is_last_before_mark;

pub const HOUR_S: i64 = 3600;
pub const DAY_S: i64 = 24 * HOUR_S;
/// A short task, the curve and a warning count only after this long of readings, so that models whose
/// windows differ are scored at the same moments.
const SEEN_BEFORE_S: i64 = 2 * HOUR_S;
const SEEN_BEFORE_NIGHT_S: i64 = 5 * HOUR_S;
/// How much older than bedtime a night's forecast may be. A day's may be an hour old.
const OLDEST_AT_NIGHT_S: i64 = 20 * 60;

pub struct Asked {
    /// Of the present reading.
    pub index: usize,
    pub chance: Option<f32>,
    pub happened: bool,
}

/// Whether enough is known of the time before a reading.
pub fn has_history(labeler: &Labeler, reading: Reading) -> bool {
    labeler.covers(reading.time.elapsed_s() - SEEN_BEFORE_S, reading.time.elapsed_s())
}

/// Where a reading is the last up to one of the times `phase_s + n × every_s` on the wall clock, how
/// long it is until that time.
pub fn seconds_to_mark(
    readings: &[Reading],
    index: usize,
    every_s: i64,
    phase_s: i64,
) -> Option<i64> {
    let (now, next) = (readings[index].time, readings.get(index + 1)?.time);
    is_last_before_mark(now, next, every_s, phase_s)
        .then(|| (phase_s - now.wall_s()).rem_euclid(every_s))
}

pub fn asked(
    task: &Task,
    counts_current: bool,
    (readings, labeler): (&[Reading], &Labeler),
    forecasts: &Forecasts,
) -> Vec<Asked> {
    let Question { direction, outcome, threshold, bedtime_s } = task.question;
    let chances = &forecasts.columns[task.column];
    let (every_s, phase_s, seen_s, oldest_s) = match outcome.is_night() {
        true => (DAY_S, bedtime_s, SEEN_BEFORE_NIGHT_S, OLDEST_AT_NIGHT_S),
        false => (HOUR_S, 0, outcome.reach_s().min(DAY_S), HOUR_S),
    };
    let given = |row: usize| Some(chances[row]).filter(|chance| !chance.is_nan());
    let moment_and_chance = |row: usize, index: usize| {
        let now = readings[index].time;
        if forecasts.is_asked_where_it_answers {
            let is_due =
                !outcome.is_night() || seconds_to_mark(readings, index, every_s, phase_s).is_some();
            return given(row).filter(|_| is_due).map(|chance| (now, Some(chance)));
        }
        if outcome.is_short() {
            return has_history(labeler, readings[index]).then(|| (now, given(row)));
        }
        let mark_s = now.elapsed_s() + seconds_to_mark(readings, index, every_s, phase_s)?;
        let mark = Moment::new(mark_s, (now.wall_s() - now.elapsed_s()) as i32);
        let is_fresh = |&earlier: &usize| mark_s - readings[earlier].time.elapsed_s() <= oldest_s;
        let chance = (0..=index).rev().take_while(is_fresh).find_map(given);
        labeler.covers(mark_s - seen_s, mark_s).then_some((mark, chance))
    };
    let ask = |(row, &index): (usize, &usize)| {
        if !counts_current && direction.is_beyond(readings[index].mg_dl, threshold) {
            return None;
        }
        let (now, chance) = moment_and_chance(row, index)?;
        let extreme = labeler.extreme(outcome, now, counts_current)?;
        Some(Asked { index, chance, happened: extreme.is_beyond(direction, threshold) })
    };
    forecasts.indices.iter().enumerate().filter_map(ask).collect()
}
