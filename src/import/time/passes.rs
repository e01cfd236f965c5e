//! In a file sorted by the wall clock, the two passes through a repeated hour are interleaved in
//! pairs. This finds such hours and tells the passes apart by the smoothest curve.

use std::ops::Range;

use jiff::civil::Weekday;

use super::change::Change;
use super::point::Point;
use crate::Moment;
use crate::import::cells::stamp::Clock;
use crate::import::remarks::{self, Tally};
use crate::moment::{HOUR, MINUTE};
use crate::record::MAX_STEP_S;

/// A sensor keeps its rhythm through a change of whole hours, so the passes nearly coincide.
const PAIR_S: i64 = 3 * MINUTE;
/// A clock set by hand leaves them up to half of a fifteen-minute step apart.
const LOOSE_PAIR_S: i64 = 8 * MINUTE;
const MOST_HOURS: i64 = 12;

/// Whether some country repeats this hour: Europe and North America in October and November, the
/// south in April, and a few just before midnight.
pub fn is_autumn_night(wall_s: i64) -> bool {
    let time = Moment::new(wall_s, 0).wall();
    let is_the_week = matches!((time.month(), time.day()), (10, 24..) | (4 | 11, ..=7));
    is_the_week
        && matches!(
            (time.weekday(), time.hour()),
            (Weekday::Sunday, 0..=3) | (Weekday::Thursday | Weekday::Saturday, 23)
        )
}

/// Marks second passes among readings sorted by wall time, and gives the changes that were not
/// logged. Only where the rows are surely of one device can travel explain a doubled stretch.
pub fn untangle(
    points: &mut [Point<u16>],
    logged: &[Change],
    is_one_device: bool,
    tally: &mut Tally,
) -> Vec<Change> {
    for change in logged.iter().filter(|change| change.shift_s < 0) {
        let window = between(points, change.at_s + change.shift_s, change.at_s);
        separate(points, window, LOOSE_PAIR_S, tally);
    }
    let firsts = pairs(points, 0..points.len(), PAIR_S);
    let times: Vec<_> = firsts.iter().map(|&index| points[index].written_s).collect();
    let mut changes = Vec::new();
    for stretch in times.chunk_by(|a, b| b - a <= 2 * MAX_STEP_S) {
        let Some((window, shift_s)) = repeated(points, stretch, is_one_device) else { continue };
        let at_s = points[window.end - 1].written_s + 1;
        if separate(points, window, PAIR_S, tally) {
            changes.push(Change { at_s, shift_s: -shift_s });
        }
    }
    changes
}

fn between(points: &[Point<u16>], from_s: i64, to_s: i64) -> Range<usize> {
    let index = |wall_s| points.partition_point(|point| point.written_s < wall_s);
    index(from_s)..index(to_s)
}

/// The first of each two readings that are clearly closer to each other than to their neighbours.
fn pairs(points: &[Point<u16>], window: Range<usize>, within_s: i64) -> Vec<usize> {
    let step_s = |at: usize| Some(points.get(at.checked_add(1)?)?.written_s - points[at].written_s);
    let is_pair = |&at: &usize| {
        step_s(at).is_some_and(|own_s| {
            let is_longer = |other| step_s(other).is_none_or(|other_s| 4 * other_s > 5 * own_s);
            own_s <= within_s && is_longer(at.wrapping_sub(1)) && is_longer(at + 1)
        })
    };
    (window.start..window.end.saturating_sub(1)).filter(is_pair).collect()
}

