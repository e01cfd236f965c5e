//! Wall-clock days since 1970-01-01.

use super::stats::{Span, ascending};
use crate::Moment;
use crate::moment::DAY;

pub(super) fn date(day: i64) -> String {
    Moment::new(day * DAY, 0).wall().date().to_string()
}

/// Monday is 0; day 0 was a Thursday.
pub(crate) fn weekday(day: i64) -> usize {
    (day + 3).rem_euclid(7) as usize
}

/// Elapsed time that surely holds a calendar day: no clock is a whole day off the elapsed one.
pub(super) fn around(day: i64) -> Span {
    (day - 1) * DAY..(day + 2) * DAY
}

pub(super) fn distinct_days(days: &[i64]) -> Vec<i64> {
    let order = ascending(&days.iter().map(|&day| day as f64).collect::<Vec<_>>());
    let mut days: Vec<i64> = order.into_iter().map(|index| days[index]).collect();
    days.dedup();
    days
}

/// The first of the last third of `days`, which are in order. A run, rather than scattered days:
/// neighbouring days resemble each other.
pub(super) fn first_unseen(days: &[i64]) -> Option<i64> {
    days.get(days.len() * 2 / 3).copied()
}
