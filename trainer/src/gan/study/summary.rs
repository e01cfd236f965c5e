//! From the scores of every fold to each person's metrics, their means, and the gains.

use lowcast::internal::scoring::resample;
use serde::{Deserialize, Serialize};

use super::metrics::Metrics;
use super::settings::{Arm, Settings};
use crate::gan::source::Person;

/// The log-odds of a low given to one fold's test nights.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct FoldScores {
    pub lows: Vec<bool>,
    /// By arm, then repeat, then night.
    pub arms: Vec<Vec<Vec<f64>>>,
    pub bedtime_rule: Vec<f64>,
}

#[derive(Serialize)]
pub struct Summary {
    pub settings: Settings,
    pub people: Vec<PersonResult>,
    pub arms: Vec<ArmResult>,
    pub bedtime_rule: Outcome,
}

#[derive(Serialize)]
pub struct PersonResult {
    pub name: String,
    pub nights: usize,
    pub low_nights: usize,
}

#[derive(Serialize)]
pub struct ArmResult {
    #[serde(flatten)]
    pub arm: Arm,
    #[serde(flatten)]
    pub outcome: Outcome,
}

#[derive(Serialize)]
pub struct Outcome {
    pub mean: Metrics,
    /// In the order of `people`, each averaged over the repeats.
    pub by_person: Vec<Metrics>,
    pub over_real_only: Gain,
    pub over_class_weights: Gain,
}

#[derive(Serialize)]
pub struct Gain {
    /// The rise in the mean of the paper's five metrics, as a percentage of it.
    pub overall_percent: Estimate,
    pub g_mean: Estimate,
    pub mcc: Estimate,
    pub auroc: Estimate,
}

#[derive(Serialize)]
pub struct Estimate {
    pub value: f64,
    /// 95%, from resampling people. One person has none.
    pub interval: Option<[f64; 2]>,
}

impl Summary {
    /// `scores` has each person's folds.
    pub(super) fn new(people: &[Person], scores: &[Vec<FoldScores>], settings: &Settings) -> Self {
        let of_arm = |arm: usize| -> Vec<Metrics> {
            let of_person = |folds: &Vec<FoldScores>| {
                let repeats = (0..settings.repeats)
                    .map(|repeat| pooled(folds, |fold| &fold.arms[arm][repeat]));
                Metrics::mean(&repeats.collect::<Vec<_>>())
            };
            scores.iter().map(of_person).collect()
        };
        let (real_only, class_weights) = (of_arm(0), of_arm(1));
        let outcome = |by_person: Vec<Metrics>| Outcome {
            mean: Metrics::mean(&by_person),
            over_real_only: Gain::new(&by_person, &real_only),
            over_class_weights: Gain::new(&by_person, &class_weights),
            by_person,
        };
        let person = |person: &Person| PersonResult {
            name: person.name.clone(),
            nights: person.days.len(),
            low_nights: person.low_nights(),
        };
        let arms = settings.arms().into_iter().enumerate();
        Self {
            settings: settings.clone(),
            people: people.iter().map(person).collect(),
            arms: arms
                .map(|(index, arm)| ArmResult { arm, outcome: outcome(of_arm(index)) })
                .collect(),
            bedtime_rule: outcome(
                scores.iter().map(|folds| pooled(folds, |fold| &fold.bedtime_rule)).collect(),
            ),
        }
    }
}

fn pooled(folds: &[FoldScores], scores: impl Fn(&FoldScores) -> &[f64]) -> Metrics {
    Metrics::new(&folds.iter().map(|fold| (&fold.lows[..], scores(fold))).collect::<Vec<_>>())
}

impl Gain {
    fn new(ours: &[Metrics], base: &[Metrics]) -> Self {
        let estimate = |gain: fn(Metrics, Metrics) -> f64| {
            let drawn = |counts: &[f64]| {
                gain(Metrics::weighted_mean(ours, counts), Metrics::weighted_mean(base, counts))
            };
            let resampled = resample(ours.len(), &drawn).filter(|_| ours.len() > 1);
            Estimate {
                value: gain(Metrics::mean(ours), Metrics::mean(base)),
                interval: resampled.map(|own| [own.low, own.high]),
            }
        };
        Self {
            overall_percent: estimate(|ours, base| {
                100.0 * (ours.overall() - base.overall()) / base.overall().abs()
            }),
            g_mean: estimate(|ours, base| ours.g_mean - base.g_mean),
            mcc: estimate(|ours, base| ours.mcc - base.mcc),
            auroc: estimate(|ours, base| ours.auroc - base.auroc),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gan::reference::{cases, numbers};

    fn flat(m: f64) -> Metrics {
        Metrics { accuracy: m, sensitivity: m, specificity: m, mcc: m, g_mean: m, auroc: m }
    }

    #[test]
    fn the_interval_matches_scipys_within_sampling_error() {
        let case = &cases("bootstrap")[0];
        let gains: Vec<Metrics> = numbers(&case["values"]).into_iter().map(flat).collect();
        let [low, high] = Gain::new(&gains, &vec![flat(0.0); gains.len()]).mcc.interval.unwrap();
        let theirs = numbers(&case["interval"]);
        // Twice the standard error of an end that is found from 200 draws.
        let slack = 0.1 * (theirs[1] - theirs[0]);
        assert!(
            (low - theirs[0]).abs() < slack && (high - theirs[1]).abs() < slack,
            "{low} {high}"
        );
    }

    #[test]
    fn people_are_resampled_in_pairs() {
        let gain = Gain::new(&[0.375, 0.625, 0.875].map(flat), &[0.25, 0.5, 0.75].map(flat));
        assert_eq!(gain.overall_percent.value, 25.0);
        assert!(gain.g_mean.interval.unwrap().iter().all(|end| (end - 0.125).abs() < 1e-12));
        assert!(Gain::new(&[flat(0.5)], &[flat(0.4)]).mcc.interval.is_none());
    }
}
