//! One column, and its cells as the kind of value that a caller wants.

use std::borrow::Cow;
use std::ops::Range;

use anyhow::{Result, anyhow};
use jiff::{Timestamp, civil};
use lowcast::Moment;

use super::texts::Texts;

#[derive(Clone, Debug, PartialEq)]
pub enum Column {
    /// NaN is missing.
    Numbers(Vec<f64>),
    Integers(Vec<Option<i64>>),
    Text(Texts),
    Times(Times),
}

/// Whole seconds since 1970.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Times {
    pub seconds: Vec<Option<i64>>,
    /// With a zone, as `UTC` or `Europe/Madrid`, they are Unix time; without, a wall clock's.
    pub zone: Option<String>,
}

/// Seconds since 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Time {
    Wall(i64),
    Instant(i64),
}

impl From<Vec<f64>> for Column {
    fn from(numbers: Vec<f64>) -> Self {
        Self::Numbers(numbers)
    }
}

impl From<Vec<Option<i64>>> for Column {
    fn from(integers: Vec<Option<i64>>) -> Self {
        Self::Integers(integers)
    }
}

impl From<Texts> for Column {
    fn from(texts: Texts) -> Self {
        Self::Text(texts)
    }
}

impl From<Times> for Column {
    fn from(times: Times) -> Self {
        Self::Times(times)
    }
}

impl Column {
    pub(super) fn blank(rows: usize) -> Self {
        Self::Text(Texts::coded(Default::default(), vec![0; rows]))
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Numbers(numbers) => numbers.len(),
            Self::Integers(integers) => integers.len(),
            Self::Text(texts) => texts.len(),
            Self::Times(times) => times.seconds.len(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// A whole number has no decimal point, whatever its column's type.
    pub fn text(&self, row: usize) -> Option<Cow<'_, str>> {
        Some(match self {
            Self::Text(texts) => texts.get(row)?.into(),
            Self::Integers(integers) => integers[row]?.to_string().into(),
            Self::Numbers(numbers) => {
                Some(numbers[row]).filter(|number| !number.is_nan())?.to_string().into()
            }
            Self::Times(Times { seconds, zone }) => {
                let mark = if zone.is_some() { "Z" } else { "" };
                format!("{}{mark}", Moment::new(seconds[row]?, 0)).into()
            }
        })
    }

    /// As [`text`](Self::text), but `NA` and its like are missing too.
    pub fn value(&self, row: usize) -> Option<Cow<'_, str>> {
        let nothing = ["na", "n/a", "#n/a", "nan", "nat", "<na>", "null"];
        self.text(row).filter(|text| !nothing.iter().any(|word| text.eq_ignore_ascii_case(word)))
    }

    pub fn number(&self, row: usize) -> Result<Option<f64>> {
        match self {
            Self::Numbers(numbers) => Ok(Some(numbers[row]).filter(|number| !number.is_nan())),
            Self::Integers(integers) => Ok(integers[row].map(|integer| integer as f64)),
            Self::Text(_) | Self::Times(_) => self.parse(row, "a number", |text| {
                text.parse().ok().filter(|number: &f64| !number.is_nan())
            }),
        }
    }

    /// Text is read as ISO 8601 has it.
    pub fn time(&self, row: usize) -> Result<Option<Time>> {
        match self {
            Self::Times(Times { seconds, zone: None }) => Ok(seconds[row].map(Time::Wall)),
            Self::Times(Times { seconds, .. }) => Ok(seconds[row].map(Time::Instant)),
            _ => self.parse(row, "a time such as 2024-03-01T08:05:00", parse_time),
        }
    }

    fn parse<T>(&self, row: usize, kind: &str, read: fn(&str) -> Option<T>) -> Result<Option<T>> {
        let Some(text) = self.value(row) else { return Ok(None) };
        let shown = || String::from_iter(text.chars().take(40));
        read(&text).map(Some).ok_or_else(|| anyhow!("{:?} is not {kind}", shown()))
    }

    /// The first of some rows that may differ from their first, or else their end.
    pub(crate) fn end_of_run(&self, rows: Range<usize>) -> usize {
        fn same<T>(cells: &[T], is_same: impl Fn(&T, &T) -> bool) -> usize {
            cells.iter().position(|cell| !is_same(cell, &cells[0])).unwrap_or(cells.len())
        }
        rows.start
            + match self {
                Self::Numbers(numbers) => same(&numbers[rows], |a, b| a.to_bits() == b.to_bits()),
                Self::Text(texts) => same(&texts.codes()[rows], u32::eq),
                Self::Integers(cells) | Self::Times(Times { seconds: cells, .. }) => {
                    same(&cells[rows], Option::eq)
                }
            }
    }

    pub(super) fn slice(&self, rows: Range<usize>) -> Self {
        match self {
            Self::Numbers(numbers) => numbers[rows].to_vec().into(),
            Self::Integers(integers) => integers[rows].to_vec().into(),
            Self::Text(texts) => texts.slice(rows).into(),
            Self::Times(Times { seconds, zone }) => {
                Times { seconds: seconds[rows].to_vec(), zone: zone.clone() }.into()
            }
        }
    }

    /// Columns of two types make one of text.
    pub(crate) fn append(&mut self, more: Self) {
        match (&mut *self, more) {
            (own, more) if own.is_empty() => *own = more,
            (Self::Numbers(own), Self::Numbers(more)) => own.extend(more),
            (Self::Integers(own), Self::Integers(more)) => own.extend(more),
            (Self::Text(own), Self::Text(more)) => own.append(more),
            (Self::Times(own), Self::Times(more)) if own.zone == more.zone => {
                own.seconds.extend(more.seconds);
            }
            (own, more) => {
                let both = [&*own, &more].into_iter();
                let cells = both.flat_map(|part| (0..part.len()).map(|row| part.text(row)));
                *own = Texts::from_iter(cells).into();
            }
        }
    }
}

fn parse_time(text: &str) -> Option<Time> {
    let clock = text.get(10..).filter(|clock| clock.contains(':'))?;
    if clock.contains(['Z', 'z', '+', '-']) {
        return Some(Time::Instant(text.parse::<Timestamp>().ok()?.as_second()));
    }
    let wall = text.parse::<civil::DateTime>().ok()?;
    Some(Time::Wall(wall.duration_since(civil::datetime(1970, 1, 1, 0, 0, 0, 0)).as_secs()))
}
