//! What a forecast finds for what it costs, so that two can be compared where they cost the same:
//! at one false-positive rate, or at one number of false alarms a day.

use lowcast::internal::scoring::{Drawn, Ranking, Resampler, Totals};

/// What one group gets and pays at a cut.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub found: f64,
    pub events: f64,
    pub false_alarms: f64,
    /// What false alarms are counted against: calm moments, or days.
    pub exposure: f64,
}

pub struct Tradeoff(Totals);

impl Tradeoff {
    /// `cuts` holds each group's tally at each of some cuts, from the strictest to the loosest.
    pub fn new(cuts: &[Vec<Tally>], resampler: &Resampler) -> Self {
        let sums = |own: Tally| [own.found, own.events, own.false_alarms, own.exposure];
        let of_group = |group: usize| cuts.iter().flat_map(|cut| sums(cut[group])).collect();
        Self(resampler.totals(&Vec::from_iter((0..resampler.groups()).map(of_group))))
    }

    /// Of single moments, at one or more descending cuts.
    pub fn of_moments(ranking: &Ranking, cuts: &[f32], resampler: &Resampler) -> Self {
        let mut groups = vec![Tally::default(); resampler.groups()];
        for case in ranking.cases() {
            let own = &mut groups[case.group as usize];
            *(if case.happened { &mut own.events } else { &mut own.exposure }) += 1.0;
        }
        let mut cases = ranking.cases().iter().peekable();
        let at = |&cut: &f32| {
            while let Some(case) = cases.next_if(|case| case.score >= cut) {
                let own = &mut groups[case.group as usize];
                *(if case.happened { &mut own.found } else { &mut own.false_alarms }) += 1.0;
            }
            groups.clone()
        };
        Self::new(&Vec::from_iter(cuts.iter().map(at)), resampler)
    }

    /// The rate of false alarms, and the share found, at each cut up to a rate and then at that rate.
    pub fn curve(&self, rate: f64) -> impl Iterator<Item = (f64, f64)> {
        let sums = self.0.whole();
        points(sums).take_while(move |point| point.0 < rate).chain([(rate, found_at(sums, rate))])
    }

    /// The share found where the false alarms first pass a rate, on a straight line between the cuts
    /// on either side. That place is found again in every draw.
    pub fn found_at(&self, rate: f64) -> Option<Drawn> {
        self.0.figure(&|sums| found_at(sums, rate))
    }
}

fn found_at(sums: &[f64], rate: f64) -> f64 {
    let (mut x, mut y) = (0.0, 0.0);
    for (to_x, to_y) in points(sums) {
        if to_x > rate || to_x.is_nan() {
            return y + (to_y - y) * (rate - x) / (to_x - x);
        }
        (x, y) = (to_x, to_y);
    }
    y
}

fn points(sums: &[f64]) -> impl Iterator<Item = (f64, f64)> {
    sums.chunks(4).map(|own| (own[2] / own[3], own[0] / own[1]))
}

/// Descending cuts that call ever larger shares of the calm cases, down to all of them. Each share
/// of `exact` lies between two cuts that have no score between them.
pub fn cuts_at_shares(ranking: &Ranking, count: usize, exact: &[f64]) -> Vec<f32> {
    const LEAST_SHARE: f64 = 3e-4;
    let calm =
        Vec::from_iter(ranking.cases().iter().filter(|case| !case.happened).map(|own| own.score));
    let Some(last) = calm.len().checked_sub(1) else { return Vec::new() };
    let at = |share: f64| calm[((share * calm.len() as f64) as usize).min(last)];
    let spaced = (0..count).map(|step| at(LEAST_SHARE.powf(step as f64 / (count - 1) as f64)));
    let around = exact.iter().flat_map(|&share| [at(share), at(share).next_up()]);
    let mut cuts = Vec::from_iter(spaced.chain(around));
    cuts.sort_by(|first, second| second.total_cmp(first));
    cuts.dedup();
    cuts
}
