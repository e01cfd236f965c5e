//! Counts a pattern's support, and tests it on days that its tree did not see.

use super::dates::{date, distinct_days};
use super::findings::{Limit, PatternCheck, PatternRule, PatternSupport};
use super::rules::all_hold;
use super::samples::Sample;
use super::significance::passes;

/// A block counts as matching if any of its samples does.
pub(super) fn support(rules: &[PatternRule], limit: Limit, samples: &[&Sample]) -> PatternSupport {
    let mut blocks = vec![None; samples.iter().map(|it| it.block + 1).max().unwrap_or(0)];
    for &sample in samples {
        let (_, matches) = blocks[sample.block].get_or_insert((sample, false));
        *matches |= all_hold(rules, sample);
    }
    let mut support = PatternSupport::default();
    let (mut days, mut days_followed) = (Vec::new(), Vec::new());
    for (sample, matches) in blocks.into_iter().flatten() {
        let followed = sample.is_followed_by(limit);
        if matches {
            support.blocks += 1;
            support.meal_blocks += usize::from(sample.is_meal);
            support.followed += usize::from(followed);
            days.push(sample.day);
            days_followed.extend(followed.then_some(sample.day));
        } else {
            support.other_blocks += 1;
            support.other_followed += usize::from(followed);
        }
    }
    let dates = |days: &[i64]| distinct_days(days).into_iter().map(date).collect();
    PatternSupport { days: dates(&days), days_followed: dates(&days_followed), ..support }
}

/// Tests one of `tried` patterns, with Bonferroni's correction for the others.
pub(super) fn check(
    rules: &[PatternRule],
    limit: Limit,
    unseen: &[&Sample],
    tried: usize,
) -> PatternCheck {
    let support = support(rules, limit, &without_overlaps(rules, unseen));
    PatternCheck { p_value: (fisher(&support) * tried as f64).min(1.0), support }
}

impl PatternCheck {
    pub(super) fn passes(&self) -> bool {
        passes(self.p_value, self.support.days_followed.len())
    }
}

/// Two meals an hour apart share their low, and are not two pieces of evidence. Matching blocks
/// are the scarcer, so they get first pick; the choice never looks at a label.
fn without_overlaps<'a>(rules: &[PatternRule], samples: &[&'a Sample]) -> Vec<&'a Sample> {
    let mut kept: Vec<&Sample> = Vec::new();
    for matching in [true, false] {
        for &sample in samples.iter().filter(|sample| all_hold(rules, sample) == matching) {
            let span = &sample.next_span;
            if kept
                .iter()
                .all(|it| it.next_span.end <= span.start || span.end <= it.next_span.start)
            {
                kept.push(sample);
            }
        }
    }
    kept
}

/// The chance that the outcome would follow at least this many of the matching blocks if it fell
/// on blocks at random: the upper tail of the hypergeometric distribution.
pub(super) fn fisher(table: &PatternSupport) -> f64 {
    let (all, outcomes) =
        (table.blocks + table.other_blocks, table.followed + table.other_followed);
    let mut ln_factorial = vec![0.0; all + 1];
    for n in 1..=all {
        ln_factorial[n] = ln_factorial[n - 1] + (n as f64).ln();
    }
    let ln_choose = |n: usize, k: usize| ln_factorial[n] - ln_factorial[k] - ln_factorial[n - k];
    let chance_of = |followed| {
        let ln_ways =
            ln_choose(table.blocks, followed) + ln_choose(table.other_blocks, outcomes - followed);
        (ln_ways - ln_choose(all, outcomes)).exp()
    };
    (table.followed..=table.blocks.min(outcomes)).map(chance_of).sum()
}
