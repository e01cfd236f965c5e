//! Which days a summary covers.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::days::{Days, date_of, day_of};
use super::spans::span_s;
use crate::catalogue::Message;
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
}

/// The last 14 days.
impl Default for Period {
    fn default() -> Self {
        Self::Last { days: 14 }
    }
}

impl Period {
    pub(super) fn days_in(self, record: &RecordExtent) -> Result<Days> {
        let whole = record.days();
        let invalid = |message| Err(Error::of(ErrorKind::InvalidSetting, message));
        match self {
            Self::Whole => Ok(whole),
            Self::Last { days: 0 } => invalid(Message::new("period-error-empty")),
            Self::Last { days } => {
                Ok(Days { first: whole.last - i64::from(days) + 1, ..whole }.within(whole))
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
