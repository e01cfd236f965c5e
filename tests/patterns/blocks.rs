use lowcast::patterns::{Blocking, CarbMeasure, PatternReportOptions, PatternWarning, find};
use lowcast::{Carbs, Dose, ErrorKind, Insulin, Meal, Moment, Reading, Record};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{at, found, meal, options, paper, readings};

fn level(from: f64, to: f64) -> Vec<Reading> {
    readings(from, to, |_| 120)
}

#[test]
fn periods_split_at_gaps_over_eight_hours_and_need_a_day_and_a_meal() {
    let parts = [(0.0, 10.0), (18.0, 24.0), (32.25, 56.0), (70.0, 100.0)];
    let readings = parts.iter().flat_map(|&(from, to)| level(from, to)).collect();
    let meals = [8.0, 9.0, 20.0, 40.0].map(meal).to_vec();
    let found = found(&Record::new(readings, meals, vec![]));
    let [period] = found.periods[..] else { panic!("{:?}", found.periods) };
    assert_eq!((period.start, period.end, period.meals), (at(0.0), at(24.0), 3));
    let dropped = PatternWarning::DroppedPeriods { periods: 2, hours: 53.75 };
    assert_eq!(found.warnings, [PatternWarning::FewDays { days: 1.0 }, dropped]);
}

#[test]
fn under_three_meals_a_day_is_warned_of() {
    let found = found(&Record::new(level(0.0, 24.0), vec![meal(8.0), meal(20.0)], vec![]));
    assert_eq!(found.warnings[0], PatternWarning::FewMeals { per_day: 2.0 });
}

#[test]
fn a_block_runs_from_two_hours_before_a_meal_up_to_four_after() {
    let found = found(&Record::new(level(0.0, 30.0), [8.0, 13.0, 23.0].map(meal).to_vec(), vec![]));
    let blocks = &found.days[0].blocks;
    let outline: Vec<_> = (blocks.iter())
        .map(|it| (it.number, it.readings[0].time, it.readings[it.readings.len() - 1].time))
        .collect();
    let expected = [(0, 0.0, 20.75), (1, 6.0, 11.75), (2, 11.0, 16.75), (3, 21.0, 26.75)];
    assert_eq!(outline, expected.map(|(number, from, to)| (number, at(from), at(to))));
    let overlapped = blocks.iter().map(|it| it.readings.iter().filter(|it| it.overlapped).count());
    assert_eq!(overlapped.collect::<Vec<_>>(), [0, 4, 4, 0]);
}

#[test]
fn grams_and_servings_stay_apart_and_no_amount_counts_as_one() {
    let meals = [Some(Carbs::Grams(40.0)), Some(Carbs::Servings(2.5)), None]
        .map(|carbs| Meal { time: at(8.0), carbs });
    let doses = [(Insulin::Rapid, Some(3.1)), (Insulin::Rapid, None), (Insulin::Long, Some(20.0))]
        .map(|(insulin, units)| Dose { time: at(7.0), insulin, units });
    let found = found(&Record::new(level(0.0, 24.0), meals.to_vec(), doses.to_vec()));
    let [_, block] = &found.days[0].blocks[..] else {
        panic!("entries at one moment are one meal")
    };
    let intake = block.intake;
    assert_eq!([intake.carb_grams, intake.carb_servings, intake.insulin_units], [40.0, 3.5, 4.1]);
    assert_eq!(found.carb_measure, CarbMeasure::Servings);
    assert!(found.warnings.contains(&PatternWarning::MixedCarbs { meals: 1 }));
    assert!(found.warnings.contains(&PatternWarning::DosesWithoutAmount { doses: 1 }));
}

#[test]
fn without_meals_the_day_is_divided_by_the_clock_and_says_so() {
    let record = Record::new(level(0.0, 48.0), vec![], vec![]);
    let found = found(&record);
    assert_eq!(found.blocking, Blocking::TimeOfDay);
    assert_eq!(found.warnings[0], PatternWarning::TimeOfDayFallback { meals: 0 });
    let starts: Vec<_> =
        found.days[0].blocks.iter().map(|block| (block.number, block.readings[0].time)).collect();
    assert_eq!(starts, [(1, at(0.0)), (2, at(6.0)), (3, at(12.0)), (4, at(18.0))]);

    let by_meals = options(|options| options.blocking = Some(Blocking::Meals));
    assert!(find(&record, &by_meals).unwrap_err().to_string().contains("need logged meals"));
}

#[test]
fn under_a_day_of_readings_is_refused() {
    for readings in [vec![], level(0.0, 23.75)] {
        let error = find(&Record::new(readings, vec![meal(8.0)], vec![]), &paper()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::TooLittleData);
    }
}

#[test]
fn a_meal_at_every_reading_is_refused() {
    let meals = (0..96).map(|quarter| meal(f64::from(quarter) / 4.0)).collect();
    let error = find(&Record::new(level(0.0, 24.0), meals, vec![]), &paper()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::TooLarge);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::default()
    })]

    /// With repeated times, gaps, and clocks that jump by half a day.
    #[test]
    fn every_reading_of_a_ragged_record_lands_in_a_block_and_is_reported(
        steps in prop::collection::vec((0..25_i64, 20..600_u16, 0..400_u32), 900..1400),
        meal_rarity in 2..60_u32,
    ) {
        let (mut elapsed_s, mut offset_s) = (0, 0);
        let (mut readings, mut meals) = (Vec::new(), Vec::new());
        for (minutes, mg_dl, chance) in steps {
            elapsed_s += 60 * minutes * if chance == 1 { 19 } else { 1 };
            if chance == 2 {
                offset_s = (minutes as i32 - 12) * 3600;
            }
            let time = Moment::new(elapsed_s, offset_s);
            readings.push(Reading { time, mg_dl });
            meals.extend((chance % (4 * meal_rarity) == 3).then_some(Meal { time, carbs: None }));
        }
        let record = Record::new(readings, meals, vec![]);
        for found in [found(&record), find(&record, &paper()).unwrap()] {
            let rows = found.days.iter().flat_map(|day| &day.blocks).flat_map(|it| &it.readings);
            let placed: std::collections::BTreeSet<_> = rows.map(|row| row.time).collect();
            prop_assert!(record.readings().iter().all(|reading| placed.contains(&reading.time)));
            let html = found.html(&PatternReportOptions::default());
            prop_assert!(!html.contains("NaN"));
        }
    }
}
