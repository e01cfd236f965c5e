//! Each date's totals, from which one value a day follows for any figure.

use std::collections::BTreeMap;
use std::ops::Range;

use super::rule::Sample;
use crate::Reading;
use crate::glucose::{LOW, VERY_LOW};
use crate::moment::DAY;
use crate::summary::TargetSet;
use crate::summary::spans::span_s;

const QUARTER_S: i64 = DAY / 4;

/// Some of a date's four quarters, from midnight.
pub(crate) type Quarters = Range<usize>;
pub(crate) const ALL_DAY: Quarters = 0..4;
pub(crate) const NIGHT: Quarters = 0..1;
pub(crate) const DAYTIME: Quarters = 1..4;

/// The mean in mg/dL, or a share of the time in percent.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Measure {
    Mean,
    InRange,
    BelowRange,
    AboveRange,
    Under70,
    Under54,
}

#[derive(Clone, Copy, Default)]
struct Quarter {
    seconds: f64,
    /// Each measure times its seconds, in the order of [`Measure`].
    sums: [f64; 6],
}

/// By wall-clock days since 1970.
pub(crate) struct Daily(BTreeMap<i64, [Quarter; 4]>);

impl Daily {
    pub fn of(readings: &[Reading], set: TargetSet) -> Self {
        let (low, high) = set.range();
        let (mut days, mut index) = (BTreeMap::<i64, [Quarter; 4]>::new(), 0);
        for run in readings.chunk_by(|a, b| a.time.day() == b.time.day()) {
            let quarters = days.entry(run[0].time.day()).or_default();
            for &Reading { time, mg_dl } in run {
                let seconds = span_s(readings, index) as f64;
                index += 1;
                let [below, above, under_70, under_54] =
                    [mg_dl < low, mg_dl > high, mg_dl < LOW, mg_dl < VERY_LOW]
                        .map(|it| if it { 100.0 } else { 0.0 });
                let values =
                    [mg_dl.into(), 100.0 - below - above, below, above, under_70, under_54];
                let quarter = &mut quarters[(time.second_of_day() / QUARTER_S) as usize];
                quarter.seconds += seconds;
                for (sum, value) in quarter.sums.iter_mut().zip(values) {
                    *sum += value * seconds;
                }
            }
        }
        Self(days)
    }

    /// From the first date with readings to the last.
    pub fn extent(&self) -> Range<i64> {
        let mut days = self.0.keys();
        let first = days.next().copied().unwrap_or(0);
        first..days.next_back().unwrap_or(&first) + 1
    }

    pub fn sample(
        &self,
        measure: Measure,
        quarters: &Quarters,
        days: &mut dyn Iterator<Item = i64>,
    ) -> Sample {
        let mut sample = Sample::default();
        for day in days.filter_map(|day| self.0.get(&day)) {
            let part = day[quarters.clone()].iter();
            let seconds: f64 = part.clone().map(|it| it.seconds).sum();
            if seconds > 0.0 {
                let sum: f64 = part.map(|it| it.sums[measure as usize]).sum();
                sample.add(sum / seconds, seconds / (quarters.len() as i64 * QUARTER_S) as f64);
            }
        }
        sample
    }
}
