//! Cross-entropy over every outcome and threshold that has a label.

use burn::tensor::activation::{log_sigmoid, sigmoid};
use burn::tensor::{Tensor, TensorData};

use crate::cohort::Part;
use crate::config::TrainingSettings;
use crate::dataset::Dataset;

pub struct Loss<'a> {
    dataset: &'a Dataset<'a>,
    columns: Vec<(usize, u16)>,
    /// For each column, the weight of a negative and of a positive.
    class_weights: Vec<[f32; 2]>,
    person_weights: Vec<f32>,
    gamma: f32,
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
            columns,
        }
    }

    /// The mean over the rows and columns; a missing label adds nothing.
    pub fn of(&self, logits: Tensor<2>, rows: &[usize]) -> Tensor<1> {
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
