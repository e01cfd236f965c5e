//! Each calendar month's own figures.

use std::collections::BTreeMap;

use jiff::civil::Date;
use serde::Serialize;

use super::days::{date_of, day_of};
use super::distribution::{Distribution, Ranges};
use super::episodes::{Episode, EpisodeKind};
use super::figures::covers;
use super::spans::Selection;
use super::targets::TargetSet;
use crate::moment::{DAY, HOUR};

/// The part of a calendar month that lies in a period.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Month {
    /// The first of the month.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub month: Date,
    /// The time that its readings stand for.
    pub covered_hours: f64,
    /// Whether that is 70% of five days, so that its figures can stand for it.
    pub enough: bool,
    /// Time in the five ranges, around the chosen set's.
    pub chosen_ranges: Ranges,
    /// Mean glucose.
    pub mean: f64,
    /// The 5th, 25th, 50th, 75th and 95th percentiles.
    pub percentiles: [u16; 5],
    /// Low episodes that start in it.
    pub lows: usize,
}

pub(super) fn of(selection: &Selection, episodes: &[Episode], set: TargetSet) -> Vec<Month> {
    let month_of = |day| day_of(date_of(day).first_of_month());
    let mut months = BTreeMap::<i64, Distribution>::new();
    let mut spans = selection.spans().peekable();
    while let Some(day) = spans.peek().map(|(reading, _)| reading.time.day()) {
        let time = months.entry(month_of(day)).or_default();
        while let Some((reading, span_s)) = spans.next_if(|(next, _)| next.time.day() == day) {
            time.add(reading.mg_dl, span_s);
        }
    }
    let lows = episodes.iter().filter(|it| it.kind == EpisodeKind::Low);
    let lows = Vec::from_iter(lows.map(|low| month_of(low.start.day())));
    let (low, high) = set.range();
    let month = |(first, time): (i64, Distribution)| Month {
        month: date_of(first),
        covered_hours: time.total_s() as f64 / HOUR as f64,
        enough: covers(time.total_s(), 5 * DAY),
        chosen_ranges: time.ranges_around(low, high),
        mean: time.mean(),
        percentiles: [5, 25, 50, 75, 95].map(|percent| time.percentile(percent)),
        lows: lows.iter().filter(|&&month| month == first).count(),
    };
    months.into_iter().map(month).collect()
}
