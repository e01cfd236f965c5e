//! Lays out the forecasts' sentences for a terminal.

use jiff::ZonedDateTime;
use lowcast::forecast::{Curve, Direction, Forecast, Outlook, STALE_AFTER_S};
use lowcast::glucose::{LOW, VERY_LOW};
use lowcast::internal::catalogue::{Argument, Message};
use lowcast::internal::voice::Voice;
use lowcast::internal::words::{ForecastWords, LedPhrase};
use lowcast::{Moment, Reading, Record};

#[derive(Clone, Copy)]
pub struct Wording(pub Voice);

impl Wording {
    pub fn outlook(self, record: &Record, outlook: &Outlook, with_curve: bool) -> String {
        let last = record.readings().last().copied();
        let low = last.map(|last| last.mg_dl).filter(|&mg_dl| is_low(mg_dl, outlook));
        let mut parts = Vec::from_iter(low.map(|mg_dl| self.low(mg_dl)));
        parts.extend(last.map(|last| self.age(last)));
        // The models have learnt that people treat their lows, so from one they would promise a rise.
        let is_shown = |it: &&Forecast| low.is_none() || it.direction == Direction::Low;
        parts.extend(outlook.forecasts.iter().filter(is_shown).map(|it| self.forecast(it)));
        parts.extend(with_curve.then(|| match low {
            Some(_) => self.say(Message::new("curve-while-low")),
            None => self.curve(outlook.curve.as_ref()),
        }));
        let caution = [Message::new("forecasts-caution"), Message::new("forecast-not-a-device")];
        parts.push(caution.map(|message| self.say(message)).join("\n"));
        parts.join("\n\n")
    }

    fn low(self, mg_dl: u16) -> String {
        let level = if mg_dl < VERY_LOW { "very_low" } else { "low" };
        let low = Message::new("forecasts-low-then").with("glucose", self.0.reading(mg_dl));
        let plan = Message::new("forecasts-low-plan");
        format!("{}\n  {}", self.say(low.with("level", level)), self.say(plan))
    }

    /// A title, and its sentences indented under it. The person's own rate comes first.
    fn forecast(self, forecast: &Forecast) -> String {
        let period = Message::new("forecast-period").with("title", title(forecast));
        let period = period
            .with("from", date_and_time(forecast.from))
            .with("until", date_and_time(forecast.until));
        let (voice, words) = (self.0, ForecastWords::new(forecast));
        let mut lines = vec![self.say(period)];
        lines.extend(words.usual.map(|usual| voice.say(&usual)));
        let chance = forecast.probability.map(|probability| voice.chance(probability) + " ");
        lines.push(chance.unwrap_or_default() + &voice.say(&words.meaning));
        lines.extend(words.comparison.map(|comparison| voice.say(&comparison)));
        let drivers = words.drivers.into_iter().flatten().map(|driver| driver.sentence);
        for LedPhrase { lead, rest } in words.halves.into_iter().chain(drivers).chain(words.outcome)
        {
            lines.push(format!("{} {}", voice.say(&lead), voice.say(&rest)));
        }
        lines.join("\n  ")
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
        format!("{line}\n{} {}", self.say(Message::new("forecasts-not-now")), self.say(stale))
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

    fn say(self, message: Message) -> String {
        message.text(self.0.language)
    }
}

/// A lower threshold for the forecasts does not make a reading under 70 mg/dL any less low.
fn is_low(mg_dl: u16, outlook: &Outlook) -> bool {
    let of_lows = outlook.forecasts.iter().filter(|it| it.direction == Direction::Low);
    mg_dl < of_lows.map(|it| it.threshold_mg_dl).fold(LOW, u16::max)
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
