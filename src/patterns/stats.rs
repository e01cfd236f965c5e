//! What a stretch of time holds: its readings, their statistics, and what was eaten and dosed.

use std::ops::Range;

use serde::Serialize;

use crate::record::MAX_STEP_S;
pub(super) use crate::search::ascending;
use crate::{Carbs, Dose, Insulin, Meal, Moment, Reading, Record};

/// Elapsed seconds.
pub(super) type Span = Range<i64>;

pub(super) fn within<'a, T>(items: &'a [T], time: fn(&T) -> Moment, span: &Span) -> &'a [T] {
    let count_before = |end| items.partition_point(|item| time(item).elapsed_s() < end);
    &items[count_before(span.start)..count_before(span.end.max(span.start))]
}

pub(super) fn readings_in<'a>(readings: &'a [Reading], span: &Span) -> &'a [Reading] {
    within(readings, |reading| reading.time, span)
}

pub(super) fn meals_in<'a>(record: &'a Record, span: &Span) -> &'a [Meal] {
    within(record.meals(), |meal| meal.time, span)
}

pub(super) fn doses_in<'a>(record: &'a Record, span: &Span) -> &'a [Dose] {
    within(record.doses(), |dose| dose.time, span)
}

/// The last reading at or before a moment, unless a gap lies between.
pub(super) fn reading_at(readings: &[Reading], elapsed_s: i64) -> Option<&Reading> {
    readings_in(readings, &(elapsed_s - MAX_STEP_S..elapsed_s + 1)).last()
}

/// The share of a span that its readings stand for.
pub(super) fn coverage(readings: &[Reading], span: &Span) -> f64 {
    let (mut covered_s, mut next_s) = (0, span.end);
    for reading in readings_in(readings, span).iter().rev() {
        covered_s += (next_s - reading.time.elapsed_s()).min(MAX_STEP_S);
        next_s = reading.time.elapsed_s();
    }
    covered_s as f64 / (span.end - span.start) as f64
}

/// Statistics of some readings, in mg/dL.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GlucoseStats {
    /// Each reading counts once.
    pub mean: f64,
    /// The sample standard deviation; `None` for a single reading.
    pub sd: Option<f64>,
    /// The lowest.
    pub min: u16,
    /// The highest.
    pub max: u16,
}

impl GlucoseStats {
    pub(super) fn of(values: &mut dyn Iterator<Item = u16>) -> Option<Self> {
        // Whole sums are exact, so equal sets give equal figures and no tree splits between them.
        let (mut count, mut sum, mut squares) = (0_u128, 0_u128, 0_u128);
        let (mut min, mut max) = (u16::MAX, 0);
        for value in values {
            count += 1;
            sum += u128::from(value);
            squares += u128::from(u32::from(value).pow(2));
            (min, max) = (min.min(value), max.max(value));
        }
        let sd = (count > 1)
            .then(|| ((count * squares - sum * sum) as f64 / (count * (count - 1)) as f64).sqrt());
        (count > 0).then(|| Self { mean: sum as f64 / count as f64, sd, min, max })
    }

    pub(super) fn of_readings(readings: &[Reading]) -> Option<Self> {
        Self::of(&mut readings.iter().map(|reading| reading.mg_dl))
    }
}

/// Grams and servings are never added together: the features count whichever more meals have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CarbMeasure {
    /// Weighed carbohydrate.
    Grams,
    /// Servings, and meals without an amount.
    Servings,
}

/// Carbohydrates and rapid insulin. A meal without an amount is one serving, and a dose one unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Intake {
    /// Of the meals logged in grams.
    pub carb_grams: f64,
    /// Of the other meals.
    pub carb_servings: f64,
    /// Rapid insulin.
    pub insulin_units: f64,
}

impl Intake {
    pub(super) fn of(meals: &[Meal], doses: &[Dose]) -> Self {
        let mut intake = Self::default();
        for meal in meals {
            match meal.carbs.unwrap_or(Carbs::Servings(1.0)) {
                Carbs::Grams(grams) => add(&mut intake.carb_grams, grams),
                Carbs::Servings(servings) => add(&mut intake.carb_servings, servings),
            }
        }
        for dose in doses.iter().filter(|dose| dose.insulin == Insulin::Rapid) {
            add(&mut intake.insulin_units, dose.units.unwrap_or(1.0));
        }
        intake
    }

    pub(super) fn carbs(&self, measure: CarbMeasure) -> f64 {
        match measure {
            CarbMeasure::Grams => self.carb_grams,
            CarbMeasure::Servings => self.carb_servings,
        }
    }
}

/// Adds to the thousandth, which is finer than any pump and hides the error of `f32`.
fn add(total: &mut f64, amount: f32) {
    *total = ((*total + f64::from(amount)) * 1000.0).round() / 1000.0;
}

pub(super) fn measure_of(meal: &Meal) -> CarbMeasure {
    match meal.carbs {
        Some(Carbs::Grams(_)) => CarbMeasure::Grams,
        _ => CarbMeasure::Servings,
    }
}

pub(super) fn carb_measure(meals: &[Meal]) -> CarbMeasure {
    let weighed = meals.iter().filter(|meal| measure_of(meal) == CarbMeasure::Grams).count();
    if 2 * weighed >= meals.len() { CarbMeasure::Grams } else { CarbMeasure::Servings }
}
