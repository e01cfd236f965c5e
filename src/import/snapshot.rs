//! A record as compact bytes, to store or to pass between programs.
//!
//! The layout is `LOWCAST-RECORD`, a version byte, the readings, meals and doses, and the 64-bit
//! FNV-1a hash of all that. Each list is a count and then its items. Numbers are
//! zigzag LEB128, and times and glucose are differences from the item before.
//!
//! Version 2 has the same layout, and says that the times are Unix time although the first reading's
//! offset is 0. Version 3 is for a record with notes or marks. After the doses it has a 1 for what
//! version 2 says or else a 0, and the list of notes: each a time, a kind, a length and UTF-8.
//! A record is written in the lowest version that holds it, so that earlier releases can open it.

use super::errors;
use crate::note::{LONGEST_NOTE, NoteKind, one_line};
use crate::{Carbs, Dose, Insulin, Meal, Moment, Note, Reading, Record, Result};

const MAGIC: &[u8] = b"LOWCAST-RECORD";
const FIRST_VERSION: u8 = 1;
const UNIX_AT_ZERO_VERSION: u8 = 2;
const NOTES_VERSION: u8 = 3;
/// A kind is written as its place here.
const NOTE_KINDS: [NoteKind; 4] =
    [NoteKind::Words, NoteKind::Pressure, NoteKind::Deleted, NoteKind::Typed];
const CHECKSUM_BYTES: usize = 8;
/// About a thousand years either side of 1970, so that no later sum of times can overflow.
const FARTHEST_S: u64 = 1 << 35;

/// Writes a record in about four bytes a reading.
///
/// ```
/// use lowcast::import::{from_snapshot, to_snapshot};
/// use lowcast::{Moment, Reading, Record};
///
/// let record = Record::new(vec![Reading { time: Moment::new(0, 0), mg_dl: 95 }], vec![], vec![]);
/// assert_eq!(from_snapshot(&to_snapshot(&record))?, record);
/// # Ok::<(), lowcast::Error>(())
/// ```
pub fn to_snapshot(record: &Record) -> Vec<u8> {
    let starts_at_zero = record.readings().first().is_none_or(|first| first.time.offset_s() == 0);
    let is_unix_at_zero = starts_at_zero && record.is_on_unix_time();
    let notes = record.notes_of_every_kind();
    let version = match (notes.is_empty(), is_unix_at_zero) {
        (false, _) => NOTES_VERSION,
        (true, true) => UNIX_AT_ZERO_VERSION,
        (true, false) => FIRST_VERSION,
    };
    let mut out = Writer { bytes: [MAGIC, &[version]].concat(), last: Moment::new(0, 0) };
    let mut last_mg_dl = 0;
    out.number(record.readings().len() as i64);
    for reading in record.readings() {
        out.time(reading.time);
        out.number(i64::from(reading.mg_dl) - last_mg_dl);
        last_mg_dl = reading.mg_dl.into();
    }
    out.number(record.meals().len() as i64);
    for meal in record.meals() {
        match meal.carbs {
            None => out.event(meal.time, 0, None),
            Some(Carbs::Grams(grams)) => out.event(meal.time, 0, Some(grams)),
            Some(Carbs::Servings(servings)) => out.event(meal.time, 1, Some(servings)),
        }
    }
    out.number(record.doses().len() as i64);
    for dose in record.doses() {
        out.event(dose.time, i64::from(dose.insulin == Insulin::Long), dose.units);
    }
    if version == NOTES_VERSION {
        out.number(is_unix_at_zero.into());
        out.number(notes.len() as i64);
        for Note { time, text, kind } in notes {
            out.time(*time);
            out.number(NOTE_KINDS.iter().take_while(|other| *other != kind).count() as i64);
            out.number(text.len() as i64);
            out.bytes.extend(text.as_bytes());
        }
    }
    out.bytes.extend(checksum(&out.bytes));
    out.bytes
}

/// Reads what [`to_snapshot`] wrote. Fails with `DamagedFile` or `NewerFormat`.
pub fn from_snapshot(bytes: &[u8]) -> Result<Record> {
    let damaged = errors::damaged_snapshot;
    let (signed, stored) = bytes.split_last_chunk::<CHECKSUM_BYTES>().ok_or_else(damaged)?;
    let (&version, body) =
        signed.strip_prefix(MAGIC).and_then(<[u8]>::split_first).ok_or_else(damaged)?;
    if version > NOTES_VERSION {
        return Err(errors::newer_snapshot());
    }
    if checksum(signed) != *stored {
        return Err(damaged());
    }
    Reader { bytes: body, last: Moment::new(0, 0) }.record(version).ok_or_else(damaged)
}

