//! What drove a forecast: the model is run again with each group of its inputs made average.

use super::schedule::last_bedtime;
use super::usual::Past;
use super::{Direction, Driver, DriverFact, Stretch};
use crate::labels::{NIGHT_LENGTH_S, NIGHT_START_S, Outcome};
use crate::model::Spec;
use crate::moment::{DAY, HOUR, MINUTE};
use crate::nets::{Batch, TYPICAL_MG_DL};
use crate::span::Span;
use crate::windows::{Kind, Periods, Statistic};

/// A smaller change in the log odds, about a tenth in the odds, is not worth a sentence.
const LEAST_EFFECT: f32 = 0.1;
const MOST_DRIVERS: usize = 3;
/// Inputs that look back no further are about the present.
const PRESENT_S: i64 = 6 * HOUR;
const TREND_S: i64 = 30 * MINUTE;

#[derive(Clone, Copy, PartialEq)]
enum Group {
    Level,
    Trend,
    LastDay,
    RecentDays,
    RecentNights,
    TimeOfDay,
}

const GROUPS: [Group; 6] = [
    Group::Level,
    Group::Trend,
    Group::LastDay,
    Group::RecentDays,
    Group::RecentNights,
    Group::TimeOfDay,
];

fn group_of(kind: Kind, is_night: bool) -> Option<Group> {
    Some(match kind {
        Kind::Interval | Kind::Over(Statistic::Coverage, _) => return None,
        Kind::Glucose | Kind::HeadingUnder(..) => Group::Level,
        Kind::Change(..) => Group::Trend,
        // At bedtime the hour only says how much of the night is left, which the period shows.
        Kind::HourSine(_) | Kind::HourCosine(_) if is_night => return None,
        Kind::HourSine(_) | Kind::HourCosine(_) => Group::TimeOfDay,
        Kind::Over(_, scope) => match scope.periods {
            Periods::Nights | Periods::Ahead(_) if is_night => Group::RecentNights,
            Periods::Nights => Group::RecentDays,
            Periods::Ahead(_) => Group::TimeOfDay,
            _ if scope.back.seconds() <= PRESENT_S => Group::Level,
            _ if scope.back.seconds() <= DAY => Group::LastDay,
            _ => Group::RecentDays,
        },
    })
}

/// A batch of one sample, followed by that sample with each group in turn made average.
pub(super) fn with_groups_hidden(sample: &Batch, spec: &Spec) -> Batch {
    let (inputs, is_night) = (&spec.inputs, spec.target.outcomes.iter().all(|own| own.is_night()));
    let mut batch = Batch { rows: 1 + GROUPS.len(), ..sample.clone() };
    let present = sample.windows[sample.windows.len() - 1];
    let is_present = inputs.window.length_s() <= PRESENT_S;
    for group in GROUPS {
        batch.windows.extend(sample.windows.iter().map(|&mg_dl| match group {
            Group::Level if is_present => mg_dl * TYPICAL_MG_DL / present,
            Group::Trend if is_present => present,
            Group::LastDay if !is_present => TYPICAL_MG_DL,
            _ => mg_dl,
        }));
        let features = sample.features.iter().zip(&inputs.features);
        batch.features.extend(features.map(|(&value, f)| {
            if group_of(f.kind, is_night) == Some(group) { 0.0 } else { value }
        }));
    }
    batch
}

/// `logits` has one outcome's logit for each row of [`with_groups_hidden`].
pub(super) fn drivers(logits: &[f32], past: &Past) -> Vec<Driver> {
    let effects = GROUPS.into_iter().zip(logits[1..].iter().map(|hidden| logits[0] - hidden));
    let mut drivers: Vec<Driver> = effects
        .filter(|(_, effect)| effect.abs() >= LEAST_EFFECT)
        .filter_map(|(group, effect)| {
            let fact = fitting(fact(group, past)?, effect > 0.0, past.direction, past.threshold);
            Some(Driver { fact, effect })
        })
        .collect();
    drivers.sort_by(|first, second| second.effect.abs().total_cmp(&first.effect.abs()));
    drivers.truncate(MOST_DRIVERS);
    drivers
}

/// "Lowered by lows on 5 of 7 nights" would name a cause that is not one.
fn fitting(fact: DriverFact, raises: bool, direction: Direction, threshold: u16) -> DriverFact {
    let (during, is_ominous, is_reassuring) = match fact {
        DriverFact::Trend { change_mg_dl, .. } => {
            let away = change_mg_dl * direction.level(1);
            (Stretch::LastHours, away < 0, away > 0)
        }
        DriverFact::LastDay { furthest_mg_dl } => {
            let margin = direction.level(furthest_mg_dl) - direction.level(threshold);
            (Stretch::LastDay, margin < 0, margin > 20)
        }
        DriverFact::RecentDays { events, of } => {
            (Stretch::RecentDays, 2 * events > of, 5 * events < of)
        }
        DriverFact::RecentNights { events, of } => {
            (Stretch::RecentNights, 4 * events > of, 10 * events < of)
        }
        _ => return fact,
    };
    if raises && is_reassuring || !raises && is_ominous {
        DriverFact::Movement { during }
    } else {
        fact
    }
}

fn fact(group: Group, past: &Past) -> Option<DriverFact> {
    let (present, earlier) = past.readings.split_last()?;
    let now_s = past.now.elapsed_s();
    match group {
        Group::Level => Some(DriverFact::Level { mg_dl: present.mg_dl }),
        Group::Trend => {
            let before = earlier
                .iter()
                .min_by_key(|reading| (now_s - TREND_S - reading.time.elapsed_s()).abs())?;
            Some(DriverFact::Trend {
                change_mg_dl: i32::from(present.mg_dl) - i32::from(before.mg_dl),
                minutes: ((now_s - before.time.elapsed_s() + MINUTE / 2) / MINUTE) as u32,
            })
        }
        Group::LastDay => {
            let furthest_mg_dl = past.labeler.furthest_mg_dl(now_s - DAY, now_s)?;
            Some(DriverFact::LastDay { furthest_mg_dl })
        }
        Group::RecentDays => {
            let (events, of) = past.count(Outcome::Within(Span::days(1)), past.now.plus(-DAY));
            (of > 0).then_some(DriverFact::RecentDays { events, of })
        }
        Group::RecentNights => {
            let last_start =
                last_bedtime(past.now.plus(-NIGHT_LENGTH_S), (NIGHT_START_S / MINUTE) as u16);
            let (events, of) = past.count(Outcome::Night, last_start);
            (of > 0).then_some(DriverFact::RecentNights { events, of })
        }
        Group::TimeOfDay => Some(DriverFact::TimeOfDay),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fact_is_given_only_for_an_effect_that_it_could_explain() {
        for (fact, raises) in [
            (DriverFact::Trend { change_mg_dl: -20, minutes: 30 }, true),
            (DriverFact::LastDay { furthest_mg_dl: 55 }, true),
            (DriverFact::LastDay { furthest_mg_dl: 110 }, false),
            (DriverFact::RecentDays { events: 2, of: 28 }, false),
            (DriverFact::RecentNights { events: 5, of: 7 }, true),
        ] {
            assert_eq!(fitting(fact, raises, Direction::Low, 70), fact);
            let against = fitting(fact, !raises, Direction::Low, 70);
            assert!(matches!(against, DriverFact::Movement { .. }), "{fact:?}");
        }
        let rise = DriverFact::Trend { change_mg_dl: 20, minutes: 30 };
        assert_eq!(fitting(rise, true, Direction::High, 180), rise);
    }
}
