//! Numbers, dates and sentences in the reader's language and unit.

use serde::Serialize;

use crate::catalogue::{Argument, Message};
use crate::glucose::Unit;
use crate::moment::{DAY, HOUR, MINUTE};
use crate::{Language, Moment};

/// The catalogue's sentence with that id, and its variables, in a [`Voice`]'s language.
#[doc(hidden)]
#[macro_export]
macro_rules! __say {
    ($voice:expr, $id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::internal::catalogue::Message::new($id)$(.with(stringify!($name), $value))*.text($voice.language)
    };
}
pub use __say as say;

/// A reader's language and unit.
#[derive(Clone, Copy)]
pub struct Voice {
    /// Of words and numbers.
    pub language: Language,
    /// Of glucose.
    pub unit: Unit,
}

impl Voice {
    fn localise(self, number: &str) -> String {
        Argument::Decimal(number.replace('-', "−")).text(self.language)
    }

    /// With at most that many decimals.
    pub fn number(self, value: f64, decimals: i32) -> String {
        let scale = 10_f64.powi(decimals);
        // Adding zero turns −0 into 0.
        self.localise(&((value * scale).round() / scale + 0.0).to_string())
    }

    /// With at most that many decimals, and the sign.
    pub fn percent(self, percent: f64, decimals: i32) -> String {
        say!(self, "report-percent", number = self.number(percent, decimals))
    }

    /// In whole percent.
    pub fn share(self, part: usize, whole: usize) -> String {
        self.percent(100.0 * part as f64 / whole.max(1) as f64, 0)
    }

    /// In the unit, without its label.
    pub fn glucose_number(self, mg_dl: f64) -> String {
        self.localise(&self.unit.format(mg_dl))
    }

    /// In the unit, with its label.
    pub fn glucose(self, mg_dl: impl Into<f64>) -> String {
        format!("{}\u{a0}{}", self.glucose_number(mg_dl.into()), self.unit.label())
    }

    /// "45 min", "2 h" or "1 h 5 min".
    pub fn duration(self, minutes: u32) -> String {
        say!(self, "report-duration", hours = minutes / 60, minutes = minutes % 60)
    }

    /// As within a sentence.
    pub fn weekday(self, from_monday: usize) -> String {
        say!(self, "report-weekday", weekday = from_monday)
    }

    /// "15 May 2024", from days since 1970.
    pub fn date(self, day: i64) -> String {
        let date = Moment::new(day * DAY, 0).wall().date();
        let month = Message::new("report-month").with("month", i16::from(date.month()));
        say!(self, "report-date", day = i16::from(date.day()), month = month, year = date.year())
    }
}

/// A variant's name in JSON, which selects its variant in a message.
pub fn name_of(variant: impl Serialize) -> String {
    let value = serde_json::to_value(variant).unwrap_or_default();
    value.get("kind").unwrap_or(&value).as_str().unwrap_or_default().to_owned()
}

/// "07:05".
pub fn clock(time: Moment) -> String {
    let second = time.second_of_day();
    format!("{:02}:{:02}", second / HOUR, second % HOUR / MINUTE)
}

/// "07:00".
pub fn o_clock(hour: impl std::fmt::Display) -> String {
    format!("{hour:02}:00")
}

/// With a capital first letter.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
