use std::fmt;
use std::sync::OnceLock;

use serde::Serialize;

use crate::Language;
use crate::catalogue::Message;

/// The crate's result.
pub type Result<T> = std::result::Result<T, Error>;

/// What went wrong, for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The file holds nothing.
    EmptyFile,
    /// Binary, or text in no format that Lowcast reads.
    UnknownFormat,
    /// A known format, cut short or corrupt.
    DamagedFile,
    /// There is no sensor reading in what was given.
    NoReadings,
    /// The file does not tell whether the day or the month comes first.
    DateOrderNeeded,
    /// The file does not tell whether it is in mg/dL or mmol/L.
    UnitNeeded,
    /// The file's times are UTC, and nothing tells the person's zone.
    TimeZoneNeeded,
    /// Past a stated limit.
    TooLarge,
    /// Too few readings for what was asked.
    TooLittleData,
    /// An option or an address is out of range, or cannot be read.
    InvalidSetting,
    /// A model file or a fit is corrupt, or does not match its own header.
    DamagedModel,
    /// A model file or stored record written by a later release.
    NewerFormat,
    /// The processor or GPU failed to run a network.
    Device,
}

/// The crate's one error: a kind, and a sentence that names the cause.
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    message: Message,
    /// In the order of [`Language::ALL`], written when first asked for.
    sentences: OnceLock<Vec<String>>,
}

impl Error {
    pub(crate) fn of(kind: ErrorKind, message: Message) -> Self {
        Self { kind, message, sentences: OnceLock::new() }
    }

    /// Names the file that the error is about.
    pub(crate) fn in_file(self, name: &str) -> Self {
        let message = Message::new("error-in-file").with("file", name).with("cause", self.message);
        Self::of(self.kind, message)
    }

    /// The sentence, to be part of another.
    pub(crate) fn into_message(self) -> Message {
        self.message
    }

    /// What went wrong, for a program.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What went wrong, for a person.
    pub fn message(&self, language: Language) -> &str {
        let write = || Language::ALL.iter().map(|&each| self.message.text(each)).collect();
        &self.sentences.get_or_init(write)[language as usize]
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind && self.message == other.message
    }
}

impl Eq for Error {}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?}: {self}", self.kind)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.message(Language::English))
    }
}

impl std::error::Error for Error {}
