use lowcast::internal::scoring::{Case, Confusion, Ranking};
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
        let cases = |&(lows, scores): &(&[bool], &[f64])| -> Vec<Case> {
            let case = |(&happened, &score): (&bool, &f64)| Case {
                score: score as f32,
                happened,
                group: 0,
            };
            lows.iter().zip(scores).map(case).collect()
        };
        let pooled = Ranking::new(folds.iter().flat_map(cases).collect());
        let counts = pooled.at_cut(f32::MIN_POSITIVE, &[1.0]);
        let Confusion { hits, false_alarms, misses, quiet } = counts;
        let margins =
            (hits + misses) * (quiet + false_alarms) * (hits + false_alarms) * (quiet + misses);
        let aurocs = folds.iter().map(|fold| Ranking::new(cases(fold)).separation().auroc);
        Self {
            accuracy: counts.accuracy(),
            sensitivity: counts.sensitivity(),
            specificity: counts.specificity(),
            mcc: if margins > 0.0 {
                (hits * quiet - false_alarms * misses) / margins.sqrt()
            } else {
                0.0
            },
            g_mean: (counts.sensitivity() * counts.specificity()).sqrt(),
            auroc: stats::mean(&aurocs.collect::<Vec<_>>()),
        }
    }

    pub fn mean(all: &[Self]) -> Self {
        Self::weighted_mean(all, &vec![1.0; all.len()])
    }

    pub fn weighted_mean(all: &[Self], weights: &[f64]) -> Self {
        let mean = |metric: fn(&Self) -> f64| {
            let total: f64 = all.iter().zip(weights).map(|(own, w)| metric(own) * w).sum();
            total / weights.iter().sum::<f64>()
        };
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
