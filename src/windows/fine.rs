//! Sensors that read more often than every five minutes. The models learnt from five-minute and
//! 15-minute ones, whose makers smooth each value, so finer readings are smoothed to look like those.

use std::borrow::Cow;

use crate::Reading;
use crate::moment::MINUTE;

/// A step under this is too short for a five-minute sensor, however its clock drifts.
const FINE_STEP_S: i64 = 4 * MINUTE;
const SMOOTHED_OVER_S: i64 = 10 * MINUTE;
/// Bounds the work where readings are seconds apart.
const MOST_SMOOTHED: usize = 32;

/// Whether most of the five steps up to a reading are short. A stray reading among five-minute ones
/// makes only two such steps.
pub(super) fn is_fine(readings: &[Reading], index: usize) -> bool {
    let steps = readings[index.saturating_sub(5)..=index].windows(2);
    let is_short =
        |pair: &&[Reading]| pair[1].time.elapsed_s() - pair[0].time.elapsed_s() < FINE_STEP_S;
    steps.filter(is_short).count() >= 3
}

/// Each fine reading becomes the end of the straight line that best fits the minutes up to it. That
/// looks at no later reading and, unlike a mean, does not lag behind a steady fall.
pub(super) fn smoothed(readings: &[Reading]) -> Cow<'_, [Reading]> {
    let mut smoothed = Cow::Borrowed(readings);
    for index in (0..readings.len()).filter(|&index| is_fine(readings, index)) {
        smoothed.to_mut()[index].mg_dl = end_of_line(&readings[..=index]);
    }
    smoothed
}

fn end_of_line(past: &[Reading]) -> u16 {
    let present = past[past.len() - 1];
    let [mut count, mut ages, mut squares, mut values, mut products] = [0_i64; 5];
    for reading in past.iter().rev().take(MOST_SMOOTHED) {
        let age = present.time.elapsed_s() - reading.time.elapsed_s();
        if age > SMOOTHED_OVER_S {
            break;
        }
        count += 1;
        ages += age;
        squares += age * age;
        values += i64::from(reading.mg_dl);
        products += age * i64::from(reading.mg_dl);
    }
    match count * squares - ages * ages {
        0 => present.mg_dl,
        spread => ((values * squares - ages * products) as f64 / spread as f64).round() as u16,
    }
}
