//! A run's curves at fixed steps, so that those of many runs can be averaged.

use lowcast::internal::scoring::Ranking;
use serde::{Deserialize, Serialize};

use crate::paper::roc;

const STEPS: usize = 100;
const BINS: usize = 10;

/// Each curve has a value at every hundredth from 0 to 1.
#[derive(Serialize, Deserialize)]
pub struct Curves {
    /// Sensitivity by false-positive rate.
    pub roc: Vec<f64>,
    pub baseline_roc: Vec<f64>,
    /// By chance, the share of samples given no more than it: those without the event, then with.
    pub cumulative: [Vec<f64>; 2],
    pub calibration: [Bin; BINS],
}

/// The samples whose chance lies in one tenth of the scale.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Bin {
    pub samples: usize,
    pub events: usize,
    pub sum_of_chances: f64,
}

/// Where the curves have their values.
pub fn steps() -> impl Iterator<Item = f64> {
    (0..=STEPS).map(|step| step as f64 / STEPS as f64)
}

impl Curves {
    /// Both labels must occur.
    pub fn new(model: &Ranking, baseline: &Ranking) -> Self {
        let mut calibration = [Bin::default(); BINS];
        for case in model.cases() {
            let bin = &mut calibration[((case.score * BINS as f32) as usize).min(BINS - 1)];
            bin.samples += 1;
            bin.events += usize::from(case.happened);
            bin.sum_of_chances += f64::from(case.score);
        }
        let cumulative = [false, true].map(|label| cumulative(model, label));
        Self {
            roc: roc(model, steps()),
            baseline_roc: roc(baseline, steps()),
            cumulative,
            calibration,
        }
    }
}

fn cumulative(ranking: &Ranking, label: bool) -> Vec<f64> {
    let own = ranking.cases().iter().rev().filter(|case| case.happened == label);
    let scores: Vec<f64> = own.map(|case| f64::from(case.score)).collect();
    let up_to = |chance| scores.partition_point(|&score| score <= chance) as f64;
    steps().map(|chance| up_to(chance) / scores.len() as f64).collect()
}

#[cfg(test)]
mod tests {
    use lowcast::internal::scoring::Case;

    use super::*;

    #[test]
    fn four_cases_with_a_tie_give_the_curves_drawn_on_paper() {
        let cases = [(0.875, true), (0.5, true), (0.5, false), (0.125, false)];
        let ranking =
            Ranking::new(cases.map(|(score, happened)| Case { score, happened, group: 0 }).into());
        let curves = Curves::new(&ranking, &ranking);
        assert_eq!([0, 25, 50, 100].map(|step| curves.roc[step]), [0.5, 0.75, 1.0, 1.0]);
        assert_eq!([12, 13, 50].map(|step| curves.cumulative[0][step]), [0.0, 0.5, 1.0]);
        assert_eq!([49, 50, 88].map(|step| curves.cumulative[1][step]), [0.0, 0.5, 1.0]);
        let middle = curves.calibration[5];
        assert_eq!((middle.samples, middle.events, middle.sum_of_chances), (2, 1, 1.0));
    }
}
