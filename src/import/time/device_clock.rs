//! Finds where a device's wall clock was changed, and marks the readings of a repeated hour's
//! second pass. No reading's wall time is ever altered.

use super::change::{Change, SHIFTS_S};
use super::passes;
use super::point::Point;
use crate::import::cells::stamp::Clock;
use crate::import::cells::zone;
use crate::import::remarks::Tally;
use crate::import::sheets::{Format, Series};
use crate::moment::{HOUR, MINUTE};
use crate::record::MAX_STEP_S;

const ZONE_STEP_S: i64 = zone::STEP_S as i64;
const MOST_LOGGED: usize = 200;
const JITTER_S: i64 = 2 * MINUTE;
/// Glucose changes by less than this, in mg/dL, from one reading to the next.
const LARGEST_STEP_MG_DL: u16 = 50;

/// Groups the readings by device. Gives each device's changes, and then those that were logged.
pub fn find_changes(
    readings: &mut [Point<u16>],
    mut logged: Vec<Change>,
    format: &Format,
    tally: &mut Tally,
) -> Vec<Vec<Change>> {
    // Overlapping uploads log the same change again.
    logged.sort();
    logged.dedup();
    logged.truncate(MOST_LOGGED);
    readings.sort_by_key(|point| i64::from(point.origin.device));
    let mut found = Vec::new();
    for points in readings.chunk_by_mut(|a, b| a.origin.device == b.origin.device) {
        let steps = points.windows(2).map(|pair| (pair[1].written_s - pair[0].written_s).signum());
        if steps.sum::<i64>() < 0 {
            points.reverse();
        }
        if points.iter().any(|point| point.clock != Clock::Wall) {
            continue;
        }
        let has_counter = points.iter().any(|point| point.origin.counter > 0);
        let mut changes = if has_counter { by_counter(points) } else { by_order(points) };
        points.sort_by_key(|point| point.written_s);
        changes.extend(passes::untangle(points, &logged, format.series == Series::Single, tally));
        changes.sort();
        found.push(changes);
    }
    found.push(logged);
    found.retain(|changes| !changes.is_empty());
    found
}

/// Marks the leading points that repeat times from before a backward change.
fn mark_second_pass(points: &mut [Point<u16>], change: Change) {
    let repeated = points.iter_mut().take_while(|point| point.written_s < change.at_s);
    for point in repeated.take((*SHIFTS_S.end() / MINUTE) as usize) {
        point.clock = Clock::SecondPass;
    }
}

/// A transmitter counts seconds whatever the wall says, so their difference jumps at a change.
fn by_counter(points: &mut [Point<u16>]) -> Vec<Change> {
    let mut changes = Vec::new();
    let lead_s = |point: &Point<u16>| point.written_s - i64::from(point.origin.counter);
    let same_transmitter = |a: &Point<u16>, b: &Point<u16>| {
        a.origin.counter.min(b.origin.counter) > 0
            && (lead_s(a) - lead_s(b)).abs() <= *SHIFTS_S.end()
    };
    for run in points.chunk_by_mut(same_transmitter) {
        run.sort_by_key(|point| i64::from(point.origin.counter));
        let mut last_jump_s = i64::MAX;
        for index in 1..run.len() {
            let jump_s = lead_s(&run[index]) - lead_s(&run[index - 1]);
            let kept_time = std::mem::replace(&mut last_jump_s, jump_s.abs()) <= JITTER_S;
            let zones_s = (jump_s + ZONE_STEP_S / 2).div_euclid(ZONE_STEP_S) * ZONE_STEP_S;
            let shift_s = if (jump_s - zones_s).abs() <= JITTER_S { zones_s } else { jump_s };
            // The counter must have just shown that it keeps time, and one last reading far from
            // the rest is too little to go on.
            let counted_s = i64::from(run[index].origin.counter - run[index - 1].origin.counter);
            if kept_time
                && counted_s > 0
                && (counted_s <= MAX_STEP_S || index + 1 < run.len())
                && let Some(change) = Change::after(run[index - 1].written_s, shift_s)
            {
                mark_second_pass(&mut run[index..], change);
                changes.push(change);
            }
        }
    }
    changes
}

/// In a file in true order, the times step back by whole hours while the cadence and the curve
/// carry on. An overlapping export pasted below repeats the values too.
fn by_order(points: &mut [Point<u16>]) -> Vec<Change> {
    let mut changes = Vec::new();
    let is_step = |seconds| (1..=MAX_STEP_S).contains(&seconds);
    for index in 1..points.len() {
        let (last, next) = (points[index - 1], points[index]);
        let back_s = last.written_s - next.written_s;
        if !(1..12 * HOUR).contains(&back_s) {
            continue;
        }
        let shift_s = (back_s / HOUR + 1) * HOUR;
        let Some(change) = Change::after(last.written_s, -shift_s) else { continue };
        let before_s = index.checked_sub(2).map(|at| last.written_s - points[at].written_s);
        let after = points.get(index + 1);
        let after_s = after.map(|point| point.written_s - next.written_s);
        let is_expected = shift_s == HOUR && passes::is_autumn_night(next.written_s);
        let is_found = if is_expected {
            before_s.is_none_or(|step_s| step_s > 0)
                && after_s.is_none_or(is_step)
                && last.written_s / HOUR == next.written_s / HOUR
                && (is_step(shift_s - back_s) || !has_twin(&points[..index], &next))
        } else {
            before_s.is_some_and(|s| is_step(s) && (shift_s - back_s - s).abs() <= JITTER_S)
                && after_s.is_none_or(is_step)
                && last.value.abs_diff(next.value) <= LARGEST_STEP_MG_DL
                && has_first_pass(&points[..index], &next)
                && !has_twin(&points[..index], &next)
        };
        if is_found {
            mark_second_pass(&mut points[index..], change);
            changes.push(change);
        }
    }
    changes
}

/// The unbroken, ascending readings at the end of `earlier`, latest first, back to `point`'s time.
fn first_pass<'a>(
    earlier: &'a [Point<u16>],
    point: &Point<u16>,
) -> impl Iterator<Item = &'a Point<u16>> {
    let (from_s, mut later_s) = (point.written_s - JITTER_S, i64::MAX);
    earlier.iter().rev().take_while(move |other| {
        let ascends = other.written_s < std::mem::replace(&mut later_s, other.written_s);
        ascends && other.written_s >= from_s
    })
}

fn has_first_pass(earlier: &[Point<u16>], point: &Point<u16>) -> bool {
    first_pass(earlier, point).any(|other| other.written_s <= point.written_s + JITTER_S)
}

fn has_twin(earlier: &[Point<u16>], point: &Point<u16>) -> bool {
    first_pass(earlier, point)
        .any(|other| other.written_s <= point.written_s + JITTER_S && other.value == point.value)
}
