//! One value of a long table with its time, in sixteen bytes, so that it can wait on a disk.

use crate::Moment;
use crate::import::DateOrder;
use crate::import::cells::number::{self, Glucose};
use crate::import::cells::stamp::{Clock, Date, Stamp, full_year};
use crate::moment::DAY;

/// A date and time as written. From the lowest bit up it holds the clock, the second, the date's
/// three figures, and whether their order is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Written(u64);

const SECOND: u32 = 13;
const DATE: u32 = SECOND + 17;
const IS_OPEN: u32 = DATE + 28;
const WHAT: u32 = IS_OPEN + 1;
/// The clocks after `WALL` and `UTC` are offsets in minutes, with this added.
const NO_OFFSET: i32 = 2048;
const WALL: u64 = 0;
const UTC: u64 = 1;

fn bits(word: u64, from: u32, to: u32) -> u64 {
    word >> from & ((1 << (to - from)) - 1)
}

fn date_bits(year: u16, month: u8, day: u8) -> u64 {
    (u64::from(year) << 14 | u64::from(month) << 7 | u64::from(day)) << DATE
}

impl Written {
    /// No date has the month 0.
    pub const UNREADABLE: Self = Self(0);

    pub fn parse(text: &str) -> Option<Self> {
        Stamp::parse_any(text).map(Self::of)
    }

    /// From a date and a time of day that have a column each.
    pub fn join(date: &str, time: &str) -> Option<Self> {
        Stamp::join(date, time).map(Self::of)
    }

    /// From seconds since 1970.
    pub fn each_at(seconds: &[Option<i64>], is_utc: bool) -> Vec<Self> {
        let (mut day, mut midnight) = (i64::MIN, None);
        let clock = if is_utc { UTC } else { WALL };
        let written = |&at_s: &Option<i64>| {
            let at_s = at_s?;
            if day != at_s.div_euclid(DAY) {
                day = at_s.div_euclid(DAY);
                let date = Moment::new(at_s, 0).wall();
                let year = u16::try_from(date.year()).ok();
                midnight = year.map(|year| date_bits(year, date.month() as u8, date.day() as u8));
            }
            Some(Self(midnight? | (at_s.rem_euclid(DAY) as u64) << SECOND | clock))
        };
        seconds.iter().map(written).map(|own| own.unwrap_or(Self::UNREADABLE)).collect()
    }

    fn of(Stamp { date, second, clock }: Stamp) -> Self {
        let date = match date {
            Date::Known { year, month, day } => date_bits(year, month, day),
            Date::Open { first, second, third } => 1 << IS_OPEN | date_bits(third, first, second),
        };
        let clock = match clock {
            Clock::Wall | Clock::SecondPass => WALL,
            Clock::Utc => UTC,
            Clock::Offset(s) | Clock::Exported(s) => (s / 60 + NO_OFFSET) as u64,
        };
        Self(date | (second as u64) << SECOND | clock)
    }

    fn date(self) -> Date {
        let figure = |from, to| bits(self.0, DATE + from, DATE + to);
        let (year, month, day) = (figure(14, 28) as u16, figure(7, 14) as u8, figure(0, 7) as u8);
        match bits(self.0, IS_OPEN, WHAT) {
            0 => Date::Known { year, month, day },
            _ => Date::Open { first: month, second: day, third: year },
        }
    }

    pub(super) fn stamp(self) -> Stamp {
        let clock = match bits(self.0, 0, SECOND) {
            WALL => Clock::Wall,
            UTC => Clock::Utc,
            minutes => Clock::Offset((minutes as i32 - NO_OFFSET) * 60),
        };
        Stamp { date: self.date(), second: bits(self.0, SECOND, DATE) as i32, clock }
    }

