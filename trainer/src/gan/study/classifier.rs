//! From the evening's glucose to a low in the night: the paper's CNN, and a rule to measure it by.

use anyhow::{Result, ensure};
use burn::module::Module;
use burn::optim::AdamConfig;
use burn::tensor::{Device, Tensor, TensorData};

use super::metrics::Metrics;
use crate::gan::days::{Day, EVENING, RealDay};
use crate::gan::layers::pace;
use crate::gan::random::{self, Random};
use crate::gan::scale::Scale;
use crate::gan::scorer::{Scorer, cross_entropy};
use crate::training::descend;

const BATCH: usize = 64;
const RATE: f64 = 2e-3;

#[derive(Clone, Copy)]
pub struct Night<'a> {
    evening: &'a [u16],
    pub low: bool,
}

impl<'a> Night<'a> {
    pub fn real(real: &'a RealDay) -> Self {
        Self { evening: &real.evening, low: real.day.has_night_low() }
    }

    pub fn synthetic(day: &'a Day) -> Self {
        Self { evening: &day.0[EVENING], low: day.has_night_low() }
    }

    fn at_bedtime(&self) -> f64 {
        self.evening[self.evening.len() - 1].into()
    }
}

/// The log-odds of a low on each of `test`. `class_weights` makes the two classes count equally.
///
/// Unlike `training`, it takes a fixed number of steps on batches drawn with replacement, with no
/// validation or calibration: arms of 45 and of 5,000 nights must differ in their data alone.
pub fn score_after_fixed_steps(
    training: &[Night],
    test: &[Night],
    class_weights: bool,
    steps: u32,
    random: &mut Random,
) -> Result<Vec<f64>> {
    let device = Device::flex().autodiff();
    let scale = Scale::fit(training.iter().map(|night| night.evening));
    let evenings = |nights: &[Night], device: &Device| {
        scale.tensor(nights.iter().map(|night| night.evening), device)
    };
    let lows = training.iter().filter(|night| night.low).count() as f32 / training.len() as f32;
    let sign_and_weight = training.iter().flat_map(|night| {
        let (sign, share) = if night.low { (1.0, lows) } else { (-1.0, 1.0 - lows) };
        [sign, if class_weights { 0.5 / share } else { 1.0 }]
    });
    let labels = TensorData::new(sign_and_weight.collect::<Vec<f32>>(), [training.len(), 2]);
    let table =
        Tensor::cat(vec![Tensor::from_data(labels, &device), evenings(training, &device)], 1);

    let mut network = Scorer::classifier(random, &device);
    let mut optimizer = AdamConfig::new().init();
    for step in 0..steps {
        let batch = random::rows(&table, BATCH, random);
        let [sign, weight] = [0, 1].map(|column| batch.clone().narrow(1, column, 1));
        let log_odds = network.forward(batch.narrow(1, 2, EVENING.len()));
        let loss = (cross_entropy(log_odds * sign) * weight).mean();
        network = descend(network, loss, &mut optimizer, RATE * pace(step, steps));
    }
    let scores =
        network.valid().forward(evenings(test, &Device::flex())).try_into_vec_as::<f64>()?;
    ensure!(
        scores.iter().all(|score| score.is_finite()),
        "the classifier's output is not a number"
    );
    Ok(scores)
}

/// How far each of `test` is, at bedtime, under the cut with the best G-mean on `training`.
pub fn bedtime_rule(training: &[Night], test: &[Night]) -> Vec<f64> {
    let under = |nights: &[Night], cut: f64| {
        nights.iter().map(|night| cut - night.at_bedtime()).collect::<Vec<_>>()
    };
    let lows: Vec<bool> = training.iter().map(|night| night.low).collect();
    let g_mean = |cut: f64| Metrics::new(&[(&lows, &under(training, cut))]).g_mean;
    let cuts = training.iter().map(|night| night.at_bedtime() + 0.5).map(|cut| (g_mean(cut), cut));
    let (_, best) = cuts.max_by(|a, b| a.0.total_cmp(&b.0)).expect("there is a training night");
    under(test, best)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn score(training: &[Night], test: &[Night], class_weights: bool) -> Vec<f64> {
        score_after_fixed_steps(training, test, class_weights, 80, &mut random::stream(1, "test"))
            .unwrap()
    }

    #[test]
    fn the_network_and_the_rule_learn_that_a_falling_evening_ends_low() {
        let ramp = |slope: i32| (0..60).map(|slot| (150 + slope * slot / 10) as u16).collect();
        let evenings: Vec<(i32, Vec<u16>)> = (-12..12).map(|slope| (slope, ramp(slope))).collect();
        let nights: Vec<_> =
            evenings.iter().map(|(slope, evening)| Night { evening, low: *slope < -2 }).collect();
        let (training, test) = (&nights[1..23], [nights[0], nights[23]]);
        for scores in [score(training, &test, false), bedtime_rule(training, &test)] {
            assert!(scores[0] > 1.0 && scores[1] < -1.0, "{scores:?}");
        }
    }

    #[test]
    fn class_weights_lift_a_rare_class_to_even_odds() {
        let evening: Vec<u16> = (100..160).collect();
        let nights: Vec<_> =
            (0..10).map(|index| Night { evening: &evening, low: index < 2 }).collect();
        let [plain, weighted] = [false, true].map(|weights| score(&nights, &nights, weights)[0]);
        assert!((plain - 0.25_f64.ln()).abs() < 0.3 && weighted.abs() < 0.3, "{plain} {weighted}");
    }
}
