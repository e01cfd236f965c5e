use serde::Serialize;

use crate::gan::stats;

/// The paper's five metrics, and AUROC, which no threshold moves.
#[derive(Clone, Copy, Serialize)]
pub struct Metrics {
    pub accuracy: f64,
    pub sensitivity: f64,
    pub specificity: f64,
    pub mcc: f64,
    pub g_mean: f64,
    pub auroc: f64,
}

impl Metrics {
    /// Each fold is its nights' outcomes, of both classes, and their scores; over zero warns. The
    /// counts are pooled. AUROC is averaged, because two folds' scores are not on one scale.
    pub fn new(folds: &[(&[bool], &[f64])]) -> Self {
        let nights = || folds.iter().flat_map(|(lows, scores)| lows.iter().zip(*scores));
        let count = |low: bool, warned: bool| {
            nights().filter(|&(&own, &score)| own == low && (score > 0.0) == warned).count() as f64
        };
        let (hits, misses) = (count(true, true), count(true, false));
        let (alarms, quiet) = (count(false, true), count(false, false));
        let (sensitivity, specificity) = (hits / (hits + misses), quiet / (quiet + alarms));
        let margins = (hits + misses) * (quiet + alarms) * (hits + alarms) * (quiet + misses);
        let auroc = |(lows, scores): &(&[bool], &[f64])| {
            let class = |low: bool| -> Vec<f64> {
                lows.iter().zip(*scores).filter(|(own, _)| **own == low).map(|(_, s)| *s).collect()
            };
            stats::auroc(&class(true), &class(false))
        };
        Self {
            accuracy: (hits + quiet) / (hits + misses + alarms + quiet),
            sensitivity,
            specificity,
            mcc: if margins > 0.0 {
                (hits * quiet - alarms * misses) / margins.sqrt()
            } else {
                0.0
            },
            g_mean: (sensitivity * specificity).sqrt(),
            auroc: stats::mean(&folds.iter().map(auroc).collect::<Vec<_>>()),
        }
    }

    pub fn mean(all: &[Self]) -> Self {
        let mean =
            |metric: fn(&Self) -> f64| stats::mean(&all.iter().map(metric).collect::<Vec<_>>());
        Self {
            accuracy: mean(|m| m.accuracy),
            sensitivity: mean(|m| m.sensitivity),
            specificity: mean(|m| m.specificity),
            mcc: mean(|m| m.mcc),
            g_mean: mean(|m| m.g_mean),
            auroc: mean(|m| m.auroc),
        }
    }

    /// The mean of the five, whose rise is the paper's headline.
    pub fn overall(&self) -> f64 {
        stats::mean(&[self.accuracy, self.sensitivity, self.specificity, self.mcc, self.g_mean])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gan::reference::{assert_close, cases, numbers};

    #[test]
    fn every_metric_matches_scikit_learn() {
        for case in cases("classifiers") {
            let lows: Vec<bool> = numbers(&case["lows"]).iter().map(|&low| low > 0.0).collect();
            let scores = numbers(&case["scores"]);
            let half = lows.len() / 2;
            let metrics =
                Metrics::new(&[(&lows[..half], &scores[..half]), (&lows[half..], &scores[half..])]);
            for (name, ours) in serde_json::to_value(metrics).unwrap().as_object().unwrap() {
                assert_close(&case, name, ours.as_f64().unwrap());
            }
        }
    }
}
