//! Dips that look like lying on the sensor. The limits are Lowcast's own: no record that it was
//! built on says when anyone really did.

use super::facts::{NightDip, RecurrenceSubject};
use super::timeline::Timeline;
use super::trials::{Candidate, Trial};
use crate::glucose::LOW;
use crate::moment::{HOUR, MINUTE};
use crate::patterns::dates::first_unseen;
use crate::patterns::stats::{meals_in, readings_in};
use crate::record::MAX_STEP_S;
use crate::{Reading, Record};

/// The night is the first third of the day, if that begins an hour before midnight.
const THIRD_HOURS: i64 = 8;
/// Glucose within this of the earlier level is at that level.
const LEVEL_MG_DL: u16 = 15;
const SMALLEST_DROP_MG_DL: u16 = 25;
/// A rise this far past the earlier level looks like a treated low.
const OVERSHOOT_MG_DL: u16 = 30;
/// How long the level must have held, and the longest that the drop or the return may take.
const EDGE_S: i64 = 30 * MINUTE;
const LONGEST_S: i64 = 90 * MINUTE;

/// At any time of day.
pub(super) fn find(timeline: &Timeline) -> Vec<NightDip> {
    let mut dips: Vec<NightDip> = Vec::new();
    for pair in timeline.record.readings().windows(2) {
        let is_new = dips.last().is_none_or(|last| last.end < pair[1].time);
        if pair[0].mg_dl >= LOW && pair[1].mg_dl < LOW && is_new {
            dips.extend(dip_at(timeline.record, pair[1].time.elapsed_s()));
        }
    }
    dips
}

/// The dip, if it is one, that goes under 70 mg/dL at that second.
fn dip_at(record: &Record, under_s: i64) -> Option<NightDip> {
    let between = |from_s, to_s| readings_in(record.readings(), &(from_s..to_s));
    let second = |reading: &Reading| reading.time.elapsed_s();
    let start = between(under_s - MAX_STEP_S, under_s).iter().max_by_key(|it| it.mg_dl)?;
    let (start_s, level) = (second(start), start.mg_dl);
    let is_back = |it: &Reading| it.mg_dl >= level.saturating_sub(LEVEL_MG_DL).max(LOW);
    let after = between(under_s, start_s + LONGEST_S + 1);
    let dip = &after[..=after.iter().position(is_back)?];
    let (end, last_under) = (dip.last()?, dip.iter().rfind(|it| it.mg_dl < LOW)?);
    let lowest = |readings: &[Reading]| readings.iter().map(|it| it.mg_dl).min();

    let before = between(start_s - EDGE_S, start_s);
    let was_steady =
        !before.is_empty() && before.iter().all(|it| it.mg_dl.abs_diff(level) <= LEVEL_MG_DL);
    let is_sudden =
        level - lowest(between(start_s, start_s + MAX_STEP_S + 1))? >= SMALLEST_DROP_MG_DL;
    let is_quick = second(end) - second(last_under) <= EDGE_S
        && dip.windows(2).all(|pair| second(&pair[1]) - second(&pair[0]) <= MAX_STEP_S);
    let later = between(second(end), second(end) + HOUR);
    let was_treated = later.iter().any(|it| it.mg_dl > level.saturating_add(OVERSHOOT_MG_DL))
        || !meals_in(record, &(start_s..second(end))).is_empty();
    (was_steady && is_sudden && is_quick && !was_treated).then_some(NightDip {
        start: start.time,
        end: end.time,
        from_mg_dl: level,
        lowest_mg_dl: lowest(dip)?,
    })
}

/// Thirds of a day since 1970; every third one is a night.
fn third_of(dip: &NightDip) -> i64 {
    (dip.start.wall_s() + HOUR).div_euclid(THIRD_HOURS * HOUR)
}

pub(super) fn is_at_night(dip: &NightDip) -> bool {
    third_of(dip).rem_euclid(3) == 0
}

pub(super) fn nights_checked(timeline: &Timeline) -> usize {
    timeline.days.iter().filter_map(|day| timeline.low_s(24 * day - 1, THIRD_HOURS)).count()
}

/// A night has the date of its morning.
pub(super) fn candidate(timeline: &Timeline, dips: &[NightDip]) -> Option<Candidate> {
    let had_dip = |third: i64| {
        timeline.low_s(third * THIRD_HOURS - 1, THIRD_HOURS)?;
        Some(dips.iter().any(|dip| third_of(dip) == third))
    };
    let trial = |&day: &i64| {
        let others = (1..3).filter_map(|later| had_dip(3 * day + later)).collect();
        Some(Trial { day, seen: had_dip(3 * day)?, others })
    };
    let trials: Vec<Trial> = timeline.days.iter().filter_map(trial).collect();
    trials.iter().any(|trial| trial.seen).then_some(Candidate {
        subject: RecurrenceSubject::NightDips,
        trials,
        unseen_from: first_unseen(&timeline.days)?,
        picked_from: 1,
    })
}
