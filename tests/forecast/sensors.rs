//! Real five-minute records, from the folder that `LOWCAST_SHARED` names, made finer and noisier.

use std::fs::File;
use std::path::Path;

use lowcast::forecast::{Alarms, ForecastOptions, Forecaster};
use lowcast::import::{ImportOptions, Importer};
use lowcast::internal::labels::{Direction, Labeler};
use lowcast::internal::scoring::alarms::AlarmScorer;
use lowcast::{Engine, Moment, Reading};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::{DAY, MINUTE, record};

/// Validation people.
const FILES: [&str; 7] = [
    "azt1d-repaired/Subject 5.csv",
    "azt1d-repaired/Subject 17.csv",
    "azt1d-repaired/Subject 18.csv",
    "azt1d-repaired/Subject 19.csv",
    "brist1d/P07.csv",
    "brist1d/P22.csv",
    "brist1d/P24.csv",
];
/// Gives about one false alarm a day.
const ALARM_CHANCE: f32 = 0.3;

fn first_four_weeks(path: &Path) -> Vec<Reading> {
    let mut importer = Importer::new(ImportOptions::default());
    importer.add("readings.csv", File::open(path).unwrap()).unwrap();
    let record = importer.finish().unwrap().record;
    let end = Moment::new(record.readings()[0].time.elapsed_s() + 28 * DAY, 0);
    record.until(end).readings().to_vec()
}

/// Readings on the lines between the real ones, with nearly normal noise of that standard deviation.
fn altered(real: &[Reading], step_minutes: i64, noise: f32) -> Vec<Reading> {
    let (mut random, mut readings) = (ChaCha8Rng::seed_from_u64(1), Vec::new());
    for pair in real.windows(2) {
        let (from, apart_s) = (pair[0].time, pair[1].time.elapsed_s() - pair[0].time.elapsed_s());
        let count = if apart_s <= 7 * MINUTE { (apart_s + 30) / MINUTE / step_minutes } else { 1 };
        for later_s in (0..count.max(1)).map(|place| place * step_minutes * MINUTE) {
            let [first, second] = [pair[0].mg_dl, pair[1].mg_dl].map(f32::from);
            let normal = (0..12).map(|_| random.random::<f32>()).sum::<f32>() - 6.0;
            let mg_dl = first + (second - first) * later_s as f32 / apart_s as f32 + noise * normal;
            let offset_s = (from.wall_s() - from.elapsed_s()) as i32;
            let time = Moment::new(from.elapsed_s() + later_s, offset_s);
            readings.push(Reading { time, mg_dl: mg_dl.round() as u16 });
        }
    }
    readings
}

/// The forecasts come from `shown`, and are judged by the real readings.
fn alarms(real: &[Reading], shown: Vec<Reading>) -> Alarms {
    let (first, last) = (real[0].time, real[real.len() - 1].time);
    let engine = Engine::new(record(shown), Forecaster::new().unwrap());
    let replay = engine.replay_since(first, &["low_30min"], &ForecastOptions::default()).unwrap();
    let forecasts = engine.record().readings().iter().zip(&replay.tasks[0].probabilities);
    let raised = forecasts.filter(|(_, chance)| chance.is_some_and(|own| own >= ALARM_CHANCE));
    AlarmScorer::new(&Labeler::new(real, Direction::Low), 70, first.elapsed_s(), last.elapsed_s())
        .score(&Vec::from_iter(raised.map(|(reading, _)| reading.time)))
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn finer_and_noisier_sensors_do_not_multiply_the_alarms() {
    let data = crate::shared::path("data");
    let people = FILES.map(|file| first_four_weeks(&data.join("cohorts").join(file)));
    let sensors =
        [(5, 0.0), (5, 3.0), (5, 6.0), (1, 0.0), (1, 6.0)].map(|(step_minutes, noise)| {
            let each =
                people.each_ref().map(|real| alarms(real, altered(real, step_minutes, noise)));
            let total = |of: fn(&Alarms) -> f64| each.iter().map(of).sum::<f64>();
            let false_a_day = total(|own| own.false_alarms.len() as f64) / total(|own| own.days);
            let episodes = total(|own| own.episodes.len() as f64);
            let warned =
                total(|own| own.episodes.iter().filter_map(|low| low.lead_minutes).count() as f64);
            println!(
                "every {step_minutes} min, noise {noise}: {false_a_day:.2} false alarms a day, \
             {warned} of {episodes} lows warned of"
            );
            (false_a_day, warned)
        });
    let (real_false_a_day, real_warned) = sensors[0];
    for (false_a_day, warned) in sensors {
        assert!(false_a_day < 1.4 * real_false_a_day && warned > 0.7 * real_warned);
    }
}
