//! Splits a record at its long gaps and keeps the stretches that are fit to learn from.

use serde::Serialize;

use super::days::sittings;
use super::stats::{Span, meals_in};
use super::{Blocking, PatternMethod, PatternOptions};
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

pub(super) struct Periods {
    pub blocking: Blocking,
    pub valid: Vec<ValidPeriod>,
    pub dropped: Vec<ValidPeriod>,
    /// What lies in the valid periods.
    pub record: Record,
}

impl Periods {
    pub fn of(record: &Record, options: &PatternOptions) -> Result<Self> {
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
            return Err(too_little_data(
                "Patterns need at least 24 hours of readings with no gap over 8 hours.",
                "Para buscar patrones hacen falta al menos 24 horas de lecturas sin huecos de más \
                 de 8 horas.",
            ));
        }
        let blocking = options.blocking.unwrap_or_else(|| choose_blocking(&valid, options.method));
        if blocking == Blocking::Meals {
            dropped.extend(valid.iter().filter(|period| period.meals == 0));
            valid.retain(|period| period.meals > 0);
        }
        if valid.is_empty() {
            return Err(too_little_data(
                "Blocks by meal need logged meals. Choose blocks by time of day.",
                "Los bloques por comidas necesitan comidas anotadas. Elige bloques por hora del día.",
            ));
        }
        if blocking == Blocking::Meals
            && total_meals(&valid) as f64 > MOST_MEALS_A_DAY * total_days(&valid)
        {
            return Err(Error::new(
                ErrorKind::TooLarge,
                "Over 48 meals a day are logged. Choose blocks by time of day.",
            )
            .spanish("Hay más de 48 comidas anotadas al día. Elige bloques por hora del día."));
        }
        let is_valid = |time| index_at(&valid, time).is_some();
        let record = Record::new(
            record.readings().iter().filter(|reading| is_valid(reading.time)).copied().collect(),
            record.meals().iter().filter(|meal| is_valid(meal.time)).copied().collect(),
            record.doses().iter().filter(|dose| is_valid(dose.time)).copied().collect(),
        );
        Ok(Self { blocking, valid, dropped, record })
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

fn too_little_data(english: &str, spanish: &str) -> Error {
    Error::new(ErrorKind::TooLittleData, english).spanish(spanish)
}
