//! What a format's reader fills: one table's contents as written, before the date order, the unit
//! and the clock are settled.

use std::collections::BTreeMap;

use super::format::Format;
use super::groups::Groups;
use super::named_zone::{NamedZone, Namer};
use crate::glucose::{LOW_MARKER, Unit};
use crate::import::cells::number::{self, Glucose};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::Name;
use crate::import::cells::zone;
use crate::import::limits;
use crate::import::remarks::{self, Remark, Tally};
use crate::note::{LONGEST_NOTE, NoteKind, one_line};
use crate::{Carbs, Insulin};

const MOST_GRAMS: f32 = 1_000.0;
const MOST_UNITS: f32 = 500.0;
/// Dexcom's receivers send codes up to this in place of a reading.
const HIGHEST_STATUS_CODE: f32 = 12.0;
/// More than anyone's profiles have; it bounds the work on a file that is made of them.
const MOST_ZONES: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    Meal(Option<Carbs>),
    Dose(Insulin, Option<f32>),
    /// With the place of its text among the table's.
    Note(NoteKind, u32),
}

/// What a row's label makes of a value, other than a reading.
#[derive(Clone, Copy, Debug)]
pub enum Logged {
    Meal(fn(f32) -> Carbs),
    Dose(Insulin),
    LeftOut(&'static Remark),
}

/// Where a row came from.
#[derive(Clone, Copy, Debug, Default)]
pub struct Origin {
    pub line: u32,
    /// Tells one device's rows from another's, without keeping its serial number.
    pub device: u32,
    /// Seconds on the transmitter's own clock, or 0.
    pub counter: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct Entry<T> {
    pub stamp: Stamp,
    pub origin: Origin,
    pub value: T,
}

/// What a file says of the unit of its numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scale {
    Unstated,
    /// A header's word, to be checked against the values.
    Stated(Unit),
    /// The numbers are mg/dL for certain; the person's own unit may be known too.
    MgDl(Option<Unit>),
}

impl From<Option<Unit>> for Scale {
    fn from(unit: Option<Unit>) -> Self {
        unit.map_or(Self::Unstated, Self::Stated)
    }
}

/// What a file says of values that it does not call a sensor's, so that their rhythm must tell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Evidence {
    /// They are given as glucose, or as all that the table has.
    Glucose,
    /// They stand in a log, among meals and doses.
    Logged,
}

/// What an uploader's name says of its values under 39 mg/dL, some of which may be codes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Uploader {
    /// It reads a Dexcom, which has no such values.
    OfDexcom,
    /// It passes on whatever a Libre gives, and has no codes of its own.
    OfLibre,
    Unknown,
}

/// What a table calls its values.
#[derive(Clone, Debug, PartialEq)]
pub enum Naming {
    /// Glucose, or one of its units.
    Glucose,
    Nothing,
    /// Another quantity, in these words.
    Other(String),
}

#[derive(Debug)]
pub struct Sheet {
    pub file: String,
    pub format: &'static Format,
    pub scale: Scale,
    pub naming: Naming,
    /// A hash of the device whose clock the table is on, where a file has tables of several.
    pub clock_owner: u32,
    pub groups: Groups,
    pub zones: Vec<NamedZone>,
    /// The devices that are not known to be sensors.
    pub unproven: BTreeMap<u32, Evidence>,
    /// The devices that are uploaders, and have sent a value under 39 mg/dL.
    pub uploaders: BTreeMap<u32, Uploader>,
    pub readings: Vec<Entry<Glucose>>,
    /// By their index, the readings whose label may set them apart from the sensor's: each one's
    /// cell, and what it is then, unless that is a series of its own.
    pub annotations: BTreeMap<usize, (String, Option<Logged>)>,
    pub events: Vec<Entry<Event>>,
    /// Of the events that are notes.
    pub texts: Vec<String>,
    /// The old and the new time of each change that the device logged.
    pub clock_changes: Vec<(Stamp, Stamp)>,
    /// Dates outside the table that are written in the same order as those in it.
    pub title_dates: Vec<Stamp>,
    pub tally: Tally,
    /// Of the row being read.
    pub origin: Origin,
}

