//! Forecasts in sentences.

use jiff::ZonedDateTime;
use lowcast::forecast::{AgainstUsual, Direction, DriverFact, Forecast, Stretch, Usual, Withheld};
use lowcast::glucose::Unit;
use lowcast::{Moment, Record};

const STALE_MINUTES: i64 = 20;

pub fn forecasts(record: &Record, forecasts: &[Forecast], unit: Unit) -> String {
    let mut lines = Vec::new();
    if let Some(last) = record.readings().last() {
        lines.push(format!(
            "Last reading: {} at {}.",
            glucose(last.mg_dl.into(), unit),
            clock(last.time)
        ));
        let now = ZonedDateTime::now();
        let age_minutes = (now.timestamp().as_second() + i64::from(now.offset().seconds())
            - last.time.wall_s())
            / 60;
        if age_minutes > STALE_MINUTES {
            let age = match age_minutes {
                ..120 => format!("{age_minutes} minutes"),
                120..2880 => format!("{} hours", age_minutes / 60),
                _ => format!("{} days", age_minutes / 1440),
            };
            lines.push(format!("That was {age} ago: these forecasts are for then, not for now."));
        }
    }
    for forecast in forecasts {
        lines.push(format!(
            "\n{}, {} to {}",
            title(forecast),
            clock(forecast.from),
            clock(forecast.until)
        ));
        lines.extend(sentences(forecast, unit).into_iter().map(|sentence| format!("  {sentence}")));
    }
    lines.push(
        "\nLowcast is not a medical device and does not replace your sensor's alarms.\n".into(),
    );
    lines.join("\n")
}

fn title(forecast: &Forecast) -> String {
    match forecast.task.as_str() {
        "low_night" if forecast.at_last_reading => "Tonight".into(),
        "low_night" => "The last night".into(),
        "low_30min" => "The next 30 minutes".into(),
        "low_60min" => "The next hour".into(),
        "low_24h" => "The next 24 hours".into(),
        other => other.into(),
    }
}

fn sentences(forecast: &Forecast, unit: Unit) -> Vec<String> {
    let limit =
        format!("{} {}", words(forecast).side, glucose(forecast.threshold_mg_dl.into(), unit));
    let what = if is_night(forecast) {
        format!("15 minutes or more {limit}")
    } else {
        format!("a reading {limit}")
    };
    let mut sentences =
        Vec::from_iter(forecast.withheld.map(|reason| no_forecast(forecast, reason)));
    sentences.extend(
        forecast.probability.map(|chance| format!("Chance of {what}: {}.", percent(chance))),
    );
    sentences.extend(forecast.usual.map(|usual| usual_rate(forecast, usual)));
    sentences.extend(forecast.halves.map(|halves| {
        format!(
            "Until {}: {}. After: {}.",
            &clock(halves.middle)[11..],
            percent(halves.first),
            percent(halves.second)
        )
    }));
    sentences.extend(forecast.drivers.iter().map(|driver| {
        let way = if driver.effect > 0.0 { "Raised" } else { "Lowered" };
        format!("{way}, against the average person's, by {}.", fact(forecast, driver.fact, unit))
    }));
    sentences.extend(forecast.happened.map(|happened| {
        let furthest = format!(
            "the {} reading was {}",
            words(forecast).furthest,
            glucose(happened.furthest_mg_dl.into(), unit)
        );
        format!("There {} {what}; {furthest}.", if happened.event { "were" } else { "were not" })
    }));
    sentences
}

pub fn no_forecast(forecast: &Forecast, reason: Withheld) -> String {
    let cause = match reason {
        Withheld::AlreadyBeyond if forecast.at_last_reading => {
            format!("the last reading is {} already", words(forecast).event)
        }
        Withheld::AlreadyBeyond => {
            format!("the reading at bedtime was {} already", words(forecast).event)
        }
        Withheld::TooLittleData => match forecast.task.as_str() {
            "low_24h" => "there is under a day of data".into(),
            _ => "there is too little data before it".into(),
        },
        Withheld::Gap => "too many of the readings before it are missing".into(),
        Withheld::NoBedtimeReading => "there is no reading at bedtime".into(),
        _ => "the model did not learn this threshold".into(),
    };
    format!("No forecast: {cause}.")
}

fn usual_rate(forecast: &Forecast, usual: Usual) -> String {
    let rate = match forecast.task.as_str() {
        "low_night" => format!("{} of {} recent nights", usual.events, usual.of),
        "low_24h" => format!("{} of {} recent days", usual.events, usual.of),
        _ => format!("{:.1}% of the time", usual.rate * 100.0),
    };
    match usual.comparison {
        Some(AgainstUsual::Lower) => format!("That is lower than your usual: {rate}."),
        Some(AgainstUsual::Near) => format!("That is near your usual: {rate}."),
        Some(AgainstUsual::Higher) => format!("That is higher than your usual: {rate}."),
        None => format!("Your usual: {rate}."),
    }
}

fn fact(forecast: &Forecast, fact: DriverFact, unit: Unit) -> String {
    let Words { event, furthest, .. } = words(forecast);
    match fact {
        DriverFact::Level { mg_dl } => {
            format!("glucose of {} and the hours before it", glucose(mg_dl.into(), unit))
        }
        DriverFact::Trend { change_mg_dl, minutes } => {
            let way = if change_mg_dl < 0 { "down" } else { "up" };
            format!(
                "the trend ({way} {} in {minutes} minutes)",
                glucose(change_mg_dl.abs().into(), unit)
            )
        }
        DriverFact::LastDay { furthest_mg_dl } => {
            format!("the last 24 hours ({furthest} {})", glucose(furthest_mg_dl.into(), unit))
        }
        DriverFact::RecentDays { events, of } => {
            format!("recent days ({event}s on {events} of {of})")
        }
        DriverFact::RecentNights { events, of } => {
            format!("recent nights ({event}s on {events} of {of})")
        }
        DriverFact::Movement { during } => {
            let when = match during {
                Stretch::LastHours => "in the last hours",
                Stretch::LastDay => "in the last 24 hours",
                Stretch::RecentNights => "on recent nights",
                _ => "on recent days",
            };
            format!("how glucose moved {when}")
        }
        _ => "the time of day".into(),
    }
}

struct Words {
    event: &'static str,
    side: &'static str,
    furthest: &'static str,
}

fn words(forecast: &Forecast) -> Words {
    match forecast.direction {
        Direction::Low => Words { event: "low", side: "under", furthest: "lowest" },
        Direction::High => Words { event: "high", side: "over", furthest: "highest" },
    }
}

fn is_night(forecast: &Forecast) -> bool {
    forecast.task.ends_with("night")
}

/// Never 0% or 100%, which no forecast can promise.
fn percent(probability: f32) -> String {
    match probability * 100.0 {
        ..1.0 => "under 1%".into(),
        99.0.. => "over 99%".into(),
        percent => format!("{percent:.0}%"),
    }
}

fn glucose(mg_dl: f64, unit: Unit) -> String {
    format!("{} {}", unit.format(mg_dl), unit.label())
}

fn clock(moment: Moment) -> String {
    moment.to_string()[..16].replace('T', " ")
}
