//! Numbers and out-of-range markers, however a locale or a spreadsheet wrote them.

use super::script::ascii_digits;
use super::words::{self, Name};
use crate::glucose::{Unit, mg_dl_of};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glucose {
    Number(f32),
    Low,
    High,
}

impl Glucose {
    pub fn times(self, factor: f64) -> Self {
        match self {
            Self::Number(value) => Self::Number((f64::from(value) * factor) as f32),
            marker => marker,
        }
    }

    pub fn in_mg_dl(self, written: Unit) -> Self {
        match (self, written) {
            (Self::Number(value), Unit::MmolL) => Self::Number(mg_dl_of(value.into()) as f32),
            _ => self,
        }
    }
}

/// Empty, or one of the ways that programs write "nothing".
pub fn is_blank(cell: &str) -> bool {
    const NOTHING: [&str; 10] =
        ["-", "--", "---", "na", "n/a", "#n/a", "nan", "null", "none", "\\n"];
    cell.is_empty() || NOTHING.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// A cell that is a number and nothing else, with a decimal point or comma.
pub fn number(cell: &str) -> Option<f64> {
    let bytes = cell.as_bytes();
    if (1..16).contains(&bytes.len()) && bytes.iter().all(u8::is_ascii_digit) {
        return Some(bytes.iter().fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0')) as f64);
    }
    if bytes.first()?.is_ascii_alphabetic() {
        return None;
    }
    let parsed = cell.parse().or_else(|_| ascii_digits(cell).trim().replacen(',', ".", 1).parse());
    parsed.ok().filter(|value: &f64| value.is_finite())
}

/// A whole number, whose thousands may be set apart.
pub fn whole(cell: &str) -> Option<f64> {
    let marks = [',', '.', ' ', '\'', '\u{a0}', '\u{202f}'];
    match cell.rsplit_once(marks) {
        Some((_, last)) if last.len() == 3 => number(&cell.replace(marks, "")),
        _ => number(cell),
    }
}

/// A number that may have its unit after it, as `45,00grams`.
pub fn quantity(cell: &str) -> Option<f64> {
    number(cell).or_else(|| {
        let (amount, unit) = cell.split_at(cell.find(char::is_alphabetic)?);
        // `4. Mai` is what a spreadsheet leaves of 4.5.
        let is_unit =
            !unit.contains(|c: char| c.is_ascii_digit()) && !amount.trim_end().ends_with('.');
        number(amount.trim_end()).filter(|_| is_unit)
    })
}

pub fn glucose(cell: &str) -> Option<Glucose> {
    if let Some(value) = quantity(cell) {
        return Some(Glucose::Number(value as f32));
    }
    if cell.is_empty() {
        return None;
    }
    let name = Name::new(cell);
    match (cell.starts_with(['<', '≤']) || name.has(words::LOW), cell.starts_with(['>', '≥'])) {
        (true, _) => Some(Glucose::Low),
        (_, is_high) => (is_high || name.has(words::HIGH)).then_some(Glucose::High),
    }
    .filter(|_| !name.has(words::NOT_A_MARKER))
}
