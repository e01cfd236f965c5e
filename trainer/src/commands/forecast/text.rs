//! Forecasts in sentences, from the messages that the page uses.

use jiff::ZonedDateTime;
use lowcast::forecast::{
    AgainstUsual, Curve, Direction, Driver, DriverFact, Forecast, Happened, NightHalves, Outlook,
    STALE_AFTER_S, Usual, Withheld,
};
use lowcast::internal::catalogue::{Argument, Message};
use lowcast::internal::voice::{self, Voice};
use lowcast::{Moment, Reading, Record};

/// Halves whose chances are closer than this ratio are called alike.
const ALIKE: f32 = 1.15;

#[derive(Clone, Copy)]
pub struct Wording(pub Voice);

impl Wording {
    pub fn outlook(self, record: &Record, outlook: &Outlook, with_curve: bool) -> String {
        let mut parts = Vec::from_iter(record.readings().last().map(|&last| self.age(last)));
        parts.extend(outlook.forecasts.iter().map(|forecast| self.forecast(forecast)));
        parts.extend(with_curve.then(|| self.curve(outlook.curve.as_ref())));
        let caution = [Message::new("forecasts-caution"), Message::new("forecast-not-a-device")];
        parts.push(caution.map(|message| self.say(message)).join("\n"));
        parts.join("\n\n")
    }

    /// A title, and its sentences indented under it. The person's own rate comes first.
    pub fn forecast(self, forecast: &Forecast) -> String {
        let period = Message::new("forecast-period").with("title", title(forecast));
        let period = period
            .with("from", date_and_time(forecast.from))
            .with("until", date_and_time(forecast.until));
        let mut lines = vec![self.say(period)];
        lines.extend(forecast.usual.map(|usual| self.usual_rate(forecast, usual)));
        lines.extend(forecast.withheld.map(|reason| self.no_forecast(forecast, reason)));
        if let Some(probability) = forecast.probability {
            // The half hour's own wording leans on the hour's card, which stands over it in the page.
            let task = if forecast.task == "low_30min" { "" } else { &forecast.task };
            let of = Message::new("forecasts-chance-of").with("limit", self.limit(forecast));
            lines.push(format!(
                "{} {}",
                self.0.chance(probability),
                self.say(of.with("task", task))
            ));
            lines.push(self.say(match forecast.usual.map(|usual| usual.comparison) {
                Some(Some(AgainstUsual::Lower)) => Message::new("forecasts-lower"),
                Some(Some(AgainstUsual::Near)) => Message::new("forecasts-near"),
                Some(Some(AgainstUsual::Higher)) => Message::new("forecasts-higher"),
                Some(None) => Message::new("forecasts-no-grounds"),
                None => Message::new("forecasts-no-usual"),
            }));
        }
        lines.extend(forecast.halves.map(|halves| self.halves(forecast, halves)));
        lines.extend(forecast.drivers.iter().filter_map(|&driver| self.driver(forecast, driver)));
        lines.extend(forecast.happened.map(|happened| self.happened(forecast, happened)));
        lines.join("\n  ")
    }

    pub fn no_forecast(self, forecast: &Forecast, reason: Withheld) -> String {
        let message = match reason {
            Withheld::AlreadyBeyond => Message::new("forecasts-already_beyond"),
            Withheld::TooLittleData => Message::new("forecasts-too_little_data"),
            Withheld::Gap => Message::new("forecasts-gap"),
            Withheld::NoBedtimeReading => Message::new("forecasts-no_bedtime_reading"),
            _ => Message::new("forecasts-threshold_not_learnt"),
        };
        self.say(message.with("limit", self.limit(forecast)).with("task", forecast.task.as_str()))
    }

    /// Most exports give no zone, so the person's clock is compared with the machine's.
    fn age(self, last: Reading) -> String {
        let line =
            Message::new("forecast-last-reading").with("glucose", self.0.reading(last.mg_dl));
        let line = self.say(line.with("when", date_and_time(last.time)));
        let now = ZonedDateTime::now();
        let age_s =
            now.timestamp().as_second() + i64::from(now.offset().seconds()) - last.time.wall_s();
        if age_s <= STALE_AFTER_S {
            return line;
        }
        let (count, unit) = match age_s / 60 {
            minutes @ ..120 => (minutes, "minutes"),
            minutes @ ..2880 => (minutes / 60, "hours"),
            minutes => (minutes / 1440, "days"),
        };
        let ago = Message::new("forecast-ago").with("count", count).with("unit", unit);
        let stale =
            Message::new("forecasts-stale").with("ago", ago).with("when", date_and_time(last.time));
        format!("{line}\n{}", self.pair(Message::new("forecasts-not-now"), stale))
    }

    fn curve(self, curve: Option<&Curve>) -> String {
        let mut lines = vec![Message::new("forecasts-curve-title")];
        for point in curve.iter().flat_map(|curve| &curve.points) {
            let [low, median, high] =
                [point.q10, point.q50, point.q90].map(|mg_dl| self.0.reading(mg_dl.round() as u16));
            let line = Message::new("forecast-curve-point").with("minutes", point.minutes);
            lines.push(line.with("low", low).with("median", median).with("high", high));
        }
        lines.push(match curve {
            Some(_) => Message::new("forecasts-curve-band"),
            None => Message::new("forecasts-curve-none"),
        });
        Vec::from_iter(lines.into_iter().map(|line| self.say(line))).join("\n  ")
    }

