//! Descriptive statistics and two-sided tests, defined as SciPy and NumPy define them.

use std::f64::consts::SQRT_2;

use statrs::function::erf::erfc;

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The sample variance, with `n - 1` degrees of freedom.
pub fn variance(values: &[f64]) -> f64 {
    let mean = mean(values);
    values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (values.len() as f64 - 1.0)
}

pub fn sorted(values: &[f64]) -> Vec<f64> {
    let mut values = values.to_vec();
    values.sort_by(f64::total_cmp);
    values
}

/// Linear between the nearest values, of which there must be one at least.
pub fn quantile(values: &[f64], share: f64) -> f64 {
    let values = sorted(values);
    let position = share * (values.len() - 1) as f64;
    let (below, above) = (values[position.floor() as usize], values[position.ceil() as usize]);
    below + (above - below) * position.fract()
}

/// The Jensen-Shannon distance in bits, from 0 to 1, of positive weights each scaled to sum to 1.
pub fn jensen_shannon(first: &[f64], second: &[f64]) -> f64 {
    let totals = [first, second].map(|weights| weights.iter().sum::<f64>());
    let divergence = first.iter().zip(second).map(|(p, q)| {
        let (p, q) = (p / totals[0], q / totals[1]);
        let middle = (p + q) / 2.0;
        p * (p / middle).log2() + q * (q / middle).log2()
    });
    (divergence.sum::<f64>() / 2.0).max(0.0).sqrt()
}

/// The difference of the means in standard errors. `None` where neither sample varies.
pub fn z_score(first: &[f64], second: &[f64]) -> Option<f64> {
    let squared_error = |values: &[f64]| variance(values) / values.len() as f64;
    standardised(mean(first) - mean(second), squared_error(first) + squared_error(second))
}

/// The chance of a standard normal value at least this far from zero.
pub fn two_sided_p(z: f64) -> f64 {
    erfc(z.abs() / SQRT_2)
}

/// Wilcoxon's signed-rank test of pairs, by the normal approximation with ties corrected and
/// equal pairs dropped. `None` where every pair is equal.
pub fn signed_rank_p(first: &[f64], second: &[f64]) -> Option<f64> {
    let differences: Vec<f64> =
        first.iter().zip(second).map(|(a, b)| a - b).filter(|&d| d != 0.0).collect();
    let (ranks, ties) = ranks(&differences.iter().map(|d| d.abs()).collect::<Vec<_>>());
    let positive: f64 =
        ranks.iter().zip(&differences).filter(|(_, d)| **d > 0.0).map(|(r, _)| r).sum();
    let n = differences.len() as f64;
    let variance = (n * (n + 1.0) * (2.0 * n + 1.0) - ties / 2.0) / 24.0;
    standardised(positive - n * (n + 1.0) / 4.0, variance).map(two_sided_p)
}

/// Wilcoxon's rank-sum (Mann-Whitney) test, by the normal approximation with ties and continuity
/// corrected. `None` where all values are equal.
pub fn rank_sum_p(first: &[f64], second: &[f64]) -> Option<f64> {
    let (wins, ties) = wins(first, second);
    let (pairs, n) = ((first.len() * second.len()) as f64, (first.len() + second.len()) as f64);
    let variance = pairs / 12.0 * (n + 1.0 - ties / (n * (n - 1.0)));
    standardised(((wins - pairs / 2.0).abs() - 0.5).max(0.0), variance).map(two_sided_p)
}

fn standardised(difference: f64, variance: f64) -> Option<f64> {
    (variance > 0.0).then(|| difference / variance.sqrt())
}

/// Mann and Whitney's U for `first`, and the tie term of the pooled ranks.
fn wins(first: &[f64], second: &[f64]) -> (f64, f64) {
    let (ranks, ties) = ranks(&[first, second].concat());
    let n = first.len();
    (ranks[..n].iter().sum::<f64>() - (n * (n + 1) / 2) as f64, ties)
}

/// Ranks from 1, with equal values sharing their mean rank, and the sum of `t³ - t` over the
/// groups of `t` equal values.
fn ranks(values: &[f64]) -> (Vec<f64>, f64) {
    let sorted = sorted(values);
    let rank = |value: &f64| {
        let (below, up_to) =
            (sorted.partition_point(|v| v < value), sorted.partition_point(|v| v <= value));
        (below + 1 + up_to) as f64 / 2.0
    };
    let groups = sorted.chunk_by(|a, b| a == b).map(|group| group.len() as f64);
    (values.iter().map(rank).collect(), groups.map(|t| t.powi(3) - t).sum())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gan::reference::{assert_close, cases, numbers};

    #[test]
    fn every_statistic_matches_scipy() {
        for case in cases("samples") {
            let (first, second) = (numbers(&case["first"]), numbers(&case["second"]));
            let z = z_score(&first, &second).unwrap();
            assert_close(&case, "variance", variance(&first));
            assert_close(&case, "quantile_05", quantile(&first, 0.05));
            assert_close(&case, "jensen_shannon", jensen_shannon(&first, &second));
            assert_close(&case, "z", z);
            assert_close(&case, "z_p", two_sided_p(z));
            assert_close(&case, "signed_rank_p", signed_rank_p(&first, &second).unwrap());
            assert_close(&case, "rank_sum_p", rank_sum_p(&first, &second).unwrap());
        }
    }

    #[test]
    fn samples_that_do_not_vary_have_no_test() {
        let zeros = [0.0; 20];
        assert_eq!(z_score(&zeros, &zeros), None);
        assert_eq!(signed_rank_p(&zeros, &zeros), None);
        assert_eq!(rank_sum_p(&zeros, &zeros), None);
    }
}
