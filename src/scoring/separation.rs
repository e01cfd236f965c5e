//! How well scores separate two outcomes, in a form that is quick to find again for other weights.

use super::ranking::{Case, Ranking};

/// Each figure is not a number, or `None`, where the cases cannot tell it.
#[derive(Clone, Copy, Debug)]
pub struct Separation<T> {
    pub auroc: T,
    /// Average precision.
    pub auprc: T,
    /// The Kolmogorov-Smirnov distance between the scores of the two outcomes.
    pub ks: T,
}

impl Separation<f64> {
    /// From the highest scores down, each step has so many tied cases without and with the event.
    pub(super) fn of_steps(steps: impl Iterator<Item = [f64; 2]>, calm: f64, events: f64) -> Self {
        let (mut false_alarms, mut hits) = (0.0, 0.0);
        let (mut pairs_in_order, mut precisions, mut widest) = (0.0, 0.0, 0.0_f64);
        for [not, found] in steps {
            (false_alarms, hits) = (false_alarms + not, hits + found);
            if found > 0.0 {
                pairs_in_order += found * (calm - false_alarms + not / 2.0);
                precisions += found * hits / (hits + false_alarms);
            }
            widest = widest.max((hits * calm - false_alarms * events).abs());
        }
        let pairs = events * calm;
        Self { auroc: pairs_in_order / pairs, auprc: precisions / events, ks: widest / pairs }
    }
}

/// A ranking in which neighbouring scores with no event are one step, and a step holds each group's
/// cases as one count. Where events are rare, that is a small part of the cases.
pub struct Steps {
    /// A group, and how many of its cases did not and did happen.
    counts: Vec<(u32, [u32; 2])>,
    /// Where each step ends in `counts`.
    ends: Vec<usize>,
    /// The same counts over all steps, for each group.
    totals: Vec<[f64; 2]>,
}

impl Steps {
    pub fn new(ranking: &Ranking) -> Self {
        let groups = ranking.groups();
        let (mut counts, mut ends) = (Vec::<(u32, [u32; 2])>::new(), Vec::new());
        let (mut totals, mut places) = (vec![[0.0; 2]; groups], vec![None; groups]);
        let (mut start, mut had_event) = (0, false);
        for ties in ranking.cases().chunk_by(|first, second| first.score == second.score) {
            let has_event = ties.iter().any(|case| case.happened);
            if (has_event || had_event) && !counts.is_empty() {
                start = counts.len();
                ends.push(start);
            }
            had_event = has_event;
            for case in ties {
                let (group, outcome) = (case.group as usize, usize::from(case.happened));
                let place = places[group].filter(|&place| place >= start).unwrap_or_else(|| {
                    counts.push((case.group, [0; 2]));
                    counts.len() - 1
                });
                places[group] = Some(place);
                counts[place].1[outcome] += 1;
                totals[group][outcome] += 1.0;
            }
        }
        ends.push(counts.len());
        Self { counts, ends, totals }
    }

    /// With each group counted as often as its weight says.
    pub fn separation(&self, weights: &[f64]) -> Separation<f64> {
        let [calm, events] = [0, 1].map(|outcome| {
            self.totals.iter().zip(weights).map(|(own, times)| own[outcome] * times).sum::<f64>()
        });
        let mut start = 0;
        let steps = self.ends.iter().map(|&end| {
            let own = self.counts[std::mem::replace(&mut start, end)..end].iter();
            own.fold([0.0; 2], |[calm, events], &(group, [not, did])| {
                let times = weights[group as usize];
                [calm + times * f64::from(not), events + times * f64::from(did)]
            })
        });
        Separation::of_steps(steps, calm, events)
    }
}

impl Ranking {
    /// With every group counted once.
    pub fn separation(&self) -> Separation<f64> {
        Steps::new(self).separation(&self.equal_weights())
    }

    /// Each group's own AUROC, and how many cases of its rarer outcome it has. Weighted by those,
    /// their mean tells whether a person's risky moments rank above their own calm ones.
    pub fn auroc_of_each_group(&self) -> Vec<(f64, usize)> {
        let mut groups = vec![Vec::new(); self.groups()];
        for &case in self.cases() {
            groups[case.group as usize].push(Case { group: 0, ..case });
        }
        let of_group = |own: Vec<Case>| {
            let events = own.iter().filter(|case| case.happened).count();
            let rarer = events.min(own.len() - events);
            (Self::new(own).separation().auroc, rarer)
        };
        groups.into_iter().map(of_group).collect()
    }
}
