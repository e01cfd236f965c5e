//! Making records: from files, from a snapshot, or made up.

use std::io::{self, BufReader, Read, Seek, SeekFrom};

use js_sys::Uint8Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::boundary::{settings, to_js};
use crate::catalogue::Message;
use crate::glucose::Unit;
use crate::import::{self, ImportNote, Importer};
use crate::note::NoteKind;
use crate::{Error, ErrorKind, Moment, Record, Result, sample};

/// Each read of a `File` is a round trip to the browser's own process.
const CHUNK: usize = 1 << 20;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "{ name: string; size: number; \
        slice(start: number, end: number): Uint8Array }")]
    pub type Source;
    #[wasm_bindgen(method, getter)]
    fn name(this: &Source) -> String;
    #[wasm_bindgen(method, getter)]
    fn size(this: &Source) -> f64;
    #[wasm_bindgen(method, catch)]
    fn slice(this: &Source, start: f64, end: f64) -> std::result::Result<Uint8Array, JsValue>;
}

/// Reads a file piece by piece, so that one of gigabytes never sits in memory.
struct SourceReader {
    source: Source,
    size: u64,
    position: u64,
}

impl Read for SourceReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let wanted = self.size.saturating_sub(self.position).min(buffer.len() as u64);
        if wanted == 0 {
            return Ok(0);
        }
        let piece = (self.source.slice(self.position as f64, (self.position + wanted) as f64).ok())
            .filter(|piece| u64::from(piece.length()) == wanted)
            .ok_or_else(|| io::Error::from(io::ErrorKind::NotFound))?;
        piece.copy_to(&mut buffer[..wanted as usize]);
        self.position += wanted;
        Ok(wanted as usize)
    }
}

impl Seek for SourceReader {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
            SeekFrom::End(offset) => self.size.checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}

/// One person's readings, meals, doses and notes, as plain data that can be posted to a worker or
/// stored.
#[derive(Serialize, Tsify)]
pub struct GlucoseRecord {
    /// The whole record, in a versioned format that `restoreRecord` reads.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    bytes: Uint8Array,
    /// How many sensor readings it holds.
    readings: usize,
    first: Moment,
    last: Moment,
    /// How many notes it holds, if any.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    notes: Option<usize>,
    /// How many lows are marked as pressure on the sensor, if any.
    #[tsify(optional)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pressure_marks: Option<usize>,
}

impl GlucoseRecord {
    pub(super) fn of(record: &Record) -> Result<Self> {
        let readings = record.readings();
        let (first, last) = (readings.first().zip(readings.last())).ok_or_else(|| {
            Error::of(ErrorKind::NoReadings, Message::new("package-error-empty-record"))
        })?;
        let bytes = import::to_snapshot(record).as_slice().into();
        let [notes, pressure_marks] =
            [record.notes().count(), record.notes_of(NoteKind::Pressure).count()]
                .map(|count| Some(count).filter(|&count| count > 0));
        let (first, last) = (first.time, last.time);
        Ok(Self { bytes, readings: readings.len(), first, last, notes, pressure_marks })
    }
}

#[derive(Serialize, Tsify)]
pub struct Imported {
    record: GlucoseRecord,
    /// What was read from each file, and what was left out.
    notes: Vec<ImportNote>,
    /// The unit that the files were in.
    unit: Unit,
}

#[wasm_bindgen]
pub fn read(sources: Vec<Source>, options: &str, earlier: Option<Vec<u8>>) -> Result<Ts<Imported>> {
    let mut importer = Importer::new(settings(options)?);
    if let Some(earlier) = earlier {
        importer.add_record(import::from_snapshot(&earlier)?);
    }
    for source in sources {
        let (name, size) = (source.name(), source.size() as u64);
        let reader = SourceReader { source, size, position: 0 };
        importer.add(&name, BufReader::with_capacity(CHUNK, reader))?;
    }
    let import::Imported { record, notes, unit, .. } = importer.finish()?;
    to_js(&Imported { record: GlucoseRecord::of(&record)?, notes, unit })
}

/// After `read` has trapped, fails with the cause if that was a damaged workbook.
#[wasm_bindgen]
pub fn explain_trap() -> Result<()> {
    import::interrupted_workbook().map_or(Ok(()), Err)
}

#[wasm_bindgen]
pub fn merge(records: Vec<Uint8Array>) -> Result<Ts<GlucoseRecord>> {
    let mut importer = Importer::new(import::ImportOptions::default());
    for record in records {
        importer.add_record(import::from_snapshot(&record.to_vec())?);
    }
    to_js(&GlucoseRecord::of(&importer.finish()?.record)?)
}

#[wasm_bindgen]
pub fn restore(record: &[u8]) -> Result<Ts<GlucoseRecord>> {
    to_js(&GlucoseRecord::of(&import::from_snapshot(record)?)?)
}

#[wasm_bindgen]
pub fn sample(seed: u32, days: u32, end_s: f64, offset_s: i32) -> Result<Ts<GlucoseRecord>> {
    let end = Moment::new(end_s as i64, offset_s);
    to_js(&GlucoseRecord::of(&sample::record(seed.into(), days, end))?)
}
