//! Insulin and carbs as a model's input.

use lowcast::forecast::{ForecastOptions, Forecaster, Model, Withheld};
use lowcast::internal::windows::{Feature, Inputs, Logs, Sampler, Samples, Window};
use lowcast::{Carbs, Dose, Insulin, Meal, Record};
use proptest::prelude::*;

use crate::causality::seeded;
use crate::{HOUR, MINUTE, at, every_five_minutes};

fn meal(minute: i64, grams: f32) -> Meal {
    Meal { time: at(minute * MINUTE), carbs: Some(Carbs::Grams(grams)) }
}

fn dose(minute: i64, insulin: Insulin, units: f32) -> Dose {
    Dose { time: at(minute * MINUTE), insulin, units: Some(units) }
}

fn logged(last_minute: i64, meals: Vec<Meal>, doses: Vec<Dose>) -> Record {
    Record::new(every_five_minutes(last_minute, |minute| 100 + (minute % 35) as u16), meals, doses)
}

fn feature(name: &str) -> Result<Feature, String> {
    name.to_owned().try_into()
}

/// In grams or units.
fn amount(name: &str, record: &Record, minute: i64) -> Result<f32, Withheld> {
    let window = Window { points: 2, ..Window::default() };
    let inputs = Inputs { window, features: vec![feature(name).unwrap()] };
    let (index, mut samples) = (minute as usize / 5, Samples::new(&inputs));
    let sampler = Sampler::new(&inputs, record.readings(), index..=index);
    sampler.with_logs(Logs::of(record)).extend(&[index], &mut samples)[0]?;
    Ok(samples.features(0)[0].exp_m1())
}

#[track_caller]
fn assert_near(found: Result<f32, Withheld>, expected: f32) {
    assert!((found.unwrap() - expected).abs() < 1e-3, "{found:?} is not {expected}");
}

#[test]
fn sums_and_carbs_on_board_are_as_on_paper() {
    let doses = [(0, Insulin::Rapid, 4.0), (30, Insulin::Long, 20.0), (120, Insulin::Rapid, 1.5)];
    let doses = doses.map(|(minute, insulin, units)| dose(minute, insulin, units));
    let record = logged(600, vec![meal(0, 60.0), meal(90, 24.0)], doses.into());
    assert_near(amount("carbs 3h", &record, 120), 84.0);
    assert_near(amount("carbs 2h", &record, 120), 24.0);
    assert_near(amount("carbs 2h", &record, 600), 0.0);
    assert_near(amount("carbs_on_board 3h", &record, 120), 20.0 + 20.0);
    assert_near(amount("insulin 3h", &record, 115), 4.0);
    assert_near(amount("insulin 3h", &record, 120), 5.5);
    assert_near(amount("long_insulin 24h", &record, 120), 20.0);
}

#[test]
fn insulin_on_board_is_what_is_left_of_an_action_that_peaks_at_75_minutes() {
    let record = logged(900, vec![], vec![dose(60, Insulin::Rapid, 10.0)]);
    for length in [180, 300, 360, 720] {
        let decay = 75.0 * f64::from(length - 75) / f64::from(length - 150);
        let action = |age: f64| age * (1.0 - age / f64::from(length)) * (-age / decay).exp();
        assert!(action(74.9) < action(75.0) && action(75.0) > action(75.1));
        let tenths = |from: i32| (10 * from..10 * length).map(|own| (f64::from(own) + 0.5) / 10.0);
        let to_come = |from| tenths(from).map(action).sum::<f64>();
        for age in (0..=length).step_by(30) {
            let left = amount(&format!("insulin_on_board {length}min"), &record, 60 + age as i64);
            assert_near(left, (10.0 * to_come(age) / to_come(0)) as f32);
        }
    }
}

#[test]
fn a_log_that_is_missing_or_has_stopped_is_not_read_as_nothing_taken() {
    let record = logged(4000, vec![meal(100, 50.0)], vec![dose(100, Insulin::Long, 20.0)]);
    assert_eq!(amount("carbs 2h", &record, 95), Err(Withheld::NotLogged));
    assert_near(amount("carbs 2h", &record, 100 + 2875), 0.0);
    assert_eq!(amount("carbs 2h", &record, 100 + 2880), Err(Withheld::NotLogged));
    assert_eq!(amount("insulin 2h", &record, 200), Err(Withheld::NotLogged));
}

#[test]
fn a_meal_of_unknown_weight_leaves_its_hours_unknown() {
    let servings = |minute| Meal { carbs: Some(Carbs::Servings(4.0)), ..meal(minute, 0.0) };
    let record = logged(600, vec![servings(0), meal(100, 50.0), servings(300)], vec![]);
    assert_eq!(amount("carbs 2h", &record, 60), Err(Withheld::NotLogged));
    assert_near(amount("carbs 2h", &record, 200), 50.0);
    assert!(amount("carbs 2h", &record, 400).unwrap().is_nan());
}

#[test]
fn times_that_make_no_sense_are_refused() {
    for (name, cause) in [
        ("insulin_on_board 2h", "at least 3h"),
        ("carbs 0min", "no time"),
        ("carbs 2d", "24h at most"),
        ("long_insulin_on_board 24h", "no such feature"),
    ] {
        assert!(feature(name).unwrap_err().contains(cause), "{name}");
    }
}

#[test]
fn a_meal_that_is_logged_late_changes_the_answer_about_last_night() {
    let is_night = |model: &Model| model.card().tasks.contains(&"low_night".to_owned());
    let mut model = Model::shipped().unwrap().into_iter().find(is_night).unwrap();
    model.header.spec.inputs.features[0] = feature("carbs 6h").unwrap();
    let mut forecaster = Forecaster::new().unwrap();
    forecaster.add_model(model).unwrap();
    let last_night = |meals| {
        let record = logged(56 * HOUR / MINUTE, meals, vec![]);
        let forecasts = forecaster.latest(&record, &ForecastOptions::default()).unwrap();
        let night = forecasts.into_iter().find(|forecast| forecast.task == "low_night").unwrap();
        assert!(!night.at_last_reading);
        night.probability.ok_or_else(|| night.withheld.unwrap())
    };
    assert_eq!(last_night(vec![]), Err(Withheld::NotLogged));
    let [light, heavy] = [60.0, 150.0].map(|grams| last_night(vec![meal(45 * 60, grams)]).unwrap());
    assert_ne!(light, heavy);
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn what_is_logged_later_changes_nothing(
        entries in prop::collection::vec((0..900_i64, 1.0..90.0_f32), 0..12),
        step in 6..180_i64,
    ) {
        let meals = entries.iter().map(|&(minute, size)| meal(minute, size)).collect();
        let doses = entries.iter().map(|&(minute, size)| dose(minute, Insulin::Rapid, size / 9.0));
        let whole = logged(900, meals, doses.collect());
        let cut = whole.until(at(5 * step * MINUTE));
        for name in ["carbs 60min", "carbs_on_board 3h", "insulin 2h", "insulin_on_board 6h"] {
            prop_assert_eq!(amount(name, &whole, 5 * step), amount(name, &cut, 5 * step));
        }
    }
}
