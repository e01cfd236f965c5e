use lowcast::forecast::{AgainstUsual, DriverFact, Forecast, ForecastOptions, Withheld, scalogram};
use lowcast::{ErrorKind, Moment, Reading, Record};

use crate::causality::SHIPPED;
use crate::{DAY, HOUR, START_S, at, every_five_minutes, record};

fn forecast(readings: Vec<Reading>, task: &str) -> Forecast {
    let forecasts = SHIPPED.latest(&record(readings), &ForecastOptions::default()).unwrap();
    forecasts.into_iter().find(|forecast| forecast.task == task).unwrap()
}

/// A gentle daily wave, with an hour at 55 from 03:00 on the days that `is_low` picks.
fn days(last_minute: i64, is_low: impl Fn(i64) -> bool) -> Vec<Reading> {
    every_five_minutes(last_minute, |minute| {
        let wave = 135.0 + 40.0 * (minute as f32 / 57.0).sin();
        if is_low(minute / 1440) && (180..240).contains(&(minute % 1440)) {
            55
        } else {
            wave as u16
        }
    })
}

#[test]
fn each_task_says_why_it_has_no_number() {
    let steady = |last_minute| every_five_minutes(last_minute, |_| 120);
    assert_eq!(forecast(steady(23 * 60), "low_24h").withheld, Some(Withheld::TooLittleData));
    assert!(forecast(steady(24 * 60), "low_24h").probability.is_some());
    assert_eq!(forecast(steady(30), "low_30min").withheld, Some(Withheld::TooLittleData));
    assert_eq!(forecast(steady(12 * 60), "low_night").withheld, Some(Withheld::NoBedtimeReading));

    let mut gap = steady(48 * 60);
    gap.retain(|reading| !(at(30 * HOUR)..at(40 * HOUR)).contains(&reading.time));
    assert_eq!(forecast(gap, "low_24h").withheld, Some(Withheld::Gap));

    let low = forecast(
        every_five_minutes(48 * 60, |minute| if minute == 48 * 60 { 69 } else { 120 }),
        "low_60min",
    );
    assert_eq!((low.probability, low.withheld), (None, Some(Withheld::AlreadyBeyond)));
}

#[test]
fn a_fall_towards_the_threshold_raises_the_next_hour() {
    let falling = forecast(
        every_five_minutes(600, |minute| (80 + 2 * (600 - minute).min(40)) as u16),
        "low_30min",
    );
    let steady = forecast(every_five_minutes(600, |_| 150), "low_30min");
    assert!(falling.probability.unwrap() > 0.3 && steady.probability.unwrap() < 0.01);
    let trend = falling
        .drivers
        .iter()
        .find(|driver| driver.fact == DriverFact::Trend { change_mg_dl: -60, minutes: 30 });
    assert!(trend.unwrap().effect > 0.0);
}

#[test]
fn tonight_covers_the_hours_left_and_knows_the_recent_nights() {
    let often = forecast(days(14 * 1440 + 23 * 60, |day| day % 2 == 0), "low_night");
    assert_eq!((often.from, often.until), (at(14 * DAY + 23 * HOUR), at(15 * DAY + 6 * HOUR)));
    assert_eq!(often.halves.unwrap().middle, at(15 * DAY + 5 * HOUR / 2));
    let usual = often.usual.unwrap();
    // The record starts at midnight, which covers enough of its first night from 23:00.
    assert_eq!((usual.events, usual.of), (8, 15));

    let never = forecast(days(14 * 1440 + 23 * 60, |_| false), "low_night");
    assert!(never.probability.unwrap() * 2.0 < often.probability.unwrap());
    assert_eq!(never.usual.unwrap().comparison, Some(AgainstUsual::Near));
}

#[test]
fn the_usual_nights_keep_to_the_wall_clock_across_a_change() {
    // A low from 22:05 to 22:35 on each of ten evenings; the clock goes back an hour on the ninth day.
    let reading = |minute: i64| {
        let offset_s = if minute < 8 * 1440 + 720 { 3600 } else { 0 };
        let time = Moment::new(START_S + minute * 60, offset_s);
        let is_low = (1325..1355).contains(&(time.wall_s() % DAY / 60));
        Reading { time, mg_dl: if is_low { 60 } else { 120 } }
    };
    let readings = (600..=10 * 1440 + 1260).step_by(5).map(reading).collect();
    let usual = forecast(readings, "low_night").usual.unwrap();
    assert_eq!((usual.events, usual.of), (10, 10));
}

#[test]
fn a_record_that_ends_by_day_gets_the_last_night_and_what_happened() {
    for (is_low, lowest) in [(true, 55), (false, 95)] {
        let night = forecast(days(3 * 1440 + 9 * 60, |day| is_low && day == 3), "low_night");
        assert!(!night.at_last_reading && night.usual.is_none());
        assert_eq!(night.made_at, at(2 * DAY + 22 * HOUR));
        assert_eq!(
            night.happened.map(|happened| (happened.event, happened.furthest_mg_dl)),
            Some((is_low, lowest))
        );
    }
    let unfinished = forecast(days(3 * 1440 + 5 * 60 + 30, |_| false), "low_night");
    assert_eq!(unfinished.happened, None);
}

#[test]
fn bad_settings_and_an_empty_record_are_errors() {
    let kind = |record: &Record, change: fn(&mut ForecastOptions)| {
        let mut options = ForecastOptions::default();
        change(&mut options);
        SHIPPED.latest(record, &options).unwrap_err().kind()
    };
    let some = record(every_five_minutes(60, |_| 120));
    assert_eq!(
        kind(&some, |options| options.threshold_mg_dl = Some(81)),
        ErrorKind::InvalidSetting
    );
    assert_eq!(kind(&some, |options| options.bedtime_minute = 3 * 60), ErrorKind::InvalidSetting);
    assert_eq!(kind(&Record::default(), |_| {}), ErrorKind::NoReadings);
    assert_eq!(scalogram(&some).unwrap_err().kind(), ErrorKind::TooLittleData);
}

#[test]
fn the_scalogram_answers_most_near_the_wave_that_is_there() {
    let picture = scalogram(&record(days(2 * 1440, |_| false))).unwrap();
    let energy = |row: usize| picture.rows[row].iter().map(|c| c * c).sum::<f32>();
    let strongest =
        (0..picture.rows.len()).max_by(|&a, &b| energy(a).total_cmp(&energy(b))).unwrap();
    assert!((5.0..7.0).contains(&picture.wavelength_hours[strongest]), "the wave lasts six hours");
}