    /// The order of day and month, where this date can be read in only one.
    pub fn proven_order(self) -> Option<DateOrder> {
        match self.date() {
            Date::Open { first: 13..=31, second: ..=12, .. } => Some(DateOrder::DayFirst),
            Date::Open { first: ..=12, second: 13..=31, .. } => Some(DateOrder::MonthFirst),
            _ => None,
        }
    }

    /// Grows with the time as written, and within a day by one each second.
    pub(super) fn rank(self, order: Option<DateOrder>) -> i64 {
        let date = match (self.date(), self.proven_order().or(order)) {
            (Date::Known { .. }, _) => return (self.0 >> SECOND) as i64,
            (Date::Open { first, second, third }, Some(DateOrder::MonthFirst)) => {
                date_bits(full_year(third), first, second)
            }
            (Date::Open { first, second, third }, _) => date_bits(full_year(third), second, first),
        };
        (date >> SECOND | bits(self.0, SECOND, DATE)) as i64
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum What {
    Glucose,
    Low,
    High,
    Bolus,
    Basal,
    Carbs,
    Unreadable,
}

impl What {
    const ALL: [Self; 7] = {
        use What::*;
        [Glucose, Low, High, Bolus, Basal, Carbs, Unreadable]
    };

    /// What a text in this kind of column holds; `None` where it is blank.
    pub fn in_text(self, text: &str) -> Option<(Self, f32)> {
        let read = match self {
            Self::Glucose => number::glucose(text),
            _ => number::quantity(text).map(|amount| Glucose::Number(amount as f32)),
        };
        Some(match read {
            Some(Glucose::Number(value)) => (self, value),
            Some(Glucose::Low) => (Self::Low, 0.0),
            Some(Glucose::High) => (Self::High, 0.0),
            None if number::is_blank(text) => return None,
            None => (Self::Unreadable, 0.0),
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    pub time: Written,
    pub what: What,
    pub value: f32,
    pub line: u32,
}

impl Cell {
    pub const BYTES: usize = 16;
    /// The first so many say all but the line.
    pub const CONTENT_BYTES: usize = 12;

    #[inline]
    pub fn to_bytes(self) -> [u8; Self::BYTES] {
        let first = self.time.0 | (self.what as u64) << WHAT;
        let second = u64::from(self.value.to_bits()) | u64::from(self.line) << 32;
        (u128::from(first) | u128::from(second) << 64).to_le_bytes()
    }

    #[inline]
    pub fn from_bytes(bytes: [u8; Self::BYTES]) -> Self {
        let whole = u128::from_le_bytes(bytes);
        let (first, second) = (whole as u64, (whole >> 64) as u64);
        Self {
            time: Written(bits(first, 0, WHAT)),
            what: What::ALL.get((first >> WHAT) as usize).copied().unwrap_or(What::Unreadable),
            value: f32::from_bits(second as u32),
            line: (second >> 32) as u32,
        }
    }

    pub(super) fn is_reading(&self) -> bool {
        self.what <= What::High && self.time != Written::UNREADABLE
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_is_the_same_after_its_wait() {
        for text in [
            "2100-12-31 24:00:00",
            "1950-01-01T00:00:01Z",
            "2024-03-01T08:05:00-09:30",
            "2024-03-01T08:05:00+14:00",
            "99/99/9999 23:59:60",
            "1/2/24 8:05 PM",
        ] {
            let time = Written::parse(text).unwrap();
            let cell = Cell { time, what: What::Unreadable, value: -5.5, line: u32::MAX };
            assert_eq!(Cell::from_bytes(cell.to_bytes()), cell);
            assert_eq!(Some(time.stamp()), Stamp::parse(text));
        }
        let texts = ["1969-12-31T23:59:59Z", "2024-02-29T12:00:00Z", "2024-02-29T12:00:01Z"];
        let seconds = [-1, 1_709_208_000, 1_709_208_001].map(Some);
        assert_eq!(Written::each_at(&seconds, true), texts.map(|own| Written::parse(own).unwrap()));
    }
}
