//! Lengths of time as configs and model files write them: `30min`, `6h`, `28d`.

use std::fmt;
use std::str::FromStr;

use crate::moment::{DAY, HOUR, MINUTE};

const LONGEST_S: i64 = 90 * DAY;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span(i64);

impl Span {
    pub const fn minutes(minutes: i64) -> Self {
        Self(minutes * MINUTE)
    }

    pub const fn days(days: i64) -> Self {
        Self(days * DAY)
    }

    pub const fn seconds(self) -> i64 {
        self.0
    }
}

impl FromStr for Span {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        [("min", MINUTE), ("h", HOUR), ("d", DAY)]
            .into_iter()
            .find_map(|(suffix, unit)| {
                Some(i64::from(text.strip_suffix(suffix)?.parse::<u32>().ok()?) * unit)
            })
            .filter(|&seconds| seconds <= LONGEST_S)
            .map(Self)
            .ok_or_else(|| format!("`{text}` is not a time such as 30min, 6h or 28d (at most 90d)"))
    }
}

/// Up to an hour is in minutes and up to a day in hours, as in the task names.
impl fmt::Display for Span {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            seconds if seconds > DAY && seconds % DAY == 0 => {
                write!(formatter, "{}d", seconds / DAY)
            }
            seconds if seconds > HOUR && seconds % HOUR == 0 => {
                write!(formatter, "{}h", seconds / HOUR)
            }
            seconds => write!(formatter, "{}min", seconds / MINUTE),
        }
    }
}
