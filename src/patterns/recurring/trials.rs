//! Holds cases against the person's own base rate, and confirms them on unseen days.

use super::facts::{Recurrence, RecurrenceCheck, RecurrenceSubject, Tally};
use crate::patterns::dates::{date, distinct_days};
use crate::patterns::significance::{FEWEST_DAYS, passes};

/// Only what is this unlikely on the earlier days is put to the test, since each test that is made
/// raises the bar for the others.
const PROMISING: f64 = 0.1;
const STANDING_OUT: f64 = 0.05;
const FEWEST_TRIALS: usize = 3;

/// One night, dose or meal.
#[derive(Clone, Copy)]
pub(super) struct Trial {
    pub day: i64,
    pub seen: bool,
    /// The cases that it is compared with.
    pub others: Tally,
}

pub(super) struct Candidate {
    pub subject: RecurrenceSubject,
    pub trials: Vec<Trial>,
    pub unseen_from: i64,
    /// Out of how many like it this one was picked for being the worst.
    pub picked_from: usize,
}

impl Candidate {
    fn part(&self, unseen: bool) -> Vec<Trial> {
        self.trials.iter().filter(|it| (it.day >= self.unseen_from) == unseen).copied().collect()
    }

    /// As it stands before any test on unseen days.
    pub fn described(&self) -> Recurrence {
        let days = days_seen(&self.trials);
        let p_value = p_value(&self.trials) * self.picked_from as f64;
        Recurrence {
            subject: self.subject,
            count: count(&self.trials),
            base_percent: base_percent(&self.trials),
            stands_out: p_value <= STANDING_OUT && days.len() >= FEWEST_DAYS,
            days: days.into_iter().map(date).collect(),
            check: None,
            confirmed: false,
        }
    }
}

/// When lows happen is the first question, and is tested by itself. The others share a level, with
/// Bonferroni's correction for those that are put to the test.
pub(super) fn judge(candidates: &[Candidate]) -> Vec<Recurrence> {
    let can_be_judged = |it: &&Candidate| {
        it.trials.len() >= FEWEST_TRIALS && it.trials.iter().any(|trial| trial.others.of > 0)
    };
    let candidates: Vec<(&Candidate, bool)> = (candidates.iter().filter(can_be_judged))
        .map(|candidate| (candidate, p_value(&candidate.part(false)) <= PROMISING))
        .collect();
    let is_window = |it: &Candidate| matches!(it.subject, RecurrenceSubject::LowWindow { .. });
    let others_tried =
        candidates.iter().filter(|(it, is_promising)| *is_promising && !is_window(it)).count();
    let judged = |(candidate, is_promising): (&Candidate, bool)| {
        let mut recurrence = candidate.described();
        if is_promising {
            let unseen = candidate.part(true);
            let tried = if is_window(candidate) { 1 } else { others_tried };
            let p_value = (p_value(&unseen) * tried as f64).min(1.0);
            recurrence.confirmed = passes(p_value, days_seen(&unseen).len());
            recurrence.stands_out |= recurrence.confirmed;
            recurrence.check = Some(RecurrenceCheck {
                from: date(candidate.unseen_from),
                count: count(&unseen),
                base_percent: base_percent(&unseen),
                p_value,
            });
        }
        recurrence
    };
    candidates.into_iter().map(judged).collect()
}

fn count(trials: &[Trial]) -> Tally {
    trials.iter().map(|trial| trial.seen).collect()
}

fn days_seen(trials: &[Trial]) -> Vec<i64> {
    distinct_days(&trials.iter().filter(|it| it.seen).map(|it| it.day).collect::<Vec<_>>())
}

fn base_percent(trials: &[Trial]) -> f64 {
    let compared = trials.iter().filter(|trial| trial.others.of > 0);
    // Adding zero turns the −0 of an empty sum into 0.
    let sum = compared.clone().map(|trial| trial.others.percent()).sum::<f64>() + 0.0;
    sum / compared.count().max(1) as f64
}

/// The chance of at least this many, had each trial been drawn at random from among itself and its
/// others: the upper tail of the Poisson binomial distribution.
fn p_value(trials: &[Trial]) -> f64 {
    let seen = count(trials).seen;
    // The chance of each count so far; the last stands for `seen` or more.
    let mut chances = vec![0.0; seen + 1];
    chances[0] = 1.0;
    for Trial { seen: own, others, .. } in trials {
        let chance = (others.seen + usize::from(*own)) as f64 / (others.of + 1) as f64;
        for count in (0..seen).rev() {
            chances[count + 1] += chances[count] * chance;
            chances[count] *= 1.0 - chance;
        }
    }
    chances[seen]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tail_can_be_worked_out_on_paper() {
        let trial = |seen, others, of| Trial { day: 0, seen, others: Tally { seen: others, of } };
        // Two or three of 1/2, 1/4 and 1/8: (7 + 3 + 1 + 1) / 64.
        let trials = [trial(true, 0, 1), trial(false, 1, 3), trial(true, 0, 7)];
        assert_eq!(p_value(&trials), 12.0 / 64.0);
        assert_eq!(p_value(&[trial(true, 0, 0), trial(false, 0, 7)]), 1.0);
        assert_eq!(p_value(&[]), 1.0);
    }
}