    fn usual_rate(self, forecast: &Forecast, Usual { rate, events, of, .. }: Usual) -> String {
        let counted = if forecast.task.ends_with("_night") {
            Message::new("forecasts-usual-nights")
        } else if forecast.task.ends_with("_24h") {
            Message::new("forecasts-usual-days")
        } else {
            return self
                .say(Message::new("forecasts-usual-rate").with("rate", self.0.chance(rate)));
        };
        // Counts speak for themselves at the two ends, where a percentage would claim too much.
        let counted = counted.with("direction", direction(&forecast.task));
        let rate = (0 < events && events < of).then(|| format!(" ({})", self.0.chance(rate)));
        self.say(
            counted.with("events", events).with("of", of).with("rate", rate.unwrap_or_default()),
        )
    }

    fn halves(self, forecast: &Forecast, halves: NightHalves) -> String {
        let (first, second) = (self.0.chance(halves.first), self.0.chance(halves.second));
        let riskier = match halves.first / halves.second {
            ratio if first == second || ratio.max(1.0 / ratio) < ALIKE => "neither",
            1.0.. => "first",
            _ => "second",
        };
        let chances = Message::new("forecasts-halves").with("first", first).with("second", second);
        self.pair(
            Message::new("forecasts-riskier").with("riskier", riskier),
            chances
                .with("middle", voice::clock(halves.middle))
                .with("until", voice::clock(forecast.until)),
        )
    }

    fn driver(self, forecast: &Forecast, Driver { fact, effect, .. }: Driver) -> Option<String> {
        let fact = match fact {
            DriverFact::Level { mg_dl } => {
                Message::new("forecasts-driver-level").with("glucose", self.0.reading(mg_dl))
            }
            DriverFact::Trend { change_mg_dl, minutes } => Message::new("forecasts-driver-trend")
                .with("way", if change_mg_dl < 0 { "down" } else { "up" })
                .with("change", self.0.glucose(change_mg_dl.abs()))
                .with("time", self.0.duration(minutes)),
            DriverFact::LastDay { furthest_mg_dl } => Message::new("forecasts-driver-last-day")
                .with("glucose", self.0.reading(furthest_mg_dl)),
            DriverFact::RecentDays { events, of } => {
                Message::new("forecasts-driver-days").with("events", events).with("of", of)
            }
            DriverFact::RecentNights { events, of } => {
                Message::new("forecasts-driver-nights").with("events", events).with("of", of)
            }
            _ => return None,
        };
        let way = match effect {
            0.0.. => Message::new("forecasts-raises"),
            _ => Message::new("forecasts-lowers"),
        };
        Some(self.pair(way, fact.with("direction", direction(&forecast.task))))
    }

    fn happened(self, forecast: &Forecast, happened: Happened) -> String {
        let outcome = match forecast.direction {
            Direction::High if happened.event => Message::new("forecasts-outcome-high"),
            Direction::High => Message::new("forecasts-outcome-no-high"),
            Direction::Low if happened.event => Message::new("forecasts-outcome-low"),
            Direction::Low if happened.furthest_mg_dl < forecast.threshold_mg_dl => {
                Message::new("forecasts-outcome-brief")
            }
            Direction::Low => Message::new("forecasts-outcome-none"),
        };
        let furthest = self.0.reading(happened.furthest_mg_dl);
        let outcome = outcome.with("lowest", furthest.as_str()).with("highest", furthest);
        self.pair(Message::new("forecasts-outcome"), outcome.with("limit", self.limit(forecast)))
    }

    fn limit(self, forecast: &Forecast) -> Message {
        let beyond = Message::new("forecasts-beyond").with("direction", direction(&forecast.task));
        beyond.with("glucose", self.0.glucose(forecast.threshold_mg_dl))
    }

    /// A lead-in, which the page sets in bold, and what follows it.
    fn pair(self, lead: Message, rest: Message) -> String {
        format!("{} {}", self.say(lead), self.say(rest))
    }

    fn say(self, message: Message) -> String {
        message.text(self.0.language)
    }
}

/// Each title has its dates beside it, so it can speak as at the last reading.
fn title(forecast: &Forecast) -> Argument {
    let title = match forecast.task.as_str() {
        "low_night" if forecast.at_last_reading => Message::new("forecasts-night-tonight"),
        "low_night" => Message::new("forecasts-night-last"),
        "low_30min" => Message::new("forecasts-half-hour"),
        "low_60min" => Message::new("forecasts-hour"),
        "low_120min" => Message::new("forecasts-two-hours"),
        "high_120min" => Message::new("forecasts-two-hours-high"),
        "low_24h" => Message::new("forecasts-day"),
        other => return other.into(),
    };
    title.with("when", "now").into()
}

/// What selects between a message's lows and highs: the start of a task's name.
pub fn direction(task: &str) -> &str {
    task.split('_').next().unwrap_or_default()
}

fn date_and_time(moment: Moment) -> String {
    moment.to_string()[..16].replace('T', " ")
}
