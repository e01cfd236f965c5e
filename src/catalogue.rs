//! A sentence before it has a language: the id of a message in `locales/`, and its arguments.

use std::borrow::Cow;

use fluent_bundle::{FluentArgs, FluentValue};

use crate::Language;

/// What to say.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    id: Cow<'static, str>,
    arguments: Vec<(&'static str, Argument)>,
}

/// What fills a message's variable.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Argument {
    /// Stays as it is in every language, and can select a variant.
    Text(String),
    /// Selects a plural form.
    Count(i64),
    /// A number written with a point, which becomes the language's own separator.
    Decimal(String),
    /// A phrase within the sentence.
    Phrase(Message),
    /// "a, b and c".
    List(Vec<Argument>),
}

impl Message {
    /// The message with that id.
    pub fn new(id: impl Into<Cow<'static, str>>) -> Self {
        Self { id: id.into(), arguments: Vec::new() }
    }

    /// Gives the variable `$name` its value.
    #[must_use]
    pub fn with(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.arguments.push((name, value.into()));
        self
    }

    /// The sentence; in English where the language lacks it.
    pub fn text(&self, language: Language) -> String {
        let text = self.written_in(language).or_else(|| self.written_in(Language::English));
        debug_assert!(text.is_some(), "locales/en has no message `{}`", self.id);
        text.unwrap_or_else(|| self.id.to_string())
    }

    fn written_in(&self, language: Language) -> Option<String> {
        let bundle = language.bundle()?;
        let pattern = bundle.get_message(&self.id)?.value()?;
        let arguments: FluentArgs =
            self.arguments.iter().map(|(name, value)| (*name, value.fluent(language))).collect();
        let mut faults = Vec::new();
        let text = bundle.format_pattern(pattern, Some(&arguments), &mut faults).into_owned();
        debug_assert!(faults.is_empty(), "`{}` in {}: {faults:?}", self.id, language.code());
        Some(text)
    }
}

impl Argument {
    /// `value` with exactly that many decimals.
    pub fn decimal(value: f64, decimals: usize) -> Self {
        Self::Decimal(format!("{value:.decimals$}"))
    }

    /// As it stands in a sentence.
    pub fn text(&self, language: Language) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Count(count) => count.to_string(),
            Self::Decimal(number) => {
                number.replace('.', &Message::new("decimal-separator").text(language))
            }
            Self::Phrase(message) => message.text(language),
            Self::List(items) => {
                let mut texts: Vec<String> = items.iter().map(|item| item.text(language)).collect();
                let last = texts.pop().unwrap_or_default();
                if texts.is_empty() {
                    return last;
                }
                let pair = Message::new("list-of-two").with("first", texts.join(", "));
                pair.with("second", last).text(language)
            }
        }
    }

    fn fluent(&self, language: Language) -> FluentValue<'static> {
        match self {
            Self::Count(count) => (*count).into(),
            _ => self.text(language).into(),
        }
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Phrase(message)
    }
}

macro_rules! counts {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Argument {
            fn from(count: $integer) -> Self {
                Self::Count(count.try_into().unwrap_or(i64::MAX))
            }
        }
    )*};
}
counts!(u8, u16, u32, u64, usize, i16, i32, i64);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_and_decimals_follow_the_language() {
        let list = Argument::List(vec![1.into(), Argument::decimal(2.5, 1), "x".into()]);
        assert_eq!(list.text(Language::English), "1, 2.5 and x");
        assert_eq!(list.text(Language::Spanish), "1, 2,5 y x");
    }

    #[test]
    fn text_from_a_file_is_not_read_as_fluent() {
        let message = Message::new("error-in-file").with("file", "{ $cause }").with("cause", "x");
        assert_eq!(message.text(Language::English), "{ $cause }: x");
    }
}
