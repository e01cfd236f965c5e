//! Statistics over a scope's periods, at many readings at once. Each loop runs along the readings,
//! where a period only slides on a little. The loops are kept out of line, because a browser
//! optimises a small function sooner, and never one that is still running.

use std::sync::LazyLock;

use super::feature::{Scope, Statistic};
use super::history::History;
use super::totals::Total;
use crate::glucose::HIGH_MARKER;
use crate::moment::{DAY, HOUR};
use crate::search::partition_near;

/// By mg/dL.
static LOGS: LazyLock<Vec<f64>> =
    LazyLock::new(|| (0..=HIGH_MARKER).map(|mg_dl| f64::from(mg_dl).ln()).collect());

/// What a scope's periods add up to. Every column has a number for each reading.
pub(super) struct Tally<'a> {
    history: &'a History,
    nows: &'a [usize],
    scope: Scope,
    /// The seconds first.
    totals: Vec<(Total, Vec<i64>)>,
    /// How many of the periods are at least half covered by readings.
    seen: Vec<u32>,
    /// Of each statistic that is taken period by period, the sum over those.
    sums: Vec<(Statistic, Vec<f64>)>,
}

impl<'a> Tally<'a> {
    /// Ready to give those statistics, which `history` must have been made for.
    pub fn new(
        history: &'a History,
        nows: &'a [usize],
        scope: Scope,
        statistics: &[Statistic],
    ) -> Self {
        let rates = statistics.iter().copied().filter(|statistic| statistic.is_a_rate());
        let averaged = statistics.iter().filter(|statistic| statistic.is_averaged());
        let mut tally = Self {
            history,
            nows,
            scope,
            totals: Total::all(rates).into_iter().map(|it| (it, vec![0; nows.len()])).collect(),
            seen: vec![0; nows.len()],
            sums: averaged.map(|&statistic| (statistic, vec![0.0; nows.len()])).collect(),
        };
        history.periods(scope, nows, &mut |starts, ends| tally.add(starts, ends));
        tally
    }

    fn add(&mut self, starts: &[usize], ends: &[usize]) {
        let History { totals, values, .. } = self.history;
        for (total, column) in &mut self.totals {
            add_totals(column, totals.sums(*total), starts, ends);
        }
        if self.sums.is_empty() {
            return;
        }
        let periods = self.count_seen(starts, ends);
        for (statistic, column) in &mut self.sums {
            match *statistic {
                Statistic::AnyUnder(mg_dl) => {
                    let under_s = totals.sums(Total::SecondsUnder(mg_dl));
                    add_each(column, &periods, |start, end| {
                        f64::from(under_s[end] > under_s[start])
                    });
                }
                Statistic::Drift => {
                    let logs: &[f64] = &LOGS;
                    let log = |index: usize| logs[usize::from(values[index])];
                    add_each(column, &periods, |start, end| log(end - 1) - log(start));
                }
                _ => {
                    let (mut extreme, logs): (_, &[f64]) =
                        (Extreme::new(values, *statistic == Statistic::Max), &LOGS);
                    add_each(column, &periods, |start, end| {
                        logs[usize::from(extreme.of(start, end))]
                    });
                }
            }
        }
    }

    /// Gives each period's start and end, and an empty one where too little of it was seen.
    #[inline(never)]
    fn count_seen(&mut self, starts: &[usize], ends: &[usize]) -> Vec<[usize; 2]> {
        let (seen_s, length_s) = (self.history.totals.sums(Total::Seconds), self.scope.length_s());
        let mut periods = vec![[0; 2]; starts.len()];
        for (((period, seen), &start), &end) in
            periods.iter_mut().zip(&mut self.seen).zip(starts).zip(ends)
        {
            if 2 * (seen_s[end] - seen_s[start]) >= length_s {
                (*period, *seen) = ([start, end], *seen + 1);
            }
        }
        periods
    }

    /// Days' worth of readings in the periods.
    pub fn days_seen(&self) -> impl Iterator<Item = f32> {
        self.totals[0].1.iter().map(|&seconds| (seconds as f64 / DAY as f64) as f32)
    }

