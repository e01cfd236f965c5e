//! The time that each reading stands for.

use std::ops::Range;

use super::days::Days;
use crate::Reading;
use crate::moment::{DAY, MINUTE};
use crate::record::MAX_STEP_S;

/// No sensor reports less often than this.
const LONGEST_INTERVAL_S: i64 = 15 * MINUTE;
/// Shorter steps are one reading sent twice, and say nothing about the sensor's interval.
const SHORTEST_INTERVAL_S: i64 = 45;
/// What a reading with no neighbours stands for.
const LONE_READING_S: i64 = 5 * MINUTE;
/// How many earlier steps tell the sensor's interval.
const NEARBY_STEPS: usize = 8;

/// Seconds from a reading to the next one, if there is one.
pub(super) fn step_s(readings: &[Reading], index: usize) -> Option<i64> {
    Some(readings.get(index + 1)?.time.elapsed_s() - readings[index].time.elapsed_s())
}

/// The time until the next reading; before a gap, the sensor's interval just then.
pub(crate) fn span_s(readings: &[Reading], index: usize) -> i64 {
    match step_s(readings, index) {
        Some(step) if step <= MAX_STEP_S => step,
        _ => interval_s(readings, index),
    }
}

fn interval_s(readings: &[Reading], index: usize) -> i64 {
    let mut steps: Vec<i64> = (index.saturating_sub(NEARBY_STEPS)..index)
        .filter_map(|earlier| step_s(readings, earlier))
        .filter(|step| (SHORTEST_INTERVAL_S..=MAX_STEP_S).contains(step))
        .collect();
    steps.sort_unstable();
    steps.get(steps.len() / 2).map_or(LONE_READING_S, |&median| median.min(LONGEST_INTERVAL_S))
}

/// The readings of some days, with the rest of the record still in reach.
pub(super) struct Selection<'a> {
    pub record: &'a [Reading],
    pub days: Days,
    /// From the first reading on those days to the last. Where a clock was set back over
    /// midnight, some in between belong to other days.
    pub indices: Range<usize>,
}

impl<'a> Selection<'a> {
    /// `None` if the days hold no reading that stands for any time.
    pub fn of_days(record: &'a [Reading], days: Days) -> Option<Self> {
        let inside = |reading: &Reading| days.contains(reading.time);
        let indices = record.iter().position(inside)?..record.iter().rposition(inside)? + 1;
        let selection = Self { record, days, indices };
        let has_time = selection.spans().next().is_some();
        has_time.then_some(selection)
    }

    pub fn readings(&self) -> &'a [Reading] {
        &self.record[self.indices.clone()]
    }

    /// Each reading that stands for some time, with its seconds.
    pub fn spans(&self) -> impl Iterator<Item = (Reading, i64)> {
        self.indices
            .clone()
            .map(|index| (self.record[index], span_s(self.record, index)))
            .filter(|&(reading, span_s)| span_s > 0 && self.days.contains(reading.time))
    }

    /// The elapsed length of the days, less any part before the record starts or after it ends.
    pub fn length_s(&self) -> i64 {
        let (first, last) = (self.indices.start, self.indices.end - 1);
        let (start, end) = (self.record[first].time, self.record[last].time);
        let lead_s = if first == 0 { 0 } else { start.wall_s() - self.days.first * DAY };
        let tail_s = if last + 1 == self.record.len() {
            span_s(self.record, last)
        } else {
            (self.days.last + 1) * DAY - end.wall_s()
        };
        let strays = (first..last).filter(|&index| !self.days.contains(self.record[index].time));
        let other_days_s: i64 = strays.filter_map(|index| step_s(self.record, index)).sum();
        lead_s + end.elapsed_s() - start.elapsed_s() + tail_s - other_days_s
    }
}
