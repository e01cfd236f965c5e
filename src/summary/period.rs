//! Which days a summary covers.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::spans::span_s;
use crate::moment::DAY;
use crate::{Error, ErrorKind, Moment, Reading, Result};

/// Whole dates on the person's clock. Dates before the first reading or after the last are cut off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Period {
    Whole,
    /// So many dates, ending on that of the last reading.
    Last {
        days: u32,
    },
    /// Both dates are included.
    Dates {
        #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
        first: Date,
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
        let invalid = |english: String| Error::new(ErrorKind::InvalidSetting, english);
        match self {
            Self::Whole => Ok(whole),
            Self::Last { days: 0 } => Err(invalid("A period must have at least one day.".into())
                .spanish("Un periodo debe tener al menos un día.")),
            Self::Last { days } => {
                Ok(Days { first: whole.last - i64::from(days) + 1, ..whole }.within(whole))
            }
            Self::Dates { first, last } if last < first => {
                Err(invalid(format!("The period ends on {last}, before it starts on {first}."))
                    .spanish(format!("El periodo termina el {last}, antes de empezar el {first}.")))
            }
            Self::Dates { first, last } => {
                Ok(Days { first: day_of(first), last: day_of(last) }.within(whole))
            }
        }
    }
}

/// A run of wall-clock days since 1970-01-01, both ends included. It may be empty.
#[derive(Clone, Copy)]
pub(super) struct Days {
    pub first: i64,
    pub last: i64,
}

impl Days {
    pub fn count(self) -> i64 {
        self.last - self.first + 1
    }

    pub fn contains(self, time: Moment) -> bool {
        (self.first * DAY..(self.last + 1) * DAY).contains(&time.wall_s())
    }

    pub fn before(self, record: &RecordExtent) -> Self {
        Self { first: self.first - self.count(), last: self.first - 1 }.within(record.days())
    }

    fn within(self, outer: Self) -> Self {
        Self { first: self.first.max(outer.first), last: self.last.min(outer.last) }
    }
}

pub(super) fn date_of(day: i64) -> Date {
    Moment::new(day * DAY, 0).wall().date()
}

fn day_of(date: Date) -> i64 {
    date.duration_since(date_of(0)).as_secs() / DAY
}

/// From `from_s` on the steady clock, the person's clock is `offset_s` ahead of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ClockOffset {
    pub from_s: i64,
    pub offset_s: i32,
}

/// Where a record's readings begin and end, on both clocks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RecordExtent {
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub first_date: Date,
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
            return Err(Error::new(ErrorKind::NoReadings, "There are no sensor readings.")
                .spanish("No hay lecturas del sensor."));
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

    fn days(&self) -> Days {
        Days { first: day_of(self.first_date), last: day_of(self.last_date) }
    }

    pub(super) fn nothing_in_period(&self) -> Error {
        let Self { first_date: first, last_date: last, .. } = self;
        let english =
            format!("That period has no readings. The record runs from {first} to {last}.");
        Error::new(ErrorKind::NoReadings, english).spanish(format!(
            "Ese periodo no tiene lecturas. El registro va del {first} al {last}."
        ))
    }
}
