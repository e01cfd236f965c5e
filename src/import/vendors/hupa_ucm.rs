//! The HUPA-UCM cohort (Hidalgo et al. 2024) as published: 15-minute readings filled to 5 minutes
//! with straight lines, gaps included. The fill mixes later readings into earlier rows, so only
//! the corners of the line are kept, and the flat runs where the sensor was at its limit.

use crate::glucose::Unit;
use crate::import::cells::number::{Glucose, number};
use crate::import::cells::stamp::Stamp;
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{
    Event, Format, Header, Layout, Reader, Recognized, Scale, Series, Sheet,
};
use crate::{Carbs, Insulin, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize)];

static HUPA_UCM: Format = Format::described("import-format-hupa-ucm", Series::Mixed);

const COLUMNS: [&str; 8] = [
    "time",
    "glucose",
    "calories",
    "heartrate",
    "steps",
    "basalrate",
    "bolusvolumedelivered",
    "carbinput",
];
const LEAST_BEND: f64 = 1e-4;
pub const ROWS_A_STEP: usize = 3;
/// A Libre gives these for anything beyond them. Some of the cohort's sensors stop at 53.
const LIMITS_MG_DL: [f64; 3] = [40.0, 53.0, 500.0];
/// Eight hours, which is all that the sensor holds. A longer line joins the ends of a gap.
const MOST_ROWS_AT_A_LIMIT: usize = 96;
/// Some people logged servings and some grams; nobody's middling meal is this many servings.
const MOST_SERVINGS: f32 = 12.0;

/// Holds the values at full precision, in which alone a corner can be told from rounding.
struct HupaUcm(Vec<f64>);

fn recognize(header: &Header) -> Option<Recognized> {
    let is_published = header.width() == COLUMNS.len()
        && !header.is_data
        && header.names.iter().zip(COLUMNS).all(|(name, column)| name.is(column));
    // Glucose-ML's extract has the same fill, under a header that it gives to every cohort.
    let is_extract = header.file.starts_with("HUPA")
        && header.width() == 2
        && header.named("glucosevaluemgdl") == Some(1);
    (is_published || is_extract)
        .then(|| (&HUPA_UCM, Box::new(HupaUcm(Vec::new())) as Box<dyn Layout>))
}

impl Layout for HupaUcm {
    fn start(&self, _header: &Header, sheet: &mut Sheet) {
        sheet.scale = Scale::MgDl(Some(Unit::MgDl));
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(stamp) = Stamp::parse_any(row.get(0)) else { return Ok(false) };
        if let Some(value) = number(row.get(1)) {
            self.0.push(value);
            sheet.push(stamp, Glucose::Number(value.round_ties_even() as f32));
        } else {
            sheet.leave_out(row.get(1), &remarks::UNREADABLE_VALUE);
        }
        sheet.dose(stamp, row.get(6), Insulin::Rapid);
        sheet.meal(stamp, row.get(7), Carbs::Grams);
        Ok(true)
    }

    fn finish(&mut self, sheet: &mut Sheet) {
        keep_measured(sheet, measured(&self.0, LEAST_BEND));
        let grams =
            |event| if let Event::Meal(Some(Carbs::Grams(g))) = event { Some(g) } else { None };
        let amounts = sheet.events.iter().filter_map(|entry| grams(entry.value));
        if 2 * amounts.clone().filter(|&amount| amount <= MOST_SERVINGS).count() > amounts.count() {
            for entry in &mut sheet.events {
                if let Some(amount) = grams(entry.value) {
                    entry.value = Event::Meal(Some(Carbs::Servings(amount)));
                }
            }
        }
    }
}

pub fn keep_measured(sheet: &mut Sheet, measured: Vec<bool>) {
    let mut measured = measured.into_iter();
    sheet.readings.retain(|entry| {
        let is_measured = measured.next().unwrap_or(true);
        if !is_measured {
            sheet.tally.add(&remarks::INTERPOLATED, entry.origin.line);
        }
        is_measured
    });
}

/// The places where the line bends, and its two ends.
pub fn corners(values: &[f64], least_bend: f64) -> Vec<usize> {
    let bend = |at: usize| (values[at + 1] - values[at]) - (values[at] - values[at - 1]);
    let is_corner = |&at: &usize| at == 0 || at + 1 == values.len() || bend(at).abs() > least_bend;
    (0..values.len()).filter(is_corner).collect()
}

pub fn measured(values: &[f64], least_bend: f64) -> Vec<bool> {
    let (mut measured, corners) = (vec![false; values.len()], corners(values, least_bend));
    corners.iter().for_each(|&index| measured[index] = true);
    for two in corners.windows(2) {
        let (rows, ends) = (two[1] - two[0], [values[two[0]], values[two[1]]]);
        let is_at = |limit: &f64| ends.iter().all(|end| (end - limit).abs() <= least_bend);
        let is_at_a_limit = rows <= MOST_ROWS_AT_A_LIMIT && LIMITS_MG_DL.iter().any(is_at);
        // A straight stretch of 30 minutes had a reading in its middle; a longer one was a gap.
        if rows == 2 * ROWS_A_STEP || is_at_a_limit {
            let last = two[1].saturating_sub(ROWS_A_STEP);
            (two[0]..=last).step_by(ROWS_A_STEP).for_each(|index| measured[index] = true);
        }
    }
    measured
}
