//! Percentiles of the glucose to come, and the scale on which a network gives them.

use crate::glucose::{HIGH_MARKER, LOW_MARKER};
use crate::labels::{CURVE_MINUTES, CURVE_PERCENTILES};

/// In mg/dL, for each of [`CURVE_MINUTES`] each of [`CURVE_PERCENTILES`].
pub type Curve = [[f32; CURVE_PERCENTILES.len()]; CURVE_MINUTES.len()];

/// How far the log of glucose typically moves by each horizon. Model files rely on these.
const SPREADS: [f32; CURVE_MINUTES.len()] = [0.08, 0.14, 0.19, 0.23, 0.29, 0.33];
/// Where each percentile lies, in spreads, for a network that gives zeros.
const CENTRES: [f32; CURVE_PERCENTILES.len()] = [-1.0, 0.0, 1.0];

fn on_scale(mg_dl: f32) -> f32 {
    mg_dl.clamp(f32::from(LOW_MARKER), f32::from(HIGH_MARKER))
}

/// The curve that a network's numbers stand for. Percentiles that cross are sorted, which never
/// takes them further from the true ones.
pub(super) fn curve_of(present_mg_dl: f32, values: &[f32]) -> Curve {
    std::array::from_fn(|horizon| {
        let mut band = std::array::from_fn(|place| {
            let spreads = values[horizon * CENTRES.len() + place] + CENTRES[place];
            on_scale(on_scale(present_mg_dl) * (spreads * SPREADS[horizon]).exp())
        });
        band.sort_unstable_by(f32::total_cmp);
        band
    })
}

/// For each percentile at a horizon, the number with which a network would give `later_mg_dl`.
pub fn curve_values(present_mg_dl: f32, horizon: usize, later_mg_dl: f32) -> [f32; 3] {
    let spreads = (on_scale(later_mg_dl) / on_scale(present_mg_dl)).ln() / SPREADS[horizon];
    CENTRES.map(|centre| spreads - centre)
}
