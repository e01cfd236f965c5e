use serde::Serialize;

use crate::Moment;
use crate::moment::MINUTE;

/// Readings further apart than this have a gap between them.
pub(crate) const MAX_STEP_S: i64 = 20 * MINUTE;

/// One sensor reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Reading {
    pub time: Moment,
    pub mg_dl: u16,
}

impl Reading {
    /// Glucose at an elapsed second on the straight line to a later reading.
    pub(crate) fn towards(self, after: Self, second: i64) -> f32 {
        let apart_s = after.time.elapsed_s() - self.time.elapsed_s();
        let share = if apart_s > 0 {
            (after.time.elapsed_s() - second) as f32 / apart_s as f32
        } else {
            0.0
        };
        f32::from(after.mg_dl) + share * (f32::from(self.mg_dl) - f32::from(after.mg_dl))
    }
}

/// The size of a meal. Servings have no stated weight, so the two are never added together.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Carbs {
    Grams(f32),
    Servings(f32),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Meal {
    pub time: Moment,
    /// `None` where the meal was logged without an amount.
    pub carbs: Option<Carbs>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Insulin {
    Rapid,
    Long,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Dose {
    pub time: Moment,
    pub insulin: Insulin,
    /// `None` where the dose was logged without an amount.
    pub units: Option<f32>,
}

/// One person's readings, meals and doses, each in true order. It holds nothing that names them.
///
/// ```
/// use lowcast::{Moment, Reading, Record};
///
/// let reading = |second, mg_dl| Reading { time: Moment::new(second, 0), mg_dl };
/// let record = Record::new(vec![reading(300, 95), reading(0, 101)], vec![], vec![]);
/// assert_eq!(record.readings()[0].mg_dl, 101);
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record {
    readings: Vec<Reading>,
    meals: Vec<Meal>,
    doses: Vec<Dose>,
}

impl Record {
    /// Puts everything in order of elapsed time; ties keep the order given.
    pub fn new(mut readings: Vec<Reading>, mut meals: Vec<Meal>, mut doses: Vec<Dose>) -> Self {
        readings.sort_by_key(|reading| reading.time.elapsed_s());
        meals.sort_by_key(|meal| meal.time.elapsed_s());
        doses.sort_by_key(|dose| dose.time.elapsed_s());
        Self { readings, meals, doses }
    }

    pub fn readings(&self) -> &[Reading] {
        &self.readings
    }

    pub fn meals(&self) -> &[Meal] {
        &self.meals
    }

    pub fn doses(&self) -> &[Dose] {
        &self.doses
    }

    /// The record as it stood at `end`, which is included.
    pub fn until(&self, end: Moment) -> Self {
        fn head<T: Copy>(items: &[T], time: fn(&T) -> Moment, end: Moment) -> Vec<T> {
            items[..items.partition_point(|item| time(item).elapsed_s() <= end.elapsed_s())]
                .to_vec()
        }
        Self {
            readings: head(&self.readings, |reading| reading.time, end),
            meals: head(&self.meals, |meal| meal.time, end),
            doses: head(&self.doses, |dose| dose.time, end),
        }
    }
}
