//! What is said round a chance: what drove it, and how it compares with the person's usual.

use std::fs::{self, File};
use std::path::Path;

use lowcast::Record;
use lowcast::forecast::{AgainstUsual, DriverFact, Forecast, ForecastOptions, Verdict};
use lowcast::import::{ImportOptions, Importer};

use crate::causality::SHIPPED;
use crate::{HOUR, MINUTE, every_five_minutes, record, shared};

fn read(path: &Path) -> Record {
    let mut options = ImportOptions::default();
    options.fallback_time_zone = Some("UTC".into());
    let mut importer = Importer::new(options);
    importer.add("export", File::open(path).unwrap()).unwrap();
    importer.finish().unwrap().record
}

fn latest(record: &Record, task: &str) -> Forecast {
    let forecasts = SHIPPED.latest(record, &ForecastOptions::default()).unwrap();
    for Forecast { usual, drivers, .. } in &forecasts {
        let raises = drivers.first().map(|driver| driver.effect > 0.0);
        match usual.and_then(|usual| usual.comparison) {
            Some(AgainstUsual::Lower) => assert_ne!(raises, Some(true)),
            Some(AgainstUsual::Higher) => assert_ne!(raises, Some(false)),
            _ => {}
        }
    }
    forecasts.into_iter().find(|forecast| forecast.task == task).unwrap()
}

/// Readings under 95 mg/dL but not low, 35 or more down on half an hour before; six hours apart.
fn steep_falls(record: &Record) -> Vec<usize> {
    let readings = record.readings();
    let second = |index: usize| readings[index].time.elapsed_s();
    let mut falls = Vec::from_iter((0..readings.len()).filter(|&index| {
        let mut before = (index.saturating_sub(8)..index)
            .filter(|&earlier| (second(index) - second(earlier) - 30 * MINUTE).abs() <= 2 * MINUTE);
        let mg_dl = readings[index].mg_dl;
        (70..95).contains(&mg_dl) && before.any(|earlier| readings[earlier].mg_dl >= mg_dl + 35)
    }));
    falls.dedup_by(|later, earlier| second(*later) - second(*earlier) < 6 * HOUR);
    falls
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn nine_in_ten_real_steep_falls_are_named_as_the_trend() {
    let data = shared::path("data");
    let split = fs::read_to_string(data.join("split-repaired.csv")).unwrap();
    let files = split.lines().filter_map(|row| Some(row.split_once(",validation,")?.1));
    let (mut falls, mut named) = (0, 0);
    for record in files.map(|file| read(&data.join("cohorts").join(file))) {
        let all = steep_falls(&record);
        for &index in all.iter().step_by(all.len().div_ceil(12).max(1)) {
            let forecast = latest(&record.until(record.readings()[index].time), "low_30min");
            falls += usize::from(forecast.probability.is_some());
            named += usize::from(forecast.drivers.iter().any(|driver| {
                matches!(driver.fact, DriverFact::Trend { change_mg_dl: ..0, .. })
                    && driver.effect > 0.0
            }));
        }
    }
    println!("{named} of {falls} steep falls were named");
    assert!(falls >= 100 && 10 * named >= 9 * falls, "{named} of {falls}");
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn a_real_night_that_the_track_record_cannot_tell_apart_is_not_called_lower() {
    let data = shared::path("data");
    let record = read(&data.join("exports/libre-desktop-es-bom.txt"));
    let review =
        SHIPPED.replay(&record, &ForecastOptions::default()).unwrap().review(&record).unwrap();
    assert_eq!(review.track_records[0].verdict, Verdict::NoBetterThanUsual);
    let night = latest(&record, "low_night");
    assert!(night.probability < night.usual.map(|usual| usual.rate));
    assert_ne!(night.usual.unwrap().comparison, Some(AgainstUsual::Lower));
}

/// Ends at 22:00. Each evening is at 85 or at 200, and so is the night, but for a low at 03:00.
fn evenings(days: i64, is_near: impl Fn(i64) -> bool, is_low: impl Fn(i64) -> bool) -> Record {
    record(every_five_minutes(days * 1440 + 22 * 60, |minute| {
        let (evening, since_noon) = ((minute + 720) / 1440, (minute + 720) % 1440);
        match since_noon {
            900..960 if is_low(evening) => 60,
            _ if is_near(evening) => 85 + (minute / 5 % 3) as u16,
            _ => 200 + (minute / 5 % 3) as u16,
        }
    }))
}

#[test]
fn a_night_is_called_lower_only_where_the_evenings_have_told_of_the_nights() {
    let comparison = |record: Record| {
        let night = latest(&record, "low_night");
        assert!(night.probability.unwrap() < night.usual.unwrap().rate - 0.1, "{night:?}");
        night.usual.unwrap().comparison
    };
    let even = |evening: i64| evening % 2 == 0;
    assert_eq!(comparison(evenings(60, even, even)), Some(AgainstUsual::Lower));
    assert_eq!(comparison(evenings(60, even, |evening| !even(evening))), None);
    assert_eq!(comparison(evenings(8, even, even)), None, "too few nights to tell");
}

#[test]
fn a_calm_high_level_is_what_makes_the_next_hour_lower_than_usual() {
    let dip = |minute: i64| (60 + (minute % 480 - 240).abs()).min(190) as u16;
    let hour = latest(&record(every_five_minutes(10 * 1440 + 30, dip)), "low_60min");
    assert_eq!(hour.usual.unwrap().comparison, Some(AgainstUsual::Lower));
    assert_eq!(hour.drivers[0].fact, DriverFact::Level { mg_dl: 190 });
}
