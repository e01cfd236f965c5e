//! The dawn rise, and the rebound after a night low (the Somogyi effect).

use serde::Serialize;

use super::dates::date;
use super::stats::{coverage, meals_in, reading_at, readings_in};
use crate::glucose::{HIGH, LOW};
use crate::moment::HOUR;
use crate::{Moment, Record};

const DAWN_S: i64 = 3 * HOUR;
const EARLIEST_BREAKFAST_S: i64 = 5 * HOUR;
const MORNING_S: i64 = 7 * HOUR;
const NIGHT_COVERAGE: f64 = 0.7;
pub(crate) const DAWN_RISE_MG_DL: u16 = 20;

/// A night runs from midnight until 07:00, or until a meal logged from 05:00. It counts if 70% of
/// it is covered, and has the date of its morning.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NightEffects {
    /// Of the nights with no low and no meal: those that ended at least 20 mg/dL above their
    /// lowest reading since 03:00.
    pub dawn_rise: NightCount,
    /// Of the nights with a reading under 70 mg/dL: those that ended over 180.
    pub rebound: NightCount,
    /// To compare with `rebound`. Of the nights with no low: those that ended over 180 mg/dL.
    pub high_without_low: NightCount,
}

/// How often something was seen at night.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NightCount {
    /// The nights on which it could have been seen.
    pub nights: usize,
    /// The dates on which it was.
    pub days: Vec<String>,
}

impl NightCount {
    fn add(&mut self, day: i64, seen: bool) {
        self.nights += 1;
        self.days.extend(seen.then(|| date(day)));
    }
}

pub(super) fn count(record: &Record) -> NightEffects {
    let mut effects = NightEffects::default();
    for day in record.readings().chunk_by(|a, b| a.time.day() == b.time.day()) {
        // Each end is set by the clock of its own time, which differs on the night of a change.
        let Some(last) = day.iter().rfind(|it| it.time.second_of_day() <= MORNING_S) else {
            continue;
        };
        let at = |clock: Moment, second| clock.elapsed_s() - clock.second_of_day() + second;
        let (midnight_s, morning_s) = (at(day[0].time, 0), at(last.time, MORNING_S));
        let breakfast = meals_in(record, &(at(last.time, EARLIEST_BREAKFAST_S)..morning_s)).first();
        let end_s = breakfast.map_or(morning_s, |meal| meal.time.elapsed_s());
        let Some(morning) = reading_at(day, end_s) else { continue };
        if coverage(day, &(midnight_s..end_s)) < NIGHT_COVERAGE {
            continue;
        }
        let lowest_since = |start_s| {
            let readings = readings_in(day, &(start_s..end_s));
            readings.iter().fold(morning.mg_dl, |lowest, reading| lowest.min(reading.mg_dl))
        };
        let date = morning.time.day();
        if lowest_since(midnight_s) < LOW {
            effects.rebound.add(date, morning.mg_dl > HIGH);
            continue;
        }
        effects.high_without_low.add(date, morning.mg_dl > HIGH);
        if meals_in(record, &(midnight_s..end_s)).is_empty() {
            let rise = morning.mg_dl - lowest_since(at(last.time, DAWN_S));
            effects.dawn_rise.add(date, rise >= DAWN_RISE_MG_DL);
        }
    }
    effects
}
