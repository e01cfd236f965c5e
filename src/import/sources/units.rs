//! Settles a table's unit. Sensors read from 2.2 to 33.3 mmol/L and from 39 mg/dL up, so the
//! values nearly always tell.

use crate::Result;
use crate::glucose::{HIGH_MARKER, LOW_MARKER, Unit};
use crate::import::cells::number::Glucose;
use crate::import::sheets::{Scale, Sheet};
use crate::import::{errors, remarks};

/// Under this lie status codes.
const LEAST_POSSIBLE_MG_DL: f32 = 13.0;
const LEAST_MG_DL: f32 = 20.0;
const MOST_MG_DL: f32 = 700.0;
const MOST_MMOL_L: f32 = 35.0;
/// Under this lie glucose in g/L, and columns that are not glucose.
const USUAL_LEAST_MMOL_L: f32 = 2.2;

/// How to turn a table's numbers into whole mg/dL.
#[derive(Clone, Copy)]
pub struct Conversion {
    written: Unit,
    /// A smaller value is believed only at the bottom of a low.
    pub least_mg_dl: f32,
    /// The unit that the person reads, where the file tells.
    pub shown: Option<Unit>,
}

impl Conversion {
    /// `None` for a value that no sensor gives.
    pub fn mg_dl(self, value: Glucose) -> Option<u16> {
        match value.in_mg_dl(self.written) {
            Glucose::Low => Some(LOW_MARKER),
            Glucose::High => Some(HIGH_MARKER),
            Glucose::Number(mg_dl) => (LEAST_POSSIBLE_MG_DL..=MOST_MG_DL)
                .contains(&mg_dl)
                .then(|| mg_dl.round_ties_even() as u16),
        }
    }
}

/// How many of a table's values speak for each unit.
#[derive(Default)]
struct Votes {
    mg_dl: usize,
    mmol_l: usize,
    /// Whole numbers from 20 to 35, and anything too small for a sensor.
    neither: usize,
    has_mmol_l_decimals: bool,
}

impl Votes {
    fn of(sheet: &Sheet) -> Self {
        let mut votes = Self::default();
        for entry in &sheet.readings {
            let Glucose::Number(value) = entry.value else { continue };
            let is_whole = value.fract() == 0.0;
            if value <= 0.0 || value > MOST_MG_DL {
                continue;
            } else if value > MOST_MMOL_L {
                votes.mg_dl += 1;
            } else if value < USUAL_LEAST_MMOL_L || (value >= LEAST_MG_DL && is_whole) {
                votes.neither += 1;
            } else {
                votes.mmol_l += 1;
                votes.has_mmol_l_decimals |= !is_whole;
            }
        }
        votes
    }

    fn verdict(&self) -> Option<Unit> {
        if self.mg_dl > 0 && self.mg_dl >= 4 * self.mmol_l && 4 * self.mg_dl >= self.neither {
            Some(Unit::MgDl)
        } else if self.mmol_l > 0
            && self.mmol_l >= 4 * self.mg_dl
            && 2 * self.mmol_l >= self.neither
        {
            Some(Unit::MmolL)
        } else {
            None
        }
    }
}

pub fn settle(sheet: &mut Sheet, answer: Option<Unit>) -> Result<Conversion> {
    let stated = match sheet.scale {
        Scale::MgDl(shown) => {
            return Ok(Conversion { written: Unit::MgDl, least_mg_dl: LEAST_MG_DL, shown });
        }
        Scale::Stated(unit) => Some(unit),
        Scale::Unstated => None,
    };
    let votes = Votes::of(sheet);
    let numbers = votes.mg_dl + votes.mmol_l + votes.neither;
    let verdict = votes.verdict();
    let remark = match (stated, verdict) {
        (Some(Unit::MmolL), Some(Unit::MgDl)) => Some(&remarks::REALLY_MG_DL),
        (Some(Unit::MgDl), Some(Unit::MmolL)) => Some(&remarks::REALLY_MMOL_L),
        (None, Some(Unit::MgDl)) => Some(&remarks::LOOKS_MG_DL),
        (None, Some(Unit::MmolL)) => Some(&remarks::LOOKS_MMOL_L),
        _ => None,
    };
    if let Some(remark) = remark {
        sheet.tally.count(remark, numbers);
    }
    let shown = verdict.or(stated).or(answer);
    if shown.is_none() && numbers > 0 {
        return Err(errors::unit_needed());
    }
    let written = shown.unwrap_or_default();
    // Where mmol/L rows have strayed into a mg/dL table, their highs must not pass for lows.
    let is_mixed = written == Unit::MgDl && votes.has_mmol_l_decimals;
    Ok(Conversion { written, least_mg_dl: if is_mixed { MOST_MMOL_L } else { LEAST_MG_DL }, shown })
}