impl Sheet {
    pub fn new(file: &str, format: &'static Format) -> Self {
        Self {
            file: file.to_owned(),
            format,
            scale: Scale::Unstated,
            naming: Naming::Glucose,
            clock_owner: 0,
            groups: Groups::default(),
            zones: Vec::new(),
            unproven: BTreeMap::new(),
            uploaders: BTreeMap::new(),
            readings: Vec::new(),
            annotations: BTreeMap::new(),
            events: Vec::new(),
            texts: Vec::new(),
            clock_changes: Vec::new(),
            title_dates: Vec::new(),
            tally: Tally::default(),
            origin: Origin::default(),
        }
    }

    pub fn len(&self) -> usize {
        self.readings.len() + self.events.len() + self.clock_changes.len()
    }

    /// Grows with whatever is taken from a row or said of it.
    pub fn progress(&self) -> usize {
        self.len() + self.zones.len() + self.tally.total()
    }

    /// Adds a name to what identifies the current row's device.
    pub fn device(&mut self, name: &str) {
        self.origin.device = hashed(self.origin.device, name);
    }

    pub fn keep_time_by(&mut self, device: &str) {
        self.clock_owner = hashed(0, device);
    }

    pub fn remark(&mut self, remark: &'static Remark) {
        self.tally.add(remark, self.origin.line);
    }

    /// Makes the remark if the cell holds anything.
    pub fn leave_out(&mut self, cell: &str, remark: &'static Remark) {
        if !number::is_blank(cell) {
            self.remark(remark);
        }
    }

    pub fn name_zone(&mut self, name: &str, since: Option<Stamp>, namer: Namer) {
        if zone::is_default(name) || self.zones.len() >= MOST_ZONES {
            return;
        }
        let Some(zone) = zone::parse(name) else { return self.remark(&remarks::UNKNOWN_ZONE) };
        let since_s = since.and_then(Stamp::unix_s).unwrap_or(i64::MIN);
        self.zones.push(NamedZone { zone, name: name.trim().to_ascii_uppercase(), since_s, namer });
    }

    pub fn push(&mut self, stamp: Stamp, value: Glucose) {
        self.readings.push(Entry { stamp, origin: self.origin, value });
    }

    /// The value of a glucose cell. One that is neither empty nor readable is noted.
    pub fn glucose(&mut self, cell: &str) -> Option<Glucose> {
        let value = number::glucose(cell);
        if value.is_none() {
            self.leave_out(cell, &remarks::UNREADABLE_VALUE);
        }
        value
    }

    pub fn reading(&mut self, stamp: Stamp, cell: &str) {
        if let Some(value) = self.glucose(cell) {
            self.push(stamp, value);
        }
    }

    /// A value in mg/dL from an uploader, which writes codes among its lows.
    pub fn uploaded_reading(&mut self, stamp: Stamp, cell: &str, uploader: &str) {
        match self.glucose(cell) {
            Some(Glucose::Number(..=HIGHEST_STATUS_CODE)) => self.remark(&remarks::STATUS_CODE),
            Some(Glucose::Number(value)) if value < LOW_MARKER.into() => {
                let name = Name::new(uploader);
                let kind = if name.has("dexcom| share2 | g5 | g6 | g7 ") {
                    Uploader::OfDexcom
                } else if name.has("juggluco| trio | iaps |freeaps")
                    || name.has("librelink|libre link") && !name.has("xdrip")
                {
                    Uploader::OfLibre
                } else {
                    Uploader::Unknown
                };
                self.uploaders.insert(self.origin.device, kind);
                // AndroidAPS writes 37 while a Dexcom shows LOW.
                let is_marker = value == 37.0 && kind == Uploader::OfDexcom;
                self.push(stamp, if is_marker { Glucose::Low } else { Glucose::Number(value) });
            }
            Some(value) => self.push(stamp, value),
            None => {}
        }
    }

    /// Makes the current device's values count only if they come as often as a sensor's.
    pub fn ask_for_rhythm(&mut self, evidence: Evidence) {
        self.unproven.insert(self.origin.device, evidence);
    }

    /// A reading of a file in which every row names its unit.
    pub fn reading_in(&mut self, stamp: Stamp, cell: &str, unit: Unit) {
        self.scale = Scale::MgDl(Some(unit));
        if let Some(value) = self.glucose(cell) {
            self.push(stamp, value.in_mg_dl(unit));
        }
    }

