//! Import, through its public interface. Every file here is made up, but those of `exports` and
//! `cases`.

mod bad_input;
mod cases;
mod clocks;
mod containers;
mod damage;
mod exports;
mod fuzz;
mod instants;
mod intake;
mod left_out;
mod lows;
mod merging;
mod messages;
mod notes;
mod overlap;
mod people;
mod properties;
mod quantities;
mod saving;
mod sensors;
#[path = "../support/shared.rs"]
mod shared;
mod two_clocks;
mod units;
mod vendors;
mod zones;

use std::io::Cursor;

use jiff::civil::DateTime;
use jiff::{SignedDuration, ToSpan};
use lowcast::import::{ImportNote, ImportNoteKind, ImportOptions, Imported, Importer};
use lowcast::{Carbs, Error, Insulin, Record, Result};

fn import_with(options: ImportOptions, files: &[&[u8]]) -> Result<Imported> {
    let mut importer = Importer::new(options);
    for file in files {
        importer.add("file", Cursor::new(file))?;
    }
    importer.finish()
}

fn zoned(zone: &str) -> ImportOptions {
    let mut options = ImportOptions::default();
    options.time_zone = Some(zone.to_owned());
    options
}

fn merged(files: &[&str]) -> Imported {
    let files: Vec<_> = files.iter().map(|file| file.as_bytes()).collect();
    import_with(ImportOptions::default(), &files).unwrap()
}

fn import(file: impl AsRef<[u8]>) -> Imported {
    import_with(ImportOptions::default(), &[file.as_ref()]).unwrap()
}

fn refusal(file: impl AsRef<[u8]>) -> Error {
    import_with(ImportOptions::default(), &[file.as_ref()]).unwrap_err()
}

fn without_notes(record: &Record) -> Record {
    Record::new(record.readings().to_vec(), record.meals().to_vec(), record.doses().to_vec())
}

fn values(imported: &Imported) -> Vec<u16> {
    imported.record.readings().iter().map(|reading| reading.mg_dl).collect()
}

fn times(imported: &Imported) -> Vec<String> {
    imported.record.readings().iter().map(|reading| reading.time.to_string()).collect()
}

/// The elapsed minutes between readings.
fn steps(record: &Record) -> Vec<i64> {
    let pairs = record.readings().windows(2);
    pairs.map(|two| (two[1].time.elapsed_s() - two[0].time.elapsed_s()) / 60).collect()
}

fn meals(imported: &Imported) -> Vec<Option<Carbs>> {
    imported.record.meals().iter().map(|meal| meal.carbs).collect()
}

fn doses(imported: &Imported) -> Vec<(Insulin, Option<f32>)> {
    imported.record.doses().iter().map(|dose| (dose.insulin, dose.units)).collect()
}

fn note(imported: &Imported, kind: ImportNoteKind) -> &ImportNote {
    let note = imported.notes.iter().find(|note| note.kind == kind);
    note.unwrap_or_else(|| panic!("no {kind:?} among {:#?}", imported.notes))
}

/// A smooth curve in which no value is near the one an hour before.
fn curve(start: &str, minutes: i64, count: usize) -> Vec<(DateTime, u16)> {
    let times = start.parse::<DateTime>().unwrap().series(minutes.minutes());
    times.zip((0..count).map(|index| 60 + (index as u16 % 160).abs_diff(80) * 3)).collect()
}

/// The same readings on a clock that is moved by some hours just before the one at `from`.
fn shifted(mut rows: Vec<(DateTime, u16)>, from: usize, hours: i64) -> Vec<(DateTime, u16)> {
    rows[from..].iter_mut().for_each(|row| row.0 += SignedDuration::from_hours(hours));
    rows
}

/// Three days of a made-up person at five minutes, another for each seed.
fn person(seed: u64) -> Vec<(DateTime, u16)> {
    let record = lowcast::sample::record(seed, 3, lowcast::Moment::new(1_750_000_200, 0));
    let times = curve("2024-03-15T00:00", 5, 864).into_iter().map(|row| row.0);
    times.zip(record.readings().iter().map(|reading| reading.mg_dl)).collect()
}

fn table(rows: &[(DateTime, u16)]) -> String {
    let rows = rows.iter().map(|(time, value)| format!("{time},{value}\n"));
    format!("time,glucose\n{}", rows.collect::<String>())
}

/// A Nightscout entry, that many minutes after 2024-07-15 12:00 UTC, with more fields.
fn entry(minute: i64, sgv: u16, more: &str) -> String {
    format!("{{\"date\":{},\"sgv\":{sgv}{more}}}\n", 1_721_044_800_000 + minute * 60_000)
}

fn has_note(imported: &Imported, kind: ImportNoteKind) -> bool {
    imported.notes.iter().any(|note| note.kind == kind)
}

fn values_of(rows: &[(DateTime, u16)]) -> Vec<u16> {
    rows.iter().map(|row| row.1).collect()
}
