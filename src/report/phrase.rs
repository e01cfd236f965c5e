//! A sentence that is composed, but has no language or unit yet. The command says it with a
//! [`Voice`]; the page is handed it as it is, and says it with the browser's own number formats.

use serde::Serialize;

use super::voice::{Voice, clock};
use crate::Moment;
use crate::catalogue::{Argument, Message};
use crate::glucose::{HIGH_MARKER, LOW_MARKER};

/// The id of a message in the shared part of `locales`, and its variables.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Phrase {
    id: String,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "[string, PhraseValue][]"))]
    values: Vec<(&'static str, Value)>,
}

/// What fills a variable.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "PhraseValue"))]
#[serde(tag = "kind", content = "value", rename_all = "snake_case")]
pub enum Value {
    /// Stays as it is, and can select a variant.
    Text(String),
    /// Selects a plural form.
    Count(u32),
    /// With one decimal.
    Decimal(f64),
    /// An amount of glucose, in mg/dL.
    Glucose(u16),
    /// The same from a sensor, which may be off its scale.
    Reading(u16),
    /// From 0 to 1.
    Chance(f32),
    /// A length of time.
    Minutes(u32),
    /// The time of day.
    Clock(Moment),
    /// A phrase within the sentence.
    Phrase(Phrase),
}

impl Phrase {
    /// The message with that id.
    pub fn new(id: impl Into<String>) -> Self {
        Self { id: id.into(), values: Vec::new() }
    }

    /// Gives the variable `$name` its value.
    #[must_use]
    pub fn with(mut self, name: &'static str, value: Value) -> Self {
        self.values.push((name, value));
        self
    }
}

impl Voice {
    /// In this language and unit.
    pub fn say(self, phrase: &Phrase) -> String {
        let add = |message: Message, (name, value): &(&'static str, Value)| {
            message.with(name, self.argument(value))
        };
        phrase.values.iter().fold(Message::new(phrase.id.clone()), add).text(self.language)
    }

    /// Never 0% or 100%, which no forecast can promise.
    pub fn chance(self, probability: f32) -> String {
        match probability {
            ..0.01 => format!("<{}", self.percent(1.0, 0)),
            0.99.. => format!(">{}", self.percent(99.0, 0)),
            _ => self.percent(100.0 * f64::from(probability), 0),
        }
    }

    /// A reading, or what is known of one that was off the sensor's scale.
    pub fn reading(self, mg_dl: u16) -> String {
        match mg_dl {
            LOW_MARKER => format!("<{}", self.glucose(LOW_MARKER + 1)),
            HIGH_MARKER => format!(">{}", self.glucose(HIGH_MARKER - 1)),
            _ => self.glucose(mg_dl),
        }
    }

    fn argument(self, value: &Value) -> Argument {
        match *value {
            Value::Text(ref text) => text.as_str().into(),
            Value::Count(count) => count.into(),
            Value::Decimal(number) => Argument::decimal(number, 1),
            Value::Glucose(mg_dl) => self.glucose(mg_dl).into(),
            Value::Reading(mg_dl) => self.reading(mg_dl).into(),
            Value::Chance(probability) => self.chance(probability).into(),
            Value::Minutes(minutes) => self.duration(minutes).into(),
            Value::Clock(time) => clock(time).into(),
            Value::Phrase(ref phrase) => self.say(phrase).into(),
        }
    }
}
