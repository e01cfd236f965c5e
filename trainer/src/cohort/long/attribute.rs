//! Whether a column is the same in all of a person's rows that have it.

use std::ops::Range;

use crate::tables::Column;

#[derive(Clone, Debug, Default)]
pub enum Attribute {
    #[default]
    Missing,
    /// With the number, where it was stored as one, which is quicker to compare.
    Constant(String, Option<f64>),
    Varies,
}

impl Attribute {
    pub fn observe(&mut self, column: &Column, mut rows: Range<usize>) {
        while !rows.is_empty() && !matches!(self, Self::Varies) {
            let number = match column {
                Column::Numbers(numbers) => Some(numbers[rows.start]),
                _ => None,
            };
            let is_known = matches!(self, Self::Constant(_, own @ Some(_)) if *own == number);
            if !is_known && let Some(text) = column.value(rows.start) {
                match self {
                    Self::Constant(own, _) if *own == text => {}
                    Self::Missing => *self = Self::Constant(text.into_owned(), number),
                    _ => *self = Self::Varies,
                }
            }
            rows.start = column.end_of_run(rows.clone());
        }
    }

    pub fn see(&mut self, text: &str) {
        match self {
            Self::Missing => *self = Self::Constant(text.to_owned(), None),
            Self::Constant(own, _) if own == text => {}
            _ => *self = Self::Varies,
        }
    }

    pub fn merge(&mut self, other: Self) {
        match (&*self, other) {
            (_, Self::Missing) => {}
            (Self::Missing, other) => *self = other,
            (Self::Constant(own, _), Self::Constant(other, _)) if *own == other => {}
            _ => *self = Self::Varies,
        }
    }

    pub fn value(&self) -> Option<String> {
        match *self {
            // 5.45 as a 32-bit float is 5.449999809265137.
            Self::Constant(_, Some(own)) if own.fract() != 0.0 && f64::from(own as f32) == own => {
                Some((own as f32).to_string())
            }
            Self::Constant(ref text, _) => Some(text.clone()),
            _ => None,
        }
    }
}
