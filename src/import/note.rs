//! The import note: what was read, and what was left out and why.

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

use crate::Language;
use crate::catalogue::Message;

/// What an [`ImportNote`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ImportNoteKind {
    /// The format and what it held; the count is of readings, meals and doses before merging.
    Read,
    /// The header names one unit and the values are plainly in the other.
    UnitCorrected,
    /// No header names the unit, and the values tell it.
    UnitInferred,
    /// A spreadsheet had swapped the day and month of some dates.
    DatesRepaired,
    /// Low and High markers, which are kept as 39 and 401 mg/dL.
    OutOfRange,
    /// A repeated hour whose two passes were told apart by their values.
    PassesInferred,
    /// The wall clock was put back or forward.
    ClockChange,
    /// UTC times are shown in the zone that the options or a file gave.
    TimeZone,
    /// UTC times are shown in the fallback zone.
    FallbackTimeZone,
    /// A file names a zone that does not exist.
    UnknownTimeZone,
    /// Rows with no date and time.
    UnreadableTime,
    /// Values that are not numbers.
    UnreadableValue,
    /// Values that no sensor, meal or dose has.
    ImpossibleValue,
    /// Codes that a sensor or its uploader writes in place of a reading.
    StatusCode,
    /// The file ends in the middle of a row.
    CutShort,
    /// Scans, finger pricks, calibrations and alert thresholds.
    NotSensor,
    /// Rows that the publisher of a data set filled in between readings.
    Interpolated,
    /// A pump's background insulin, or a day's total.
    NotADose,
    /// What was there twice, and is counted once.
    Duplicate,
    /// Readings that differ from another at almost the same time.
    Overlap,
    /// Rows and cells that are no sensor reading, meal or dose, such as alarms.
    OtherRows,
    /// Files of an archive, or sheets of a workbook, that hold none either.
    OtherFiles,
    /// The options, the files and the device disagree about the clock by an hour or more.
    TimeZoneConflict,
    /// Rows that look like a meal or a dose and give no amount.
    NoAmount,
    /// Values read as glucose although nothing in their file names glucose or a unit. They could
    /// as well be a pulse, so a program that can ask the person should.
    UnnamedValues,
    /// The person's own notes, which are kept with the record.
    Notes,
}

/// One sentence of the import note.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ImportNote {
    /// `None` where the note is about the whole record.
    pub file: Option<String>,
    /// What it is about.
    pub kind: ImportNoteKind,
    /// How many rows or values it is about.
    pub count: usize,
    /// The first few lines concerned, counted from 1.
    pub lines: Vec<u32>,
    /// The sentence in English.
    pub english: String,
    /// The sentence in Spanish.
    pub spanish: String,
    /// The sentence in each language that was loaded when the files were read.
    #[cfg_attr(not(target_arch = "wasm32"), serde(skip))]
    #[cfg_attr(
        target_arch = "wasm32",
        tsify(type = "{ en: string; es: string } & Partial<Record<Language, string>>")
    )]
    messages: Sentences,
}

impl ImportNote {
    pub(super) fn new(kind: ImportNoteKind, count: usize, message: Message) -> Self {
        let texts = Language::ALL.iter().map(|&language| message.text(language)).collect();
        let messages = Sentences { message, texts };
        let [english, spanish] =
            [Language::English, Language::Spanish].map(|language| messages.get(language).into());
        Self { file: None, kind, count, lines: Vec::new(), english, spanish, messages }
    }

    /// The sentence, without the file's name.
    pub fn message(&self, language: Language) -> &str {
        self.messages.get(language)
    }

    pub(super) fn into_message(self) -> Message {
        self.messages.message
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Sentences {
    message: Message,
    /// In the order of [`Language::ALL`].
    texts: Vec<String>,
}

impl Sentences {
    fn get(&self, language: Language) -> &str {
        &self.texts[language as usize]
    }
}

/// As a struct, which JavaScript gets as a plain object where it would get a map as a `Map`.
impl Serialize for Sentences {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let loaded = || Language::ALL.iter().filter(|language| language.bundle().is_some());
        let mut fields = serializer.serialize_struct("Sentences", loaded().count())?;
        for &language in loaded() {
            fields.serialize_field(language.code(), self.get(language))?;
        }
        fields.end()
    }
}
