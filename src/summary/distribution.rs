//! Time spent at each glucose value, from which every average and share follows.

use std::ops::RangeBounds;

use serde::Serialize;

use crate::glucose::{HIGH, LOW, VERY_HIGH, VERY_LOW, signed_risk};

/// Percent of the covered time in each of the five ranges; they add up to 100.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Ranges {
    /// Under 54 mg/dL.
    pub very_low: f64,
    /// 54 to 69.
    pub low: f64,
    /// 70 to 180.
    pub in_range: f64,
    /// 181 to 250.
    pub high: f64,
    /// Over 250.
    pub very_high: f64,
}

/// Seconds at each whole mg/dL. The figures of an empty one are not numbers.
#[derive(Clone, Default)]
#[doc(hidden)]
pub struct Distribution {
    seconds: Vec<i64>,
    total_s: i64,
    readings: usize,
    squared_spans: f64,
}

#[doc(hidden)]
impl Distribution {
    pub fn add(&mut self, mg_dl: u16, span_s: i64) {
        let value = usize::from(mg_dl);
        if value >= self.seconds.len() {
            self.seconds.resize(value + 1, 0);
        }
        self.seconds[value] += span_s;
        self.total_s += span_s;
        self.readings += 1;
        self.squared_spans += (span_s as f64).powi(2);
    }

    /// The values that occur, from the lowest up, with their seconds.
    pub fn values(&self) -> impl Iterator<Item = (u16, i64)> {
        (0..=u16::MAX).zip(self.seconds.iter().copied()).filter(|&(_, seconds)| seconds > 0)
    }

    pub fn total_s(&self) -> i64 {
        self.total_s
    }

    pub fn readings(&self) -> usize {
        self.readings
    }

    pub fn mean_of(&self, measure: impl Fn(f64) -> f64) -> f64 {
        let weighted = self.values().map(|(mg_dl, seconds)| measure(mg_dl.into()) * seconds as f64);
        weighted.sum::<f64>() / self.total_s as f64
    }

    pub fn mean(&self) -> f64 {
        self.mean_of(|mg_dl| mg_dl)
    }

    /// With evenly spaced readings this is the sample standard deviation, over n - 1.
    pub fn sd(&self) -> f64 {
        let mean = self.mean();
        let freedom = 1.0 - self.squared_spans / (self.total_s as f64).powi(2);
        if freedom <= 0.0 {
            return 0.0;
        }
        (self.mean_of(|mg_dl| (mg_dl - mean).powi(2)) / freedom).sqrt()
    }

    /// In percent.
    pub fn cv(&self) -> f64 {
        100.0 * self.sd() / self.mean().max(1.0)
    }

    pub fn gmi(&self) -> f64 {
        3.31 + 0.02392 * self.mean()
    }

    pub fn gri(&self) -> f64 {
        let Ranges { very_low, low, high, very_high, .. } = self.ranges();
        (3.0 * very_low + 2.4 * low + 1.6 * very_high + 0.8 * high).min(100.0)
    }

    /// LBGI and HBGI.
    pub fn risk_indices(&self) -> (f64, f64) {
        let side = |sign: f64| self.mean_of(|mg_dl| (sign * signed_risk(mg_dl.max(1.0))).max(0.0));
        (side(-1.0), side(1.0))
    }

    pub fn percent_in(&self, range: impl RangeBounds<u16>) -> f64 {
        let inside = self.values().filter(|(mg_dl, _)| range.contains(mg_dl));
        100.0 * inside.map(|(_, seconds)| seconds).sum::<i64>() as f64 / self.total_s as f64
    }

    pub fn ranges(&self) -> Ranges {
        self.ranges_around(LOW, HIGH)
    }

    /// With `low` to `high` as the middle range.
    pub fn ranges_around(&self, low: u16, high: u16) -> Ranges {
        Ranges {
            very_low: self.percent_in(..VERY_LOW),
            low: self.percent_in(VERY_LOW..low),
            in_range: self.percent_in(low..=high),
            high: self.percent_in(high + 1..=VERY_HIGH),
            very_high: self.percent_in(VERY_HIGH + 1..),
        }
    }

    /// The lowest value at or under which that percent of the time is spent.
    pub fn percentile(&self, percent: i64) -> u16 {
        let mut below_s = 0;
        let reached = self.values().find(|&(_, seconds)| {
            below_s += seconds;
            100 * below_s >= percent * self.total_s
        });
        reached.map_or(0, |(mg_dl, _)| mg_dl)
    }
}