    /// On a scale that suits a network; NaN where nothing tells it.
    pub fn values(&self, statistic: Statistic) -> Vec<f32> {
        // The total for each second, times `scale`, plus `shift`.
        let rates = |total: Total, scale: i64, shift: f64| -> Vec<f64> {
            let kept = self.totals.iter().find(|(kept, _)| *kept == total);
            let sums = &kept.expect("`new` keeps every total that its statistics read").1;
            let (scale, seconds) = (scale as f64 / total.unit(), &self.totals[0].1);
            sums.iter()
                .zip(seconds)
                .map(|(&sum, &of)| sum as f64 / of as f64 * scale + shift)
                .collect()
        };
        let roots = |values: Vec<f64>| values.iter().map(|value| value.sqrt() as f32).collect();
        match statistic {
            Statistic::Mean => logs(&rates(Total::Glucose, 1, 0.0)),
            Statistic::Sd => {
                let mut spreads = rates(Total::Squares, 1, 0.0);
                for (spread, mean) in spreads.iter_mut().zip(rates(Total::Glucose, 1, 0.0)) {
                    *spread = (*spread - mean * mean).abs().sqrt() + 5.0;
                }
                logs(&spreads)
            }
            Statistic::Lbgi => logs(&rates(Total::LowRisk, 1, 0.1)),
            Statistic::Swing => logs(&rates(Total::Travel, HOUR, 5.0)),
            Statistic::Jitter => logs(&rates(Total::Jitter, HOUR, 5.0)),
            Statistic::Coverage => {
                let whole_s = self.scope.back.seconds() as f64;
                roots(self.totals[0].1.iter().map(|&seconds| seconds as f64 / whole_s).collect())
            }
            Statistic::TimeUnder(mg_dl) => roots(rates(Total::SecondsUnder(mg_dl), 1, 0.0)),
            Statistic::TimeOver(mg_dl) => {
                roots(rates(Total::SecondsUnder(mg_dl.saturating_add(1)), -1, 1.0))
            }
            Statistic::Dips(mg_dl) => roots(rates(Total::Falls(mg_dl), DAY, 0.0)),
            Statistic::SinceUnder(mg_dl) => logs(&self.hours_since_under(mg_dl)),
            Statistic::Min | Statistic::Max | Statistic::Drift | Statistic::AnyUnder(_) => {
                let kept = self.sums.iter().find(|(kept, _)| *kept == statistic);
                let sums = &kept.expect("`new` keeps a sum for each of these").1;
                sums.iter().zip(&self.seen).map(|(sum, &of)| (sum / f64::from(of)) as f32).collect()
            }
        }
    }

    /// And a quarter.
    fn hours_since_under(&self, mg_dl: u16) -> Vec<f64> {
        let History { totals, seconds, .. } = self.history;
        let (under_s, mut after) = (totals.sums(Total::SecondsUnder(mg_dl)), 0);
        let since = |&now: &usize| {
            after = partition_near(under_s, after, |&sum| sum < under_s[now + 1]);
            let since_s = after.checked_sub(1).map_or(i64::MAX, |low| seconds[now] - seconds[low]);
            since_s.min(self.scope.back.seconds()) as f64 / HOUR as f64 + 0.25
        };
        self.nows.iter().map(since).collect()
    }
}

/// In single precision, which is all that a network takes, and three times as fast in wasm.
#[inline(never)]
pub(super) fn logs(values: &[f64]) -> Vec<f32> {
    values.iter().map(|&value| (value as f32).ln()).collect()
}

#[inline(never)]
fn add_totals(column: &mut [i64], before: &[i64], starts: &[usize], ends: &[usize]) {
    for ((sum, &start), &end) in column.iter_mut().zip(starts).zip(ends) {
        *sum += before[end] - before[start];
    }
}

/// Adds what is told of each period that is not empty.
#[inline(never)]
fn add_each(column: &mut [f64], periods: &[[usize; 2]], mut of: impl FnMut(usize, usize) -> f64) {
    for (sum, &[start, end]) in column.iter_mut().zip(periods) {
        if start < end {
            *sum += of(start, end);
        }
    }
}

/// The lowest or the highest value of a period that slides on. The period is searched again only
/// when that value leaves it.
struct Extreme<'a> {
    values: &'a [u16],
    /// Turns the order of values round, to find the highest.
    flip: u16,
    start: usize,
    end: usize,
    place: usize,
}

impl<'a> Extreme<'a> {
    fn new(values: &'a [u16], is_highest: bool) -> Self {
        Self { values, flip: if is_highest { u16::MAX } else { 0 }, start: 0, end: 0, place: 0 }
    }

    /// The period holds a reading.
    fn of(&mut self, start: usize, end: usize) -> u16 {
        if !(self.start..=self.place).contains(&start) || end < self.end {
            (self.place, self.end) = (start, start);
        }
        let mut furthest = self.values[self.place] ^ self.flip;
        for (place, value) in (self.end..).zip(&self.values[self.end..end]) {
            if value ^ self.flip <= furthest {
                (furthest, self.place) = (value ^ self.flip, place);
            }
        }
        (self.start, self.end) = (start, end);
        furthest ^ self.flip
    }
}
