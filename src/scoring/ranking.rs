//! Metrics of scores against outcomes. Each takes a weight for every group, so that resampling
//! people needs no new sort.

/// One forecast and what happened.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Case {
    pub score: f32,
    pub happened: bool,
    /// The person or day that it is resampled with.
    pub group: u32,
}

/// Cases from the highest score to the lowest.
#[derive(Clone, Debug)]
pub struct Ranking {
    cases: Vec<Case>,
}

/// Counts when every score at or over a cut is called positive.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Confusion {
    pub hits: f64,
    pub false_alarms: f64,
    pub misses: f64,
    pub quiet: f64,
}

impl Confusion {
    fn weighted(groups: &[Self], weights: &[f64]) -> Self {
        groups.iter().zip(weights).fold(Self::default(), |sum, (own, times)| Self {
            hits: sum.hits + own.hits * times,
            false_alarms: sum.false_alarms + own.false_alarms * times,
            misses: sum.misses + own.misses * times,
            quiet: sum.quiet + own.quiet * times,
        })
    }

    pub fn accuracy(self) -> f64 {
        (self.hits + self.quiet) / (self.hits + self.false_alarms + self.misses + self.quiet)
    }

    /// Also called recall.
    pub fn sensitivity(self) -> f64 {
        self.hits / (self.hits + self.misses)
    }

    pub fn specificity(self) -> f64 {
        self.quiet / (self.quiet + self.false_alarms)
    }

    /// Zero where nothing was called positive, as in scikit-learn.
    pub fn precision(self) -> f64 {
        if self.hits > 0.0 { self.hits / (self.hits + self.false_alarms) } else { 0.0 }
    }

    pub fn f2(self) -> f64 {
        5.0 * self.hits / (5.0 * self.hits + 4.0 * self.misses + self.false_alarms)
    }
}

impl Ranking {
    pub fn new(mut cases: Vec<Case>) -> Self {
        cases.sort_by(|first, second| second.score.total_cmp(&first.score));
        Self { cases }
    }

    pub fn cases(&self) -> &[Case] {
        &self.cases
    }

    pub fn groups(&self) -> usize {
        self.cases.iter().map(|case| case.group as usize + 1).max().unwrap_or(0)
    }

    /// Every group once.
    pub fn equal_weights(&self) -> Vec<f64> {
        vec![1.0; self.groups()]
    }

    pub fn at_cut(&self, cut: f32, weights: &[f64]) -> Confusion {
        Confusion::weighted(&self.each_group_at(cut), weights)
    }

    fn each_group_at(&self, cut: f32) -> Vec<Confusion> {
        let mut groups = vec![Confusion::default(); self.groups()];
        for case in &self.cases {
            let counts = &mut groups[case.group as usize];
            *match (case.score >= cut, case.happened) {
                (true, true) => &mut counts.hits,
                (true, false) => &mut counts.false_alarms,
                (false, true) => &mut counts.misses,
                (false, false) => &mut counts.quiet,
            } += 1.0;
        }
        groups
    }

    /// Each distinct score as a cut, highest first, with the counts before and after it is passed.
    pub fn sweep<'a>(
        &'a self,
        weights: &'a [f64],
    ) -> impl Iterator<Item = (f32, Confusion, Confusion)> + 'a {
        let mut counts = self.at_cut(f32::NAN, weights);
        self.cases.chunk_by(|first, second| first.score == second.score).map(move |ties| {
            let before = counts;
            for case in ties {
                let weight = weights[case.group as usize];
                if case.happened {
                    (counts.hits, counts.misses) = (counts.hits + weight, counts.misses - weight);
                } else {
                    (counts.false_alarms, counts.quiet) =
                        (counts.false_alarms + weight, counts.quiet - weight);
                }
            }
            (ties[0].score, before, counts)
        })
    }

    /// The share of events among as many top cases as there were events; ties share their places.
    pub fn hit_rate(&self, weights: &[f64]) -> f64 {
        let called = |counts: Confusion| counts.hits + counts.false_alarms;
        let reached =
            self.sweep(weights).find(|&(_, _, after)| called(after) >= after.hits + after.misses);
        reached.map_or(f64::NAN, |(_, before, after)| {
            let events = after.hits + after.misses;
            let share_of_ties = (events - called(before)) / (called(after) - called(before));
            (before.hits + share_of_ties * (after.hits - before.hits)) / events
        })
    }

    /// [`hit_rate`](Self::hit_rate) of cases in one group, without sorting them all.
    pub fn hit_rate_of(mut cases: Vec<Case>) -> f64 {
        let events = cases.iter().filter(|case| case.happened).count();
        let Some(last) = events.checked_sub(1) else { return f64::NAN };
        let cut = cases.select_nth_unstable_by(last, |a, b| b.score.total_cmp(&a.score)).1.score;
        // Only whether a score is over, at or under the last one called matters.
        for case in &mut cases {
            case.score = f32::from(case.score > cut) - f32::from(case.score < cut);
        }
        cases.sort_unstable_by(|a, b| b.score.total_cmp(&a.score));
        Self { cases }.hit_rate(&[1.0])
    }
}
