//! How a record is cut into rows.

use std::str::FromStr;

use anyhow::{Context, Error, Result};
use jiff::civil::Date;
use jiff::{Span, ToSpan};
use serde::Deserialize;

/// Whole dates on the person's clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub enum Period {
    /// From Monday.
    Week,
    Month,
    /// Counted from the person's first date.
    Days(u16),
}

impl FromStr for Period {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(match text {
            "day" => Self::Days(1),
            "week" => Self::Week,
            "month" => Self::Month,
            _ => {
                let days = text.strip_suffix('d').and_then(|days| days.parse().ok());
                let days = days.filter(|&days| days > 0);
                Self::Days(days.context("a period is day, week, month, or some days, as 14d")?)
            }
        })
    }
}

impl TryFrom<String> for Period {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        text.parse()
    }
}

impl Period {
    /// The first and last date of the period that holds `date`, in a record that starts on `start`.
    pub fn around(self, date: Date, start: Date) -> [Date; 2] {
        let (before, length): (i32, i32) = match self {
            Self::Week => (date.weekday().to_monday_zero_offset().into(), 7),
            Self::Month => (i32::from(date.day()) - 1, date.days_in_month().into()),
            Self::Days(days) => ((date - start).get_days() % i32::from(days), days.into()),
        };
        let days: [Span; 2] = [(-before).days(), (length - 1 - before).days()];
        days.map(|days| date.saturating_add(days))
    }
}
