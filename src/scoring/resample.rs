use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::model::Estimate;

/// Enough that an interval's ends, the 50th draw from either side, hardly depend on the seed.
pub(super) const DRAWS: usize = 2000;

/// How many times each group is taken in each draw. The draws are always the same, so two statistics
/// of the same groups are compared on equal terms.
pub(super) fn draws(groups: usize) -> impl Iterator<Item = Vec<f64>> {
    let mut random = ChaCha8Rng::seed_from_u64(0);
    (0..DRAWS).map(move |_| {
        let mut counts = vec![0.0; groups];
        (0..groups).for_each(|_| counts[random.random_range(0..groups as u32) as usize] += 1.0);
        counts
    })
}

/// A statistic with its 95% interval, from drawing whole groups with replacement.
///
/// `statistic` is given how many times each group was drawn. `None` where it is not a number.
pub fn resample(groups: usize, statistic: &dyn Fn(&[f64]) -> f64) -> Option<Estimate> {
    with_interval(statistic(&vec![1.0; groups]), draws(groups).map(|weights| statistic(&weights)))
}

pub(super) fn with_interval(value: f64, drawn: impl Iterator<Item = f64>) -> Option<Estimate> {
    let (value, drawn) = (Some(value).filter(|value| value.is_finite())?, sorted(drawn));
    let tail = drawn.len() / 40;
    // A statistic that takes a largest value, as KS does, can lie beside nearly all its draws.
    let (low, high) = (drawn.get(tail)?.min(value), drawn[drawn.len() - 1 - tail].max(value));
    Some(Estimate { value, low, high })
}

pub(super) fn sorted(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut values = Vec::from_iter(values.filter(|value| value.is_finite()));
    values.sort_by(f64::total_cmp);
    values
}
