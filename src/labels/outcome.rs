use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Moment;
use crate::moment::{DAY, HOUR, MINUTE};
use crate::span::Span;

pub const NIGHT_START_S: i64 = 22 * HOUR;
pub const NIGHT_LENGTH_S: i64 = 8 * HOUR;
/// Night forecasts are made from this long before the night starts (20:00)...
pub const EVENING_S: i64 = 2 * HOUR;
/// ...until this long after it (02:00).
pub const LATEST_BEDTIME_S: i64 = 4 * HOUR;

/// Sensors drift off their grid, so the reading due at 30 minutes may come at 31.
const GRACE_S: i64 = 2 * MINUTE;
const LONGEST_SHORT_HORIZON_S: i64 = 3 * HOUR;

/// A period after the present in which glucose may pass a threshold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub enum Outcome {
    /// Any reading from now until the horizon.
    Within(Span),
    /// The one reading at the horizon.
    At(Span),
    /// Any reading between two horizons.
    Between(Span, Span),
    /// Fifteen minutes or more in what is left of 22:00 to 06:00.
    Night,
    /// The same in the first half of those hours.
    EarlyNight,
    LateNight,
}

impl Outcome {
    pub fn is_night(self) -> bool {
        matches!(self, Self::Night | Self::EarlyNight | Self::LateNight)
    }

    /// Whether the answer changes so fast that each reading needs its own.
    pub fn is_short(self) -> bool {
        !self.is_night() && self.reach_s() <= LONGEST_SHORT_HORIZON_S
    }

    /// The furthest ahead that the period can end.
    pub fn reach_s(self) -> i64 {
        match self {
            Self::Within(end) | Self::At(end) | Self::Between(_, end) => end.seconds(),
            _ => EVENING_S + NIGHT_LENGTH_S,
        }
    }

    /// The start and end of the period, or `None` at an hour when it is not forecast.
    pub fn period(self, now: Moment) -> Option<(Moment, Moment)> {
        let (start, end) = match self {
            Self::Within(end) => (0, end.seconds()),
            Self::At(point) => (point.seconds(), point.seconds()),
            Self::Between(start, end) => (start.seconds(), end.seconds()),
            night => {
                let into_night =
                    (now.second_of_day() - NIGHT_START_S + EVENING_S).rem_euclid(DAY) - EVENING_S;
                if into_night > LATEST_BEDTIME_S {
                    return None;
                }
                let (start, end) = ((-into_night).max(0), NIGHT_LENGTH_S - into_night);
                match night {
                    Self::EarlyNight => (start, start.midpoint(end)),
                    Self::LateNight => (start.midpoint(end), end),
                    _ => (start, end),
                }
            }
        };
        Some((now.plus(start), now.plus(end)))
    }

    /// The elapsed seconds `(after, until]` whose readings decide the outcome.
    pub(super) fn deciding_seconds(self, now: Moment) -> Option<(i64, i64)> {
        let (start, end) = self.period(now)?;
        let (start, end) = (start.elapsed_s(), end.elapsed_s());
        Some(match self {
            Self::At(_) | Self::Between(..) => {
                ((start - GRACE_S).max(now.elapsed_s()), end + GRACE_S)
            }
            Self::Within(_) if self.is_short() => (start, end + GRACE_S),
            _ => (start, end),
        })
    }

    /// The end of a task's name: the `30min` of `low_30min`.
    pub(super) fn suffix(self) -> String {
        match self {
            Self::Within(end) => end.to_string(),
            other => other.to_string().replace(' ', "_"),
        }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Within(end) => write!(formatter, "within {end}"),
            Self::At(point) => write!(formatter, "at {point}"),
            Self::Between(start, end) => write!(formatter, "between {start} and {end}"),
            Self::Night => formatter.write_str("night"),
            Self::EarlyNight => formatter.write_str("early night"),
            Self::LateNight => formatter.write_str("late night"),
        }
    }
}

impl From<Outcome> for String {
    fn from(outcome: Outcome) -> Self {
        outcome.to_string()
    }
}

impl TryFrom<String> for Outcome {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let outcome = match *text.split_whitespace().collect::<Vec<_>>() {
            ["within", end] => Self::Within(end.parse()?),
            ["at", point] => Self::At(point.parse()?),
            ["between", start, "and", end] => Self::Between(start.parse()?, end.parse()?),
            ["night"] => Self::Night,
            ["early", "night"] => Self::EarlyNight,
            ["late", "night"] => Self::LateNight,
            _ => {
                return Err(format!(
                    "`{text}` is not an outcome; write `within 30min`, `at 30min`, \
                     `between 15min and 45min`, `night`, `early night` or `late night`"
                ));
            }
        };
        let backwards = matches!(outcome, Self::Between(start, end) if start >= end);
        if backwards || !(5 * MINUTE..=7 * DAY).contains(&outcome.reach_s()) {
            return Err(format!("`{text}` must end after it starts, 5min to 7d ahead"));
        }
        Ok(outcome)
    }
}
