use super::{START_S, planted, samples_of};
use crate::moment::{DAY, HOUR, MINUTE};
use crate::patterns::samples::Sample;
use crate::patterns::{Blocking, PatternFeature as F, PatternMethod, PatternOptions, auc, dates};
use crate::{Carbs, Dose, Insulin, Meal, Moment, Reading, Record};

fn at(day: i64, hour: i64) -> Moment {
    Moment::new(START_S + day * DAY + hour * HOUR, 0)
}

/// Glucose is 100 + 10 × the day + the hour. Meals of 30, 60 and 90 g come at 08:00, 13:00 and
/// 20:00, each with a tenth as many units.
fn staircase() -> Record {
    let readings = (0..4 * 96).map(|index| Reading {
        time: at(0, 0).plus(index * 15 * MINUTE),
        mg_dl: (100 + 10 * (index / 96) + index % 96 / 4) as u16,
    });
    let eaten = (0..4).flat_map(|day| {
        [(8, 30.0), (13, 60.0), (20, 90.0)].map(|(hour, grams)| (at(day, hour), grams))
    });
    let meal = |(time, grams)| Meal { time, carbs: Some(Carbs::Grams(grams)) };
    let dose =
        |(time, grams): (_, f32)| Dose { time, insulin: Insulin::Rapid, units: Some(grams / 10.0) };
    Record::new(readings.collect(), eaten.clone().map(meal).collect(), eaten.map(dose).collect())
}

fn assert_values(sample: &Sample, expected: &[(F, f64)]) {
    for &(feature, value) in expected {
        let found = sample.value(feature);
        assert!((found - value).abs() < 1e-9, "{feature:?} is {found}, not {value}");
    }
}

#[test]
fn the_features_at_a_meal_can_be_worked_out_on_paper() {
    let rows = samples_of(&staircase(), &PatternOptions::default()).rows;
    let lunch = rows.iter().find(|row| row.next_span.start == at(2, 13).elapsed_s() + 1).unwrap();
    assert_values(
        lunch,
        &[
            (F::Glucose, 133.0),
            (F::GlucoseDayBefore, 123.0),
            (F::ChangeSinceDayBefore, 10.0),
            (F::Block, 2.0),
            (F::Hour, 13.0),
            (F::Overlapped, 1.0),
            (F::Weekday, 2.0),
            (F::MinutesSinceMeal, 300.0),
            (F::LastMealHour, 8.0),
            // Breakfast's block, from 06:00 until 12:00.
            (F::PreviousBlockMean, 128.5),
            (F::PreviousBlockSd, (70.0_f64 / 23.0).sqrt()),
            (F::PreviousBlockMax, 131.0),
            (F::PreviousBlockMin, 126.0),
            (F::PreviousBlockCarbs, 30.0),
            (F::PreviousBlockInsulin, 3.0),
            (F::PreviousDayMean, 121.5),
            (F::PreviousDaySd, (4600.0_f64 / 95.0).sqrt()),
            (F::PreviousDayMax, 133.0),
            (F::PreviousDayMin, 110.0),
            (F::PreviousDayCarbs, 180.0),
            (F::PreviousDayInsulin, 18.0),
        ],
    );
    assert_eq!(lunch.next_extremes, [133, 136]);
}

#[test]
fn the_papers_previous_block_can_hold_the_future_and_its_label_is_the_next_block() {
    let options = PatternOptions { method: PatternMethod::Paper, ..PatternOptions::default() };
    let rows = samples_of(&staircase(), &options).rows;
    let is_start_of_lunch = |row: &&Sample| {
        [F::Weekday, F::Block, F::Hour].map(|feature| row.value(feature)) == [2.0, 2.0, 11.0]
    };
    let sample = rows.iter().find(is_start_of_lunch).unwrap();
    // At 11:00 the mean of 06:00 to 12:00 is not yet known.
    assert_values(sample, &[(F::PreviousBlockMean, 128.5), (F::Overlapped, 1.0)]);
    // Dinner's block, from 18:00 until midnight.
    assert_eq!(sample.next_extremes, [138, 143]);
}

#[test]
fn changing_the_future_changes_no_feature() {
    let record = planted(2, 8);
    for blocking in [Blocking::Meals, Blocking::TimeOfDay] {
        let options = PatternOptions { blocking: Some(blocking), ..PatternOptions::default() };
        let rows = samples_of(&record, &options).rows;
        assert!(rows.len() > 20);
        for row in rows {
            let now = Moment::new(row.next_span.start - 1, 0);
            let past = record.until(now);
            let future = (1..100).map(|step| Reading { time: now.plus(step * 300), mg_dl: 399 });
            let meal = Meal { time: now.plus(MINUTE), carbs: Some(Carbs::Grams(500.0)) };
            let dose = Dose { time: now.plus(MINUTE), insulin: Insulin::Rapid, units: Some(50.0) };
            let other = Record::new(
                past.readings().iter().copied().chain(future).collect(),
                [past.meals(), &[meal]].concat(),
                [past.doses(), &[dose]].concat(),
            );
            let others = samples_of(&other, &options).rows;
            let same = others.iter().find(|other| other.next_span == row.next_span).unwrap();
            assert_eq!(same.values.map(f64::to_bits), row.values.map(f64::to_bits));
        }
    }
}

#[test]
fn folds_are_runs_of_whole_days() {
    let rows = samples_of(&planted(3, 11), &PatternOptions::default()).rows;
    let days = dates::distinct_days(&rows.iter().map(|row| row.day).collect::<Vec<_>>());
    assert_eq!(days.len(), 10);
    for (row, fold) in rows.iter().zip(auc::day_folds(&rows, &days)) {
        assert_eq!(fold as i64, (row.day - days[0]) / 2);
    }
}
