//! Lows that follow highs or doses, and highs that follow lows.

use super::facts::RecurrenceSubject as Subject;
use super::timeline::Timeline;
use super::trials::{Candidate, Trial};
use crate::moment::{DAY, HOUR, MINUTE};
use crate::patterns::dates::first_unseen;
use crate::patterns::stats::reading_at;
use crate::summary::EpisodeKind::{self, High, Low};
use crate::{Dose, Insulin, Moment};

const LOW_WITHIN_HOURS: u8 = 4;
const HIGH_WITHIN_HOURS: u8 = 3;
/// Smaller ones are a loop's steady trickle.
const SMALLEST_DOSE_UNITS: f32 = 0.5;
/// Closer doses are one dose in parts.
const STACKED_S: std::ops::RangeInclusive<i64> = 30 * MINUTE..=3 * HOUR;
/// How many days either way the base rate is taken from, so that it follows the person's seasons.
const NEARBY_DAYS: i64 = 14;

pub(super) fn candidates(timeline: &Timeline) -> impl Iterator<Item = Candidate> {
    let ends = |kind| timeline.episodes(kind).iter().map(|it| it.end).collect::<Vec<_>>();
    let counts = |dose: &&Dose| {
        dose.insulin == Insulin::Rapid
            && dose.units.is_none_or(|units| units >= SMALLEST_DOSE_UNITS)
    };
    let doses: Vec<Moment> =
        timeline.record.doses().iter().filter(counts).map(|it| it.time).collect();
    let is_stacked =
        |pair: &&[Moment]| STACKED_S.contains(&(pair[1].elapsed_s() - pair[0].elapsed_s()));
    let stacked: Vec<Moment> = doses.windows(2).filter(is_stacked).map(|pair| pair[1]).collect();
    // A log may cover only part of the readings, and is checked on the last third of that part.
    let mut logged = timeline.days.clone();
    let ends_of_log = doses.first().zip(doses.last());
    logged.retain(|day| {
        ends_of_log.is_some_and(|(first, last)| (first.day()..=last.day()).contains(day))
    });

    let after = |subject, times: &[Moment], kind, hours, days: &[i64]| {
        let sequel = Sequel { timeline, kind, hours, unseen_from: first_unseen(days)? };
        Some(sequel.after(subject, times))
    };
    let (hours, all) = (LOW_WITHIN_HOURS, &timeline.days);
    let rebound = Subject::HighAfterLow { hours: HIGH_WITHIN_HOURS };
    [
        after(Subject::LowAfterHigh { hours }, &ends(High), Low, hours, all),
        after(Subject::LowAfterStackedDoses { hours }, &stacked, Low, hours, &logged),
        after(Subject::LowAfterDose { hours }, &doses, Low, hours, &logged),
        after(rebound, &ends(Low), High, HIGH_WITHIN_HOURS, all),
    ]
    .into_iter()
    .flatten()
}

/// An episode of one kind that starts within so many hours.
struct Sequel<'a> {
    timeline: &'a Timeline<'a>,
    kind: EpisodeKind,
    hours: u8,
    unseen_from: i64,
}

impl Sequel<'_> {
    fn length_s(&self) -> i64 {
        i64::from(self.hours) * HOUR
    }

    fn follows(&self, start_s: i64) -> Option<bool> {
        self.timeline.starts_in(self.kind, &(start_s..start_s + self.length_s()))
    }

    /// A time within the hours of an earlier one is passed over, so that no episode counts twice.
    fn after(&self, subject: Subject, times: &[Moment]) -> Candidate {
        let (mut trials, mut free_from_s) = (Vec::new(), i64::MIN);
        for &time in times {
            if time.elapsed_s() >= free_from_s
                && let Some(seen) = self.follows(time.elapsed_s())
            {
                free_from_s = time.elapsed_s() + self.length_s();
                trials.push(Trial {
                    day: time.day(),
                    seen,
                    others: self.on_other_days(time).collect(),
                });
            }
        }
        Candidate { subject, trials, unseen_from: self.unseen_from, picked_from: 1 }
    }

    /// At the same time of day, or else a low that comes each afternoon would be laid to lunch's
    /// dose. Unseen days are compared only with each other.
    fn on_other_days(&self, time: Moment) -> impl Iterator<Item = bool> {
        let is_unseen = move |shift| time.day() + shift >= self.unseen_from;
        let shifts = (-NEARBY_DAYS..=NEARBY_DAYS)
            .filter(move |&it| it != 0 && is_unseen(it) == is_unseen(0));
        shifts.filter_map(move |shift| {
            let then = time.plus(shift * DAY);
            // The clock may have changed meanwhile; a reading knows.
            let clock = reading_at(self.timeline.record.readings(), then.elapsed_s())?.time;
            self.follows(then.wall_s() - i64::from(clock.offset_s()))
        })
    }
}
