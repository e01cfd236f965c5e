//! Which days a summary covers.

use std::collections::BTreeMap;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::days::{Days, date_of, day_of};
use super::spans::span_s;
use crate::catalogue::Message;
use crate::moment::{DAY, HOUR};
use crate::{Error, ErrorKind, Reading, Result};

/// Whole dates on the person's clock. Dates before the first reading or after the last are cut off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Period {
    /// Every date of the record.
    Whole,
    /// So many dates, ending on that of the last reading.
    Last {
        /// At least one.
        days: u32,
    },
    /// Both dates are included.
    Dates {
        /// The first date.
        #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
        first: Date,
        /// The last date.
        #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
        last: Date,
    },
    /// As `Last`, unless those dates hold next to nothing, as after a break in wear or with one
    /// mistyped date. It then ends on the latest date that gives enough readings.
    Latest {
        /// At least one.
        days: u32,
    },
}

/// The last 14 days.
impl Default for Period {
    fn default() -> Self {
        Self::Last { days: 14 }
    }
}

impl Period {
    pub(super) fn days_in(self, readings: &[Reading], record: &RecordExtent) -> Result<Days> {
        let whole = record.days();
        let invalid = |message| Err(Error::of(ErrorKind::InvalidSetting, message));
        match self {
            Self::Whole => Ok(whole),
            Self::Last { days: 0 } | Self::Latest { days: 0 } => {
                invalid(Message::new("period-error-empty"))
            }
            Self::Last { days } => {
                Ok(Days { first: whole.last - i64::from(days) + 1, ..whole }.within(whole))
            }
            Self::Latest { days } => {
                let last = latest_end(readings, days.into(), whole.last);
                Ok(Days { first: last - i64::from(days) + 1, last }.within(whole))
            }
            Self::Dates { first, last } if last < first => {
                invalid(between("period-error-backwards", first, last))
            }
            Self::Dates { first, last } => {
                Ok(Days { first: day_of(first), last: day_of(last) }.within(whole))
            }
        }
    }
}

/// The latest date on which `days` dates can end and be a quarter covered, or else hold the 17 hours
/// that any figure needs. A date with a stray reading or two ends no period but the record's last.
fn latest_end(readings: &[Reading], days: i64, last_day: i64) -> i64 {
    let mut covered_s = BTreeMap::<i64, i64>::new();
    for (index, reading) in readings.iter().enumerate() {
        *covered_s.entry(reading.time.day()).or_default() += span_s(readings, index);
    }
    let holds = |last: i64, least_s: i64| {
        let dates = covered_s.range(last - days + 1..=last).rev();
        let mut sum_s = 0;
        dates.map(|(_, seconds)| seconds).any(|seconds| {
            sum_s += seconds;
            sum_s >= least_s
        })
    };
    let ending = |least_s| {
        let worn = covered_s.iter().rev().filter(|&(&day, &it)| it >= HOUR || day == last_day);
        worn.map(|(&day, _)| day).find(|&day| holds(day, least_s))
    };
    let quarter_s = days.min(14) * DAY / 4;
    ending(quarter_s).or_else(|| ending(quarter_s.min(17 * HOUR))).unwrap_or(last_day)
}

/// From `from_s` on the steady clock, the person's clock is `offset_s` ahead of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ClockOffset {
    /// The first reading with this offset.
    pub from_s: i64,
    /// In seconds.
    pub offset_s: i32,
}

/// Where a record's readings begin and end, on both clocks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RecordExtent {
    /// The earliest date with a reading.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub first_date: Date,
    /// The latest.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub last_date: Date,
    /// The first reading, on the steady clock.
    pub start_s: i64,
    /// The end of the time that the last reading stands for.
    pub end_s: i64,
    /// One entry for the first reading and one for each change of clock.
    pub clock: Vec<ClockOffset>,
}

impl RecordExtent {
    pub(super) fn of(readings: &[Reading]) -> Result<Self> {
        let (Some(first), Some(last)) = (readings.first(), readings.last()) else {
            return Err(Error::of(ErrorKind::NoReadings, Message::new("period-error-no-record")));
        };
        // A clock set back can put the earliest or latest date in the middle of the record.
        let mut days = Days { first: first.time.day(), last: last.time.day() };
        let mut clock = Vec::new();
        for run in readings.chunk_by(|a, b| a.time.offset_s() == b.time.offset_s()) {
            let start = run[0].time;
            days.first = days.first.min(start.day());
            days.last = days.last.max(run[run.len() - 1].time.day());
            clock.push(ClockOffset { from_s: start.elapsed_s(), offset_s: start.offset_s() });
        }
        Ok(Self {
            first_date: date_of(days.first),
            last_date: date_of(days.last),
            start_s: first.time.elapsed_s(),
            end_s: last.time.elapsed_s() + span_s(readings, readings.len() - 1),
            clock,
        })
    }

    pub(super) fn days(&self) -> Days {
        Days { first: day_of(self.first_date), last: day_of(self.last_date) }
    }

    pub(super) fn nothing_in_period(&self) -> Error {
        let message = between("period-error-no-readings", self.first_date, self.last_date);
        Error::of(ErrorKind::NoReadings, message)
    }
}

fn between(id: &'static str, first: Date, last: Date) -> Message {
    Message::new(id).with("first", first.to_string()).with("last", last.to_string())
}
