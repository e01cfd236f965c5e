//! The forecasts of one moment agree: across models, thresholds and the curve.

use lowcast::forecast::{CurvePoint, ForecastOptions, Forecaster, Model, Replay};
use lowcast::internal::scoring::logit;
use lowcast::{Engine, Moment, Record};
use proptest::prelude::*;

use crate::causality::{SHIPPED, is_close, records, seeded};
use crate::{DAY, HOUR, MINUTE, at, record};

const LOWS: [(&str, u32); 4] =
    [("low_30min", 30), ("low_60min", 60), ("low_120min", 120), ("low_24h", 1440)];

fn options(threshold: u16) -> ForecastOptions {
    let mut options = ForecastOptions::default();
    (options.threshold_mg_dl, options.replay_curve) = (Some(threshold), true);
    options
}

fn chance(replay: &Replay, task: &str, row: usize) -> Option<f32> {
    replay.tasks.iter().find(|column| column.task == task).unwrap().probabilities[row]
}

#[track_caller]
fn assert_agreement(
    chance: &dyn Fn(&str) -> Option<f32>,
    curve: &[CurvePoint],
    now: Moment,
    threshold: u16,
) {
    let at_least = |task: &str, least: Option<f32>| {
        assert!(chance(task).zip(least).is_none_or(|(own, least)| own >= least), "{task} at {now}");
    };
    for (place, (task, _)) in LOWS.into_iter().enumerate() {
        LOWS[..place].iter().for_each(|(sooner, _)| at_least(task, chance(sooner)));
    }
    at_least("low_24h", chance("low_night"));
    if !(6 * HOUR..22 * HOUR).contains(&(now.wall_s() % DAY)) {
        LOWS[..3].iter().for_each(|(sooner, _)| at_least("low_night", chance(sooner)));
    }
    for &CurvePoint { minutes, q10, q50, q90, .. } in curve {
        assert!(39.0 <= q10 && q10 <= q50 && q50 <= q90 && q90 <= 401.0);
        for (mg_dl, under, over) in [(q10, 0.1, 0.9), (q50, 0.5, 0.5), (q90, 0.9, 0.1)] {
            at_least("high_120min", (mg_dl > 180.0).then_some(over));
            for (task, _) in LOWS.into_iter().filter(|&(_, reach)| minutes <= reach) {
                at_least(task, (mg_dl < f32::from(threshold)).then_some(under));
            }
        }
    }
}

/// Made-up weeks that end at 01:40 in a fall of 40 mg/dL in half an hour.
fn night_fall() -> Record {
    let mut readings = lowcast::sample::record(1, 14, at(100 * MINUTE)).readings().to_vec();
    let fall = [73, 79, 86, 92, 100, 106, 113, 118, 125, 129, 134, 136];
    readings.iter_mut().rev().zip(fall).for_each(|(reading, mg_dl)| reading.mg_dl = mg_dl);
    record(readings)
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn all_forecasts_of_a_moment_agree(whole in records(), threshold in 54..80_u16, share in 0.3..1.0) {
        let replay = SHIPPED.replay(&whole, &options(threshold)).unwrap();
        let easier = SHIPPED.replay(&whole, &options(threshold + 1)).unwrap();
        let curves = replay.curve.as_ref().unwrap();
        for (row, reading) in whole.readings().iter().enumerate() {
            let curve = curves.at(row);
            assert_agreement(&|task| chance(&replay, task, row), curve.as_deref().unwrap_or_default(), reading.time, threshold);
            prop_assert_eq!(curve, easier.curve.as_ref().unwrap().at(row));
            for (own, easier) in replay.tasks.iter().zip(&easier.tasks) {
                prop_assert!(own.probabilities[row].zip(easier.probabilities[row]).is_none_or(|(a, b)| a <= b + 1e-7));
            }
        }

        let row = (whole.readings().len() as f64 * share) as usize;
        let now = whole.readings()[row].time;
        let outlook = Engine::new(whole.until(now), Forecaster::new().unwrap()).outlook(&options(threshold)).unwrap();
        let present = |task: &str| outlook.forecasts.iter().find(|f| f.task == task && f.at_last_reading)?.probability;
        let points = outlook.curve.map(|curve| curve.points).unwrap_or_default();
        assert_agreement(&present, &points, now, threshold);
        // The cut record's curve is the whole one's, so it too sees nothing of the future.
        let replayed = curves.at(row).unwrap_or_default();
        prop_assert_eq!(points.len(), replayed.len());
        let near = |a: f32, b: f32| (a - b).abs() < 0.01;
        prop_assert!(points.iter().zip(replayed).all(|(a, b)| near(a.q10, b.q10) && near(a.q50, b.q50) && near(a.q90, b.q90)));
        for night in &outlook.forecasts {
            let (Some(halves), Some(whole)) = (night.halves, night.probability) else { continue };
            prop_assert!(halves.first.max(halves.second) <= whole && whole <= halves.first + halves.second + 1e-6);
        }
    }
}

#[test]
fn a_fall_in_the_night_raises_the_night_and_the_day_but_not_a_loaded_models() {
    let record = night_fall();
    let [loaded, lower] = [5.0, 6.0].map(|lowered_by| {
        let (mut forecaster, mut night) =
            (Forecaster::new().unwrap(), Model::shipped().unwrap().remove(0));
        night.header.calibration.iter_mut().for_each(|platt| platt.intercept -= lowered_by);
        forecaster.add_model(night).unwrap();
        forecaster
    });
    let last = |forecaster: &Forecaster, task| {
        let replay = forecaster.replay(&record, &options(70)).unwrap();
        chance(&replay, task, record.readings().len() - 1)
    };
    let hour = last(&SHIPPED, "low_60min");
    assert!(
        hour > Some(0.5)
            && last(&SHIPPED, "low_night") >= hour
            && last(&SHIPPED, "low_24h") >= hour
    );
    // Any floor under the two would narrow the one unit of log odds between them.
    let [night, lower_night] = [&loaded, &lower].map(|own| last(own, "low_night").unwrap());
    assert!(Some(night) < hour && (logit(night) - logit(lower_night) - 1.0).abs() < 1e-3);
    assert!(is_close(last(&loaded, "low_60min"), hour), "a loaded model lowers no other");
}
