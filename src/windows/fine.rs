//! Sensors that read more often than every five minutes. The models learnt from five-minute and
//! 15-minute ones, whose makers smooth each value, so finer readings are smoothed to look like those.

use std::borrow::Cow;

use crate::Reading;
use crate::moment::MINUTE;

/// A step under this is too short for a five-minute sensor, however its clock drifts.
const FINE_STEP_S: i64 = 4 * MINUTE;
/// Five one-minute readings, however their clock drifts.
pub(super) const NEARLY_FIVE_MINUTES_S: i64 = 9 * MINUTE / 2;
/// Bounds the work where readings are seconds apart.
const MOST_AVERAGED: usize = 32;

/// Whether most of the five steps up to a reading are short. A stray reading among five-minute ones
/// makes only two such steps.
pub(super) fn is_fine(readings: &[Reading], index: usize) -> bool {
    let steps = readings[index.saturating_sub(5)..=index].windows(2);
    let is_short =
        |pair: &&[Reading]| pair[1].time.elapsed_s() - pair[0].time.elapsed_s() < FINE_STEP_S;
    steps.filter(is_short).count() >= 3
}

/// Each fine reading becomes the mean of the five minutes up to it. That runs two minutes late,
/// which is less than a five-minute sensor's last reading does on average.
pub(super) fn smoothed(readings: &[Reading]) -> Cow<'_, [Reading]> {
    let mut smoothed = Cow::Borrowed(readings);
    for index in (0..readings.len()).filter(|&index| is_fine(readings, index)) {
        let start_s = readings[index].time.elapsed_s() - NEARLY_FIVE_MINUTES_S;
        let recent = readings[..=index].iter().rev().take(MOST_AVERAGED);
        let (sum, count) = recent
            .take_while(|reading| reading.time.elapsed_s() > start_s)
            .fold((0, 0), |(sum, count), reading| (sum + u32::from(reading.mg_dl), count + 1));
        smoothed.to_mut()[index].mg_dl = ((sum + count / 2) / count) as u16;
    }
    smoothed
}
