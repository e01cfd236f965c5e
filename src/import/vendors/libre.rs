//! LibreView and the FreeStyle Libre desktop software. In every language both have a time, a record
//! type, history and scans side by side, so columns are counted from the time.

use crate::import::cells::number::{is_blank, number};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{Event, Format, Header, Layout, Reader, Recognized, Series, Sheet};
use crate::{Carbs, Insulin, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize)];

static LIBREVIEW: Format = Format::brand("LibreView", Series::Single);
static DESKTOP: Format = Format::described("import-format-libre-desktop", Series::Single);

const INSULIN_ROW: f64 = 4.0;
const FOOD_ROW: f64 = 5.0;

const TYPE: usize = 1;
const HISTORY: usize = 2;
const SCAN: usize = 3;
const RAPID_FLAG: usize = 4;
const FOOD_FLAG: usize = 6;
const CARBS: usize = 7;
/// From the long-acting flag: its units, notes, strip glucose, ketones, and the three parts of a
/// calculated dose. The desktop file then has a clock change's old and new time.
const NOTES: usize = 2;
const STRIP: usize = 3;
const KETONE: usize = 4;
const DOSE_PARTS: std::ops::Range<usize> = 5..8;
const OLD_TIME: usize = 8;
/// A table this wide is no plain one that happens to start alike.
const FULL_WIDTH: usize = 15;

struct Libre {
    time: usize,
    long_flag: usize,
    is_desktop: bool,
    carbs: fn(f32) -> Carbs,
    /// The header has every column, so each is where it should be.
    is_whole: bool,
}

fn is_glucose(header: &Header, column: usize) -> bool {
    header.unit(column).is_some() || header.has(column, words::GLUCOSE)
}

/// Whether the table is laid out as Abbott's, with its time in this column.
fn has_time_in(header: &Header, time: usize) -> bool {
    let (history, width) = (time + HISTORY, header.width());
    let is_code = |cell: &str| number(cell).is_some_and(|code| (0.0..10.0).contains(&code));
    let has_codes = header.sample.is_empty()
        || header.mostly(time, |cell| Stamp::parse_any(cell).is_some())
            && header.mostly(time + TYPE, is_code);
    let is_told = if width >= time + FULL_WIDTH {
        is_glucose(header, history) && is_glucose(header, time + SCAN)
            || time == 2 && header.mostly(0, |cell| Name::new(cell).has("libre|freestyle"))
    } else {
        // Of a copy with columns cut from its middle, only the names can tell what is left.
        width <= time + SCAN + 1
            && header.has(time + TYPE, words::TYPE)
            && header.has(history, "histor|storico|verlauf")
    };
    !header.is_data && is_told && has_codes && !header.has(history, words::NOT_SENSOR)
}

fn recognize(header: &Header) -> Option<Recognized> {
    let time = (0..4).find(|&time| has_time_in(header, time))?;
    let has_row_numbers = time == 1 && header.mostly(0, |cell| number(cell).is_some());
    // Ketones are the one column in mmol/L that comes straight after a glucose column.
    let by_ketones = (8..=10).map(|flag| time + flag).find(|&flag| {
        is_glucose(header, flag + STRIP) && header.has(flag + KETONE, "mmol|ммоль|keto|ceto|cheto")
    });
    let usual = time + if has_row_numbers { 8 } else { 9 };
    let long_flag = by_ketones.unwrap_or(usual);
    let is_desktop =
        long_flag == time + 8 && (has_row_numbers || header.width() > long_flag + OLD_TIME);
    let is_servings = is_desktop && !header.has(time + CARBS, words::GRAMS);
    let carbs = if is_servings { Carbs::Servings } else { Carbs::Grams };
    let is_whole = header.width() >= time + FULL_WIDTH;
    let layout = Libre { time, long_flag, is_desktop, carbs, is_whole };
    Some((if is_desktop { &DESKTOP } else { &LIBREVIEW }, Box::new(layout)))
}

impl Layout for Libre {
    fn start(&self, header: &Header, sheet: &mut Sheet) {
        sheet.scale = header.unit(self.time + HISTORY).into();
        // The time of the export is in the same order as the rows.
        sheet.title_dates.extend(header.titles.iter().filter_map(|row| Stamp::parse(row.get(2))));
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let cell = |column| row.get(self.time + column);
        let Some(stamp) = Stamp::parse_any(cell(0)) else { return Ok(false) };
        if self.is_whole {
            sheet.note(stamp, row.get(self.long_flag + NOTES));
        }
        if !cell(HISTORY).is_empty() {
            if !self.is_desktop {
                (self.time.saturating_sub(2)..self.time).for_each(|at| sheet.device(row.get(at)));
            }
            sheet.reading(stamp, cell(HISTORY));
            return Ok(true);
        }
        sheet.leave_out(cell(SCAN), &remarks::SCAN);
        if self.is_whole {
            self.read_events(stamp, row, sheet);
        }
        Ok(true)
    }
}

impl Libre {
    fn read_events(&self, stamp: Stamp, row: &Row, sheet: &mut Sheet) {
        let (cell, late) = (|at| row.get(self.time + at), |at| row.get(self.long_flag + at));
        let is_set = |flag: &str| !is_blank(flag) && number(flag) != Some(0.0);
        sheet.leave_out(late(STRIP), &remarks::NOT_SENSOR);
        sheet.leave_out(late(KETONE), &remarks::OTHER_MEASURE);
        let events_before = sheet.events.len();

        if !sheet.dose(stamp, cell(RAPID_FLAG + 1), Insulin::Rapid) {
            let calculated: f64 = DOSE_PARTS.filter_map(|part| number(late(part))).sum();
            if calculated > 0.0 && number(cell(TYPE)) == Some(INSULIN_ROW) {
                sheet.dose(stamp, &calculated.to_string(), Insulin::Rapid);
            } else if is_set(cell(RAPID_FLAG)) {
                sheet.event(stamp, Event::Dose(Insulin::Rapid, None));
            }
        }
        if !sheet.dose(stamp, late(1), Insulin::Long) && is_set(late(0)) {
            sheet.event(stamp, Event::Dose(Insulin::Long, None));
        }
        let has_amount = sheet.meal(stamp, cell(CARBS), self.carbs)
            || !self.is_desktop && sheet.meal(stamp, cell(CARBS + 1), Carbs::Servings);
        if !has_amount && is_set(cell(FOOD_FLAG)) {
            sheet.event(stamp, Event::Meal(None));
        }
        if matches!(number(cell(TYPE)), Some(INSULIN_ROW | FOOD_ROW)) {
            sheet.expect_amount(sheet.events.len() > events_before);
        }
        if self.is_desktop {
            let times = Stamp::parse_any(late(OLD_TIME)).zip(Stamp::parse_any(late(OLD_TIME + 1)));
            sheet.clock_changes.extend(times);
        }
    }
}
