//! Runs of dates.

use jiff::civil::Date;

use crate::Moment;
use crate::moment::DAY;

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

    pub fn before(self, whole: Self) -> Self {
        Self { first: self.first - self.count(), last: self.first - 1 }.within(whole)
    }

    pub fn within(self, outer: Self) -> Self {
        Self { first: self.first.max(outer.first), last: self.last.min(outer.last) }
    }
}

pub(crate) fn date_of(day: i64) -> Date {
    Moment::new(day * DAY, 0).wall().date()
}

pub(crate) fn day_of(date: Date) -> i64 {
    date.duration_since(date_of(0)).as_secs() / DAY
}
