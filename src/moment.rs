use std::fmt;

use jiff::{SignedDuration, civil};
use serde::{Serialize, Serializer};

pub(crate) const MINUTE: i64 = 60;
pub(crate) const HOUR: i64 = 60 * MINUTE;
pub(crate) const DAY: i64 = 24 * HOUR;

const EPOCH: civil::DateTime = civil::datetime(1970, 1, 1, 0, 0, 0, 0);

/// A point in time with both its faces. Durations use [`elapsed_s`](Self::elapsed_s), which clock
/// changes do not touch; dates and hours of the day use [`wall_s`](Self::wall_s).
///
/// ```
/// let moment = lowcast::Moment::new(86_400, 3_600);
/// assert_eq!(moment.to_string(), "1970-01-02T01:00:00");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    elapsed_s: i64,
    offset_s: i32,
}

impl Moment {
    /// `offset_s` is how far the wall clock is ahead of the elapsed one.
    pub const fn new(elapsed_s: i64, offset_s: i32) -> Self {
        Self { elapsed_s, offset_s }
    }

    /// Seconds on a steady clock: Unix time where the zone is known, and otherwise a clock that
    /// agrees with the wall at the start of the record.
    pub const fn elapsed_s(self) -> i64 {
        self.elapsed_s
    }

    /// Seconds since the person's clock showed 1970-01-01 00:00.
    pub const fn wall_s(self) -> i64 {
        self.elapsed_s + self.offset_s as i64
    }

    pub(crate) const fn offset_s(self) -> i32 {
        self.offset_s
    }

    /// The moment that many seconds later, if the clock is not changed meanwhile.
    pub(crate) const fn plus(self, seconds: i64) -> Self {
        Self::new(self.elapsed_s + seconds, self.offset_s)
    }

    /// Wall-clock days since 1970-01-01.
    pub(crate) const fn day(self) -> i64 {
        self.wall_s().div_euclid(DAY)
    }

    /// Wall-clock seconds since midnight.
    pub(crate) const fn second_of_day(self) -> i64 {
        self.wall_s().rem_euclid(DAY)
    }

    /// That time on the wall, with no offset.
    pub(crate) fn of_wall(wall: civil::DateTime) -> Self {
        Self::new(wall.duration_since(EPOCH).as_secs(), 0)
    }

    pub(crate) fn wall(self) -> civil::DateTime {
        EPOCH.saturating_add(SignedDuration::from_secs(self.wall_s()))
    }
}

/// The wall clock, as `YYYY-MM-DDTHH:MM:SS`.
impl fmt::Display for Moment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.wall().fmt(formatter)
    }
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "Moment"))]
struct SerializedMoment {
    /// Seconds on a steady clock, for durations and order.
    elapsed_s: i64,
    /// The person's clock, as `YYYY-MM-DDTHH:MM:SS`.
    wall: String,
}

impl Serialize for Moment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        SerializedMoment { elapsed_s: self.elapsed_s, wall: self.to_string() }.serialize(serializer)
    }
}
