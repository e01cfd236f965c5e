//! Figures that follow from sums over groups, with their draws, so that two can be compared in pairs.

use super::resample::{DRAWS, draws, sorted, with_interval};
use crate::model::Estimate;

/// The draws of some number of groups, made once for many figures.
pub struct Resampler {
    groups: usize,
    /// For each draw, how often each group is taken.
    times: Vec<u16>,
}

/// Some sums over all groups, and over those of each draw.
pub struct Totals {
    whole: Vec<f64>,
    drawn: Vec<f64>,
}

/// A figure, with its value in each draw.
#[derive(Clone, Debug)]
pub struct Drawn {
    pub estimate: Estimate,
    draws: Vec<f64>,
}

impl Resampler {
    pub fn new(groups: usize) -> Self {
        Self { groups, times: draws(groups).flatten().map(|times| times as u16).collect() }
    }

    pub fn groups(&self) -> usize {
        self.groups
    }

    /// `parts` holds each group's part of the same sums. There must be a group, and a sum.
    pub fn totals(&self, parts: &[Vec<f64>]) -> Totals {
        assert_eq!(parts.len(), self.groups);
        let width = parts[0].len();
        let (mut whole, mut drawn) = (vec![0.0; width], vec![0.0; width * DRAWS]);
        let filled = |own: &Vec<f64>| {
            Vec::from_iter(own.iter().copied().enumerate().filter(|&(_, part)| part != 0.0))
        };
        let parts = Vec::from_iter(parts.iter().map(filled));
        parts.iter().flatten().for_each(|&(place, part)| whole[place] += part);
        for (sums, times) in drawn.chunks_mut(width).zip(self.times.chunks(self.groups)) {
            for (own, &times) in parts.iter().zip(times).filter(|(_, times)| **times > 0) {
                for &(place, part) in own {
                    sums[place] += f64::from(times) * part;
                }
            }
        }
        Totals { whole, drawn }
    }
}

impl Totals {
    pub fn whole(&self) -> &[f64] {
        &self.whole
    }

    pub(super) fn each_draw(&self) -> impl Iterator<Item = &[f64]> {
        self.drawn.chunks(self.whole.len())
    }

    /// `None` where the statistic is not a number.
    pub fn figure(&self, statistic: &dyn Fn(&[f64]) -> f64) -> Option<Drawn> {
        Drawn::new(statistic(&self.whole), self.each_draw().map(statistic).collect())
    }

    /// One sum over another, each given by its place.
    pub fn ratio(&self, above: usize, below: usize) -> Option<Drawn> {
        self.figure(&|sums| sums[above] / sums[below])
    }

    /// The summed size of some signed errors.
    ///
    /// Noise adds to such a sum whichever way it falls, so its draws lie above it and their
    /// percentiles will not do. But the true sum differs from this one by no more than the errors
    /// themselves do, and how far those stray can be resampled.
    pub(super) fn size<const N: usize>(
        &self,
        errors: &dyn Fn(&[f64]) -> [f64; N],
    ) -> Option<Drawn> {
        let apart = |first: [f64; N], second: [f64; N]| -> f64 {
            first.iter().zip(second).map(|(first, second)| (first - second).abs()).sum()
        };
        let found = errors(&self.whole);
        let value = Some(apart(found, [0.0; N])).filter(|value| value.is_finite())?;
        let strays = sorted(self.each_draw().map(|sums| apart(errors(sums), found)));
        let reach = *strays.get(strays.len() * 19 / 20)?;
        Some(Drawn::unpaired(Estimate {
            value,
            low: (value - reach).max(0.0),
            high: value + reach,
        }))
    }
}

impl Drawn {
    pub(super) fn new(value: f64, draws: Vec<f64>) -> Option<Self> {
        Some(Self { estimate: with_interval(value, draws.iter().copied())?, draws })
    }

    /// A figure that is compared with no other.
    pub fn unpaired(estimate: Estimate) -> Self {
        Self { estimate, draws: Vec::new() }
    }

    /// A count or a setting, which has no interval.
    pub fn exactly(value: f64) -> Self {
        Self::unpaired(Estimate { value, low: value, high: value })
    }

    /// This figure less another of the same groups, draw by draw.
    pub fn less(&self, other: &Self) -> Option<Estimate> {
        let draws = self.draws.iter().zip(&other.draws).map(|(own, other)| own - other);
        with_interval(self.estimate.value - other.estimate.value, draws)
    }
}
