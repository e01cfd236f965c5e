use burn::tensor::activation::softplus;
use burn::tensor::{Tensor, TensorData};

use crate::labels::{CURVE_MINUTES, CURVE_PERCENTILES, Target};

/// Logits between thresholds a tenth apart, for a network that gives no opinion on the slope.
const SLOPE_SCALE: f32 = 8.0;

/// Turns a network's outputs into a logit for each outcome and threshold.
///
/// The network gives, for each outcome, the logit at the main threshold and a positive slope along
/// the others. Every threshold then teaches the same weights, and the chance cannot fall as the
/// threshold gets easier to pass. The curve's numbers, if it has one, come last and pass unchanged.
#[derive(Clone, Debug)]
pub struct Readout {
    outcomes: usize,
    /// Each threshold's distance from the main one.
    distances: Vec<f32>,
    curve_values: usize,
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
            curve_values: usize::from(target.curve) * CURVE_MINUTES.len() * CURVE_PERCENTILES.len(),
        }
    }

    /// How many numbers the network must give for a sample.
    pub fn outputs(&self) -> usize {
        self.outcomes * self.distances.len().min(2) + self.curve_values
    }

    /// How many logits come of them.
    pub fn columns(&self) -> usize {
        self.outcomes * self.distances.len()
    }

    /// How many numbers [`values`](Self::values) gives for a sample.
    pub fn width(&self) -> usize {
        self.columns() + self.curve_values
    }

    /// A row a sample: the logits, outcome by outcome, and then the curve's numbers.
    pub fn values(&self, outputs: Tensor<2>) -> Tensor<2> {
        let (thresholds, columns) = (self.distances.len(), self.columns());
        if thresholds == 1 || self.outcomes == 0 {
            return outputs;
        }
        let mut spread = vec![0.0; 2 * self.outcomes * columns];
        for column in 0..columns {
            let outcome = column / thresholds;
            spread[outcome * columns + column] = 1.0;
            spread[(self.outcomes + outcome) * columns + column] =
                self.distances[column % thresholds];
        }
        let spread = TensorData::new(spread, [2 * self.outcomes, columns]);
        let spread = Tensor::from_data(spread, &outputs.device());
        let part = |start, length| outputs.clone().narrow(1, start, length);
        let slopes = softplus(part(self.outcomes, self.outcomes), 1.0);
        let logits = Tensor::cat(vec![part(0, self.outcomes), slopes], 1).matmul(spread);
        match self.curve_values {
            0 => logits,
            length => Tensor::cat(vec![logits, part(2 * self.outcomes, length)], 1),
        }
    }
}
