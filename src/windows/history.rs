//! The features' values at any reading of a stretch.

use std::cell::Cell;
use std::ops::Range;
use std::sync::LazyLock;

use super::feature::{Feature, Kind, Periods, Scope, Statistic};
use super::totals::{Total, Totals, on_scale};
use crate::glucose::HIGH_MARKER;
use crate::labels::{NIGHT_LENGTH_S, NIGHT_START_S};
use crate::moment::{DAY, HOUR, MINUTE};
use crate::record::MAX_STEP_S;
use crate::{Moment, Reading};

/// By mg/dL.
static LOGS: LazyLock<Vec<f64>> =
    LazyLock::new(|| (0..=HIGH_MARKER).map(|mg_dl| f64::from(mg_dl).ln()).collect());

pub(super) struct History {
    seconds: Vec<i64>,
    values: Vec<u16>,
    /// The first reading, and each after a change of the clock.
    clocks: Vec<(usize, Moment)>,
    totals: Totals,
}

/// The readings of one period, and whether they cover at least half of it.
#[derive(Clone, Default)]
pub(super) struct Period {
    range: Range<usize>,
    is_seen: bool,
    /// The start and end of the range that it last had, with its lowest and highest value.
    known: Cell<Option<(usize, usize, [u16; 2])>>,
}

impl Period {
    pub fn forget_glucose(&self) {
        self.known.set(None);
    }

    /// The lowest and the highest value. Along a record a period slides on, and is searched again
    /// only when one of the two leaves it.
    fn extremes(&self, values: &[u16]) -> Option<[u16; 2]> {
        let Range { start, end } = self.range;
        let kept = self.known.get().filter(|&(old_start, old_end, extremes)| {
            (old_start..old_end).contains(&start)
                && old_end <= end
                && values[old_start..start].iter().all(|value| !extremes.contains(value))
        });
        let (from, seed) = match kept {
            Some((_, old_end, extremes)) => (old_end, extremes),
            None => (start, [*values[start..end].first()?; 2]),
        };
        let widen = |[low, high]: [u16; 2], &value: &u16| [low.min(value), high.max(value)];
        let extremes = values[from..end].iter().fold(seed, widen);
        self.known.set(Some((start, end, extremes)));
        Some(extremes)
    }
}

impl History {
    pub fn new(readings: &[Reading], features: &[Feature]) -> Self {
        let statistics = features.iter().filter_map(|feature| match feature.kind {
            Kind::Over(statistic, _) => Some(statistic),
            _ => None,
        });
        let mut clocks: Vec<(usize, Moment)> = Vec::new();
        for (index, reading) in readings.iter().enumerate() {
            if clocks.last().is_none_or(|(_, since)| since.offset_s() != reading.time.offset_s()) {
                clocks.push((index, reading.time));
            }
        }
        Self {
            seconds: readings.iter().map(|reading| reading.time.elapsed_s()).collect(),
            values: readings.iter().copied().map(on_scale).collect(),
            clocks,
            totals: Totals::new(readings, statistics),
        }
    }

    /// Takes other glucose from the reading at `changed` on, looking back as far as `context`.
    pub fn alter(&mut self, readings: &[Reading], context: usize, changed: usize) {
        self.values.truncate(changed);
        self.values.extend(readings[changed..].iter().copied().map(on_scale));
        self.totals.alter(readings, context, changed);
    }

    fn total(&self, total: Total, periods: &[Period]) -> f64 {
        let sums = self.totals.sums(total);
        let each = periods.iter().map(|period| sums[period.range.end] - sums[period.range.start]);
        each.sum::<i64>() as f64 / total.unit()
    }

    /// Days' worth of readings in a scope's periods.
    pub fn days_seen(&self, periods: &[Period]) -> f32 {
        (self.total(Total::Seconds, periods) / DAY as f64) as f32
    }

    /// The settings of the clock up to the reading at `now`.
    fn clocks_until(&self, now: usize) -> &[(usize, Moment)] {
        &self.clocks[..self.clocks.partition_point(|&(first, _)| first <= now)]
    }

