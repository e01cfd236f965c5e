use burn::tensor::activation::softplus;
use burn::tensor::{Tensor, TensorData};

use crate::labels::Target;

/// Logits between thresholds a tenth apart, for a network that gives no opinion on the slope.
const SLOPE_SCALE: f32 = 8.0;

/// Turns a network's outputs into a logit for each outcome and threshold.
///
/// The network gives, for each outcome, the logit at the main threshold and a positive slope along
/// the others. Every threshold then teaches the same weights, and the chance cannot fall as the
/// threshold gets easier to pass.
#[derive(Clone, Debug)]
pub struct Readout {
    outcomes: usize,
    /// Each threshold's distance from the main one.
    distances: Vec<f32>,
}

impl Readout {
    pub fn new(target: &Target) -> Self {
        let sign = target.direction.level(1) as f32;
        let distance = |&threshold: &u16| {
            sign * SLOPE_SCALE * (f32::from(threshold) / f32::from(target.threshold)).ln()
        };
        Self {
            outcomes: target.all_outcomes().len(),
            distances: target.thresholds().iter().map(distance).collect(),
        }
    }

    /// How many numbers the network must give for a sample.
    pub fn outputs(&self) -> usize {
        self.outcomes * self.distances.len().min(2)
    }

    /// How many logits come of them.
    pub fn columns(&self) -> usize {
        self.outcomes * self.distances.len()
    }

    /// `[rows, outcomes × thresholds]`, outcome by outcome.
    pub fn logits(&self, outputs: Tensor<2>) -> Tensor<2> {
        let thresholds = self.distances.len();
        if thresholds == 1 {
            return outputs;
        }
        let mut spread = vec![0.0; self.outputs() * self.columns()];
        for column in 0..self.columns() {
            let outcome = column / thresholds;
            spread[outcome * self.columns() + column] = 1.0;
            spread[(self.outcomes + outcome) * self.columns() + column] =
                self.distances[column % thresholds];
        }
        let spread = Tensor::from_data(
            TensorData::new(spread, [self.outputs(), self.columns()]),
            &outputs.device(),
        );
        let slopes = softplus(outputs.clone().narrow(1, self.outcomes, self.outcomes), 1.0);
        Tensor::cat(vec![outputs.narrow(1, 0, self.outcomes), slopes], 1).matmul(spread)
    }
}
