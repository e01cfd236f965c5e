//! Cross-entropy over every outcome and threshold that has a label, and the pinball loss of the curve.

use anyhow::Result;
use burn::tensor::activation::{log_sigmoid, sigmoid};
use burn::tensor::{Tensor, TensorData};
use lowcast::internal::labels::{CURVE_MINUTES, CURVE_PERCENTILES};
use lowcast::internal::model::curve_values;
use lowcast::internal::nets::TYPICAL_MG_DL;

use crate::cohort::Part;
use crate::config::Config;
use crate::dataset::{Dataset, Sample};

const CURVE_WEIGHT: f32 = 4.0;
const CURVE_VALUES: usize = CURVE_MINUTES.len() * CURVE_PERCENTILES.len();

pub struct Loss {
    has_curve: bool,
    /// For each logit, the weight of a negative and of a positive.
    class_weights: Vec<[f32; 2]>,
    person_weights: Vec<f32>,
    gamma: f32,
    curve_weight: f32,
}

impl Loss {
    pub fn new(dataset: &Dataset, config: &Config) -> Result<Self> {
        let settings = &config.training;
        let alphas = settings.focal.map_or([1.0; 2], |focal| [1.0 - focal.alpha, focal.alpha]);
        let class_weights = |counts: [usize; 2]| {
            if !settings.class_weights {
                return alphas;
            }
            [0, 1].map(|class| {
                alphas[class] * (counts[0] + counts[1]) as f32 / (2 * counts[class].max(1)) as f32
            })
        };
        Ok(Self {
            has_curve: config.target.curve,
            class_weights: dataset
                .label_counts(Part::Train)?
                .into_iter()
                .map(class_weights)
                .collect(),
            person_weights: person_weights(&dataset.counts_by_person(), settings.person_balance),
            gamma: settings.focal.map_or(0.0, |focal| focal.gamma),
            curve_weight: settings.curve_weight.unwrap_or(CURVE_WEIGHT),
        })
    }

    /// What some samples add to the mean over the columns of a readout's values, and over the `rows`
    /// of their whole batch. A missing label adds nothing.
    pub fn of(&self, values: Tensor<2>, samples: &[Sample], rows: usize) -> Tensor<1> {
        match self.class_weights.len() {
            _ if !self.has_curve => self.of_chances(values, samples, rows),
            0 => self.of_curve(values, samples, rows),
            logits => {
                self.of_chances(values.clone().narrow(1, 0, logits), samples, rows)
                    + self.of_curve(values.narrow(1, logits, CURVE_VALUES), samples, rows)
            }
        }
    }

    fn of_curve(&self, values: Tensor<2>, samples: &[Sample], rows: usize) -> Tensor<1> {
        let size = samples.len() * CURVE_VALUES;
        let [mut wanted, mut weights, mut leans] = [(); 3].map(|()| Vec::with_capacity(size));
        for sample in samples {
            let window = sample.window();
            let present = window[window.len() - 1];
            // The values are on a log scale, where the same error is more mg/dL the higher it starts.
            let own = self.person_weights[sample.person()]
                * (self.curve_weight / (rows * CURVE_VALUES) as f32)
                * (present / TYPICAL_MG_DL);
            for (horizon, &later) in sample.later().iter().enumerate() {
                let (weight, later) = if later.is_nan() { (0.0, present) } else { (own, later) };
                wanted.extend_from_slice(&curve_values(present, horizon, later));
                for percentile in CURVE_PERCENTILES {
                    weights.push(weight / 2.0);
                    leans.push(weight * (f32::from(percentile) / 100.0 - 0.5));
                }
            }
        }
        let (shape, device) = (values.dims(), values.device());
        let tensor = |own: Vec<f32>| Tensor::<2>::from_data(TensorData::new(own, shape), &device);
        let errors = tensor(wanted) - values;
        (errors.clone().abs() * tensor(weights) + errors * tensor(leans)).sum()
    }

    fn of_chances(&self, logits: Tensor<2>, samples: &[Sample], rows: usize) -> Tensor<1> {
        let columns = self.class_weights.len();
        let [mut signs, mut weights] =
            [(); 2].map(|()| Vec::with_capacity(samples.len() * columns));
        for sample in samples {
            let own = self.person_weights[sample.person()] / (rows * columns) as f32;
            let weight = |(&label, classes): (&i8, &[f32; 2])| {
                if label < 0 { 0.0 } else { -own * classes[usize::from(label > 0)] }
            };
            signs.extend(sample.labels().iter().map(|&label| if label > 0 { 1.0 } else { -1.0 }));
            weights.extend(sample.labels().iter().zip(&self.class_weights).map(weight));
        }
        let (shape, device) = (logits.dims(), logits.device());
        let tensor =
            |values: Vec<f32>| Tensor::<2>::from_data(TensorData::new(values, shape), &device);
        let margins = logits * tensor(signs);
        let losses = log_sigmoid(margins.clone()) * tensor(weights);
        if self.gamma > 0.0 {
            (losses * (sigmoid(-margins) + 1e-7).powf_scalar(self.gamma)).sum()
        } else {
            losses.sum()
        }
    }
}

/// Weights that fall with the length of a person's record, and average 1 over all samples.
fn person_weights(counts: &[usize], balance: f32) -> Vec<f32> {
    let weight = |count: usize| (count.max(1) as f64).powf(f64::from(-balance));
    let mean = counts.iter().map(|&count| count as f64 * weight(count)).sum::<f64>()
        / counts.iter().sum::<usize>() as f64;
    counts.iter().map(|&count| (weight(count) / mean) as f32).collect()
}
