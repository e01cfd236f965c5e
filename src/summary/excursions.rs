//! The consensus rule for one limit: an excursion starts with 15 consecutive minutes beyond the
//! limit and ends with 15 back inside.

use std::ops::Range;

use super::spans::{span_s, step_s};
use crate::moment::MINUTE;
use crate::record::MAX_STEP_S;
use crate::{Moment, Reading};

pub(super) const SUSTAINED_S: i64 = 15 * MINUTE;
const EXTENDED_S: i64 = 120 * MINUTE;
/// An excursion under way outlives a gap this long, such as two missed 15-minute readings.
const BRIDGED_STEP_S: i64 = 45 * MINUTE;

pub(crate) struct Excursion {
    /// From its first reading beyond the limit to its last.
    pub indices: Range<usize>,
    pub start: Moment,
    pub end: Moment,
    /// Whether over 120 consecutive minutes of it were beyond the limit.
    pub extended: bool,
}

impl Excursion {
    pub fn minutes(&self) -> f64 {
        (self.end.elapsed_s() - self.start.elapsed_s()) as f64 / MINUTE as f64
    }
}

/// Readings on one side of the limit with no gap between them.
struct Run {
    indices: Range<usize>,
    seconds: i64,
}

impl Run {
    fn from(readings: &[Reading], first: usize, stop: usize, side: impl Fn(u16) -> bool) -> Self {
        let mut last = first;
        while last + 1 < stop
            && side(readings[last + 1].mg_dl) == side(readings[first].mg_dl)
            && step_s(readings, last).is_some_and(|step| step <= MAX_STEP_S)
        {
            last += 1;
        }
        let between_s = readings[last].time.elapsed_s() - readings[first].time.elapsed_s();
        Self { indices: first..last + 1, seconds: between_s + span_s(readings, last) }
    }

    /// Sensors' clocks drift and exports drop the seconds, so three five-minute readings can span
    /// 14 minutes. Half a step at most keeps 14 one-minute readings from passing as 15.
    fn slack_s(&self) -> i64 {
        (self.seconds / (2 * self.indices.len() as i64)).min(MINUTE)
    }

    fn is_sustained(&self) -> bool {
        self.seconds + self.slack_s() >= SUSTAINED_S
    }

    fn is_extended(&self) -> bool {
        self.seconds - self.slack_s() > EXTENDED_S
    }
}

/// The excursions that touch `within`, whole even where they reach outside it.
pub(crate) fn find(
    readings: &[Reading],
    within: &Range<usize>,
    beyond: impl Fn(u16) -> bool + Copy,
) -> Vec<Excursion> {
    let mut next = settled(readings, (0..within.start).rev(), beyond).unwrap_or(0);
    let stop = settled(readings, within.end..readings.len(), beyond).unwrap_or(readings.len());
    let mut found = Vec::new();
    let mut open: Option<Excursion> = None;
    while next < stop {
        let run = Run::from(readings, next, stop, beyond);
        let (first, last) = (next, run.indices.end - 1);
        next = run.indices.end;
        if beyond(readings[first].mg_dl) {
            let end = readings[last].time.plus(span_s(readings, last));
            if let Some(excursion) = &mut open {
                excursion.indices.end = next;
                excursion.end = end;
                excursion.extended |= run.is_extended();
            } else if run.is_sustained() {
                let (start, extended) = (readings[first].time, run.is_extended());
                open = Some(Excursion { indices: run.indices, start, end, extended });
            }
        } else if run.is_sustained() {
            found.extend(open.take());
        }
        if step_s(readings, last).is_some_and(|step| step > BRIDGED_STEP_S) {
            found.extend(open.take());
        }
    }
    found.extend(open);
    found.retain(|found| found.indices.start < within.end && within.start < found.indices.end);
    found
}

/// Walks away from a stretch until an hour has passed inside the limit. Nothing beyond that
/// reading bears on the stretch, so a short period of a long record stays cheap.
fn settled(
    readings: &[Reading],
    mut walk: impl Iterator<Item = usize>,
    beyond: impl Fn(u16) -> bool,
) -> Option<usize> {
    let mut calm: Option<(i64, i64)> = None;
    walk.find(|&index| {
        let now_s = readings[index].time.elapsed_s();
        calm = match calm {
            _ if beyond(readings[index].mg_dl) => None,
            Some((since_s, last_s)) if (now_s - last_s).abs() <= MAX_STEP_S => {
                Some((since_s, now_s))
            }
            _ => Some((now_s, now_s)),
        };
        calm.is_some_and(|(since_s, _)| (now_s - since_s).abs() >= 4 * SUSTAINED_S)
    })
}
