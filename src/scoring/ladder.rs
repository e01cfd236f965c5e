//! Separation of more cases than memory holds: only the events' scores are kept, and every other case
//! is counted between two of them.

use super::ranking::Case;
use super::separation::Separation;
use super::totals::{Drawn, Resampler};

/// The draws are made of so many steps at most, whatever the number of cases.
const MOST_DRAWN_STEPS: usize = 256;

pub struct Ladder {
    /// The events' distinct scores, from the highest.
    rungs: Vec<f32>,
    /// Cases without and with the event: over the first rung, on it, under it, on the second...
    steps: Vec<[u32; 2]>,
    /// How many of those make one step of the draws.
    merged: usize,
    /// Each group's cases on the steps of the draws, two counts a step.
    parts: Vec<Vec<f64>>,
}

impl Ladder {
    /// `events` are the scores of all the cases that happened.
    pub fn new(mut events: Vec<f32>, groups: usize) -> Self {
        events.sort_unstable_by(|first, second| second.total_cmp(first));
        events.dedup();
        let steps = 2 * events.len() + 1;
        let merged = steps.div_ceil(MOST_DRAWN_STEPS);
        // The last step, under every event, holds most cases and is merged with none.
        let parts = vec![vec![0.0; 2 * ((steps - 1).div_ceil(merged) + 1)]; groups];
        Self { rungs: events, steps: vec![[0; 2]; steps], merged, parts }
    }

    /// Takes the cases, those that happened too, in any order.
    pub fn add(&mut self, cases: &[Case]) {
        for case in cases {
            let over = self.rungs.partition_point(|&rung| rung > case.score);
            let step = 2 * over + usize::from(self.rungs.get(over) == Some(&case.score));
            let is_last = over == self.rungs.len();
            let drawn = if is_last { step.div_ceil(self.merged) } else { step / self.merged };
            self.steps[step][usize::from(case.happened)] += 1;
            self.parts[case.group as usize][2 * drawn + usize::from(case.happened)] += 1.0;
        }
    }

    pub fn exact(&self) -> Separation<f64> {
        separation(self.steps.iter().map(|counts| counts.map(f64::from)))
    }

    /// The figures are exact. Their draws are moved by as much as merging steps moves the figure.
    pub fn separation(&self, resampler: &Resampler) -> Separation<Option<Drawn>> {
        let totals = resampler.totals(&self.parts);
        let of_sums = |sums: &[f64]| separation(sums.as_chunks().0.iter().copied());
        let (exact, merged) = (self.exact(), of_sums(totals.whole()));
        let draws = Vec::from_iter(totals.each_draw().map(of_sums));
        let figure = |of: fn(&Separation<f64>) -> f64| {
            let moved = |draw| (of(draw) + of(&exact) - of(&merged)).clamp(0.0, 1.0);
            Drawn::new(of(&exact), draws.iter().map(moved).collect())
        };
        Separation {
            auroc: figure(|own| own.auroc),
            auprc: figure(|own| own.auprc),
            ks: figure(|own| own.ks),
        }
    }
}

fn separation(steps: impl Iterator<Item = [f64; 2]> + Clone) -> Separation<f64> {
    let [calm, events] =
        steps.clone().fold([0.0; 2], |sum, own| [sum[0] + own[0], sum[1] + own[1]]);
    Separation::of_steps(steps, calm, events)
}
