//! Tells a sensor's values from finger pricks and from a log's amounts by how often they come.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::import::remarks;
use crate::import::sheets::{Evidence, Sheet};
use crate::import::time::dates::Calendar;
use crate::moment::{HOUR, MINUTE};
use crate::record::MAX_STEP_S;

/// Closer values are copies of one.
pub const LEAST_STEP_S: i64 = 40;
/// Of steps; with fewer, any rhythm may be chance.
const ENOUGH_STEPS: usize = 3;
/// Of steady steps running: more than a low is rechecked or treated.
const LONG_RUN: usize = 4;
/// Of steady steps running: more than a meter is ever used for.
const SENSORS_RUN: usize = 10;
/// Nobody pricks a finger again and again as soon as this.
const LEAST_RECHECK_S: i64 = 6 * MINUTE;
/// No burst of rechecks lasts longer.
pub const LONGEST_BURST_S: i64 = 3 * HOUR;
/// A meter or a log is silent for longer than this between its bursts.
const LONG_GAP_S: i64 = 2 * HOUR;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Rhythm {
    Steady,
    /// A few values, minutes apart.
    Brief,
    /// Too few values to tell.
    Unclear,
    Seldom,
}

impl Rhythm {
    fn of(sorted_s: &[i64]) -> Self {
        let steps_s = sorted_s.windows(2).map(|two| two[1] - two[0]);
        let steps_s = steps_s.filter(|&step_s| step_s >= LEAST_STEP_S);
        let steps = steps_s.clone().count();
        let short = steps_s.clone().filter(|&step_s| step_s <= MAX_STEP_S).count();
        // A finger is often pricked twice, so it takes two short steps running. Readings that were
        // thinned to as few as one an hour have equal steps.
        let is_steady = |&(a, b): &(i64, i64)| {
            a.max(b) <= MAX_STEP_S || a.max(b) <= HOUR + MINUTE && (a - b).abs() <= MINUTE
        };
        let (mut steady, mut run, mut longest_run) = (0, 0, 0);
        for two in steps_s.clone().zip(steps_s.clone().skip(1)) {
            run = if is_steady(&two) { run + 1 } else { 0 };
            steady += usize::from(run > 0);
            longest_run = longest_run.max(run);
        }
        let is_unbroken = steps_s.clone().all(|step_s| step_s <= LONG_GAP_S);
        let keeps_on = match longest_run {
            _ if is_unbroken => steady > 0,
            SENSORS_RUN.. => true,
            LONG_RUN.. => {
                5 * steady >= 4 * (steps - 1) && Self::of_burst(sorted_s) != Some(Self::Seldom)
            }
            _ => false,
        };
        let is_dense = 2 * short > steps || is_unbroken && 3 * short >= steps;
        match steps {
            ENOUGH_STEPS.. if keeps_on && 4 * steady >= steps - 1 => {
                let is_one_burst = steps <= SENSORS_RUN && steps_s.sum::<i64>() <= LONGEST_BURST_S;
                Self::of_burst(sorted_s).filter(|_| is_one_burst).unwrap_or(Self::Steady)
            }
            1..ENOUGH_STEPS if short == steps => Self::Brief,
            ..ENOUGH_STEPS => Self::Unclear,
            _ if steps < 4 * ENOUGH_STEPS && is_dense => Self::Unclear,
            _ => Self::Seldom,
        }
    }

    /// Of values that may be rechecks; `None` where they come too fast for that. A sensor's steps
    /// are even, but so can a person's be who rechecks by the clock.
    fn of_burst(sorted_s: &[i64]) -> Option<Self> {
        let steps_s = sorted_s.windows(2).map(|two| two[1] - two[0]);
        let mut steps_s: Vec<_> = steps_s.filter(|&step_s| step_s >= LEAST_STEP_S).collect();
        steps_s.sort_unstable();
        let usual_s = *steps_s.get(steps_s.len().saturating_sub(1) / 2)?;
        let even = steps_s.iter().filter(|&step_s| (step_s - usual_s).abs() <= MINUTE).count();
        let rhythm = if 3 * even >= 2 * steps_s.len() { Self::Unclear } else { Self::Seldom };
        (usual_s >= LEAST_RECHECK_S).then_some(rhythm)
    }
}

/// Leaves out the values of each device that shows itself to be no sensor. Gives the devices with
/// too few values to tell, which count only where there is no sensor beside them.
pub fn sift(sheet: &mut Sheet, calendar: Calendar) -> Vec<u32> {
    if sheet.unproven.is_empty() {
        return Vec::new();
    }
    let mut times: BTreeMap<u32, Vec<i64>> = BTreeMap::new();
    for run in sheet.readings.chunk_by(|a, b| a.origin.device == b.origin.device) {
        let times_s = run.iter().filter_map(|entry| calendar.seconds(entry.stamp));
        times.entry(run[0].origin.device).or_default().extend(times_s);
    }
    let rhythm = |(device, mut times_s): (u32, Vec<i64>)| {
        times_s.sort_unstable();
        let evidence = sheet.unproven.get(&device);
        let rhythm = match (evidence, Rhythm::of(&times_s)) {
            (None, _) | (_, Rhythm::Steady) => Rhythm::Steady,
            (Some(Evidence::Logged), _) => Rhythm::Seldom,
            (Some(Evidence::Glucose), rhythm) => rhythm,
        };
        (device, rhythm)
    };
    let rhythms: BTreeMap<_, _> = times.into_iter().map(rhythm).collect();
    let has_seldom = rhythms.values().any(|&rhythm| rhythm == Rhythm::Seldom);
    sheet.readings.retain(|entry| {
        let is_seldom = has_seldom && rhythms[&entry.origin.device] == Rhythm::Seldom;
        if is_seldom {
            sheet.tally.add(&remarks::NO_RHYTHM, entry.origin.line);
        }
        !is_seldom
    });
    let has_sensor = rhythms.values().any(|&rhythm| rhythm == Rhythm::Steady);
    let is_unclear = |rhythm| rhythm == Rhythm::Unclear || rhythm == Rhythm::Brief && has_sensor;
    rhythms
        .into_iter()
        .filter(|&(_, rhythm)| is_unclear(rhythm))
        .map(|(device, _)| device)
        .collect()
}

/// Whether a time carries on from either end of a sensor's readings, as a table's last page does.
pub fn carries_on(sensor_s: &RangeInclusive<i64>, time_s: i64) -> bool {
    let reach_s = ENOUGH_STEPS as i64 * MAX_STEP_S;
    (0..=reach_s).contains(&(time_s - sensor_s.end()).max(sensor_s.start() - time_s))
}
