//! Some days of the record against the others, such as weekends against weekdays.

use serde::Serialize;

use super::dates::weekday;
use super::recurring::Tally;
use super::recurring::timeline::Timeline;
use crate::summary::difference::{ALL_DAY, Daily, Measure, Quarters, Sample, Swing};
use crate::summary::{Difference, TargetSet};

const QUARTER_HOURS: i64 = 6;
const SATURDAY: usize = 5;

/// How many days had a low in some hours, in two groups of days.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LowDays {
    /// Of the days that are compared with, those with readings for 70% of those hours.
    pub others: Tally,
    /// The same of the days of interest.
    pub own: Tally,
    /// Of the two shares, in percent.
    pub difference: Difference,
}

/// Saturdays and Sundays (`after`, `own`) against the other days (`before`, `others`). The
/// intervals allow for six figures being tried.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Weekends {
    /// In each six hours from midnight.
    pub lows: [LowDays; 4],
    /// In mg/dL.
    pub mean: Difference,
    /// From 70 to 180 mg/dL, in percent.
    pub in_range: Difference,
}

/// A record's days in two groups.
pub(super) struct Groups<'a> {
    pub timeline: &'a Timeline<'a>,
    pub daily: &'a Daily,
    /// The others, and the days of interest.
    pub days: [Vec<i64>; 2],
    /// How many figures are tried in all.
    pub tried: usize,
}

impl Groups<'_> {
    pub fn figure(&self, measure: Measure, quarters: &Quarters) -> Difference {
        let [others, own] = self
            .days
            .each_ref()
            .map(|days| self.daily.sample(measure, quarters, &mut days.iter().copied()));
        judged(&others, &own, self.tried)
    }

    pub fn lows(&self, quarters: &Quarters) -> LowDays {
        let (from, hours) =
            (quarters.start as i64 * QUARTER_HOURS, quarters.len() as i64 * QUARTER_HOURS);
        let [others, own] = self.days.each_ref().map(|days| {
            let had_low = |day: &i64| Some(self.timeline.low_s(24 * day + from, hours)? > 0);
            days.iter().filter_map(had_low).collect::<Tally>()
        });
        let [before, after] = [others, own].map(|Tally { seen, of }| {
            let mut sample = Sample::default();
            (0..of).for_each(|day| sample.add(if day < seen { 100.0 } else { 0.0 }, 1.0));
            sample
        });
        LowDays { others, own, difference: judged(&before, &after, self.tried) }
    }
}

/// The groups are seldom of a size, so "more days on each side" would mislead.
pub(super) fn judged(others: &Sample, own: &Sample, tried: usize) -> Difference {
    let found = Difference::of(others, own, &Swing::default(), tried);
    Difference { more_days: found.more_days.filter(|_| found.interval.is_none()), ..found }
}

pub(super) fn weekends(timeline: &Timeline) -> Weekends {
    let daily = Daily::of(timeline.record.readings(), TargetSet::Adults);
    let (weekdays, weekend) = timeline.days.iter().partition(|&&day| weekday(day) < SATURDAY);
    let groups = Groups { timeline, daily: &daily, days: [weekdays, weekend], tried: 6 };
    Weekends {
        lows: [0, 1, 2, 3].map(|quarter| groups.lows(&(quarter..quarter + 1))),
        mean: groups.figure(Measure::Mean, &ALL_DAY),
        in_range: groups.figure(Measure::InRange, &ALL_DAY),
    }
}
