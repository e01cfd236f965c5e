//! The features that a config can name, and their written form.

use serde::{Deserialize, Serialize};

use super::logs::{Amount, Log};
use crate::Insulin;
use crate::labels::NIGHT_LENGTH_S;
use crate::moment::DAY;
use crate::span::Span;

/// One number about the past, such as `under70 nights 28d`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Feature {
    name: String,
    pub(crate) kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Glucose,
    /// From the first time ago to the second.
    Change(Span, Span),
    /// How far under a level glucose will be if it changes in that time as it just did.
    HeadingUnder(u16, Span),
    /// A wave with that many cycles a day.
    HourSine(u16),
    HourCosine(u16),
    /// The sensor's usual minutes between readings.
    Interval,
    Over(Statistic, Scope),
    Logged(Amount),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Statistic {
    Mean,
    Sd,
    Lbgi,
    /// How far glucose travels in an hour, up and down.
    Swing,
    /// How far its change from one reading to the next changes in an hour: mostly the sensor's noise.
    Jitter,
    Coverage,
    TimeUnder(u16),
    TimeOver(u16),
    /// Falls through the threshold, a day.
    Dips(u16),
    SinceUnder(u16),
    Min,
    Max,
    Drift,
    AnyUnder(u16),
}

impl Statistic {
    /// Whether it is taken in each period and then averaged.
    pub(super) fn is_averaged(self) -> bool {
        matches!(self, Self::Min | Self::Max | Self::Drift | Self::AnyUnder(_))
    }

    /// Whether it follows from totals over all its periods together.
    pub(super) fn is_a_rate(self) -> bool {
        !self.is_averaged() && !matches!(self, Self::SinceUnder(_))
    }
}

/// The periods that a statistic is taken over.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Scope {
    pub periods: Periods,
    pub back: Span,
    /// Whether earlier periods keep their place on the wall clock. If not, they lie whole multiples
    /// of 24 hours back, and so an hour off before a change of the clock.
    pub by_clock: bool,
}

impl Scope {
    /// How many periods there are, a day apart.
    pub(super) fn count(self) -> i64 {
        if self.periods == Periods::Whole { 1 } else { self.back.seconds() / DAY }
    }

    /// Of each period.
    pub(super) fn length_s(self) -> i64 {
        match self.periods {
            Periods::Whole => self.back.seconds(),
            Periods::Days => DAY,
            Periods::Nights => NIGHT_LENGTH_S,
            Periods::Ahead(length) => length.seconds(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Periods {
    Whole,
    Days,
    Nights,
    /// The clock hours that lie just ahead, on each earlier day.
    Ahead(Span),
}

impl Feature {
    pub fn name(&self) -> &str {
        &self.name
    }

    pub(super) fn log(&self) -> Option<Log> {
        if let Kind::Logged(amount) = self.kind { Some(amount.log) } else { None }
    }

    /// How far back the feature looks in the readings.
    pub(crate) fn reach_s(&self) -> i64 {
        match self.kind {
            Kind::Change(from, _) | Kind::HeadingUnder(_, from) => from.seconds(),
            Kind::Over(_, scope) => scope.back.seconds(),
            _ => 0,
        }
    }
}

impl From<Feature> for String {
    fn from(feature: Feature) -> Self {
        feature.name
    }
}

impl TryFrom<String> for Feature {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        match kind(&name) {
            Ok(kind) => Ok(Self { name, kind }),
            Err(cause) => Err(format!("feature `{name}`: {cause}")),
        }
    }
}

fn kind(name: &str) -> Result<Kind, String> {
    let words: Vec<&str> = name.split_whitespace().collect();
    let (head, rest) = words.split_first().ok_or("it is empty")?;
    let stem = head.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let number = head[stem.len()..].parse::<u16>().ok();
    let logged = |log, back: &str, is_on_board| {
        Amount::new(log, back.parse()?, is_on_board).map(Kind::Logged)
    };
    let statistic = match (stem, number, rest) {
        ("glucose", None, []) => return Ok(Kind::Glucose),
        ("interval", None, []) => return Ok(Kind::Interval),
        ("hour_sin", Some(cycles), []) => return Ok(Kind::HourSine(cycles)),
        ("hour_cos", Some(cycles), []) => return Ok(Kind::HourCosine(cycles)),
        ("heading_under", Some(mg_dl), [time]) => {
            return Ok(Kind::HeadingUnder(mg_dl, time.parse()?));
        }
        ("change", None, [from]) => return Ok(Kind::Change(from.parse()?, Span::minutes(0))),
        ("change", None, [from, to]) => {
            let (from, to) = (from.parse()?, to.parse()?);
            return if from > to {
                Ok(Kind::Change(from, to))
            } else {
                Err("the earlier time comes first".into())
            };
        }
        ("carbs", None, [back]) => return logged(Log::Carbs, back, false),
        ("carbs_on_board", None, [back]) => return logged(Log::Carbs, back, true),
        ("insulin", None, [back]) => return logged(Log::Insulin(Insulin::Rapid), back, false),
        ("insulin_on_board", None, [back]) => {
            return logged(Log::Insulin(Insulin::Rapid), back, true);
        }
        ("long_insulin", None, [back]) => return logged(Log::Insulin(Insulin::Long), back, false),
        ("mean", None, _) => Statistic::Mean,
        ("sd", None, _) => Statistic::Sd,
        ("lbgi", None, _) => Statistic::Lbgi,
        ("swing", None, _) => Statistic::Swing,
        ("jitter", None, _) => Statistic::Jitter,
        ("coverage", None, _) => Statistic::Coverage,
        ("min", None, _) => Statistic::Min,
        ("max", None, _) => Statistic::Max,
        ("drift", None, _) => Statistic::Drift,
        ("under", Some(mg_dl), _) => Statistic::TimeUnder(mg_dl),
        ("over", Some(mg_dl), _) => Statistic::TimeOver(mg_dl),
        ("dips", Some(mg_dl), _) => Statistic::Dips(mg_dl),
        ("since_under", Some(mg_dl), [_]) => Statistic::SinceUnder(mg_dl),
        ("any_under", Some(mg_dl), _) => Statistic::AnyUnder(mg_dl),
        _ => return Err("Lowcast has no such feature; docs/training.md lists them".into()),
    };
    Ok(Kind::Over(statistic, scope(rest)?))
}

fn scope(words: &[&str]) -> Result<Scope, String> {
    let (by_clock, words) = match words {
        ["clock", rest @ ..] if matches!(rest, ["nights" | "ahead", ..]) => (true, rest),
        _ => (false, words),
    };
    let (periods, back): (Periods, Span) = match words {
        [back] => (Periods::Whole, back.parse()?),
        ["days", back] => (Periods::Days, back.parse()?),
        ["nights", back] => (Periods::Nights, back.parse()?),
        ["ahead", length, back] => (Periods::Ahead(length.parse()?), back.parse()?),
        _ => {
            return Err("end it with a time, as in `24h`, `days 7d`, `clock nights 28d` or \
                 `clock ahead 1h 14d`"
                .into());
        }
    };
    match periods {
        _ if back.seconds() == 0 => Err("it covers no time".into()),
        // More than a day ahead of yesterday is the future.
        Periods::Ahead(length) if !(1..=DAY).contains(&length.seconds()) => {
            Err("`ahead` takes 1min to 24h".into())
        }
        Periods::Days | Periods::Nights | Periods::Ahead(_) if back.seconds() % DAY != 0 => {
            Err("it must look back a whole number of days".into())
        }
        _ => Ok(Scope { periods, back, by_clock }),
    }
}
