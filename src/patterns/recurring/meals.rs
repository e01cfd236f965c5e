//! Each meal time's typical curve, and whether highs follow one more than the others.

use super::facts::{MealCurve, MealCurvePoint, MealTime, RecurrenceSubject};
use super::timeline::Timeline;
use super::trials::{Candidate, Trial};
use crate::Moment;
use crate::glucose::LOW;
use crate::moment::{HOUR, MINUTE};
use crate::patterns::dates::{distinct_days, first_unseen};
use crate::patterns::sittings::sittings;
use crate::patterns::stats::{Intake, carb_measure, reading_at};
use crate::summary::EpisodeKind;
use crate::summary::distribution::Distribution;

const MEAL_TIMES: [MealTime; 3] = [MealTime::Breakfast, MealTime::Lunch, MealTime::Dinner];
const HIGH_WITHIN_HOURS: u8 = 3;
/// The usual treatment of a low; no more than this is not a meal.
const SNACK_GRAMS: f64 = 15.0;
const FEWEST_MEALS: usize = 5;

pub(super) struct MainMeal {
    time: Moment,
    meal: MealTime,
    carbs: f64,
}

/// The largest meal of each day and meal time, leaving out what was eaten while low.
pub(super) fn main_meals(timeline: &Timeline) -> Vec<MainMeal> {
    let record = timeline.record;
    let measure = carb_measure(record.meals());
    let mut main: Vec<MainMeal> = Vec::new();
    for sitting in sittings(record.meals()) {
        let (time, intake) = (sitting.time, Intake::of(sitting.meals, &[]));
        let meal = match time.second_of_day() / HOUR {
            5..11 => MealTime::Breakfast,
            11..17 => MealTime::Lunch,
            17.. => MealTime::Dinner,
            _ => continue,
        };
        let glucose = reading_at(record.readings(), time.elapsed_s());
        let is_snack = intake.carb_servings == 0.0 && intake.carb_grams <= SNACK_GRAMS;
        if is_snack || glucose.is_none_or(|reading| reading.mg_dl < LOW) {
            continue;
        }
        let this = MainMeal { time, meal, carbs: intake.carbs(measure) };
        match main.last_mut().filter(|last| (last.time.day(), last.meal) == (time.day(), meal)) {
            Some(last) if this.carbs > last.carbs => *last = this,
            Some(_) => {}
            None => main.push(this),
        }
    }
    main
}

pub(super) fn curves(timeline: &Timeline, main: &[MainMeal]) -> Vec<MealCurve> {
    let curve = |meal| {
        let times: Vec<Moment> =
            main.iter().filter(|it| it.meal == meal).map(|it| it.time).collect();
        let point = |minute: i16| {
            let mut values = Distribution::default();
            let then = times.iter().map(|time| time.elapsed_s() + i64::from(minute) * MINUTE);
            let readings = then.filter_map(|second| reading_at(timeline.record.readings(), second));
            readings.for_each(|reading| values.add(reading.mg_dl, 1));
            let [p25, p50, p75] = [25, 50, 75].map(|percent| values.percentile(percent));
            (values.total_s() >= FEWEST_MEALS as i64).then_some(MealCurvePoint {
                minute,
                p25,
                p50,
                p75,
            })
        };
        let points = (-30..=240).step_by(15).filter_map(point).collect();
        (times.len() >= FEWEST_MEALS).then_some(MealCurve { meal, meals: times.len(), points })
    };
    MEAL_TIMES.into_iter().filter_map(curve).collect()
}

pub(super) fn candidates(timeline: &Timeline, main: &[MainMeal]) -> Vec<Candidate> {
    let days = distinct_days(&main.iter().map(|meal| meal.time.day()).collect::<Vec<_>>());
    let Some(unseen_from) = first_unseen(&days) else { return Vec::new() };
    let hours = HIGH_WITHIN_HOURS;
    let went_high = |meal: &MainMeal| {
        let start_s = meal.time.elapsed_s();
        timeline.starts_in(EpisodeKind::High, &(start_s..start_s + i64::from(hours) * HOUR))
    };
    let candidate = |meal| {
        let trial = |day: &[MainMeal]| {
            let own = day.iter().find(|it| it.meal == meal)?;
            let others = day.iter().filter(|it| it.meal != meal).filter_map(went_high).collect();
            Some(Trial { day: own.time.day(), seen: went_high(own)?, others })
        };
        let trials = main.chunk_by(|a, b| a.time.day() == b.time.day()).filter_map(trial).collect();
        let subject = RecurrenceSubject::HighAfterMeal { meal, hours };
        Candidate { subject, trials, unseen_from, picked_from: 1 }
    };
    MEAL_TIMES.map(candidate).into()
}
