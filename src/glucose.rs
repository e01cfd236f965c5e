//! Units, and the one home of the clinical limits. Glucose is classed in whole mg/dL, and a reading
//! that equals a limit in mmol/L is inside it.

use serde::{Deserialize, Serialize};

/// From the molar mass of glucose.
pub const MG_DL_PER_MMOL_L: f64 = 18.01559;

/// Very low is under this.
pub const VERY_LOW: u16 = 54;
/// Low is under this.
pub const LOW: u16 = 70;
/// The tight range runs from [`LOW`] up to and including this.
pub const TIGHT_HIGH: u16 = 140;
/// High is over this.
pub const HIGH: u16 = 180;
/// Very high is over this.
pub const VERY_HIGH: u16 = 250;

/// What a sensor's "Low" marker is stored as.
pub const LOW_MARKER: u16 = 39;
/// What a sensor's "High" marker is stored as.
pub const HIGH_MARKER: u16 = 401;

/// A unit in which glucose is shown. Lowcast itself counts in mg/dL.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Unit {
    /// Milligrams a decilitre.
    #[default]
    #[serde(rename = "mg/dL")]
    MgDl,
    /// Millimoles a litre.
    #[serde(rename = "mmol/L")]
    MmolL,
}

impl Unit {
    /// `mg/dL` or `mmol/L`.
    pub fn label(self) -> &'static str {
        match self {
            Self::MgDl => "mg/dL",
            Self::MmolL => "mmol/L",
        }
    }

    /// Writes a mg/dL value in this unit, as precisely as a sensor shows it.
    ///
    /// ```
    /// assert_eq!(lowcast::glucose::Unit::MmolL.format(70.0), "3.9");
    /// ```
    pub fn format(self, mg_dl: f64) -> String {
        match self {
            Self::MgDl => format!("{:.0}", mg_dl.round()),
            Self::MmolL => format!("{:.1}", mg_dl / MG_DL_PER_MMOL_L),
        }
    }
}

/// A value in mmol/L as mg/dL, not yet rounded. Every limit in mmol/L rounds to its twin in mg/dL but
/// 7.8, which is 140.52 and would fall outside the range that it closes.
#[doc(hidden)]
pub fn mg_dl_of(mmol_l: f64) -> f64 {
    let (mg_dl, limit) = (mmol_l * MG_DL_PER_MMOL_L, f64::from(TIGHT_HIGH));
    if (limit + 0.5..7.801 * MG_DL_PER_MMOL_L).contains(&mg_dl) { limit } else { mg_dl }
}

/// Kovatchev's symmetrised risk of one value: negative on the low side, positive on the high.
/// LBGI and HBGI are the means of the two sides' sizes.
pub(crate) fn signed_risk(mg_dl: f64) -> f64 {
    let symmetric = mg_dl.ln().powf(1.084) - 5.381;
    22.77 * symmetric * symmetric.abs()
}
