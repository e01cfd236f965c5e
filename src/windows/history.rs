//! Running totals over readings, from which any period's statistics follow at once.
//!
//! The totals are whole numbers, so a period's figures are exactly the same wherever the record
//! starts and ends. A reading here stands for the time since the one before it, since the time
//! until the next is not yet known.

use std::ops::Range;

use super::feature::{Feature, Kind, Periods, Scope, Statistic};
use super::grid::between;
use crate::labels::{NIGHT_LENGTH_S, NIGHT_START_S};
use crate::moment::{DAY, HOUR, MINUTE};
use crate::record::MAX_STEP_S;
use crate::{Reading, glucose};

const AFTER_GAP_S: i64 = 5 * MINUTE;
/// The sensors learnt from stop here, so others are brought to the same scale.
const SENSOR_RANGE: Range<u16> = 39..402;
const RISK_STEPS: f64 = 1024.0;

/// A total that is kept for every prefix of the readings.
#[derive(Clone, Copy, PartialEq)]
enum Total {
    Seconds,
    Glucose,
    Squares,
    LowRisk,
    Travel,
    SecondsUnder(u16),
    Falls(u16),
}

pub(super) struct History<'a> {
    readings: &'a [Reading],
    seconds: Vec<i64>,
    values: Vec<u16>,
    totals: Vec<(Total, Vec<i64>)>,
}

/// The readings of one period, and whether they cover at least half of it.
pub(super) struct Period {
    range: Range<usize>,
    is_seen: bool,
}

impl<'a> History<'a> {
    pub fn new(readings: &'a [Reading], features: &[Feature]) -> Self {
        let mut history = Self {
            readings,
            seconds: readings.iter().map(|reading| reading.time.elapsed_s()).collect(),
            values: readings
                .iter()
                .map(|r| r.mg_dl.clamp(SENSOR_RANGE.start, SENSOR_RANGE.end - 1))
                .collect(),
            totals: Vec::new(),
        };
        history.keep(Total::Seconds);
        for feature in features {
            let Kind::Over(statistic, _) = feature.kind else { continue };
            match statistic {
                Statistic::Mean => history.keep(Total::Glucose),
                Statistic::Sd => {
                    [Total::Glucose, Total::Squares].into_iter().for_each(|t| history.keep(t))
                }
                Statistic::Lbgi => history.keep(Total::LowRisk),
                Statistic::Swing => history.keep(Total::Travel),
                Statistic::TimeOver(mg_dl) => {
                    history.keep(Total::SecondsUnder(mg_dl.saturating_add(1)))
                }
                Statistic::Dips(mg_dl) => history.keep(Total::Falls(mg_dl)),
                Statistic::TimeUnder(mg_dl)
                | Statistic::SinceUnder(mg_dl)
                | Statistic::AnyUnder(mg_dl) => {
                    history.keep(Total::SecondsUnder(mg_dl));
                }
                Statistic::Coverage | Statistic::Min | Statistic::Max | Statistic::Drift => {}
            }
        }
        history
    }

    fn keep(&mut self, total: Total) {
        if self.totals.iter().any(|(kept, _)| *kept == total) {
            return;
        }
        let low_risk: Vec<i64> = (0..SENSOR_RANGE.end)
            .map(|mg_dl| {
                (-glucose::signed_risk(f64::from(mg_dl.max(1))) * RISK_STEPS).max(0.0) as i64
            })
            .collect();
        let mut sums = vec![0];
        for (index, &value) in self.values.iter().enumerate() {
            let before = index
                .checked_sub(1)
                .filter(|&i| self.seconds[index] - self.seconds[i] <= MAX_STEP_S);
            let weight = before.map_or(AFTER_GAP_S, |i| self.seconds[index] - self.seconds[i]);
            let previous = before.map_or(value, |i| self.values[i]);
            let amount = match total {
                Total::Seconds => weight,
                Total::Glucose => weight * i64::from(value),
                Total::Squares => weight * i64::from(value).pow(2),
                Total::LowRisk => weight * low_risk[usize::from(value)],
                Total::Travel => i64::from(value.abs_diff(previous)),
                Total::SecondsUnder(mg_dl) => weight * i64::from(value < mg_dl),
                Total::Falls(mg_dl) => i64::from(value < mg_dl && previous >= mg_dl),
            };
            sums.push(sums[index] + amount);
        }
        self.totals.push((total, sums));
    }

    fn sums(&self, total: Total) -> &[i64] {
        let kept = self.totals.iter().find(|(kept, _)| *kept == total);
        &kept.expect("`new` keeps every total that its features read").1
    }

    fn total(&self, total: Total, periods: &[Period]) -> f64 {
        let sums = self.sums(total);
        periods.iter().map(|period| sums[period.range.end] - sums[period.range.start]).sum::<i64>()
            as f64
    }

