use serde::{Deserialize, Serialize};

use super::feature::Feature;
use super::samples::Samples;
use crate::moment::DAY;
use crate::nets::Batch;

/// Standard deviations beyond which a feature is outside anything learnt.
const CLIP: f32 = 6.0;
/// A short history is blended with this many days of the average person.
const PRIOR_DAYS: f32 = 2.0;

/// The mean and spread of each feature over the training samples.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scaling {
    means: Vec<f32>,
    spreads: Vec<f32>,
}

impl Scaling {
    /// From each feature's count of known values, their sum, and the sum of their squares.
    pub fn of_sums(sums: &[[f64; 3]]) -> Self {
        let (means, spreads) = sums
            .iter()
            .map(|&[count, sum, squares]| {
                let mean = sum / count.max(1.0);
                let spread = (squares / count.max(1.0) - mean * mean).max(0.0).sqrt();
                (mean as f32, if spread > 1e-6 { spread as f32 } else { 1.0 })
            })
            .unzip();
        Self { means, spreads }
    }

    pub(crate) fn fits(&self, feature_count: usize) -> bool {
        self.means.len() == feature_count
            && self.spreads.len() == feature_count
            && self.means.iter().all(|mean| mean.is_finite())
            && self.spreads.iter().all(|&spread| spread.is_finite() && spread > 0.0)
    }

    /// Network input for some samples. A feature that nothing tells takes the average.
    pub fn batch(&self, features: &[Feature], samples: &Samples, rows: &[usize]) -> Batch {
        self.batch_of(features, rows.iter().map(|&row| samples.row(row)))
    }

    /// The same for rows as [`Samples::row`] gives them, wherever they lie.
    pub fn batch_of<'a>(
        &self,
        features: &[Feature],
        rows: impl ExactSizeIterator<Item = (&'a [f32], &'a [f32], f32)>,
    ) -> Batch {
        let wanted_days: Vec<f32> =
            features.iter().map(|f| f.reach_s() as f32 / DAY as f32).collect();
        let mut batch = Batch {
            rows: rows.len(),
            windows: Vec::new(),
            features: vec![0.0; rows.len() * features.len()],
        };
        for (place, (window, values, days_seen)) in rows.enumerate() {
            batch.windows.reserve((batch.rows - place) * window.len());
            batch.windows.extend_from_slice(window);
            let scaled = &mut batch.features[place * features.len()..];
            self.scale(values, days_seen, &wanted_days, scaled);
        }
        batch
    }

    #[inline(never)]
    fn scale(&self, values: &[f32], seen_days: f32, wanted_days: &[f32], scaled: &mut [f32]) {
        let learnt = self.means.iter().zip(&self.spreads).zip(wanted_days);
        for ((scaled, value), ((mean, spread), &wanted)) in
            scaled.iter_mut().zip(values).zip(learnt)
        {
            let standard = (value - mean) / spread;
            if standard.is_finite() {
                *scaled = standard.clamp(-CLIP, CLIP) * trust(seen_days, wanted);
            }
        }
    }
}

/// 1 where the record is as long as the feature wants, and less where it is shorter.
fn trust(seen_days: f32, wanted_days: f32) -> f32 {
    if wanted_days <= seen_days || wanted_days <= 1.0 {
        return 1.0;
    }
    (seen_days / (seen_days + PRIOR_DAYS)) / (wanted_days / (wanted_days + PRIOR_DAYS))
}
