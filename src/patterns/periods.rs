//! Splits a record at its long gaps and keeps the stretches that are fit to learn from.

use serde::Serialize;

use super::dates::around;
use super::options::{Blocking, PatternMethod, PatternOptions};
use super::sittings::sittings;
use super::stats::{Span, meals_in, readings_in};
use crate::catalogue::Message;
use crate::moment::{DAY, HOUR};
use crate::{Error, ErrorKind, Moment, Reading, Record, Result};

const LONGEST_GAP_S: i64 = 8 * HOUR;
/// Each meal unfolds six hours of readings, so this bounds the work.
const MOST_MEALS_A_DAY: f64 = 48.0;

/// At least 24 hours of readings with no gap over 8 hours.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ValidPeriod {
    /// The first reading.
    pub start: Moment,
    /// The last reading.
    pub end: Moment,
    /// How many meals are logged in it.
    pub meals: usize,
}

impl ValidPeriod {
    pub(super) fn span(&self) -> Span {
        self.start.elapsed_s()..self.end.elapsed_s() + 1
    }

    fn length_s(&self) -> i64 {
        self.end.elapsed_s() - self.start.elapsed_s()
    }
}

pub(super) fn total_days(periods: &[ValidPeriod]) -> f64 {
    periods.iter().map(ValidPeriod::length_s).sum::<i64>() as f64 / DAY as f64
}

pub(super) fn total_meals(periods: &[ValidPeriod]) -> usize {
    periods.iter().map(|period| period.meals).sum()
}

pub(super) struct Periods<'a> {
    pub blocking: Blocking,
    pub valid: Vec<ValidPeriod>,
    pub dropped: Vec<ValidPeriod>,
    /// The whole record's, since a copy of a long one is large. Eight hours without a reading
    /// surround each valid period, so only a look further than that can meet a dropped one.
    pub readings: &'a [Reading],
    /// The meals and doses of the valid periods.
    pub log: Record,
}

impl<'a> Periods<'a> {
    pub fn of(record: &'a Record, options: &PatternOptions) -> Result<Self> {
        let joined =
            |a: &Reading, b: &Reading| b.time.elapsed_s() - a.time.elapsed_s() <= LONGEST_GAP_S;
        let (mut valid, mut dropped) = (Vec::new(), Vec::new());
        for run in record.readings().chunk_by(joined) {
            let mut period =
                ValidPeriod { start: run[0].time, end: run[run.len() - 1].time, meals: 0 };
            period.meals = sittings(meals_in(record, &period.span())).len();
            if period.length_s() >= DAY { &mut valid } else { &mut dropped }.push(period);
        }
        if valid.is_empty() {
            return Err(Error::of(
                ErrorKind::TooLittleData,
                Message::new("pattern-error-too-short"),
            ));
        }
        let blocking = options.blocking.unwrap_or_else(|| choose_blocking(&valid, options.method));
        if blocking == Blocking::Meals {
            dropped.extend(valid.iter().filter(|period| period.meals == 0));
            valid.retain(|period| period.meals > 0);
        }
        if valid.is_empty() {
            return Err(Error::of(
                ErrorKind::TooLittleData,
                Message::new("pattern-error-no-meals"),
            ));
        }
        if blocking == Blocking::Meals
            && total_meals(&valid) as f64 > MOST_MEALS_A_DAY * total_days(&valid)
        {
            return Err(Error::of(
                ErrorKind::TooLarge,
                Message::new("pattern-error-too-many-meals"),
            ));
        }
        let is_valid = |time| index_at(&valid, time).is_some();
        let log = Record::new(
            Vec::new(),
            record.meals().iter().filter(|meal| is_valid(meal.time)).copied().collect(),
            record.doses().iter().filter(|dose| is_valid(dose.time)).copied().collect(),
        );
        Ok(Self { blocking, valid, dropped, readings: record.readings(), log })
    }

    /// The readings of a span that lie in valid periods.
    pub fn valid_in(&self, span: &Span) -> impl Iterator<Item = Reading> + use<'_> {
        let readings = readings_in(self.readings, span).iter().copied();
        readings.filter(|reading| index_at(&self.valid, reading.time).is_some())
    }

    pub fn readings_on(&self, day: i64) -> Vec<Reading> {
        self.valid_in(&around(day)).filter(|reading| reading.time.day() == day).collect()
    }
}

pub(super) fn index_at(periods: &[ValidPeriod], time: Moment) -> Option<usize> {
    let index = periods.partition_point(|period| period.end.elapsed_s() < time.elapsed_s());
    periods.get(index)?.span().contains(&time.elapsed_s()).then_some(index)
}

/// The paper uses any meal at all; but under one a day leaves nearly everything in block 0.
fn choose_blocking(periods: &[ValidPeriod], method: PatternMethod) -> Blocking {
    let needed = if method == PatternMethod::Paper { 1.0 } else { total_days(periods) };
    if total_meals(periods) as f64 >= needed { Blocking::Meals } else { Blocking::TimeOfDay }
}
