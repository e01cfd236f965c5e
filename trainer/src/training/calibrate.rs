//! Platt scaling of each of a model's logits.

use std::sync::Mutex;

use anyhow::Result;
use burn::tensor::f16;
use lowcast::internal::model::Platt;
use lowcast::internal::scoring::fit_counted_logistic;

use super::trained::Runner;
use crate::cohort::Part;
use crate::config::CalibrateOn;
use crate::dataset::Dataset;
use crate::parallel::{self, locked};
use crate::progress::Progress;

/// Keeps a column with few positives near the network's own scale.
const PENALTY: f64 = 1.0;
/// A network that ranks no better than chance is flattened, never turned upside down.
pub const LEAST_SLOPE: f32 = 0.01;

/// `runner` is of a model that has no calibration yet.
pub fn fit(dataset: &Dataset, on: CalibrateOn, runner: &Runner) -> Result<Vec<Platt>> {
    let parts = match on {
        CalibrateOn::Validation => [Part::Validation].as_slice(),
        CalibrateOn::TrainAndValidation => &[Part::Train, Part::Validation],
        CalibrateOn::Nothing => &[],
    };
    let columns = runner.columns();
    if parts.is_empty() || columns == 0 {
        return Ok(vec![Platt::IDENTITY; columns]);
    }
    let counts = Vec::from_iter((0..columns).map(|_| Mutex::new(Counts::new())));
    let progress = Progress::new("calibrating", parts.iter().map(|&own| dataset.count(own)).sum());
    let stretches = Vec::from_iter(parts.iter().flat_map(|&part| dataset.stretches(part)));
    parallel::map_on(runner.threads, stretches, |stretch| {
        stretch.read(|samples| {
            let logits = runner.outputs(dataset, samples)?.logits;
            for (column, counts) in counts.iter().enumerate() {
                let mut counts = locked(counts);
                for (sample, logits) in samples.iter().zip(logits.chunks(columns)) {
                    counts.add(logits[column], sample.labels()[column]);
                }
            }
            progress.add(samples.len());
            Ok(())
        })
    })?;
    parallel::map(&counts, |counts| Ok(locked(counts).platt()))
}

/// The negatives and positives at each logit, rounded to 16 bits. That is a part in 2,000, and the
/// memory is then the same for any number of samples.
struct Counts(Vec<[u32; 2]>);

impl Counts {
    fn new() -> Self {
        Self(vec![[0; 2]; 1 << 16])
    }

    fn add(&mut self, logit: f32, label: i8) {
        if label >= 0 {
            let rounded = f16::from_f32(logit.clamp(-60_000.0, 60_000.0));
            self.0[usize::from(rounded.to_bits())][label as usize] += 1;
        }
    }

    fn platt(&self) -> Platt {
        let mut cases = Vec::new();
        for (bits, counts) in self.0.iter().enumerate().filter(|(_, own)| **own != [0; 2]) {
            let terms = [f16::from_bits(bits as u16).to_f32(), 1.0];
            cases.extend([(terms, false, counts[0]), (terms, true, counts[1])]);
        }
        cases.retain(|&(_, _, count)| count > 0);
        let fit = |cases: &[([f32; 2], bool, u32)], prior| {
            let cases =
                cases.iter().map(|(terms, label, count)| (terms, *label, f64::from(*count)));
            fit_counted_logistic(cases, prior, PENALTY)
        };
        let [slope, intercept] = fit(&cases, [1.0, 0.0]);
        if slope >= LEAST_SLOPE {
            return Platt { slope, intercept };
        }
        cases.iter_mut().for_each(|(terms, ..)| terms[0] = 0.0);
        Platt { slope: LEAST_SLOPE, intercept: fit(&cases, [0.0, 0.0])[1] }
    }
}

#[cfg(test)]
mod tests {
    use lowcast::internal::scoring::{fit_logistic, sigmoid};
    use rand::{RngExt, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    #[test]
    fn counts_give_the_fit_that_every_case_gives() {
        let (mut random, mut counts) = (ChaCha8Rng::seed_from_u64(0), Counts::new());
        let cases = Vec::from_iter((0..20_000).map(|_| {
            let logit = random.random_range(-9.0..3.0);
            let happened = random.random::<f32>() < sigmoid(0.7 * logit - 0.4);
            counts.add(logit, happened.into());
            ([logit, 1.0], happened)
        }));
        let ([slope, intercept], ours) =
            (fit_logistic(&cases, [1.0, 0.0], PENALTY), counts.platt());
        assert!((ours.slope - slope).abs() < 1e-4 && (ours.intercept - intercept).abs() < 1e-4);
    }
}
