use serde::{Deserialize, Serialize};

use crate::labels::{Outcome, Target};

/// Platt scaling of one outcome at one threshold.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Platt {
    pub slope: f32,
    pub intercept: f32,
}

impl Platt {
    pub const IDENTITY: Self = Self { slope: 1.0, intercept: 0.0 };
}

pub(super) fn calibrate(target: &Target, scalings: &[Platt], logits: &mut [f32]) {
    for (logit, platt) in logits.iter_mut().zip(scalings.iter().cycle()) {
        *logit = platt.slope * *logit + platt.intercept;
    }
    put_in_order(target, logits);
}

/// In rows of logits, lets no chance fall as the threshold gets easier or the horizon longer.
pub fn put_in_order(target: &Target, logits: &mut [f32]) {
    let (thresholds, main) = (target.thresholds().len(), target.main_place());
    let nested = nested_pairs(&target.outcomes);
    for row in logits.chunks_mut(thresholds * target.all_outcomes().len().max(1)) {
        // Outwards from the main threshold, so that it is never the one to give way.
        for outcome in row.chunks_mut(thresholds) {
            (main + 1..thresholds)
                .for_each(|place| outcome[place] = outcome[place].max(outcome[place - 1]));
            (0..main)
                .rev()
                .for_each(|place| outcome[place] = outcome[place].min(outcome[place + 1]));
        }
        for &(shorter, longer) in &nested {
            for place in 0..thresholds {
                let least = row[shorter * thresholds + place];
                row[longer * thresholds + place] = row[longer * thresholds + place].max(least);
            }
        }
    }
}

/// Pairs of places where the first outcome implies the second.
fn nested_pairs(outcomes: &[Outcome]) -> Vec<(usize, usize)> {
    let pairs = (0..outcomes.len())
        .flat_map(|first| (0..outcomes.len()).map(move |second| (first, second)));
    pairs
        .filter(|&(first, second)| {
            matches!((outcomes[first], outcomes[second]), (Outcome::Within(a), Outcome::Within(b)) if a < b)
        })
        .collect()
}
