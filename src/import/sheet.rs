//! What a format's reader fills: one table's contents as written, before the date order, the unit
//! and the clock are settled.

use jiff::tz::TimeZone;

use super::cells::number::{self, Glucose};
use super::cells::stamp::Stamp;
use super::formats::Format;
use super::note::{self, Remark, Tally};
use super::time::zone;
use crate::glucose::Unit;
use crate::{Carbs, Insulin};

const MOST_GRAMS: f32 = 1_000.0;
const MOST_UNITS: f32 = 500.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Event {
    Meal(Option<Carbs>),
    Dose(Insulin, Option<f32>),
}

/// Where a row came from.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Origin {
    pub line: u32,
    /// Tells one device's rows from another's, without keeping its serial number.
    pub device: u32,
    /// Seconds on the transmitter's own clock, or 0.
    pub counter: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry<T> {
    pub stamp: Stamp,
    pub origin: Origin,
    pub value: T,
}

/// What a file says of the unit of its numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Scale {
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

#[derive(Debug)]
pub(super) struct Sheet {
    pub file: String,
    pub format: &'static Format,
    pub scale: Scale,
    pub zone: Option<TimeZone>,
    pub readings: Vec<Entry<Glucose>>,
    pub events: Vec<Entry<Event>>,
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
            zone: None,
            readings: Vec::new(),
            events: Vec::new(),
            clock_changes: Vec::new(),
            title_dates: Vec::new(),
            tally: Tally::default(),
            origin: Origin::default(),
        }
    }

    pub fn len(&self) -> usize {
        self.readings.len() + self.events.len() + self.clock_changes.len()
    }

    /// Adds a name to what identifies the current row's device (an FNV-1a hash).
    pub fn device(&mut self, name: &str) {
        let mix = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        self.origin.device = name.bytes().fold(self.origin.device, mix);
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

    /// Takes the first zone that a file names.
    pub fn name_zone(&mut self, name: &str) {
        if self.zone.is_none() && !name.is_empty() {
            self.zone = zone::parse(name);
            if self.zone.is_none() {
                self.remark(&note::UNKNOWN_ZONE);
            }
        }
    }

    pub fn push(&mut self, stamp: Stamp, value: Glucose) {
        self.readings.push(Entry { stamp, origin: self.origin, value });
    }

    /// The value of a glucose cell. One that is neither empty nor readable is noted.
    pub fn glucose(&mut self, cell: &str) -> Option<Glucose> {
        let value = number::glucose(cell);
        if value.is_none() {
            self.leave_out(cell, &note::UNREADABLE_VALUE);
        }
        value
    }

    pub fn reading(&mut self, stamp: Stamp, cell: &str) {
        if let Some(value) = self.glucose(cell) {
            self.push(stamp, value);
        }
    }

    /// A reading of a file in which every row names its unit.
    pub fn reading_in(&mut self, stamp: Stamp, cell: &str, unit: Unit) {
        self.scale = Scale::MgDl(Some(unit));
        if let Some(value) = self.glucose(cell) {
            self.push(stamp, value.in_mg_dl(unit));
        }
    }

    pub fn event(&mut self, stamp: Stamp, value: Event) {
        self.events.push(Entry { stamp, origin: self.origin, value });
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

    fn amount(&mut self, cell: &str, most: f32) -> Option<f32> {
        match number::quantity(cell).map(|amount| amount as f32) {
            Some(0.0) => {}
            Some(amount) if amount > 0.0 && amount <= most => return Some(amount),
            Some(_) => self.remark(&note::IMPOSSIBLE_VALUE),
            None => self.leave_out(cell, &note::UNREADABLE_VALUE),
        }
        None
    }
}
