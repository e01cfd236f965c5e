use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::model::Estimate;

const DRAWS: usize = 200;

/// A statistic with its 95% interval, from drawing whole groups with replacement.
///
/// `statistic` is given how many times each group was drawn. The draws are always the same, so two
/// statistics of the same groups are compared on equal terms. `None` where it is not a number.
pub fn resample(groups: usize, statistic: &dyn Fn(&[f64]) -> f64) -> Option<Estimate> {
    let value = Some(statistic(&vec![1.0; groups])).filter(|value| value.is_finite())?;
    let mut random = ChaCha8Rng::seed_from_u64(0);
    let mut drawn: Vec<f64> = (0..DRAWS)
        .map(|_| {
            let mut counts = vec![0.0; groups];
            (0..groups).for_each(|_| counts[random.random_range(0..groups as u32) as usize] += 1.0);
            statistic(&counts)
        })
        .filter(|value| value.is_finite())
        .collect();
    drawn.sort_by(f64::total_cmp);
    let tail = drawn.len() / 40;
    Some(Estimate { value, low: *drawn.get(tail)?, high: drawn[drawn.len() - 1 - tail] })
}

/// [`resample`] of one total over another, given each group's part of the two.
pub fn resample_ratio(parts: &[(f64, f64)]) -> Option<Estimate> {
    resample(parts.len(), &|weights| {
        let drawn = || parts.iter().zip(weights);
        drawn().map(|((above, _), times)| above * times).sum::<f64>()
            / drawn().map(|((_, below), times)| below * times).sum::<f64>()
    })
}
