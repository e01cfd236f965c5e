//! The figures that only a paper's report shows. They are here, not in the crate's `scoring`, so
//! that a browser never downloads them.

mod calibration;
mod curves;
#[cfg(test)]
mod tests;
mod tradeoff;

pub use calibration::{Calibration, reliability};
pub use curves::{net_benefit, net_benefit_of_always, precision_by_recall, roc};
pub use tradeoff::{Tally, Tradeoff, cuts_at_shares};

use lowcast::internal::scoring::{Case, Resampler};

/// For each of the resampler's groups, so many sums over its cases.
fn sums_of_groups(
    (cases, resampler): (&[Case], &Resampler),
    width: usize,
    mut add: impl FnMut(&mut [f64], &Case),
) -> Vec<Vec<f64>> {
    let mut groups = vec![vec![0.0; width]; resampler.groups()];
    cases.iter().for_each(|case| add(&mut groups[case.group as usize], case));
    groups
}
