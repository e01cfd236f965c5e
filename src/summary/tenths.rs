//! Records that hold 7.8 mmol/L as 141 mg/dL: those that version 0.1.0 stored, and those that a
//! program rounded by itself.

use std::borrow::Cow;

use crate::Reading;
use crate::glucose::{HIGH_MARKER, LOW_MARKER, MG_DL_PER_MMOL_L, TIGHT_HIGH};

/// Tenths of a mmol/L reach 5 in 9 whole mg/dL, so a sensor in mg/dL cannot give this many different
/// values and hit only those.
const FEWEST_VALUES: usize = 40;

/// The readings, with 141 as 140 where all of them were plainly taken in tenths of a mmol/L.
pub(crate) fn classed(readings: &[Reading]) -> Cow<'_, [Reading]> {
    let mut seen = [false; HIGH_MARKER as usize];
    for &Reading { mg_dl, .. } in readings {
        if mg_dl <= LOW_MARKER || mg_dl >= HIGH_MARKER || seen[usize::from(mg_dl)] {
            continue;
        }
        let tenths = (10.0 * f64::from(mg_dl) / MG_DL_PER_MMOL_L).round();
        if (tenths / 10.0 * MG_DL_PER_MMOL_L).round() != f64::from(mg_dl) && mg_dl != TIGHT_HIGH {
            return Cow::Borrowed(readings);
        }
        seen[usize::from(mg_dl)] = true;
    }
    if !seen[usize::from(TIGHT_HIGH) + 1] || seen.iter().filter(|&&it| it).count() < FEWEST_VALUES {
        return Cow::Borrowed(readings);
    }
    let inside = |it: &Reading| match it.mg_dl == TIGHT_HIGH + 1 {
        true => Reading { mg_dl: TIGHT_HIGH, ..*it },
        false => *it,
    };
    readings.iter().map(inside).collect()
}
