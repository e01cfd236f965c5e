//! What the import said of many people: a few lines for the log, and all of it as a table.

use std::collections::BTreeMap;

use anyhow::{Error, Result, bail};
use log::Level;
use lowcast::import::{ImportNote, ImportNoteKind};
use lowcast::{Dose, ErrorKind, Language};

use super::{Entry, head_count};
use crate::tables::{Table, Texts};

pub const ALL_NOTES: &str = "`lowcast metrics DATA --notes FILE` lists everyone's notes.";

/// In units. A rate of 0.7 an hour, in five-minute rows, adds up to this.
const MOST_DAILY_BASAL: f32 = 200.0;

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

    /// A rate, or a dose that is repeated in every row, adds up to more than anyone takes.
    pub fn of_implausible_basal(entry: &Entry, pumped: &[Dose]) -> Option<Self> {
        let day = |dose: &Dose| dose.time.wall_s().div_euclid(86_400);
        let days = pumped.chunk_by(|a, b| day(a) == day(b)).count();
        let daily = pumped.iter().filter_map(|dose| dose.units).sum::<f32>() / days as f32;
        (daily > MOST_DAILY_BASAL).then(|| Self {
            person: entry.name.clone(),
            kind: Some(ImportNoteKind::ImpossibleValue),
            file: None,
            count: Some(pumped.len()),
            text: format!(
                "Basal insulin left out because it adds up to {daily:.0} units a day. Each row must \
                 hold the units that were given, and not a rate."
            ),
        })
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
    use ImportNoteKind::{TimeZone, UnitCorrected, UnitInferred};
    let mut kinds = BTreeMap::<_, Vec<&Note>>::new();
    for note in notes {
        // These name a unit or a zone, which is not true of someone whose note names another.
        let names_one = matches!(note.kind, Some(UnitInferred | UnitCorrected | TimeZone));
        let words = note.text.split([':', '(']).next().filter(|_| names_one);
        kinds.entry((note.kind, words)).or_default().push(note);
    }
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
