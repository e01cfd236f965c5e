//! Cross-entropy over every outcome and threshold that has a label, and the pinball loss of the curve.

use burn::tensor::activation::{log_sigmoid, sigmoid};
use burn::tensor::{Tensor, TensorData};
use lowcast::internal::labels::{CURVE_MINUTES, CURVE_PERCENTILES};
use lowcast::internal::model::curve_values;
use lowcast::internal::nets::TYPICAL_MG_DL;

use crate::cohort::Part;
use crate::config::TrainingSettings;
use crate::dataset::Dataset;

const CURVE_WEIGHT: f32 = 4.0;
const CURVE_VALUES: usize = CURVE_MINUTES.len() * CURVE_PERCENTILES.len();

pub struct Loss<'a> {
    dataset: &'a Dataset<'a>,
    columns: Vec<(usize, u16)>,
    /// For each column, the weight of a negative and of a positive.
    class_weights: Vec<[f32; 2]>,
    person_weights: Vec<f32>,
    gamma: f32,
    curve_weight: f32,
}

impl<'a> Loss<'a> {
    pub fn new(dataset: &'a Dataset<'a>, settings: &TrainingSettings) -> Self {
        let (columns, rows) = (dataset.columns(), dataset.rows(Part::Train));
        let alphas = settings.focal.map_or([1.0; 2], |focal| [1.0 - focal.alpha, focal.alpha]);
        let class_weights = |&(outcome, threshold): &(usize, u16)| {
            if !settings.class_weights {
                return alphas;
            }
            let mut counts = [0_usize; 2];
            rows.iter()
                .filter_map(|&row| dataset.label(row, outcome, threshold))
                .for_each(|label| counts[usize::from(label)] += 1);
            [0, 1].map(|class| {
                alphas[class] * (counts[0] + counts[1]) as f32 / (2 * counts[class].max(1)) as f32
            })
        };
        Self {
            dataset,
            class_weights: columns.iter().map(class_weights).collect(),
            person_weights: person_weights(dataset, settings.person_balance),
            gamma: settings.focal.map_or(0.0, |focal| focal.gamma),
            curve_weight: settings.curve_weight.unwrap_or(CURVE_WEIGHT),
            columns,
        }
    }

    /// The mean over the rows and columns of a readout's values; a missing label adds nothing.
    pub fn of(&self, values: Tensor<2>, rows: &[usize]) -> Tensor<1> {
        match self.columns.len() {
            _ if !self.dataset.target.curve => self.of_chances(values, rows),
            0 => self.of_curve(values, rows),
            logits => {
                self.of_chances(values.clone().narrow(1, 0, logits), rows)
                    + self.of_curve(values.narrow(1, logits, CURVE_VALUES), rows)
            }
        }
    }

    fn of_curve(&self, values: Tensor<2>, rows: &[usize]) -> Tensor<1> {
        let size = rows.len() * CURVE_VALUES;
        let [mut wanted, mut weights, mut leans] = [(); 3].map(|()| Vec::with_capacity(size));
        for &row in rows {
            let window = self.dataset.samples.window(row);
            let present = window[window.len() - 1];
            // The values are on a log scale, where the same error is more mg/dL the higher it starts.
            let own = self.person_weights[self.dataset.origins[row].person]
                * (self.curve_weight / size as f32)
                * (present / TYPICAL_MG_DL);
            for (horizon, later) in self.dataset.later(row).into_iter().enumerate() {
                let weight = if later.is_some() { own } else { 0.0 };
                wanted.extend_from_slice(&curve_values(present, horizon, later.unwrap_or(present)));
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

    fn of_chances(&self, logits: Tensor<2>, rows: &[usize]) -> Tensor<1> {
        let size = rows.len() * self.columns.len();
        let (mut signs, mut weights) = (Vec::with_capacity(size), Vec::with_capacity(size));
        for &row in rows {
            let own = self.person_weights[self.dataset.origins[row].person] / size as f32;
            for (&(outcome, threshold), classes) in self.columns.iter().zip(&self.class_weights) {
                let label = self.dataset.label(row, outcome, threshold);
                signs.push(if label == Some(true) { 1.0_f32 } else { -1.0 });
                weights.push(label.map_or(0.0, |label| -own * classes[usize::from(label)]));
            }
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
fn person_weights(dataset: &Dataset, balance: f32) -> Vec<f32> {
    let mut counts = vec![0.0_f32; dataset.people.len()];
    dataset.origins.iter().for_each(|origin| counts[origin.person] += 1.0);
    let weight = |count: f32| count.max(1.0).powf(-balance);
    let mean = counts.iter().map(|&count| count * weight(count)).sum::<f32>()
        / dataset.origins.len() as f32;
    counts.into_iter().map(|count| weight(count) / mean).collect()
}
