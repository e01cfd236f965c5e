//! Metrics of scores that are probabilities, from sums that take the cases a few at a time.

use super::ranking::{Case, Confusion};
use super::totals::{Drawn, Resampler, Totals};

/// The chance at or over which a forecast counts as a yes.
pub const CUT: f32 = 0.5;
const BINS: usize = 10;

// The places of the sums. After these come the bins, each with its chances less its events.
const CASES: usize = 0;
const EVENTS: usize = 1;
const CALLED: usize = 2;
const HITS: usize = 3;
const SQUARED_ERROR: usize = 4;
const FIRST_BIN: usize = 5;

/// Each group's sums.
pub struct ChanceSums(Vec<Vec<f64>>);

/// A metric is `None` where no case tells it.
pub struct ChanceTotals(Totals);

impl ChanceSums {
    pub fn new(groups: usize) -> Self {
        Self(vec![vec![0.0; FIRST_BIN + BINS]; groups])
    }

    pub fn add(&mut self, cases: &[Case]) {
        for &Case { score, happened, group } in cases {
            let (sums, error) =
                (&mut self.0[group as usize], f64::from(score) - f64::from(happened));
            sums[CASES] += 1.0;
            sums[EVENTS] += f64::from(happened);
            sums[CALLED] += f64::from(score >= CUT);
            sums[HITS] += f64::from(score >= CUT && happened);
            sums[SQUARED_ERROR] += error * error;
            sums[FIRST_BIN + ((score * BINS as f32) as usize).min(BINS - 1)] += error;
        }
    }

    pub fn totals(&self, resampler: &Resampler) -> ChanceTotals {
        ChanceTotals(resampler.totals(&self.0))
    }
}

impl ChanceTotals {
    pub fn cases(&self) -> f64 {
        self.0.whole()[CASES]
    }

    pub fn prevalence(&self) -> Option<Drawn> {
        self.0.ratio(EVENTS, CASES)
    }

    /// The mean squared error.
    pub fn brier(&self) -> Option<Drawn> {
        self.0.ratio(SQUARED_ERROR, CASES)
    }

    /// Expected calibration error over ten equal bins.
    pub fn calibration_error(&self) -> Option<Drawn> {
        self.0.size::<BINS>(&|sums| std::array::from_fn(|bin| sums[FIRST_BIN + bin] / sums[CASES]))
    }

    /// A figure of the yes-or-no forecast at [`CUT`].
    pub fn at_cut(&self, metric: fn(Confusion) -> f64) -> Option<Drawn> {
        self.0.figure(&|sums| {
            let (hits, false_alarms) = (sums[HITS], sums[CALLED] - sums[HITS]);
            let quiet = sums[CASES] - sums[EVENTS] - false_alarms;
            metric(Confusion { hits, false_alarms, misses: sums[EVENTS] - hits, quiet })
        })
    }
}
