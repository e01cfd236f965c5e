//! Takes files through every step, from their bytes to one record.

use std::io::{Read, Seek};

use super::containers::File;
use super::joining::{self, Zones};
use super::note::ImportNote;
use super::options::ImportOptions;
use super::sheets::Sheet;
use super::sources::{self, Source};
use super::{errors, reading};
use crate::glucose::Unit;
use crate::{Error, Record, Result};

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
#[derive(Debug)]
pub struct Importer {
    options: ImportOptions,
    sources: Vec<Source>,
    records: Vec<Record>,
    notes: Vec<ImportNote>,
}

impl Importer {
    /// An importer that has no files yet.
    pub fn new(options: ImportOptions) -> Self {
        Self { options, sources: Vec::new(), records: Vec::new(), notes: Vec::new() }
    }

    /// Reads a file, whose format is told by its content. After an error the importer is as it
    /// was. `DateOrderNeeded` and `UnitNeeded` are questions that [`ImportOptions`] answers.
    pub fn add(&mut self, name: &str, mut file: impl Read + Seek) -> Result<()> {
        self.add_any(name, &mut file)
    }

    fn add_any(&mut self, name: &str, file: &mut dyn File) -> Result<()> {
        let held = self.sources.iter().map(|source| source.len() + source.texts.len()).sum();
        let contents = reading::read(name, file, held)?;
        self.sources.extend(sources::settle(contents.sheets, &self.options)?);
        self.notes.extend(contents.passed_over.notes(Some(name)));
        Ok(())
    }

    pub(super) fn add_sheet(&mut self, sheet: Sheet) -> Result<()> {
        self.sources.extend(sources::settle(vec![sheet], &self.options)?);
        Ok(())
    }

    /// Adds a record imported earlier. What the files repeat of it is counted once.
    pub fn add_record(&mut self, record: Record) {
        self.records.push(record);
    }

    /// Merges everything added. Fails with `NoReadings`, or with the question `TimeZoneNeeded`.
    pub fn finish(mut self) -> Result<Imported> {
        let zones = Zones::new(&self.options, &self.sources)?;
        if let ([], [record]) = (&self.sources[..], &self.records[..])
            && !record.readings().is_empty()
        {
            let record = self.records.remove(0);
            return Ok(Imported { record, notes: self.notes, unit: Unit::default() });
        }
        // Stored records go first, so that a later export changes nothing that they hold.
        let stored = |record| Source::from_record(record, &self.sources);
        let mut sources: Vec<_> = self.records.iter().map(stored).collect();
        sources.append(&mut self.sources);
        sources::leave_out_strays(&mut sources);
        let unit = sources::commonest_unit(&sources);
        let (timeline, clock_notes) = joining::one_clock(&mut sources, zones)?;
        let record = joining::merge(&mut sources, &timeline);
        if record.readings().is_empty() {
            return Err(no_readings(&sources));
        }
        let mut notes: Vec<_> = sources.iter().flat_map(Source::notes).collect();
        // An archive's many empty tables are not worth a line each.
        notes.retain(|note| note.count > 0);
        notes.extend(self.notes.into_iter().chain(clock_notes));
        Ok(Imported { record, notes, unit })
    }
}

/// Says what the files held instead.
fn no_readings(sources: &[Source]) -> Error {
    let has_meter = sources.iter().any(|source| source.tally.has_meter_values());
    let has_only_notes = sources.iter().all(|it| it.len() == 0 && !it.texts.is_empty());
    let first = match (has_meter, has_only_notes && !sources.is_empty()) {
        (true, _) => "import-only-finger-pricks",
        (false, true) => "import-only-notes",
        (false, false) => "import-no-readings",
    };
    let notes = sources.iter().flat_map(Source::notes).take(4).map(ImportNote::into_message);
    let error = errors::no_readings(first, notes);
    match sources.first().and_then(|source| source.file.as_deref()) {
        Some(file) if sources.iter().all(|s| s.file.as_deref() == Some(file)) => {
            error.in_file(file)
        }
        _ => error,
    }
}
