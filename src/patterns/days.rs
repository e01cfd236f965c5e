//! Divides each day into blocks. A reading in several meals' blocks is unfolded into each.

use serde::Serialize;

use super::dates::{around, date, distinct_days};
use super::options::Blocking;
use super::periods::Periods;
use super::sittings::{Sitting, sittings};
use super::stats::{GlucoseStats, Intake, doses_in, meals_in};
use crate::moment::DAY;
use crate::summary::mage::mage;
use crate::{Moment, Reading, Record};

pub(super) const QUARTER_DAY_S: i64 = DAY / 4;

/// A date's blocks. A meal's block belongs to the meal's date, even where it crosses midnight.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PatternDay {
    /// `YYYY-MM-DD`.
    pub date: String,
    /// In the order of their first readings.
    pub blocks: Vec<PatternBlock>,
    /// Over the unfolded blocks, as in the paper, so a reading in two blocks counts twice.
    pub glucose: GlucoseStats,
    /// Of the calendar day's readings; `None` where they hold no excursion.
    pub mage: Option<f64>,
    /// Of the calendar day, with each meal and dose counted once.
    pub intake: Intake,
    #[serde(skip)]
    pub(crate) day: i64,
}

/// A part of a day.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PatternBlock {
    /// The day's meals count from 1, and 0 is the time in no meal's block. By time of day, 1 is
    /// the night and 4 the evening.
    pub number: usize,
    /// When its meal was, if it has one.
    pub meal: Option<Moment>,
    /// The block's own meal, and the doses in its time.
    pub intake: Intake,
    /// Of its readings.
    pub glucose: GlucoseStats,
    /// In order.
    pub readings: Vec<BlockReading>,
}

/// A reading in a block.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BlockReading {
    /// When it was taken.
    pub time: Moment,
    /// Its glucose.
    pub mg_dl: u16,
    /// Whether it is in another block too.
    pub overlapped: bool,
}

pub(super) fn quarter_number(time: Moment) -> usize {
    (time.second_of_day() / QUARTER_DAY_S) as usize + 1
}

/// What was eaten and dosed at the chosen moments of a calendar day.
pub(super) fn intake_on(record: &Record, day: i64, chosen: &dyn Fn(Moment) -> bool) -> Intake {
    let keep = |time: Moment| time.day() == day && chosen(time);
    let meals: Vec<_> =
        meals_in(record, &around(day)).iter().filter(|meal| keep(meal.time)).copied().collect();
    let doses: Vec<_> =
        doses_in(record, &around(day)).iter().filter(|dose| keep(dose.time)).copied().collect();
    Intake::of(&meals, &doses)
}

/// A reading's place in one block.
struct Row {
    number: usize,
    /// An index into the sittings.
    sitting: Option<usize>,
    reading: BlockReading,
}

/// A day at a time, so that a long record is never unfolded all at once.
pub(super) fn divide(periods: &Periods) -> Vec<PatternDay> {
    let by_meals = periods.blocking == Blocking::Meals;
    let sittings = if by_meals { sittings(periods.log.meals()) } else { Vec::new() };
    let runs = periods.readings.chunk_by(|a, b| a.time.day() == b.time.day());
    let times = runs.map(|run| run[0].time).chain(sittings.iter().map(|sitting| sitting.time));
    let days = distinct_days(&times.map(Moment::day).collect::<Vec<_>>());
    let divider = Divider { periods, by_meals, sittings };
    days.into_iter().filter_map(|day| divider.day(day)).collect()
}

struct Divider<'a> {
    periods: &'a Periods<'a>,
    by_meals: bool,
    sittings: Vec<Sitting<'a>>,
}

impl Divider<'_> {
    /// The sittings whose blocks hold a moment.
    fn covering(&self, time: Moment) -> std::ops::Range<usize> {
        let now = time.elapsed_s();
        self.sittings.partition_point(|sitting| sitting.span().end <= now)
            ..self.sittings.partition_point(|sitting| sitting.span().start <= now)
    }

    /// The number of the block that holds a moment which no meal's block does.
    fn spare_number(&self, time: Moment) -> usize {
        if self.by_meals { 0 } else { quarter_number(time) }
    }

    fn unfold(&self, day: i64) -> Vec<Row> {
        let mut rows = Vec::new();
        for Reading { time, mg_dl } in self.periods.valid_in(&around(day)) {
            let covering = self.covering(time);
            let reading = BlockReading { time, mg_dl, overlapped: covering.len() > 1 };
            if covering.is_empty() && time.day() == day {
                let number = self.spare_number(time);
                rows.push(Row { number, sitting: None, reading });
            }
            for index in covering {
                let Sitting { time, number, .. } = self.sittings[index];
                if time.day() == day {
                    rows.push(Row { number, sitting: Some(index), reading });
                }
            }
        }
        rows
    }

    fn day(&self, day: i64) -> Option<PatternDay> {
        let rows = self.unfold(day);
        let mut blocks: Vec<PatternBlock> = Vec::new();
        for row in &rows {
            if blocks.iter().all(|block| block.number != row.number) {
                blocks.extend(self.block(day, row, &rows));
            }
        }
        let mage = mage(&self.periods.readings_on(day));
        let intake = intake_on(&self.periods.log, day, &|_| true);
        let glucose = GlucoseStats::of(&mut rows.iter().map(|row| row.reading.mg_dl))?;
        Some(PatternDay { date: date(day), blocks, glucose, mage, intake, day })
    }

    fn block(&self, day: i64, first: &Row, day_rows: &[Row]) -> Option<PatternBlock> {
        let rows = day_rows.iter().filter(|row| row.number == first.number);
        let mut readings = Vec::with_capacity(rows.clone().count());
        readings.extend(rows.map(|row| row.reading));
        let sitting = first.sitting.map(|index| &self.sittings[index]);
        Some(PatternBlock {
            number: first.number,
            meal: sitting.map(|sitting| sitting.time),
            intake: match sitting {
                Some(sitting) => {
                    Intake::of(sitting.meals, doses_in(&self.periods.log, &sitting.span()))
                }
                None => self.spare_intake(day, first.number),
            },
            glucose: GlucoseStats::of(&mut readings.iter().map(|reading| reading.mg_dl))?,
            readings,
        })
    }

    fn spare_intake(&self, day: i64, number: usize) -> Intake {
        intake_on(&self.periods.log, day, &|time| {
            self.covering(time).is_empty() && self.spare_number(time) == number
        })
    }
}
