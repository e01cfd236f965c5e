//! Divides each day into blocks. A reading in several meals' blocks is unfolded into each.

use serde::Serialize;

use super::periods::Periods;
use super::stats::{Span, ascending, doses_in, meals_in, readings_in};
use super::{Blocking, GlucoseStats, Intake};
use crate::moment::{DAY, HOUR};
use crate::summary::mage::mage;
use crate::{Meal, Moment, Reading, Record};

pub(super) const BEFORE_MEAL_S: i64 = 2 * HOUR;
pub(super) const AFTER_MEAL_S: i64 = 4 * HOUR;
pub(super) const QUARTER_DAY_S: i64 = DAY / 4;

/// A date's blocks. A meal's block belongs to the meal's date, even where it crosses midnight.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PatternDay {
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
    pub(super) day: i64,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PatternBlock {
    /// The day's meals count from 1, and 0 is the time in no meal's block. By time of day, 1 is
    /// the night and 4 the evening.
    pub number: usize,
    pub meal: Option<Moment>,
    /// The block's own meal, and the doses in its time.
    pub intake: Intake,
    pub glucose: GlucoseStats,
    pub readings: Vec<BlockReading>,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BlockReading {
    pub time: Moment,
    pub mg_dl: u16,
    /// Whether it is in another block too.
    pub overlapped: bool,
}

pub(super) fn date(day: i64) -> String {
    Moment::new(day * DAY, 0).wall().date().to_string()
}

/// Monday is 0; day 0 was a Thursday.
pub(super) fn weekday(day: i64) -> usize {
    (day + 3).rem_euclid(7) as usize
}

/// Entries logged at one moment, which make one meal.
pub(super) struct Sitting<'a> {
    pub time: Moment,
    /// Its place in its day, from 1.
    pub number: usize,
    pub meals: &'a [Meal],
}

impl Sitting<'_> {
    pub fn span(&self) -> Span {
        self.time.elapsed_s() - BEFORE_MEAL_S..self.time.elapsed_s() + AFTER_MEAL_S
    }
}

pub(super) fn sittings(meals: &[Meal]) -> Vec<Sitting<'_>> {
    let mut sittings: Vec<Sitting> = Vec::new();
    for meals in meals.chunk_by(|a, b| a.time.elapsed_s() == b.time.elapsed_s()) {
        let time = meals[0].time;
        let earlier = sittings.iter().rev().take_while(|other| other.time.day() >= time.day());
        let number = 1 + earlier.filter(|other| other.time.day() == time.day()).count();
        sittings.push(Sitting { time, number, meals });
    }
    sittings
}

pub(super) fn quarter_number(time: Moment) -> usize {
    (time.second_of_day() / QUARTER_DAY_S) as usize + 1
}

/// Elapsed time that surely holds a calendar day: no clock is a whole day off the elapsed one.
pub(super) fn around(day: i64) -> Span {
    (day - 1) * DAY..(day + 2) * DAY
}

pub(super) fn readings_on(record: &Record, day: i64) -> Vec<Reading> {
    let near = readings_in(record.readings(), &around(day));
    near.iter().filter(|reading| reading.time.day() == day).copied().collect()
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
    day: i64,
    number: usize,
    /// An index into the sittings.
    sitting: Option<usize>,
    reading: BlockReading,
}

pub(super) fn divide(periods: &Periods) -> Vec<PatternDay> {
    let record = &periods.record;
    let by_meals = periods.blocking == Blocking::Meals;
    let divider = Divider {
        record,
        by_meals,
        sittings: if by_meals { sittings(record.meals()) } else { Vec::new() },
    };
    let rows = divider.unfold();
    let order = ascending(&rows.iter().map(|row| row.day as f64).collect::<Vec<_>>());
    let rows: Vec<&Row> = order.iter().map(|&index| &rows[index]).collect();
    rows.chunk_by(|a, b| a.day == b.day).filter_map(|rows| divider.day(rows)).collect()
}

struct Divider<'a> {
    record: &'a Record,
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

    fn unfold(&self) -> Vec<Row> {
        let mut rows = Vec::new();
        for &Reading { time, mg_dl } in self.record.readings() {
            let covering = self.covering(time);
            let reading = BlockReading { time, mg_dl, overlapped: covering.len() > 1 };
            if covering.is_empty() {
                let number = self.spare_number(time);
                rows.push(Row { day: time.day(), number, sitting: None, reading });
            }
            for index in covering {
                let Sitting { time, number, .. } = self.sittings[index];
                rows.push(Row { day: time.day(), number, sitting: Some(index), reading });
            }
        }
        rows
    }

    fn day(&self, rows: &[&Row]) -> Option<PatternDay> {
        let day = rows[0].day;
        let mut blocks: Vec<PatternBlock> = Vec::new();
        for row in rows {
            if blocks.iter().all(|block| block.number != row.number) {
                blocks.extend(self.block(row, rows));
            }
        }
        let mage = mage(&readings_on(self.record, day));
        let intake = intake_on(self.record, day, &|_| true);
        let glucose = GlucoseStats::of(&mut rows.iter().map(|row| row.reading.mg_dl))?;
        Some(PatternDay { date: date(day), blocks, glucose, mage, intake, day })
    }

    fn block(&self, first: &Row, day_rows: &[&Row]) -> Option<PatternBlock> {
        let rows = day_rows.iter().filter(|row| row.number == first.number);
        let readings: Vec<BlockReading> = rows.map(|row| row.reading).collect();
        let sitting = first.sitting.map(|index| &self.sittings[index]);
        Some(PatternBlock {
            number: first.number,
            meal: sitting.map(|sitting| sitting.time),
            intake: match sitting {
                Some(sitting) => Intake::of(sitting.meals, doses_in(self.record, &sitting.span())),
                None => self.spare_intake(first.day, first.number),
            },
            glucose: GlucoseStats::of(&mut readings.iter().map(|reading| reading.mg_dl))?,
            readings,
        })
    }

    fn spare_intake(&self, day: i64, number: usize) -> Intake {
        intake_on(self.record, day, &|time| {
            self.covering(time).is_empty() && self.spare_number(time) == number
        })
    }
}