    /// Days' worth of readings in a scope's periods.
    pub fn days_seen(&self, periods: &[Period]) -> f32 {
        (self.total(Total::Seconds, periods) / DAY as f64) as f32
    }

    /// The scope's periods before the reading at `now`, latest first. None reaches past it.
    pub fn periods(&self, scope: Scope, now: usize, periods: &mut Vec<Period>) {
        let (now_s, days) = (self.seconds[now], scope.back.seconds() / DAY);
        let (count, end_s, length_s) = match scope.periods {
            Periods::Whole => (1, now_s, scope.back.seconds()),
            Periods::Days => (days, now_s, DAY),
            Periods::Nights => {
                let since_morning =
                    self.readings[now].time.second_of_day() - NIGHT_START_S - NIGHT_LENGTH_S;
                (days, now_s - since_morning.rem_euclid(DAY), NIGHT_LENGTH_S)
            }
            Periods::Ahead(length) => (days, now_s - DAY + length.seconds(), length.seconds()),
        };
        let place = |second: i64| self.seconds[..=now].partition_point(|&s| s <= second);
        let seen_s = self.sums(Total::Seconds);
        periods.clear();
        periods.extend((0..count).map(|day| {
            let range = place(end_s - day * DAY - length_s)..place(end_s - day * DAY);
            let is_seen = 2 * (seen_s[range.end] - seen_s[range.start]) >= length_s;
            Period { range, is_seen }
        }));
    }

    /// A feature's value, on a scale that suits a network; NaN where nothing tells it.
    pub fn value(&self, kind: Kind, now: usize, periods: &[Period]) -> f32 {
        let angle = |cycles: u16| {
            let turns = self.readings[now].time.second_of_day() as f64 / DAY as f64;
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
        let log = |value: Option<&u16>| value.map_or(f64::NAN, |&value| f64::from(value).ln());
        let average = |of: &dyn Fn(&Period) -> f64| {
            let seen = periods.iter().filter(|period| period.is_seen);
            seen.clone().map(of).sum::<f64>() / seen.count() as f64
        };
        match statistic {
            Statistic::Mean => rate(Total::Glucose).ln(),
            Statistic::Sd => {
                ((rate(Total::Squares) - rate(Total::Glucose).powi(2)).abs().sqrt() + 5.0).ln()
            }
            Statistic::Lbgi => (rate(Total::LowRisk) / RISK_STEPS + 0.1).ln(),
            Statistic::Swing => (rate(Total::Travel) * HOUR as f64 + 5.0).ln(),
            Statistic::Coverage => (seconds / scope.back.seconds() as f64).sqrt(),
            Statistic::TimeUnder(mg_dl) => rate(Total::SecondsUnder(mg_dl)).sqrt(),
            Statistic::TimeOver(mg_dl) => {
                (1.0 - rate(Total::SecondsUnder(mg_dl.saturating_add(1)))).sqrt()
            }
            Statistic::Dips(mg_dl) => (rate(Total::Falls(mg_dl)) * DAY as f64).sqrt(),
            Statistic::SinceUnder(mg_dl) => {
                let sums = &self.sums(Total::SecondsUnder(mg_dl))[..=now + 1];
                let latest = sums.partition_point(|&sum| sum < sums[now + 1]).checked_sub(1);
                let since_s =
                    latest.map_or(i64::MAX, |index| self.seconds[now] - self.seconds[index]);
                (since_s.min(scope.back.seconds()) as f64 / HOUR as f64 + 0.25).ln()
            }
            Statistic::Min => average(&|period| log(values(period).iter().copied().min().as_ref())),
            Statistic::Max => average(&|period| log(values(period).iter().copied().max().as_ref())),
            Statistic::Drift => {
                average(&|period| log(values(period).last()) - log(values(period).first()))
            }
            Statistic::AnyUnder(mg_dl) => {
                let sums = self.sums(Total::SecondsUnder(mg_dl));
                average(&|period| f64::from(sums[period.range.end] > sums[period.range.start]))
            }
        }
    }

    /// Glucose that many seconds before the reading at `now`; NaN before the record and in a long gap.
    fn ago(&self, now: usize, back_s: i64) -> f64 {
        let second = self.seconds[now] - back_s;
        let after = self.seconds[..now].partition_point(|&s| s < second);
        let reading = |index: usize| Reading { mg_dl: self.values[index], ..self.readings[index] };
        match after.checked_sub(1) {
            _ if self.seconds[after] == second => f64::from(self.values[after]),
            Some(before) if self.seconds[after] - self.seconds[before] <= HOUR => {
                f64::from(between(reading(before), reading(after), second))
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
