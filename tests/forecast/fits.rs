//! Fitting to a person, and what is stored of it.

use lowcast::ErrorKind;
use lowcast::forecast::{Adjustment, FitVerdict, Forecast, ForecastOptions, Forecaster, Model};

use crate::causality::SHIPPED;
use crate::review::nights;
use crate::{every_five_minutes, record};

/// What the first release's `lowcast fit` wrote for made-up readings: its whole day model.
const FIRST_RELEASE: &[u8] = include_bytes!("../fixtures/fits-1/low_24h.safetensors");

fn day(forecaster: &Forecaster) -> Forecast {
    let record = record(every_five_minutes(3 * 1440, |minute| 100 + (minute / 5 % 60) as u16));
    let forecasts = forecaster.latest(&record, &ForecastOptions::default()).unwrap();
    forecasts.into_iter().find(|forecast| forecast.task == "low_24h").unwrap()
}

#[test]
fn a_fit_is_kept_where_it_helps_and_changes_no_earlier_forecast() {
    let (mut record, options) = (nights(30, |day| day % 4 != 0), ForecastOptions::default());
    record.add_note(record.readings()[0].time.to_string().parse().unwrap(), "private").unwrap();
    let fit = SHIPPED.fit(&record, &options).unwrap();
    assert!(fit.files.iter().all(|file| !String::from_utf8_lossy(file).contains("private")));
    let hour = fit.tasks.iter().find(|fit| fit.task == "low_60min").unwrap();
    assert_eq!(hour.verdict, FitVerdict::Kept);
    assert!(hour.gain.unwrap().low > 0.0);

    let mut fitted = Forecaster::new().unwrap();
    for model in &fit.models {
        assert!(model.card().fitted_to_a_person);
        fitted.add_model(Model::from_bytes(&model.to_bytes().unwrap()).unwrap()).unwrap();
    }
    let column = |forecaster: &Forecaster| {
        let replay = forecaster.replay(&record, &options).unwrap();
        replay.tasks.into_iter().find(|task| task.task == "low_60min").unwrap().probabilities
    };
    let (mut before, mut after) = (column(&SHIPPED), column(&fitted));
    assert_ne!(before.pop(), after.pop());
    assert_eq!(before, after);

    let mut adjusted = Forecaster::new().unwrap();
    for file in &fit.files {
        assert!(Adjustment::is_file(file) && file.len() < 50_000);
        assert!(adjusted.adjust(&Adjustment::from_bytes(file).unwrap()));
    }
    assert_eq!(adjusted.latest(&record, &options), fitted.latest(&record, &options));
}

#[test]
fn a_fit_needs_lows() {
    let fit = SHIPPED.fit(&nights(12, |_| false), &ForecastOptions::default()).unwrap();
    assert!(
        fit.models.is_empty()
            && fit.tasks.iter().all(|fit| fit.verdict == FitVerdict::TooLittleData)
    );
}

#[test]
fn a_fit_of_the_first_release_opens_as_a_model_with_the_chance_that_it_gave() {
    let mut forecaster = Forecaster::new().unwrap();
    forecaster.add_model(Model::from_bytes(FIRST_RELEASE).unwrap()).unwrap();
    let day = day(&forecaster);
    assert!(day.fitted && (day.probability.unwrap() - 0.446_509).abs() < 1e-5, "{day:?}");
}

#[test]
fn an_adjustment_applies_only_to_the_model_that_it_was_made_for() {
    let adjustment = Adjustment::from_bytes(FIRST_RELEASE).unwrap();
    let adjustment = Adjustment::from_bytes(&adjustment.to_bytes().unwrap()).unwrap();
    assert_eq!(adjustment.tasks(), ["low_24h"]);
    let mut forecaster = Forecaster::new().unwrap();
    assert!(!forecaster.adjust(&adjustment));
    assert_eq!(day(&forecaster), day(&SHIPPED));

    let mut earlier = Model::from_bytes(FIRST_RELEASE).unwrap();
    earlier.header.personal.clear();
    forecaster.add_model(earlier).unwrap();
    assert!(!day(&forecaster).fitted && forecaster.adjust(&adjustment));
    assert!((day(&forecaster).probability.unwrap() - 0.446_509).abs() < 1e-5);
}

#[test]
fn a_changed_byte_of_an_adjustment_is_refused_or_changes_nothing() {
    let adjustment = Adjustment::from_bytes(FIRST_RELEASE).unwrap();
    let file = adjustment.to_bytes().unwrap();
    for place in 0..file.len().min(1000) {
        let mut bytes = file.clone();
        bytes[place] ^= 1;
        assert!(
            Adjustment::from_bytes(&bytes).ok().is_none_or(|read| read == adjustment),
            "{place}"
        );
    }
    let unfitted = Model::shipped().unwrap()[0].to_bytes().unwrap();
    assert_eq!(Adjustment::from_bytes(&unfitted).unwrap_err().kind(), ErrorKind::InvalidSetting);
}
