//! The glucose to come, as a median within a band.

use serde::Serialize;

use crate::Moment;
use crate::labels::CURVE_MINUTES;

/// The glucose expected after one reading.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Curve {
    /// The reading that it was made at.
    pub made_at: Moment,
    /// The soonest first.
    pub points: Vec<CurvePoint>,
}

/// Percentiles of glucose at one time ahead, in mg/dL. They never cross.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CurvePoint {
    /// How long after the reading.
    pub minutes: u32,
    /// Glucose is under this one time in ten.
    pub q10: f32,
    /// The median.
    pub q50: f32,
    /// Glucose is over this one time in ten.
    pub q90: f32,
}

/// The curve at each reading of a replay.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CurveReplay {
    /// The times ahead, the soonest first.
    pub minutes: Vec<u32>,
    /// For each reading covered and each time ahead, the three percentiles; NaN where none is made.
    pub mg_dl: Vec<f32>,
}

impl CurveReplay {
    pub(crate) fn empty(rows: usize) -> Self {
        let minutes = CURVE_MINUTES.map(u32::from).into();
        Self { minutes, mg_dl: vec![f32::NAN; rows * CURVE_MINUTES.len() * 3] }
    }

    pub(crate) fn set(&mut self, row: usize, points: &[[f32; 3]]) {
        let values = points.as_flattened();
        self.mg_dl[row * values.len()..][..values.len()].copy_from_slice(values);
    }

    /// The curve at the replay's reading of that place, counted from its first.
    pub fn at(&self, row: usize) -> Option<Vec<CurvePoint>> {
        let percentiles = self.row(row)?.iter();
        let point =
            |(&minutes, &[q10, q50, q90]): (&u32, &[f32; 3])| CurvePoint { minutes, q10, q50, q90 };
        Some(self.minutes.iter().zip(percentiles).map(point).collect())
    }

    pub(crate) fn row(&self, row: usize) -> Option<&[[f32; 3]]> {
        let points = self.mg_dl.as_chunks::<3>().0.chunks(self.minutes.len().max(1)).nth(row)?;
        (!points[0][0].is_nan()).then_some(points)
    }
}
