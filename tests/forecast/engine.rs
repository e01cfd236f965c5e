//! An engine that is fed piece by piece answers as one that was given everything at once.

use lowcast::forecast::{ForecastOptions, Forecaster};
use lowcast::{Carbs, Dose, Engine, ErrorKind, Insulin, Meal, Reading, Record};
use proptest::prelude::*;

use crate::causality::{is_close, records, seeded};
use crate::{DAY, HOUR, MINUTE, at, readings, record};

fn engine(record: Record) -> Engine {
    Engine::new(record, Forecaster::new().unwrap())
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn reading_by_reading_equals_all_at_once(whole in records(), mishaps in prop::collection::vec(0..12, 97)) {
        let (options, mut fed, mut held_back) = (ForecastOptions::default(), engine(Record::default()), Vec::new());
        for (index, (&reading, mishap)) in whole.readings().iter().zip(mishaps.iter().cycle()).enumerate() {
            match mishap {
                0 => held_back.push(reading),
                1 => (0..2).for_each(|_| fed.add(&record(vec![reading]))),
                2 => {
                    fed.add(&record(vec![Reading { mg_dl: 250, ..reading }]));
                    held_back.push(reading);
                }
                _ => fed.add(&record(vec![reading])),
            }
            if index % 150 == 149 || index + 1 == whole.readings().len() {
                // An answer before the late readings come must leave no trace in the one after.
                fed.outlook(&options).unwrap();
                fed.add(&record(std::mem::take(&mut held_back)));
                let at_once = engine(whole.until(reading.time));
                prop_assert_eq!(fed.record(), at_once.record());
                prop_assert_eq!(fed.outlook(&options), at_once.outlook(&options));
            }
        }
    }

    #[test]
    fn a_replay_of_some_tasks_since_a_moment_is_the_end_of_the_whole(whole in records(), back in 1..40_usize) {
        let (options, first) = (ForecastOptions::default(), whole.readings().len() - back);
        let (since, engine) = (whole.readings()[first].time, engine(whole));
        for full in engine.replay(&options).unwrap().tasks {
            let part = engine.replay_since(since, &[&full.task], &options).unwrap();
            prop_assert_eq!((part.first_reading, part.tasks.len(), part.tasks[0].probabilities.len()), (first, 1, back));
            let mut pairs = full.probabilities[first..].iter().zip(&part.tasks[0].probabilities);
            prop_assert!(pairs.all(|(a, b)| is_close(*a, *b)), "{}", full.task);
        }
    }
}

#[test]
fn a_corrected_past_changes_the_last_nights_forecast() {
    let (whole, options) =
        (lowcast::sample::record(2, 20, at(9 * HOUR)), ForecastOptions::default());
    let mut fed = engine(whole.clone());
    let before = fed.outlook(&options).unwrap();
    let lows = whole.until(at(-2 * DAY));
    fed.add(&record(lows.readings().iter().map(|r| Reading { mg_dl: 60, ..*r }).collect()));
    let after = fed.outlook(&options).unwrap();
    assert_ne!(before.forecasts[0].probability, after.forecasts[0].probability);
    assert_eq!(after, engine(fed.record().clone()).outlook(&options).unwrap());
}

#[test]
fn forgetting_what_no_forecast_sees_changes_nothing() {
    let options = ForecastOptions::default();
    let mut engine = engine(lowcast::sample::record(1, 150, at(9 * HOUR)));
    let before = engine.outlook(&options).unwrap();
    engine.forget_before(at(-122 * DAY));
    assert_eq!(
        engine.record().readings()[0].time.elapsed_s() / DAY,
        at(-122 * DAY).elapsed_s() / DAY
    );
    assert_eq!(engine.outlook(&options).unwrap(), before);
}

#[test]
fn meals_and_doses_are_corrected_and_deletions_arrive() {
    let meal = |minute, grams| Meal { time: at(minute * MINUTE), carbs: Some(Carbs::Grams(grams)) };
    let dose = |insulin, units| Dose { time: at(0), insulin, units: Some(units) };
    let mut engine = engine(Record::new(
        readings([(0, 100), (5, 101), (10, 102)]),
        vec![meal(0, 30.0), meal(5, 10.0)],
        vec![dose(Insulin::Long, 20.0), dose(Insulin::Rapid, 3.0)],
    ));
    engine.add(&Record::new(vec![], vec![meal(0, 45.0)], vec![dose(Insulin::Rapid, 4.0)]));
    engine.replace_from(at(5 * MINUTE), &record(readings([(0, 55), (10, 110)])));
    let doses = vec![dose(Insulin::Long, 20.0), dose(Insulin::Rapid, 4.0)];
    let expected = Record::new(readings([(0, 100), (10, 110)]), vec![meal(0, 45.0)], doses);
    assert_eq!(engine.record(), &expected);
}

#[test]
fn an_empty_engine_and_an_unknown_task_are_errors() {
    let (mut engine, options) = (engine(Record::default()), ForecastOptions::default());
    assert_eq!(engine.outlook(&options).unwrap_err().kind(), ErrorKind::NoReadings);
    engine.add(&record(readings([(0, 100)])));
    let unknown = engine.replay_since(at(0), &["low_5min"], &options).unwrap_err();
    assert_eq!(unknown.to_string(), "no model in use forecasts low_5min");
    let after_the_end = engine.replay_since(at(DAY), &["low_30min"], &options).unwrap();
    assert!(after_the_end.tasks[0].probabilities.is_empty());
    assert!(after_the_end.review(engine.record()).is_ok());
}