    fn moment(&self, now: usize) -> Moment {
        let offset_s = self.clocks_until(now).last().map_or(0, |(_, since)| since.offset_s());
        Moment::new(self.seconds[now], offset_s)
    }

    /// The scope's periods before the reading at `now`, latest first. None reaches past it.
    /// `periods` may hold those of an earlier reading, from which the search starts.
    pub fn periods(&self, scope: Scope, now: usize, periods: &mut Vec<Period>) {
        let (moment, days) = (self.moment(now), scope.back.seconds() / DAY);
        let (count, ended_s_ago, length_s) = match scope.periods {
            Periods::Whole => (1, 0, scope.back.seconds()),
            Periods::Days => (days, 0, DAY),
            Periods::Nights => {
                let since_morning = moment.second_of_day() - NIGHT_START_S - NIGHT_LENGTH_S;
                (days, since_morning.rem_euclid(DAY), NIGHT_LENGTH_S)
            }
            Periods::Ahead(length) => (days, DAY - length.seconds(), length.seconds()),
        };
        let clocks = if scope.by_clock { self.clocks_until(now) } else { &[] };
        let place = |ago_s: i64, near: usize| {
            let wall_s = moment.wall_s() - ago_s;
            let Some(clock) = clocks.iter().rposition(|(_, since)| since.wall_s() <= wall_s) else {
                let before_all = if scope.by_clock { 0 } else { now + 1 };
                return count_up_to(&self.seconds[..before_all], moment.elapsed_s() - ago_s, near);
            };
            let end = clocks.get(clock + 1).map_or(now + 1, |&(next, _)| next);
            count_up_to(&self.seconds[..end], wall_s - i64::from(clocks[clock].1.offset_s()), near)
        };
        let seen_s = self.totals.sums(Total::Seconds);
        periods.resize(count as usize, Period::default());
        for (day, period) in (0..).zip(periods) {
            let ago_s = ended_s_ago + day * DAY;
            let range = place(ago_s + length_s, period.range.start)..place(ago_s, period.range.end);
            period.is_seen = 2 * (seen_s[range.end] - seen_s[range.start]) >= length_s;
            period.range = range;
        }
    }

    /// A feature's value, on a scale that suits a network; NaN where nothing tells it.
    pub fn value(&self, kind: Kind, now: usize, periods: &[Period]) -> f32 {
        let angle = |cycles: u16| {
            let turns = self.moment(now).second_of_day() as f64 / DAY as f64;
            std::f64::consts::TAU * turns * f64::from(cycles)
        };
        let value = match kind {
            Kind::Glucose => f64::from(self.values[now]).ln(),
            Kind::Change(from, to) => {
                (self.ago(now, to.seconds()) / self.ago(now, from.seconds())).ln()
            }
            Kind::HeadingUnder(mg_dl, time) => {
                let ahead = self.ago(now, 0).powi(2) / self.ago(now, time.seconds());
                (f64::from(mg_dl) / ahead).ln().clamp(0.0, 1.0)
            }
            Kind::HourSine(cycles) => angle(cycles).sin(),
            Kind::HourCosine(cycles) => angle(cycles).cos(),
            Kind::Interval => self.interval_minutes(now),
            Kind::Over(statistic, scope) => self.statistic(statistic, scope, now, periods),
        };
        value as f32
    }

