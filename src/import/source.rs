//! A table's contents with the date order and unit settled, waiting to be merged.

use jiff::tz::TimeZone;

use super::cells::number::Glucose;
use super::cells::stamp::Clock;
use super::formats::{self, Format};
use super::note::{self, ImportNote, ImportNoteKind, Tally};
use super::sheet::{Entry, Event, Origin, Sheet};
use super::time::changes::{self, Change};
use super::time::dates::{self, Calendar};
use super::time::timeline::Timeline;
use super::{ImportOptions, units};
use crate::glucose::Unit;
use crate::{Moment, Record, Result};

#[derive(Clone, Copy, Debug)]
pub(super) struct Point<T> {
    /// Seconds since 1970 on `clock`.
    pub written_s: i64,
    pub clock: Clock,
    pub origin: Origin,
    pub value: T,
}

#[derive(Debug)]
pub(super) struct Source {
    /// `None` for a stored record.
    pub file: Option<String>,
    pub format: &'static Format,
    pub unit: Option<Unit>,
    pub zone: Option<TimeZone>,
    /// Grouped by device.
    pub readings: Vec<Point<u16>>,
    pub events: Vec<Point<Event>>,
    /// The changes of the wall clock that each device shows.
    pub changes: Vec<Vec<Change>>,
    pub tally: Tally,
    /// Readings, meals and doses before merging.
    counts: [usize; 3],
}

/// Settles all the tables of one file together, so that a short one can follow the others' dates.
pub(super) fn settle(mut sheets: Vec<Sheet>, options: &ImportOptions) -> Result<Vec<Source>> {
    let calendars = dates::settle(&mut sheets, options.date_order)?;
    let sheets = sheets.into_iter().zip(calendars);
    sheets.map(|(sheet, calendar)| Source::new(sheet, calendar, options.unit)).collect()
}

impl Source {
    fn new(mut sheet: Sheet, calendar: Calendar, unit: Option<Unit>) -> Result<Self> {
        let conversion = units::settle(&mut sheet, unit).map_err(|e| e.in_file(&sheet.file))?;
        let mut tally = sheet.tally;
        let mut readings = points(sheet.readings, calendar, &mut tally, |value, line, tally| {
            let mg_dl = conversion.mg_dl(value);
            match (value, mg_dl) {
                (_, None) => tally.add(&note::IMPOSSIBLE_VALUE, line),
                (Glucose::Low | Glucose::High, _) => tally.add(&note::OUT_OF_RANGE, line),
                _ => {}
            }
            mg_dl
        });
        let events = points(sheet.events, calendar, &mut tally, |event, _, _| Some(event));
        let logged = sheet.clock_changes.iter().filter_map(|&(old, new)| {
            Change::between(calendar.seconds(old)?, calendar.seconds(new)?)
        });
        let changes = changes::find(&mut readings, logged.collect(), sheet.format, &mut tally);
        let meals = events.iter().filter(|point| matches!(point.value, Event::Meal(_))).count();
        Ok(Self {
            file: Some(sheet.file),
            format: sheet.format,
            unit: conversion.shown,
            zone: sheet.zone,
            counts: [readings.len(), meals, events.len() - meals],
            readings,
            events,
            changes,
            tally,
        })
    }

    /// A record that starts with its two clocks apart is on Unix time. Any other may be on a
    /// steady clock of its own, so it is placed again by its wall clock, as the files are.
    pub fn from_record(record: &Record) -> Self {
        fn point<T>(time: Moment, value: T, own: Option<&Timeline>) -> Point<T> {
            let clock = match own {
                None => Clock::Offset(time.offset_s()),
                Some(own) if own.moment(time.wall_s(), Clock::Wall) == time => Clock::Wall,
                Some(_) => Clock::SecondPass,
            };
            Point { written_s: time.wall_s(), clock, origin: Origin::default(), value }
        }
        let meals = record.meals().iter().map(|meal| (meal.time, Event::Meal(meal.carbs)));
        let doses = record.doses().iter().map(|d| (d.time, Event::Dose(d.insulin, d.units)));
        let times = record.readings().iter().map(|reading| reading.time);
        let is_unix = times.clone().next().is_some_and(|first| first.offset_s() != 0);
        let changes = if is_unix { Vec::new() } else { changes::of_moments(times) };
        let own = (!is_unix).then(|| Timeline::new(changes.clone()));
        let own = own.as_ref();
        Self {
            file: None,
            format: &formats::STORED,
            unit: None,
            zone: None,
            readings: record.readings().iter().map(|r| point(r.time, r.mg_dl, own)).collect(),
            events: meals.chain(doses).map(|(time, event)| point(time, event, own)).collect(),
            changes: vec![changes],
            tally: Tally::default(),
            counts: [record.readings().len(), record.meals().len(), record.doses().len()],
        }
    }

    pub fn len(&self) -> usize {
        self.counts.iter().sum()
    }

    /// The time and clock of every reading and event.
    pub fn times(&mut self) -> impl Iterator<Item = (&mut i64, &mut Clock)> {
        let readings = self.readings.iter_mut().map(|p| (&mut p.written_s, &mut p.clock));
        readings.chain(self.events.iter_mut().map(|p| (&mut p.written_s, &mut p.clock)))
    }

    pub fn notes(&self) -> Vec<ImportNote> {
        let [readings, meals, doses] = self.counts;
        let s = |count| if count == 1 { "" } else { "s" };
        let (r, m, d) = (s(readings), s(meals), s(doses));
        let Format { english, spanish, .. } = self.format;
        let mut read = ImportNote::new(
            ImportNoteKind::Read,
            self.len(),
            format!("Read as {english}: {readings} reading{r}, {meals} meal{m}, {doses} dose{d}."),
            format!(
                "Leído como {spanish}: {readings} lectura{r}, {meals} comida{m}, {doses} dosis."
            ),
        );
        read.file.clone_from(&self.file);
        // A stored record has no lines to point at, and what it lost was noted at the time.
        let remarks = self.file.as_deref().map(|file| self.tally.notes(Some(file)));
        [read].into_iter().chain(remarks.into_iter().flatten()).collect()
    }
}

fn points<T, U>(
    entries: Vec<Entry<T>>,
    calendar: Calendar,
    tally: &mut Tally,
    convert: impl Fn(T, u32, &mut Tally) -> Option<U>,
) -> Vec<Point<U>> {
    let point = |Entry { stamp, origin, value }| {
        let Some(written_s) = calendar.seconds(stamp) else {
            tally.add(&note::UNREADABLE_TIME, origin.line);
            return None;
        };
        let value = convert(value, origin.line, tally)?;
        Some(Point { written_s, clock: stamp.clock, origin, value })
    };
    entries.into_iter().filter_map(point).collect()
}
