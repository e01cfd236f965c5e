//! Meals, and the time that each one's block takes.

use super::stats::Span;
use crate::moment::HOUR;
use crate::{Meal, Moment};

pub(crate) const BEFORE_MEAL_S: i64 = 2 * HOUR;
pub(crate) const AFTER_MEAL_S: i64 = 4 * HOUR;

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
