//! A table's contents with the date order and unit settled, waiting to be merged.

use std::ops::RangeInclusive;

use super::{annotated, lows, people, rhythm, units};
use crate::catalogue::Message;
use crate::glucose::Unit;
use crate::import::cells::number::Glucose;
use crate::import::cells::stamp::Clock;
use crate::import::note::{ImportNote, ImportNoteKind};
use crate::import::options::ImportOptions;
use crate::import::remarks::{self, Tally};
use crate::import::sheets::{Entry, Event, Format, NamedZone, Naming, Origin, Series, Sheet};
use crate::import::time::dates::{self, Calendar};
use crate::import::time::{self, Change, Point, Timeline};
use crate::{Moment, Record, Result};

static STORED: Format = Format::described("import-format-stored", Series::Single);

#[derive(Debug)]
pub struct Source {
    /// `None` for a stored record.
    pub file: Option<String>,
    pub format: &'static Format,
    pub unit: Option<Unit>,
    pub zones: Vec<NamedZone>,
    /// Grouped by device.
    pub readings: Vec<Point<u16>>,
    pub events: Vec<Point<Event>>,
    /// Of the events that are notes.
    pub texts: Vec<String>,
    /// The changes of the wall clock that each device shows.
    pub changes: Vec<Vec<Change>>,
    pub tally: Tally,
    /// Readings, meals and doses before merging.
    counts: [usize; 3],
    /// In order, the devices with too few values to tell whether they are sensors.
    unclear: Vec<u32>,
}

/// Settles all the tables of one file together, so that a short one can follow the others' dates.
pub fn settle(mut sheets: Vec<Sheet>, options: &ImportOptions) -> Result<Vec<Source>> {
    let calendars = dates::settle(&mut sheets, options.date_order)?;
    let sheets = sheets.into_iter().zip(calendars);
    sheets.map(|(sheet, calendar)| Source::new(sheet, calendar, options.unit)).collect()
}

/// A few stray values beside a sensor's readings are a meter's.
pub fn leave_out_strays(sources: &mut [Source]) {
    if sources.iter().all(|source| source.unclear.is_empty()) {
        return;
    }
    let is_unclear =
        |unclear: &[u32], p: &Point<u16>| unclear.binary_search(&p.origin.device).is_ok();
    let span = |source: &Source| {
        let sensor = source.readings.iter().filter(|point| !is_unclear(&source.unclear, point));
        let times_s = sensor.map(|point| point.written_s);
        Some(times_s.clone().min()?..=times_s.max()?)
    };
    let sensors: Vec<_> = sources.iter().filter_map(span).collect();
    for source in sources.iter_mut().filter(|_| !sensors.is_empty()) {
        let strays = source.readings.iter().filter(|point| is_unclear(&source.unclear, point));
        let times_s = strays.map(|point| point.written_s);
        let Some((first_s, last_s)) = times_s.clone().min().zip(times_s.max()) else { continue };
        let is_next_page = |sensor: &RangeInclusive<i64>| {
            let nearer_s = if first_s > *sensor.end() { first_s } else { last_s };
            last_s - first_s <= rhythm::LONGEST_BURST_S
                && !sensor.contains(&first_s)
                && rhythm::carries_on(sensor, nearer_s)
        };
        if sensors.iter().any(is_next_page) {
            continue;
        }
        source.readings.retain(|point| {
            let is_kept = !is_unclear(&source.unclear, point)
                || sensors.iter().any(|sensor| rhythm::carries_on(sensor, point.written_s));
            if !is_kept {
                source.tally.add(&remarks::NO_RHYTHM, point.origin.line);
            }
            is_kept
        });
        source.counts[0] = source.readings.len();
    }
}

/// A source with no readings, such as a profile, decides only where no other does.
pub fn commonest_unit(sources: &[Source]) -> Unit {
    let weight = |unit| -> usize {
        let users = sources.iter().filter(|source| source.unit == Some(unit));
        users.map(|source| source.readings.len() + 1).sum()
    };
    if weight(Unit::MmolL) > weight(Unit::MgDl) { Unit::MmolL } else { Unit::MgDl }
}

