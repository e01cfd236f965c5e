//! Glooko: a zip of small tables, told apart by their shape because their headers are translated.

use crate::glucose::Unit;
use crate::import::cells::number::Glucose;
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{
    Event, Evidence, Format, Header, Layout, LeftOut, Reader, Recognized, Scale, Series, Sheet,
};
use crate::{Carbs, Insulin, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize)];

static GLOOKO: Format = Format::brand("Glooko", Series::Uploaded);

const SERIAL: &str = "serial|serie|seri |seryjny|sarjanumero";

enum Glooko {
    Sensor { glucose: usize, serial: Option<usize>, is_marked: bool },
    Bolus { has_parts: bool },
    Injection,
    Food { grams: usize },
}

fn recognize(header: &Header) -> Option<Recognized> {
    let is_title = |row: &Row| {
        let text = row.cells().collect::<Vec<_>>().join(" ");
        text.matches(':').count() == 2
            && text.rsplit(':').next().is_some_and(|range| {
                range.split_once(" - ").is_some_and(|(from, _)| Stamp::parse(from).is_some())
            })
    };
    let (width, serial) = (header.width(), header.with(SERIAL));
    let has_title = header.titles.iter().any(is_title);
    let is_marked = header.find(|name| name.has(words::SENSOR) && name.unit().is_some());
    let has_serial = serial == Some(width.checked_sub(1)?);
    let is_glooko = has_title && (has_serial || header.file.contains("_data"))
        || has_serial
            && (width == 3 && is_marked.is_some() || header.with(" manual reading ").is_some());
    if !is_glooko || header.is_data || !(header.sample.is_empty() || header.holds_dates(0)) {
        return None;
    }
    let glucose = header.find(|name| name.unit().is_some());
    let grams =
        header.find(|name| name.has(words::CARBS) && name.has(words::GRAMS) && !name.is_ratio());
    let layout: Box<dyn Layout> = match (glucose, grams) {
        (Some(2), _) if width >= 6 => Box::new(Glooko::Bolus { has_parts: width == 9 }),
        (Some(glucose), _) if width <= 3 || is_marked.is_some() => {
            Box::new(Glooko::Sensor { glucose, serial, is_marked: is_marked.is_some() })
        }
        (Some(_), _) => Box::new(LeftOut { time: 0, remark: &remarks::NOT_SENSOR }),
        (None, Some(grams)) => Box::new(Glooko::Food { grams }),
        _ if width == 4 && header.has(3, words::INSULIN) => Box::new(Glooko::Injection),
        _ if header.with(words::INSULIN).is_some() => {
            Box::new(LeftOut { time: 0, remark: &remarks::NOT_A_DOSE })
        }
        _ => Box::new(LeftOut { time: 0, remark: &remarks::OTHER_ROWS }),
    };
    Some((&GLOOKO, layout))
}

impl Layout for Glooko {
    fn start(&self, header: &Header, sheet: &mut Sheet) {
        if let Self::Sensor { glucose, .. } = self {
            sheet.scale = header.unit(*glucose).into();
        }
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(stamp) = Stamp::parse_any(row.get(0)) else { return Ok(false) };
        match *self {
            Self::Sensor { glucose, serial, is_marked } => {
                sheet.device(row.get(serial));
                if !is_marked {
                    sheet.ask_for_rhythm(Evidence::Glucose);
                }
                let is_mmol_l = sheet.scale == Scale::Stated(Unit::MmolL);
                // Out of range is written as a number.
                match sheet.glucose(row.get(glucose)) {
                    Some(Glucose::Number(0.1 | 1.0)) => sheet.push(stamp, Glucose::Low),
                    Some(Glucose::Number(2001.0)) => sheet.push(stamp, Glucose::High),
                    Some(Glucose::Number(111.1)) if is_mmol_l => sheet.push(stamp, Glucose::High),
                    Some(value) => sheet.push(stamp, value),
                    None => {}
                }
            }
            Self::Bolus { has_parts } => {
                let has_meal = sheet.meal(stamp, row.get(3), Carbs::Grams);
                // What was delivered, and then its initial and extended parts.
                let whole = sheet.units(row.get(5));
                let parts =
                    if has_parts { sheet.units(row.get(6)) + sheet.units(row.get(7)) } else { 0.0 };
                let has_dose = sheet.dose_of(stamp, whole.max(parts), Insulin::Rapid);
                sheet.expect_amount(has_meal || has_dose);
            }
            Self::Injection => {
                let is_long =
                    [1, 3].iter().any(|&at| Name::new(row.get(at)).has(words::LONG_ACTING));
                let insulin = if is_long { Insulin::Long } else { Insulin::Rapid };
                let has_dose = sheet.dose(stamp, row.get(2), insulin);
                sheet.expect_amount(has_dose);
            }
            Self::Food { grams } => {
                if !sheet.meal(stamp, row.get(grams), Carbs::Grams) {
                    sheet.event(stamp, Event::Meal(None));
                }
            }
        }
        Ok(true)
    }
}