fn checksum(bytes: &[u8]) -> [u8; CHECKSUM_BYTES] {
    let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, mix).to_le_bytes()
}

struct Writer {
    bytes: Vec<u8>,
    last: Moment,
}

impl Writer {
    fn number(&mut self, number: i64) {
        let mut rest = ((number << 1) ^ (number >> 63)) as u64;
        while rest >= 0x80 {
            self.bytes.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        self.bytes.push(rest as u8);
    }

    fn time(&mut self, time: Moment) {
        self.number(time.elapsed_s().wrapping_sub(self.last.elapsed_s()));
        self.number(i64::from(time.offset_s()) - i64::from(self.last.offset_s()));
        self.last = time;
    }

    /// `variant` is 1 for servings and for long insulin.
    fn event(&mut self, time: Moment, variant: i64, amount: Option<f32>) {
        self.time(time);
        self.number(2 * variant + i64::from(amount.is_some()));
        self.bytes.extend(amount.into_iter().flat_map(f32::to_le_bytes));
    }
}

struct Reader<'a> {
    bytes: &'a [u8],
    last: Moment,
}

impl Reader<'_> {
    fn record(mut self, version: u8) -> Option<Record> {
        let mut mg_dl = 0u16;
        let readings = self.list(|reader| {
            let time = reader.time()?;
            mg_dl = reader.number()?.checked_add(mg_dl.into())?.try_into().ok()?;
            Some(Reading { time, mg_dl })
        })?;
        let meals = self.list(|reader| {
            let (time, is_servings, amount) = reader.event()?;
            let carbs = amount.map(if is_servings { Carbs::Servings } else { Carbs::Grams });
            Some(Meal { time, carbs })
        })?;
        let doses = self.list(|reader| {
            let (time, is_long, units) = reader.event()?;
            Some(Dose {
                time,
                insulin: if is_long { Insulin::Long } else { Insulin::Rapid },
                units,
            })
        })?;
        let mut record = Record::new(readings, meals, doses);
        let mut is_unix = version == UNIX_AT_ZERO_VERSION;
        if version == NOTES_VERSION {
            is_unix = self.number()? == 1;
            record.set_notes(&self.list(Self::note)?);
        }
        self.bytes.is_empty().then(|| record.on_unix_time(is_unix))
    }

    fn note(&mut self) -> Option<Note> {
        let (time, kind) = (self.time()?, *NOTE_KINDS.get(usize::try_from(self.number()?).ok()?)?);
        let length = usize::try_from(self.number()?).ok()?;
        let text = one_line(str::from_utf8(self.bytes.split_off(..length)?).ok()?);
        (text.chars().count() <= LONGEST_NOTE).then_some(Note { time, text, kind })
    }

    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let count = self.number()?;
        // An item takes at least three bytes, so a false count reserves no more than a true one could.
        let mut items = Vec::with_capacity(count.clamp(0, self.bytes.len() as i64 / 3) as usize);
        for _ in 0..count {
            items.push(item(self)?);
        }
        Some(items)
    }

    fn number(&mut self) -> Option<i64> {
        let length = self.bytes.iter().take(10).position(|byte| byte & 0x80 == 0)? + 1;
        let digits = self.bytes.split_off(..length)?;
        let zigzag =
            digits.iter().rev().fold(0u64, |high, byte| high << 7 | u64::from(byte & 0x7f));
        Some((zigzag >> 1) as i64 ^ -((zigzag & 1) as i64))
    }

    fn time(&mut self) -> Option<Moment> {
        let elapsed_s = self.number()?.checked_add(self.last.elapsed_s())?;
        let offset_s = self.number()?.checked_add(self.last.offset_s().into())?;
        self.last = Moment::new(elapsed_s, offset_s.try_into().ok()?);
        (elapsed_s.unsigned_abs() < FARTHEST_S).then_some(self.last)
    }

    fn event(&mut self) -> Option<(Moment, bool, Option<f32>)> {
        let (time, tag) = (self.time()?, self.number().filter(|tag| (0..4).contains(tag))?);
        let amount = match tag % 2 {
            0 => None,
            _ => Some(f32::from_le_bytes(self.bytes.split_off(..4)?.try_into().ok()?)),
        };
        amount.is_none_or(f32::is_finite).then_some((time, tag >= 2, amount))
    }
}