impl Source {
    fn new(mut sheet: Sheet, calendar: Calendar, unit: Option<Unit>) -> Result<Self> {
        annotated::settle(&mut sheet, calendar);
        let unclear = rhythm::sift(&mut sheet, calendar);
        let conversion = units::settle(&mut sheet, unit).map_err(|e| e.in_file(&sheet.file))?;
        let mut tally = sheet.tally;
        let mut readings = points(sheet.readings, calendar, &mut tally, |value, line, tally| {
            let mg_dl = conversion.mg_dl(value);
            match (value, mg_dl) {
                (_, None) => tally.add(&remarks::IMPOSSIBLE_VALUE, line),
                (Glucose::Low | Glucose::High, _) => tally.add(&remarks::OUT_OF_RANGE, line),
                _ => {}
            }
            mg_dl
        });
        lows::sift(&mut readings, &sheet.uploaders, conversion.least_mg_dl, &mut tally);
        let events = points(sheet.events, calendar, &mut tally, |event, line, tally| {
            match event {
                Event::Meal(None) | Event::Dose(_, None) => {
                    tally.add(&remarks::WITHOUT_AMOUNT, line)
                }
                Event::Note(..) => tally.add(&remarks::NOTE, line),
                _ => {}
            }
            Some(event)
        });
        let logged = sheet.clock_changes.iter().filter_map(|&(old, new)| {
            Change::between(calendar.seconds(old)?, calendar.seconds(new)?)
        });
        let changes = time::find_changes(&mut readings, logged.collect(), sheet.format, &mut tally);
        people::check(&sheet.groups, &readings, calendar).map_err(|e| e.in_file(&sheet.file))?;
        if sheet.naming == Naming::Nothing && !readings.is_empty() {
            tally.count(&remarks::UNNAMED_VALUES, readings.len());
        }
        let meals = events.iter().filter(|point| matches!(point.value, Event::Meal(_))).count();
        let doses = events.iter().filter(|point| matches!(point.value, Event::Dose(..))).count();
        Ok(Self {
            file: Some(sheet.file),
            format: sheet.format,
            unit: conversion.shown,
            zones: sheet.zones,
            unclear,
            counts: [readings.len(), meals, doses],
            readings,
            events,
            texts: sheet.texts,
            changes,
            tally,
        })
    }

    /// A record on Unix time keeps its instants. One on a steady clock of its own is placed again
    /// by its wall clock, as the files are.
    pub fn from_record(record: &Record, files: &[Source]) -> Self {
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
        let notes = record.notes_of_every_kind();
        let noted = notes.iter().zip(0..).map(|(it, place)| (it.time, Event::Note(it.kind, place)));
        let events = meals.chain(doses).chain(noted);
        let times = record.readings().iter().map(|reading| reading.time);
        let is_unix = record.is_on_unix_time() || shares_instants(record, files);
        let changes = if is_unix { Vec::new() } else { Change::of_moments(times) };
        let own = (!is_unix).then(|| Timeline::new(changes.clone()));
        let own = own.as_ref();
        Self {
            file: None,
            format: &STORED,
            unit: None,
            zones: Vec::new(),
            unclear: Vec::new(),
            readings: record.readings().iter().map(|r| point(r.time, r.mg_dl, own)).collect(),
            events: events.map(|(time, event)| point(time, event, own)).collect(),
            texts: notes.iter().map(|note| note.text.clone()).collect(),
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
        let message = Message::new("import-read").with("format", self.format.name());
        let message = message.with("readings", readings).with("meals", meals).with("doses", doses);
        let mut read = ImportNote::new(ImportNoteKind::Read, self.len(), message);
        read.file.clone_from(&self.file);
        // A stored record has no lines to point at, and what it lost was noted at the time.
        let remarks = self.file.as_deref().map(|file| self.tally.notes(Some(file)));
        [read].into_iter().chain(remarks.into_iter().flatten()).collect()
    }
}

/// The first snapshots do not say whether times at offset 0 are Unix time. They are if files of
/// instants have the same readings at the same seconds.
fn shares_instants(record: &Record, files: &[Source]) -> bool {
    const FEWEST: usize = 3;
    let (mut same, mut other) = (0, 0);
    let points = files.iter().flat_map(|file| &file.readings);
    for point in points.filter(|point| point.clock.offset_s().is_some()) {
        let readings = record.readings();
        match readings.binary_search_by_key(&point.rough_s(), |reading| reading.time.elapsed_s()) {
            Ok(at) if readings[at].mg_dl == point.value => same += 1,
            Ok(_) => other += 1,
            Err(_) => {}
        }
    }
    same >= FEWEST.max(10 * other)
}

fn points<T, U>(
    entries: Vec<Entry<T>>,
    calendar: Calendar,
    tally: &mut Tally,
    convert: impl Fn(T, u32, &mut Tally) -> Option<U>,
) -> Vec<Point<U>> {
    let mut points = Vec::with_capacity(entries.len());
    let point = |Entry { stamp, origin, value }| {
        let Some(written_s) = calendar.seconds(stamp) else {
            tally.add(&remarks::UNREADABLE_TIME, origin.line);
            return None;
        };
        let value = convert(value, origin.line, tally)?;
        Some(Point { written_s, clock: stamp.clock, origin, value })
    };
    points.extend(entries.into_iter().filter_map(point));
    points
}
