use std::fmt;

use serde::Serialize;

use crate::Language;

pub type Result<T> = std::result::Result<T, Error>;

/// What went wrong, for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ErrorKind {
    EmptyFile,
    /// Binary, or text in no format that Lowcast reads.
    UnknownFormat,
    /// A known format, cut short or corrupt.
    DamagedFile,
    NoReadings,
    /// The file does not tell whether the day or the month comes first.
    DateOrderNeeded,
    /// The file does not tell whether it is in mg/dL or mmol/L.
    UnitNeeded,
    /// The file's times are UTC, and nothing tells the person's zone.
    TimeZoneNeeded,
    TooLarge,
    TooLittleData,
    InvalidSetting,
    DamagedModel,
    /// A model file or stored record written by a later release.
    NewerFormat,
    /// The processor or GPU failed to run a network.
    Device,
}

/// The crate's one error: a kind, and a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    english: String,
    spanish: Option<String>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, english: impl Into<String>) -> Self {
        Self { kind, english: english.into(), spanish: None }
    }

    /// Adds the Spanish sentence, which every error that a patient can meet has.
    pub(crate) fn spanish(mut self, spanish: impl Into<String>) -> Self {
        self.spanish = Some(spanish.into());
        self
    }

    /// Names the file that the error is about.
    pub(crate) fn in_file(self, name: &str) -> Self {
        Self {
            kind: self.kind,
            english: format!("{name}: {}", self.english),
            spanish: self.spanish.map(|spanish| format!("{name}: {spanish}")),
        }
    }

    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub fn message(&self, language: Language) -> &str {
        match (language, &self.spanish) {
            (Language::Spanish, Some(spanish)) => spanish,
            _ => &self.english,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.english)
    }
}

impl std::error::Error for Error {}
