use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::model::Estimate;

/// Enough that an interval's ends, the 50th draw from either side, hardly depend on the seed.
const DRAWS: usize = 2000;

/// How many times each group is taken in each draw. The draws are always the same, so two statistics
/// of the same groups are compared on equal terms.
fn draws(groups: usize) -> impl Iterator<Item = Vec<f64>> {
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
    let [estimate] = resample_each(groups, &|weights| [statistic(weights)]);
    estimate
}

/// [`resample`] of several statistics that are found together.
pub(super) fn resample_each<const N: usize>(
    groups: usize,
    statistics: &dyn Fn(&[f64]) -> [f64; N],
) -> [Option<Estimate>; N] {
    let values = statistics(&vec![1.0; groups]);
    let drawn = Vec::from_iter(draws(groups).map(|weights| statistics(&weights)));
    std::array::from_fn(|place| {
        let value = Some(values[place]).filter(|value| value.is_finite())?;
        let drawn = sorted(drawn.iter().map(|each| each[place]));
        let tail = drawn.len() / 40;
        // A statistic that takes a largest value, as KS does, can lie beside nearly all its draws.
        let (low, high) = (drawn.get(tail)?.min(value), drawn[drawn.len() - 1 - tail].max(value));
        Some(Estimate { value, low, high })
    })
}

/// The summed size of some signed errors, with a 95% interval.
///
/// Noise adds to such a sum whichever way it falls, so its draws lie above it and their percentiles
/// will not do. But the true sum differs from this one by no more than the errors themselves do, and
/// how far those stray can be resampled.
pub(super) fn resample_size<const N: usize>(
    groups: usize,
    errors: &dyn Fn(&[f64]) -> [f64; N],
) -> Option<Estimate> {
    let apart = |first: [f64; N], second: [f64; N]| -> f64 {
        first.iter().zip(second).map(|(first, second)| (first - second).abs()).sum()
    };
    let found = errors(&vec![1.0; groups]);
    let value = Some(apart(found, [0.0; N])).filter(|value| value.is_finite())?;
    let strays = sorted(draws(groups).map(|weights| apart(errors(&weights), found)));
    let reach = *strays.get(strays.len() * 19 / 20)?;
    Some(Estimate { value, low: (value - reach).max(0.0), high: value + reach })
}

fn sorted(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut values = Vec::from_iter(values.filter(|value| value.is_finite()));
    values.sort_by(f64::total_cmp);
    values
}

/// [`resample`] of one total over another, given each group's part of the two.
pub fn resample_ratio(parts: &[(f64, f64)]) -> Option<Estimate> {
    resample(parts.len(), &|weights| {
        let drawn = || parts.iter().zip(weights);
        drawn().map(|((above, _), times)| above * times).sum::<f64>()
            / drawn().map(|((_, below), times)| below * times).sum::<f64>()
    })
}
