//! File bytes to a [`Record`].
//!
//! `bytes` unpacks and decodes a file, one of the `formats` fills a `Sheet` with what is written
//! in it, `Source` settles the date order and unit, `time` puts every source on one steady clock,
//! and `merge` removes what is there twice.

mod bytes;
mod cells;
mod errors;
mod formats;
mod limits;
mod merge;
mod note;
mod sheet;
mod snapshot;
mod source;
mod time;
mod units;

use std::io::{Read, Seek};

use serde::{Deserialize, Serialize};

pub use note::{ImportNote, ImportNoteKind};
pub use snapshot::{from_snapshot, to_snapshot};

use crate::glucose::Unit;
use crate::{Record, Result};
use source::Source;

/// Whether 01/02/2024 is the first of February or the second of January.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// Answers to the questions that a file can leave open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ImportOptions {
    /// The person's zone, as `Europe/Madrid`, `UTC` or `+04:00`. It overrides any in the files.
    pub time_zone: Option<String>,
    /// The zone in which to show UTC times where neither `time_zone` nor a file gives one.
    pub fallback_time_zone: Option<String>,
    /// The unit of a file whose header and values do not tell it.
    pub unit: Option<Unit>,
    /// The order of a file whose dates can all be read both ways.
    pub date_order: Option<DateOrder>,
}

/// What came of one person's files.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Imported {
    /// Holds at least one reading.
    pub record: Record,
    /// What was read, and what was left out and why.
    pub notes: Vec<ImportNote>,
    /// The unit that most of the readings were written in.
    pub unit: Unit,
}

/// Reads one person's files, of any formats, into one record.
///
/// ```
/// use std::io::Cursor;
///
/// use lowcast::import::{ImportOptions, Importer};
///
/// let file = "time;glucose\n2024-03-01 08:00;5,5\n2024-03-01 08:05;Low\n";
/// let mut importer = Importer::new(ImportOptions::default());
/// importer.add("march.csv", Cursor::new(file))?;
/// let record = importer.finish()?.record;
/// assert_eq!(record.readings()[0].mg_dl, 99);
/// assert_eq!(record.readings()[1].mg_dl, lowcast::glucose::LOW_MARKER);
/// # Ok::<(), lowcast::Error>(())
/// ```
#[derive(Debug)]
pub struct Importer {
    options: ImportOptions,
    sources: Vec<Source>,
    records: Vec<Record>,
    notes: Vec<ImportNote>,
}

impl Importer {
    pub fn new(options: ImportOptions) -> Self {
        Self { options, sources: Vec::new(), records: Vec::new(), notes: Vec::new() }
    }

    /// Reads a file, whose format is told by its content. After an error the importer is as it
    /// was. `DateOrderNeeded` and `UnitNeeded` are questions that [`ImportOptions`] answers.
    pub fn add(&mut self, name: &str, mut file: impl Read + Seek) -> Result<()> {
        self.add_any(name, &mut file)
    }

    fn add_any(&mut self, name: &str, file: &mut dyn bytes::File) -> Result<()> {
        let held = self.sources.iter().map(Source::len).sum();
        let contents = bytes::read(name, file, held)?;
        self.sources.extend(source::settle(contents.sheets, &self.options)?);
        self.notes.extend(contents.passed_over.notes(Some(name)));
        Ok(())
    }

    /// Adds a record imported earlier. What the files repeat of it is counted once.
    pub fn add_record(&mut self, record: Record) {
        self.records.push(record);
    }

    /// Merges everything added. Fails with `NoReadings`, or with the question `TimeZoneNeeded`.
    pub fn finish(mut self) -> Result<Imported> {
        let zones = time::zone::Zones::new(&self.options, &self.sources)?;
        if let ([], [record]) = (&self.sources[..], &self.records[..])
            && !record.readings().is_empty()
        {
            let record = self.records.remove(0);
            return Ok(Imported { record, notes: self.notes, unit: Unit::default() });
        }
        // Stored records go first, so that a later export changes nothing that they hold.
        let mut sources: Vec<_> = self.records.iter().map(Source::from_record).collect();
        sources.append(&mut self.sources);
        let unit = units::most_used(&sources);
        let (timeline, clock_notes) = time::timeline::build(&mut sources, &zones)?;
        let record = merge::merge(&mut sources, &timeline);
        if record.readings().is_empty() {
            return Err(errors::no_readings(&sources));
        }
        let mut notes: Vec<_> = sources.iter().flat_map(Source::notes).collect();
        // An archive's many empty tables are not worth a line each.
        notes.retain(|note| note.count > 0);
        notes.extend(self.notes.into_iter().chain(clock_notes));
        Ok(Imported { record, notes, unit })
    }
}
