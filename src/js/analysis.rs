//! What is worked out from a record without a network.

use js_sys::{Float64Array, Uint16Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::boundary::{settings, to_js};
use crate::forecast::{self, Scalogram};
use crate::import::from_snapshot;
use crate::patterns::{self, PatternText, Patterns};
use crate::report::{self, Overview, VisitSheet, WordedComparison, WordedLowLog};
use crate::summary::{self, Summary, TraceView};
use crate::{Dose, Meal, Note, Reading, Result};

/// A whole record, with its readings as columns.
#[derive(Serialize, Tsify)]
pub struct Trace {
    /// Seconds on a steady clock, for durations and order.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Float64Array")]
    elapsed_s: Float64Array,
    /// Seconds since the person's clock showed 1970-01-01 00:00.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Float64Array")]
    wall_s: Float64Array,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint16Array")]
    mg_dl: Uint16Array,
    meals: Vec<Meal>,
    doses: Vec<Dose>,
    notes: Vec<Note>,
}

#[wasm_bindgen]
pub fn trace(record: &[u8]) -> Result<Ts<Trace>> {
    fn column<T>(readings: &[Reading], value: fn(&Reading) -> T) -> Vec<T> {
        readings.iter().map(value).collect()
    }
    let record = from_snapshot(record)?;
    let readings = record.readings();
    to_js(&Trace {
        elapsed_s: column(readings, |reading| reading.time.elapsed_s() as f64).as_slice().into(),
        wall_s: column(readings, |reading| reading.time.wall_s() as f64).as_slice().into(),
        mg_dl: column(readings, |reading| reading.mg_dl).as_slice().into(),
        meals: record.meals().to_vec(),
        doses: record.doses().to_vec(),
        notes: record.notes().cloned().collect(),
    })
}

#[wasm_bindgen]
pub fn trace_view(record: &[u8], query: &str) -> Result<Ts<TraceView>> {
    to_js(&summary::trace(&from_snapshot(record)?, settings(query)?)?)
}

#[wasm_bindgen]
pub fn summarize(record: &[u8], period: &str, targets: &str) -> Result<Ts<Summary>> {
    let period = settings::<Option<_>>(period)?.unwrap_or_default();
    let targets = settings::<Option<_>>(targets)?.unwrap_or_default();
    to_js(&summary::summarize_against(&from_snapshot(record)?, period, targets)?)
}

#[wasm_bindgen]
pub fn overview(record: &[u8], options: &str) -> Result<Ts<Overview>> {
    to_js(&report::overview(&from_snapshot(record)?, &settings(options)?)?)
}

#[wasm_bindgen]
pub fn visit_comparison(
    record: &[u8],
    change: &str,
    options: &str,
) -> Result<Ts<WordedComparison>> {
    to_js(&report::comparison(&from_snapshot(record)?, settings(change)?, &settings(options)?)?)
}

#[wasm_bindgen]
pub fn visit_lows(record: &[u8], options: &str) -> Result<Ts<WordedLowLog>> {
    to_js(&report::low_log(&from_snapshot(record)?, &settings(options)?)?)
}

#[wasm_bindgen]
pub fn visit_sheet(record: &[u8], options: &str) -> Result<Ts<VisitSheet>> {
    to_js(&report::visit_sheet(&from_snapshot(record)?, &settings(options)?)?)
}

#[wasm_bindgen]
pub fn scalogram(record: &[u8]) -> Result<Ts<Scalogram>> {
    to_js(&forecast::scalogram(&from_snapshot(record)?)?)
}

/// Patterns stay on this side, because they hold every reading and are written out in many ways.
#[wasm_bindgen]
pub struct PatternSearch(Patterns);

#[wasm_bindgen]
impl PatternSearch {
    #[wasm_bindgen(constructor)]
    pub fn new(record: &[u8], options: &str) -> Result<PatternSearch> {
        patterns::find(&from_snapshot(record)?, &settings(options)?).map(Self)
    }

    pub fn data(&self) -> Result<Ts<Patterns>> {
        to_js(&self.0)
    }

    pub fn text(&self, options: &str) -> Result<Ts<PatternText>> {
        to_js(&self.0.text(&settings(options)?))
    }

    pub fn day_html(&self, date: &str, options: &str) -> Result<Option<String>> {
        Ok(self.0.day_html(date, &settings(options)?))
    }

    pub fn html(&self, options: &str) -> Result<String> {
        Ok(self.0.html(&settings(options)?))
    }
}
