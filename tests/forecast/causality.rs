//! What must hold of the shipped models on any record.

use std::sync::LazyLock;

use lowcast::forecast::{ForecastOptions, Forecaster, Replay};
use lowcast::{Moment, Reading, Record};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{START_S, record};

pub static SHIPPED: LazyLock<Forecaster> = LazyLock::new(|| Forecaster::new().unwrap());

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 20,
        ..ProptestConfig::default()
    }
}

/// A random walk from sensors that change their interval, with gaps and changes of the clock.
pub fn records() -> impl Strategy<Value = Record> {
    let stretch = (
        prop::sample::select(vec![60, 300, 300, 900]),
        20..200_usize,
        0..5_i64,
        -1..=1,
        any::<u32>(),
    );
    prop::collection::vec(stretch, 6..12).prop_map(|stretches| {
        let (mut second, mut mg_dl, mut readings) = (START_S, 120_i64, Vec::new());
        for (step_s, count, gap, zone, mut noise) in stretches {
            second += (gap - 2).max(0) * 5000;
            for _ in 0..count {
                noise = noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                second += step_s + i64::from(noise >> 29);
                mg_dl =
                    (mg_dl + i64::from(noise >> 12 & 15) - 7 - (mg_dl - 100) / 40).clamp(39, 401);
                readings
                    .push(Reading { time: Moment::new(second, zone * 3600), mg_dl: mg_dl as u16 });
            }
        }
        record(readings)
    })
}

fn replay(record: &Record, threshold: u16) -> Replay {
    let mut options = ForecastOptions::default();
    options.threshold_mg_dl = Some(threshold);
    SHIPPED.replay(record, &options).unwrap()
}

pub fn is_close(first: Option<f32>, second: Option<f32>) -> bool {
    first.is_some() == second.is_some()
        && first.zip(second).is_none_or(|(a, b)| (a - b).abs() < 1e-5)
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn cutting_a_record_changes_no_earlier_forecast(whole in records(), share in 0.3..1.0) {
        let last = (whole.readings().len() as f64 * share) as usize;
        let cut = whole.until(whole.readings()[last].time);
        let latest = SHIPPED.latest(&cut, &ForecastOptions::default()).unwrap();
        for (full, part) in replay(&whole, 70).tasks.iter().zip(&replay(&cut, 70).tasks) {
            for index in 0..=last {
                // The day is forecast each quarter of an hour, and the last reading gets one besides.
                let is_extra = index == last && full.task == "low_24h" && full.probabilities[index].is_none();
                prop_assert!(is_extra || is_close(full.probabilities[index], part.probabilities[index]), "{} at {index}", full.task);
            }
            let shown = latest.iter().find(|forecast| forecast.task == part.task && forecast.at_last_reading);
            prop_assert!(is_close(shown.and_then(|forecast| forecast.probability), part.probabilities[last]));
        }
    }

    #[test]
    fn chances_never_fall_as_the_threshold_or_the_horizon_grows(record in records(), lower in 54..80_u16, step in 1..6_u16) {
        let (first, second) = (replay(&record, lower), replay(&record, (lower + step).min(80)));
        let column = |task| &first.tasks.iter().find(|replay| replay.task == task).unwrap().probabilities;
        let by_threshold = first.tasks.iter().zip(&second.tasks).map(|(a, b)| (&a.probabilities, &b.probabilities));
        for (less, more) in by_threshold.chain([(column("low_30min"), column("low_60min"))]) {
            prop_assert!(less.iter().zip(more).all(|(less, more)| less.zip(*more).is_none_or(|(less, more)| less <= more + 1e-7)));
        }
        for (reading, chance) in record.readings().iter().zip(column("low_30min")) {
            prop_assert!(reading.mg_dl >= lower || chance.is_none());
        }
        prop_assert!(first.review(&record).is_ok());
    }
}

#[test]
fn a_replay_of_the_last_days_equals_the_end_of_a_whole_one() {
    let record = lowcast::sample::record(3, 40, Moment::new(START_S, 0));
    let mut options = ForecastOptions::default();
    options.replay_days = Some(2);
    let end = SHIPPED.replay(&record, &options).unwrap();
    for (whole, part) in replay(&record, 70).tasks.iter().zip(&end.tasks) {
        assert!(part.probabilities.iter().flatten().count() >= 24, "{}", part.task);
        assert!(
            whole.probabilities[end.first_reading..]
                .iter()
                .zip(&part.probabilities)
                .all(|(a, b)| is_close(*a, *b))
        );
    }
}
