//! Changing a record's notes and marks, and what is worked out from them.

use jiff::civil::DateTime;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::boundary::{settings, to_js};
use super::files::GlucoseRecord;
use crate::import::from_snapshot;
use crate::report::{self, WordedMealLog, WordedNoteLog};
use crate::{Moment, Result};

fn moment(elapsed_s: f64, wall: &str) -> Result<Moment> {
    let wall_s = Moment::of_wall(settings::<DateTime>(wall)?).wall_s();
    Ok(Moment::new(elapsed_s as i64, wall_s.wrapping_sub(elapsed_s as i64) as i32))
}

#[wasm_bindgen]
pub fn add_note(record: &[u8], wall: &str, text: &str) -> Result<Ts<GlucoseRecord>> {
    let mut record = from_snapshot(record)?;
    record.add_note(settings(wall)?, text)?;
    to_js(&GlucoseRecord::of(&record)?)
}

#[wasm_bindgen]
pub fn delete_note(
    record: &[u8],
    elapsed_s: f64,
    wall: &str,
    text: &str,
) -> Result<Ts<GlucoseRecord>> {
    let mut record = from_snapshot(record)?;
    record.delete_note(moment(elapsed_s, wall)?, text);
    to_js(&GlucoseRecord::of(&record)?)
}

#[wasm_bindgen]
pub fn mark_pressure(
    record: &[u8],
    start_s: f64,
    start_wall: &str,
    end_s: f64,
    is_pressure: bool,
) -> Result<Ts<GlucoseRecord>> {
    let mut record = from_snapshot(record)?;
    record.mark_pressure(moment(start_s, start_wall)?, Moment::new(end_s as i64, 0), is_pressure);
    to_js(&GlucoseRecord::of(&record)?)
}

#[wasm_bindgen]
pub fn note_log(record: &[u8], options: &str) -> Result<Ts<WordedNoteLog>> {
    to_js(&report::note_log(&from_snapshot(record)?, settings(options)?))
}

#[wasm_bindgen]
pub fn meal_log(record: &[u8], options: &str) -> Result<Ts<WordedMealLog>> {
    to_js(&report::meal_log(&from_snapshot(record)?, settings(options)?))
}
