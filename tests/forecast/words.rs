//! The sentences that the page and the command share.

use lowcast::Language;
use lowcast::forecast::{AgainstUsual, Forecast, ForecastOptions};
use lowcast::glucose::Unit;
use lowcast::internal::voice::Voice;
use lowcast::internal::words::{ForecastWords, Phrase};

use crate::causality::SHIPPED;
use crate::{every_five_minutes, record};

/// Fifteen days that end at 23:00 with a fall, and have a low at 03:00 on every other one.
fn forecast(task: &str) -> Forecast {
    let last = 14 * 1440 + 23 * 60;
    let readings = every_five_minutes(last, |minute| match minute % 2880 {
        180..240 => 55,
        _ => (80 + 2 * (last - minute).min(30)) as u16,
    });
    let forecasts = SHIPPED.latest(&record(readings), &ForecastOptions::default()).unwrap();
    forecasts.into_iter().find(|forecast| forecast.task == task).unwrap()
}

fn english(phrase: &Phrase) -> String {
    Voice { language: Language::English, unit: Unit::default() }.say(phrase).replace('\u{a0}', " ")
}

#[test]
fn a_count_of_nights_has_a_percentage_except_at_its_two_ends() {
    let mut night = forecast("low_night");
    let mut usual_with = |events: u32| {
        let usual = night.usual.as_mut().unwrap();
        (usual.events, usual.of, usual.rate) = (events, 20, events as f32 / 20.0);
        english(&ForecastWords::new(&night).usual.unwrap())
    };
    assert!(usual_with(5).ends_with("5 of 20 recent nights (25%) had a low"));
    assert!(usual_with(0).ends_with("0 of 20 recent nights had a low"));
    assert!(usual_with(20).ends_with("20 of 20 recent nights had a low"));
}

#[test]
fn halves_that_are_close_or_written_alike_are_called_alike() {
    let mut night = forecast("low_night");
    for (first, second, lead) in [
        (0.30, 0.10, "The first half is the riskier:"),
        (0.10, 0.12, "The second half is the riskier:"),
        (0.30, 0.33, "The two halves are about alike:"),
        (0.002, 0.009, "The two halves are about alike:"),
        (0.016, 0.024, "The two halves are about alike:"),
    ] {
        let halves = night.halves.as_mut().unwrap();
        (halves.first, halves.second) = (first, second);
        assert_eq!(english(&ForecastWords::new(&night).halves.unwrap().lead), lead);
    }
}

#[test]
fn reasons_are_given_unless_all_of_them_go_against_the_chance() {
    let mut soon = forecast("low_30min");
    soon.drivers.retain(|driver| driver.effect > 0.0);
    soon.usual.as_mut().unwrap().comparison = Some(AgainstUsual::Higher);
    let words = ForecastWords::new(&soon);
    assert_eq!(english(&words.meaning), "chance of a reading under 70 mg/dL");
    let reasons =
        Vec::from_iter(words.drivers.unwrap().iter().map(|it| english(&it.sentence.rest)));
    assert!(reasons.contains(&"your trend (down 60 mg/dL in 30 min)".into()), "{reasons:?}");

    soon.usual.as_mut().unwrap().comparison = Some(AgainstUsual::Lower);
    assert_eq!(ForecastWords::new(&soon).drivers, None);
}
