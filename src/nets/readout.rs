use burn::tensor::activation::log_sigmoid;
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
        self.mean_values(outputs, std::iter::empty())
    }

    /// The mean of several networks' [`values`](Self::values). All but the slopes is linear, so the
    /// networks' outputs are added up first, and spread over the thresholds once.
    pub fn mean_values(
        &self,
        first: Tensor<2>,
        others: impl ExactSizeIterator<Item = Tensor<2>>,
    ) -> Tensor<2> {
        let share = 1.0 / (1 + others.len()) as f32;
        if self.distances.len() == 1 || self.outcomes == 0 {
            let sum = others.fold(first, Tensor::add);
            return if share < 1.0 { sum * share } else { sum };
        }
        // The negative of softplus, in one operation.
        let falls = |outputs: &Tensor<2>| {
            log_sigmoid(outputs.clone().narrow(1, self.outcomes, self.outcomes).neg())
        };
        let (falls, outputs) = others
            .fold((falls(&first), first), |(so_far, sum), own| (so_far + falls(&own), sum + own));
        let (thresholds, width) = (self.distances.len(), self.width());
        let mut of_outputs = vec![0.0; self.outputs() * width];
        let mut of_falls = vec![0.0; self.outcomes * width];
        for column in 0..self.columns() {
            let place = column / thresholds * width + column;
            of_outputs[place] = share;
            of_falls[place] = -share * self.distances[column % thresholds];
        }
        for value in 0..self.curve_values {
            of_outputs[(2 * self.outcomes + value) * width + self.columns() + value] = share;
        }
        let device = outputs.device();
        let matrix = |values: Vec<f32>| {
            let shape = [values.len() / width, width];
            Tensor::from_data(TensorData::new(values, shape), &device)
        };
        outputs.matmul(matrix(of_outputs)) + falls.matmul(matrix(of_falls))
    }
}
