//! Two records over the same hours.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::boundary::to_js;
use super::files::GlucoseRecord;
use crate::Result;
use crate::import::from_snapshot;
use crate::overlap::{self, Disagreement};

#[wasm_bindgen]
pub fn disagreement(earlier: &[u8], later: &[u8]) -> Result<Option<Ts<Disagreement>>> {
    let found = overlap::disagreement(&from_snapshot(earlier)?, &from_snapshot(later)?);
    found.as_ref().map(to_js).transpose()
}

#[wasm_bindgen]
pub fn fill(kept: &[u8], more: &[u8]) -> Result<Ts<GlucoseRecord>> {
    to_js(&GlucoseRecord::of(&overlap::fill(&from_snapshot(kept)?, &from_snapshot(more)?))?)
}