/// The readings and the length of the repeated time, if a stretch of pairs is that.
fn repeated(
    points: &[Point<u16>],
    stretch: &[i64],
    is_one_device: bool,
) -> Option<(Range<usize>, i64)> {
    let &[first_s, .., last_s] = stretch else { return None };
    let starts = between(points, first_s, last_s);
    let window = starts.start..starts.end + 2;
    let firsts = pairs(points, window.clone(), PAIR_S);
    let differing = firsts.iter().filter(|&&at| points[at].value != points[at + 1].value).count();
    let span_s = last_s - first_s;
    let step_s = span_s / (stretch.len() as i64 - 1);
    let hours = (span_s + step_s + HOUR / 2) / HOUR;
    let is_whole_hours = (span_s + step_s - hours * HOUR).abs() <= step_s / 2 + MINUTE;
    let is_mostly_pairs = 3 * stretch.len() >= window.len();
    let middle_s = first_s + span_s / 2;
    let hour_s = middle_s - middle_s.rem_euclid(HOUR);
    let is_autumn = is_autumn_night(middle_s)
        && first_s >= hour_s - PAIR_S
        && last_s < hour_s + HOUR
        && 3 * stretch.len() >= between(points, hour_s, hour_s + HOUR).len()
        && (differing > 0 || is_whole_hours);
    let is_travel = is_one_device
        && is_whole_hours
        && is_mostly_pairs
        && (1..=MOST_HOURS).contains(&hours)
        && 2 * differing > stretch.len();
    (is_autumn || is_travel).then_some((window, if is_autumn { HOUR } else { hours * HOUR }))
}

/// Marks one of each pair as the second pass, unless the file's order has done so already.
fn separate(
    points: &mut [Point<u16>],
    window: Range<usize>,
    within_s: i64,
    tally: &mut Tally,
) -> bool {
    if points[window.clone()].iter().any(|point| point.clock == Clock::SecondPass) {
        return false;
    }
    let firsts = pairs(points, window, within_s);
    let (Some(&first), Some(&last)) = (firsts.first(), firsts.last()) else { return false };
    let neighbour = |index: usize, of: usize| {
        let is_near = |p: &&Point<u16>| (p.written_s - points[of].written_s).abs() <= MAX_STEP_S;
        points.get(index).filter(is_near).map(|point| point.value)
    };
    let (before, after) = (neighbour(first.wrapping_sub(1), first), neighbour(last + 2, last + 1));
    let values: Vec<_> =
        firsts.iter().map(|&at| [points[at].value, points[at + 1].value]).collect();
    for (at, early) in firsts.into_iter().zip(smoothest(before, &values, after)) {
        points[at + 1 - early].clock = Clock::SecondPass;
        tally.add(&remarks::PASSES_INFERRED, points[at].origin.line);
        tally.add(&remarks::PASSES_INFERRED, points[at + 1].origin.line);
    }
    true
}

/// For each pair, which of the two belongs to the first pass: the choice with the least sum of
/// squared steps along before, first pass, second pass, after. Ties keep the file's order.
fn smoothest(before: Option<u16>, pairs: &[[u16; 2]], after: Option<u16>) -> Vec<usize> {
    let cost = |a: u16, b: u16| u64::from(a.abs_diff(b)).pow(2);
    let (first, last) = (pairs[0], pairs[pairs.len() - 1]);
    // Whether the passes keep their places from one pair to the next is a choice of its own, but
    // for the ends, which tie the choices together through the number of swaps.
    let excess = |two: &[[u16; 2]]| {
        let keep = cost(two[0][0], two[1][0]) + cost(two[0][1], two[1][1]);
        let swap = cost(two[0][0], two[1][1]) + cost(two[0][1], two[1][0]);
        (usize::from(swap < keep), keep.abs_diff(swap))
    };
    let (mut swaps, prices): (Vec<_>, Vec<_>) = pairs.windows(2).map(excess).unzip();
    let parity = swaps.iter().sum::<usize>() % 2;
    let cheapest = (0..prices.len()).min_by_key(|&index| prices[index]);
    let total = |&(start, flip): &(usize, usize)| {
        let end = start ^ parity ^ flip;
        before.map_or(0, |before| cost(before, first[start]))
            + cost(last[end], first[1 - start])
            + after.map_or(0, |after| cost(last[1 - end], after))
            + cheapest.map_or(0, |index| prices[index]) * flip as u64
    };
    let choices = [(0, 0), (1, 0), (0, 1), (1, 1)].into_iter();
    let choices = choices.filter(|&(_, flip)| flip == 0 || cheapest.is_some());
    let (start, flip) = choices.min_by_key(total).unwrap_or_default();
    if let Some(index) = cheapest {
        swaps[index] ^= flip;
    }
    let later = swaps.iter().scan(start, |early, swap| {
        *early ^= swap;
        Some(*early)
    });
    [start].into_iter().chain(later).collect()
}