    /// As [`reading_in`](Self::reading_in), from a store that xDrip+ can write its codes to.
    pub fn relayed_reading(&mut self, stamp: Stamp, cell: &str, unit: Unit, app: &str) {
        if let Some(Glucose::Number(mg_dl)) = number::glucose(cell).map(|v| v.in_mg_dl(unit))
            && mg_dl < LOW_MARKER.into()
            && Name::new(app).has("xdrip")
        {
            self.scale = Scale::MgDl(Some(unit));
            return self.uploaded_reading(stamp, &mg_dl.round_ties_even().to_string(), app);
        }
        self.reading_in(stamp, cell, unit);
    }

    pub fn event(&mut self, stamp: Stamp, value: Event) {
        self.events.push(Entry { stamp, origin: self.origin, value });
    }

    /// Adds a note if the cell holds anything, and says whether it does.
    pub fn note(&mut self, stamp: Stamp, cell: &str) -> bool {
        if number::is_blank(cell) {
            return false;
        } else if self.texts.len() >= limits::NOTES {
            self.remark(&remarks::TOO_MANY_NOTES);
            return true;
        }
        let mut text = one_line(cell);
        if text.is_empty() {
            return false;
        } else if let Some((end, _)) = text.char_indices().nth(LONGEST_NOTE) {
            text = text[..end].trim_end().to_owned();
            self.remark(&remarks::LONG_NOTE);
        }
        self.event(stamp, Event::Note(NoteKind::Words, self.texts.len() as u32));
        self.texts.push(text);
        true
    }

    /// A note such as "Exercise (Light)", of which only `what` is a tag.
    pub fn detailed_note(&mut self, stamp: Stamp, what: &str, detail: &str) {
        match number::is_blank(detail) {
            true => self.note(stamp, what),
            false => self.note(stamp, &format!("{what} ({detail})")),
        };
    }

    /// Adds a meal if the cell holds an amount above zero, and says whether it did.
    pub fn meal(&mut self, stamp: Stamp, cell: &str, carbs: fn(f32) -> Carbs) -> bool {
        let amount = self.amount(cell, MOST_GRAMS);
        amount.inspect(|&amount| self.event(stamp, Event::Meal(Some(carbs(amount))))).is_some()
    }

    /// Adds a dose if the cell holds an amount above zero, and says whether it did.
    pub fn dose(&mut self, stamp: Stamp, cell: &str, insulin: Insulin) -> bool {
        let amount = self.amount(cell, MOST_UNITS);
        amount.inspect(|&units| self.event(stamp, Event::Dose(insulin, Some(units)))).is_some()
    }

    /// The insulin in a cell that holds one part of a dose, or 0.
    pub fn units(&mut self, cell: &str) -> f64 {
        self.amount(cell, MOST_UNITS).and(number::quantity(cell)).unwrap_or(0.0)
    }

    /// Adds a dose that was summed from its parts, if it is above zero, and says whether it did.
    pub fn dose_of(&mut self, stamp: Stamp, units: f64, insulin: Insulin) -> bool {
        units != 0.0 && self.dose(stamp, &units.to_string(), insulin)
    }

    pub fn log(&mut self, stamp: Stamp, cell: &str, logged: Logged) {
        let has_amount = match logged {
            Logged::Meal(carbs) => self.meal(stamp, cell, carbs),
            Logged::Dose(insulin) => self.dose(stamp, cell, insulin),
            Logged::LeftOut(remark) => return self.leave_out(cell, remark),
        };
        self.expect_amount(has_amount);
    }

    /// For a row that calls itself a meal or a dose.
    pub fn expect_amount(&mut self, has_amount: bool) {
        if !has_amount {
            self.remark(&remarks::NO_AMOUNT);
        }
    }

    fn amount(&mut self, cell: &str, most: f32) -> Option<f32> {
        match number::quantity(cell).map(|amount| amount as f32) {
            Some(0.0) => {}
            Some(amount) if amount > 0.0 && amount <= most => return Some(amount),
            Some(_) => self.remark(&remarks::IMPOSSIBLE_VALUE),
            None => self.leave_out(cell, &remarks::UNREADABLE_VALUE),
        }
        None
    }
}

/// FNV-1a.
fn hashed(start: u32, name: &str) -> u32 {
    name.bytes().fold(start, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
