//! Which readings get a forecast, told without looking at later ones.

use crate::labels::Outcome;
use crate::moment::{DAY, MINUTE};
use crate::record::MAX_STEP_S;
use crate::{Moment, Reading};

/// How often a long horizon is forecast.
pub(crate) const SLOW_STEP_S: i64 = 15 * MINUTE;

pub(crate) fn is_due(outcome: Outcome, readings: &[Reading], index: usize) -> bool {
    if outcome.is_night() {
        return outcome.period(readings[index].time).is_some();
    }
    outcome.is_short() || index + 1 == readings.len() || marks_a_quarter(readings, index)
}

/// The reading that is likely the last of its quarter of an hour, or the first after a quarter that
/// had none such.
fn marks_a_quarter(readings: &[Reading], index: usize) -> bool {
    let quarter = |index: usize| (readings[index].time.wall_s() - 1).div_euclid(SLOW_STEP_S);
    let closes = |index: usize| {
        let step_s =
            readings[index].time.elapsed_s() - readings[index.saturating_sub(1)].time.elapsed_s();
        (quarter(index) + 1) * SLOW_STEP_S - readings[index].time.wall_s() < step_s
    };
    closes(index) || index > 0 && quarter(index) - quarter(index - 1) > i64::from(closes(index - 1))
}

/// The latest time that the clock showed `minute` past midnight, up to `now`.
pub(crate) fn last_bedtime(now: Moment, minute: u16) -> Moment {
    now.plus(-(now.second_of_day() - i64::from(minute) * MINUTE).rem_euclid(DAY))
}

/// The last reading up to a bedtime, if it is fresh and in the hours of night forecasts; for a
/// bedtime of 20:00, which has none before it, the first after.
pub(crate) fn bedtime_reading(readings: &[Reading], bedtime: Moment) -> Option<usize> {
    // The clock may have been changed since, so the wall clock is searched, near the right place.
    let place = |offset_s| {
        readings.partition_point(|r| r.time.elapsed_s() < bedtime.elapsed_s() + offset_s)
    };
    let near = (place(-DAY / 2)..place(DAY / 2)).filter(|&index| {
        let time = readings[index].time;
        (time.wall_s() - bedtime.wall_s()).abs() <= MAX_STEP_S
            && Outcome::Night.period(time).is_some()
    });
    let before = near.clone().rfind(|&index| readings[index].time.wall_s() <= bedtime.wall_s());
    let opens_the_hours = Outcome::Night.period(bedtime.plus(-MAX_STEP_S)).is_none();
    before.or_else(|| near.clone().next().filter(|_| opens_the_hours))
}

/// The reading at each bedtime from the reading `first` on, in order.
pub(crate) fn bedtime_readings(readings: &[Reading], first: usize, minute: u16) -> Vec<usize> {
    let mut bedtimes: Vec<Moment> = Vec::new();
    for reading in &readings[first..] {
        // From each reading its nearest bedtime, so that years without readings cost nothing.
        let nearest = last_bedtime(reading.time.plus(DAY / 2), minute);
        let is_new = bedtimes.last().is_none_or(|last| last.wall_s() < nearest.wall_s());
        if is_new && nearest.wall_s() <= readings[readings.len() - 1].time.wall_s() {
            bedtimes.push(nearest);
        }
    }
    let indices = bedtimes.into_iter().filter_map(|bedtime| bedtime_reading(readings, bedtime));
    indices.filter(|&index| index >= first).collect()
}
