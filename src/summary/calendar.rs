//! Each date's own figures.

use std::collections::BTreeMap;

use jiff::civil::Date;
use serde::Serialize;

use super::days::date_of;
use super::distribution::{Distribution, Ranges};
use super::episodes::{Episode, EpisodeKind};
use super::figures::covers;
use super::spans::Selection;
use super::targets::TargetSet;
use crate::moment::{DAY, HOUR};

/// One date on the person's clock.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CalendarDay {
    /// The date.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub date: Date,
    /// The time that its readings stand for.
    pub covered_hours: f64,
    /// Whether readings cover 70% of the day, so that its figures can stand for it.
    pub enough: bool,
    /// Time in the five consensus ranges.
    pub ranges: Ranges,
    /// The same around the chosen set's range.
    pub chosen_ranges: Ranges,
    /// Mean glucose.
    pub mean: f64,
    /// Low episodes that start on this date.
    pub lows: u32,
    /// High episodes that start on this date.
    pub highs: u32,
}

pub(super) fn of(selection: &Selection, episodes: &[Episode], set: TargetSet) -> Vec<CalendarDay> {
    let (low, high) = set.range();
    // A clock set back over midnight returns to an earlier date, so days are looked up.
    let mut days = BTreeMap::<i64, Distribution>::new();
    let mut spans = selection.spans().peekable();
    while let Some(day) = spans.peek().map(|(reading, _)| reading.time.day()) {
        let time = days.entry(day).or_default();
        while let Some((reading, span_s)) = spans.next_if(|(next, _)| next.time.day() == day) {
            time.add(reading.mg_dl, span_s);
        }
    }
    let mut calendar: Vec<_> = days
        .into_iter()
        .map(|(day, time)| CalendarDay {
            date: date_of(day),
            covered_hours: time.total_s() as f64 / HOUR as f64,
            enough: covers(time.total_s(), DAY),
            ranges: time.ranges(),
            chosen_ranges: time.ranges_around(low, high),
            mean: time.mean(),
            lows: 0,
            highs: 0,
        })
        .collect();
    for episode in episodes {
        let date = date_of(episode.start.day());
        if let Ok(index) = calendar.binary_search_by_key(&date, |day| day.date) {
            match episode.kind {
                EpisodeKind::Low => calendar[index].lows += 1,
                EpisodeKind::High => calendar[index].highs += 1,
            }
        }
    }
    calendar
}
