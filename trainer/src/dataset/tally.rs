//! What training must know of all its samples before it sees any.

use serde::{Deserialize, Serialize};

use super::sample::{Sample, Shape};

#[derive(Clone, Serialize, Deserialize)]
pub struct Tally {
    /// For each feature: how many values are known, their sum, and the sum of their squares.
    pub features: Vec<[f64; 3]>,
    /// For each of a model's logits, the negatives and the positives.
    pub labels: Vec<[usize; 2]>,
}

impl Tally {
    pub fn new(shape: &Shape) -> Self {
        Self {
            features: vec![[0.0; 3]; shape.feature_count()],
            labels: vec![[0; 2]; shape.columns],
        }
    }

    pub fn add(&mut self, sample: Sample) {
        for (sums, &value) in self.features.iter_mut().zip(sample.features()) {
            if value.is_finite() {
                let value = f64::from(value);
                *sums = [sums[0] + 1.0, sums[1] + value, sums[2] + value * value];
            }
        }
        for (counts, &label) in self.labels.iter_mut().zip(sample.labels()) {
            if label >= 0 {
                counts[label as usize] += 1;
            }
        }
    }

    pub fn merge(&mut self, other: &Self) {
        let sums = self.features.as_flattened_mut().iter_mut().zip(other.features.as_flattened());
        sums.for_each(|(own, other)| *own += other);
        let counts = self.labels.as_flattened_mut().iter_mut().zip(other.labels.as_flattened());
        counts.for_each(|(own, other)| *own += other);
    }
}