    fn statistic(&self, statistic: Statistic, scope: Scope, now: usize, periods: &[Period]) -> f64 {
        let seconds = self.total(Total::Seconds, periods);
        let rate = |total| self.total(total, periods) / seconds;
        let values = |period: &Period| &self.values[period.range.clone()];
        let logs: &[f64] = &LOGS;
        let log = |value: Option<&u16>| value.map_or(f64::NAN, |&value| logs[usize::from(value)]);
        let extreme = |period: &Period, side: usize| {
            log(period.extremes(&self.values).map(|both| both[side]).as_ref())
        };
        let average = |of: &dyn Fn(&Period) -> f64| {
            let seen = periods.iter().filter(|period| period.is_seen);
            seen.clone().map(of).sum::<f64>() / seen.count() as f64
        };
        match statistic {
            Statistic::Mean => rate(Total::Glucose).ln(),
            Statistic::Sd => {
                ((rate(Total::Squares) - rate(Total::Glucose).powi(2)).abs().sqrt() + 5.0).ln()
            }
            Statistic::Lbgi => (rate(Total::LowRisk) + 0.1).ln(),
            Statistic::Swing => (rate(Total::Travel) * HOUR as f64 + 5.0).ln(),
            Statistic::Jitter => (rate(Total::Jitter) * HOUR as f64 + 5.0).ln(),
            Statistic::Coverage => (seconds / scope.back.seconds() as f64).sqrt(),
            Statistic::TimeUnder(mg_dl) => rate(Total::SecondsUnder(mg_dl)).sqrt(),
            Statistic::TimeOver(mg_dl) => {
                (1.0 - rate(Total::SecondsUnder(mg_dl.saturating_add(1)))).sqrt()
            }
            Statistic::Dips(mg_dl) => (rate(Total::Falls(mg_dl)) * DAY as f64).sqrt(),
            Statistic::SinceUnder(mg_dl) => {
                let sums = &self.totals.sums(Total::SecondsUnder(mg_dl))[..=now + 1];
                let latest = sums.partition_point(|&sum| sum < sums[now + 1]).checked_sub(1);
                let since_s =
                    latest.map_or(i64::MAX, |index| self.seconds[now] - self.seconds[index]);
                (since_s.min(scope.back.seconds()) as f64 / HOUR as f64 + 0.25).ln()
            }
            Statistic::Min => average(&|period| extreme(period, 0)),
            Statistic::Max => average(&|period| extreme(period, 1)),
            Statistic::Drift => {
                average(&|period| log(values(period).last()) - log(values(period).first()))
            }
            Statistic::AnyUnder(mg_dl) => {
                let sums = self.totals.sums(Total::SecondsUnder(mg_dl));
                average(&|period| f64::from(sums[period.range.end] > sums[period.range.start]))
            }
        }
    }

    /// Glucose that many seconds before the reading at `now`; NaN before the record and in a long gap.
    fn ago(&self, now: usize, back_s: i64) -> f64 {
        let second = self.seconds[now] - back_s;
        // Where readings are four minutes apart or more, the search can start this near.
        let near = now.saturating_sub((back_s / (4 * MINUTE)) as usize + 1);
        let start = if self.seconds[near] < second { near } else { 0 };
        let after = start + self.seconds[start..now].partition_point(|&s| s < second);
        let reading = |index: usize| Reading {
            mg_dl: self.values[index],
            time: Moment::new(self.seconds[index], 0),
        };
        match after.checked_sub(1) {
            _ if self.seconds[after] == second => f64::from(self.values[after]),
            Some(before) if self.seconds[after] - self.seconds[before] <= HOUR => {
                f64::from(reading(before).towards(reading(after), second))
            }
            _ => f64::NAN,
        }
    }

    /// The middle of the last five steps, kept to the intervals of the sensors learnt from.
    fn interval_minutes(&self, now: usize) -> f64 {
        let mut steps = [MAX_STEP_S; 5];
        let pairs = self.seconds[now.saturating_sub(steps.len())..=now].windows(2);
        pairs.zip(&mut steps).for_each(|(pair, step)| *step = pair[1] - pair[0]);
        steps.sort_unstable();
        (steps[2] as f64 / MINUTE as f64).clamp(5.0, 15.0)
    }
}

/// How many of some ascending seconds are no later than `second`. Along a record the answer is
/// mostly `near` or just after it, which saves the search.
fn count_up_to(seconds: &[i64], second: i64, near: usize) -> usize {
    let is_answer = |&count: &usize| {
        seconds.get(count.wrapping_sub(1)).is_some_and(|&last| last <= second)
            && seconds.get(count).is_none_or(|&next| next > second)
    };
    let found = [near + 1, near, near + 2].into_iter().find(is_answer);
    found.unwrap_or_else(|| seconds.partition_point(|&own| own <= second))
}
