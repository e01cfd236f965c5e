//! What the import said of many people: a few lines for the log, and all of it as a table.

use std::collections::BTreeMap;

use anyhow::{Error, Result, bail};
use log::Level;
use lowcast::import::{ImportNote, ImportNoteKind};
use lowcast::{ErrorKind, Language};

use super::{Entry, head_count};
use crate::tables::{Table, Texts};

pub const ALL_NOTES: &str = "`lowcast metrics DATA --notes FILE` lists everyone's notes.";

pub struct Note {
    person: String,
    /// `None` where the whole person is left out.
    kind: Option<ImportNoteKind>,
    file: Option<String>,
    count: Option<usize>,
    text: String,
}

impl Note {
    pub fn of(entry: &Entry, note: &ImportNote) -> Self {
        Self {
            person: entry.name.clone(),
            kind: Some(note.kind),
            file: note.file.clone().filter(|file| *file != entry.name),
            count: Some(note.count),
            text: note.message(Language::English).to_owned(),
        }
    }

    /// Fails where the fault is the machine's, and not in the person's data.
    pub fn of_refusal(entry: &Entry, error: Error) -> Result<Self> {
        if error.chain().any(|cause| cause.is::<std::io::Error>()) {
            return Err(error.context(format!("reading {}", entry.name)));
        }
        let answer = match error.downcast_ref().map(lowcast::Error::kind) {
            Some(ErrorKind::UnitNeeded) => " Give --unit, or data.layout.unit in a config.",
            Some(ErrorKind::TimeZoneNeeded) => " Give --tz, or data.layout.tz in a config.",
            Some(ErrorKind::DateOrderNeeded) => {
                " Give --date-order, or data.layout.date_order in a config."
            }
            _ => "",
        };
        let text = format!("{error:#}{answer}");
        let text = text.strip_prefix(&format!("{}: ", entry.name)).unwrap_or(&text).to_owned();
        Ok(Self { person: entry.name.clone(), kind: None, file: None, count: None, text })
    }

    fn level(&self) -> Option<Level> {
        use ImportNoteKind::*;
        match self.kind {
            Some(Read) => None,
            Some(
                UnitInferred | OutOfRange | PassesInferred | ClockChange | TimeZone | NotADose,
            ) => Some(Level::Info),
            _ => Some(Level::Warn),
        }
    }
}

/// Logs a line for each kind of note, and says whether any was a warning. Fails if nobody is left.
pub fn summarise(notes: &[Note], people_left: usize) -> Result<bool> {
    let mut kinds = BTreeMap::<_, Vec<&Note>>::new();
    notes.iter().for_each(|note| kinds.entry(note.kind).or_default().push(note));
    let mut has_warned = false;
    for mut alike in kinds.into_values() {
        alike.dedup_by_key(|note| &note.person);
        let first @ Note { person, text, kind, .. } = alike[0];
        let Some(level) = first.level() else { continue };
        let who = match alike.len() - 1 {
            0 => person.clone(),
            others => format!("{person} (and {} more with such a note)", others),
        };
        match kind {
            None if people_left == 0 => bail!("nobody can be read. {who}: {text}"),
            None => log::warn!("Left out altogether: {}. {who}: {text}", head_count(alike.len())),
            Some(_) => log::log!(level, "{who}: {text}"),
        }
        has_warned |= level == Level::Warn;
    }
    Ok(has_warned)
}

pub fn table(notes: &[Note]) -> Table {
    let kind = |note: &Note| match serde_json::json!(note.kind) {
        serde_json::Value::String(name) => Some(name),
        _ => Some("person_left_out".to_owned()),
    };
    Table::default()
        .with("id", Texts::from_iter(notes.iter().map(|note| Some(&note.person))))
        .with("kind", Texts::from_iter(notes.iter().map(kind)))
        .with("count", Vec::from_iter(notes.iter().map(|note| note.count.map(|own| own as i64))))
        .with("file", Texts::from_iter(notes.iter().map(|note| note.file.as_ref())))
        .with("note", Texts::from_iter(notes.iter().map(|note| Some(&note.text))))
}
