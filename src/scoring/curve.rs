//! Metrics of the curve at one horizon, from sums that take the cases one at a time.

use std::ops::AddAssign;

use super::error_grid::{ErrorGrid, Zone};
use super::totals::{Drawn, Resampler, Totals};
use crate::Reading;
use crate::glucose::LOW;
use crate::labels::glucose_later;

/// A band whose lower edge is under this, in mg/dL, is near a low.
const NEAR_LOW: f32 = 80.0;
const LAG_STEP_MINUTES: u16 = 5;

// The places of the sums. After these come the zones of each grid.
const CASES: usize = 0;
const SQUARED: usize = 1;
const ABSOLUTE: usize = 2;
const ANSWERED: usize = 3;
const ANSWERED_SQUARED: usize = 4;
const IN_BAND: usize = 5;
const WIDTH: usize = 6;
const NEAR_LOWS: usize = 7;
const UNDER_BAND: usize = 8;
const LOWS: usize = 9;
const LOW_SQUARED: usize = 10;
const LOW_ABSOLUTE: usize = 11;
const LOW_SIGNED: usize = 12;
const FIRST_ZONE: usize = 13;

/// One point of a curve, and the glucose that came. All in mg/dL.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CurveCase {
    /// The band's lower edge, the median and the upper edge.
    pub band: [f32; 3],
    pub actual: f32,
    /// Otherwise the median only stands in for a missing one, and there is no band.
    pub is_answered: bool,
}

/// One group's cases.
#[derive(Clone, Copy, Debug, Default)]
pub struct CurveSums([f64; FIRST_ZONE + ErrorGrid::ALL.len() * Zone::ALL.len()]);

impl CurveSums {
    pub fn add(&mut self, CurveCase { band: [low, median, high], actual, is_answered }: CurveCase) {
        let (sums, error) = (&mut self.0, median - actual);
        let (squared, absolute) = (f64::from(error.powi(2)), f64::from(error.abs()));
        sums[CASES] += 1.0;
        sums[SQUARED] += squared;
        sums[ABSOLUTE] += absolute;
        if is_answered {
            sums[ANSWERED] += 1.0;
            sums[ANSWERED_SQUARED] += squared;
            sums[IN_BAND] += f64::from((low..=high).contains(&actual));
            sums[WIDTH] += f64::from((high - low).abs());
            sums[NEAR_LOWS] += f64::from(low < NEAR_LOW);
            sums[UNDER_BAND] += f64::from(low < NEAR_LOW && actual < low);
        }
        if actual < LOW.into() {
            sums[LOWS] += 1.0;
            sums[LOW_SQUARED] += squared;
            sums[LOW_ABSOLUTE] += absolute;
            sums[LOW_SIGNED] += f64::from(error);
        }
    }

    /// Also counts a case that was added in its zone of each error grid.
    pub fn add_zones(&mut self, case: CurveCase) {
        for grid in ErrorGrid::ALL {
            self.0[place_of(grid, grid.zone((case.actual.into(), case.band[1].into())))] += 1.0;
        }
    }

    pub fn cases(&self) -> usize {
        self.0[CASES] as usize
    }

    pub fn answered(&self) -> usize {
        self.0[ANSWERED] as usize
    }
}

impl AddAssign<&Self> for CurveSums {
    fn add_assign(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0).for_each(|(sum, more)| *sum += more);
    }
}

fn place_of(grid: ErrorGrid, zone: Zone) -> usize {
    FIRST_ZONE + grid as usize * Zone::ALL.len() + zone as usize
}

/// All groups' cases. A metric is `None` where no case tells it.
pub struct CurveTotals(Totals);

impl CurveTotals {
    pub fn new(groups: &[CurveSums], resampler: &Resampler) -> Self {
        Self(resampler.totals(&Vec::from_iter(groups.iter().map(|own| own.0.to_vec()))))
    }

    /// The median's root mean squared error.
    pub fn rmse(&self) -> Option<Drawn> {
        self.root_mean(SQUARED, CASES)
    }

    /// The same without the cases whose median only stands in.
    pub fn rmse_answered(&self) -> Option<Drawn> {
        self.root_mean(ANSWERED_SQUARED, ANSWERED)
    }

    /// The same where the glucose that came was low.
    pub fn rmse_under_70(&self) -> Option<Drawn> {
        self.root_mean(LOW_SQUARED, LOWS)
    }

    /// The median's mean absolute error.
    pub fn mae(&self) -> Option<Drawn> {
        self.0.ratio(ABSOLUTE, CASES)
    }

    pub fn mae_under_70(&self) -> Option<Drawn> {
        self.0.ratio(LOW_ABSOLUTE, LOWS)
    }

    /// How far the median lay over a low, on average.
    pub fn bias_under_70(&self) -> Option<Drawn> {
        self.0.ratio(LOW_SIGNED, LOWS)
    }

    pub fn answered(&self) -> Option<Drawn> {
        self.0.ratio(ANSWERED, CASES)
    }

    pub fn in_band(&self) -> Option<Drawn> {
        self.0.ratio(IN_BAND, CASES)
    }

    pub fn under_band_near_lows(&self) -> Option<Drawn> {
        self.0.ratio(UNDER_BAND, NEAR_LOWS)
    }

    pub fn band_width(&self) -> Option<Drawn> {
        self.0.ratio(WIDTH, ANSWERED)
    }

    /// The share of medians in a zone.
    pub fn zone_share(&self, grid: ErrorGrid, zone: Zone) -> Option<Drawn> {
        self.0.ratio(place_of(grid, zone), CASES)
    }

    fn root_mean(&self, squares: usize, cases: usize) -> Option<Drawn> {
        self.0.figure(&|sums| (sums[squares] / sums[cases]).sqrt())
    }
}

/// How late one group's forecasts run: the delay of the true glucose, in steps of five minutes, at
/// which it correlates best with them. "Stays as it is" lags by the whole horizon.
#[derive(Clone, Debug)]
pub struct TimeLag {
    /// For each delay, the sums of 1, x, y, x², y² and xy.
    sums: Vec<[f64; 6]>,
}

impl TimeLag {
    pub fn new(horizon_minutes: u16) -> Self {
        Self { sums: vec![[0.0; 6]; usize::from(horizon_minutes / LAG_STEP_MINUTES) + 1] }
    }

    /// Glucose at a reading and at each step after it, for so many minutes or up to a gap.
    pub fn path(readings: &[Reading], index: usize, minutes: u16) -> Vec<f32> {
        let ahead = (LAG_STEP_MINUTES..=minutes).step_by(LAG_STEP_MINUTES.into());
        let later = ahead.map_while(|ahead| glucose_later(readings, index, ahead));
        std::iter::once(readings[index].mg_dl.into()).chain(later).collect()
    }

    /// Adds the forecast made at the start of a path, unless that ends before the horizon.
    pub fn add(&mut self, path: &[f32], forecast: f32) {
        let Some(path) = path.get(..self.sums.len()) else { return };
        for (sums, &actual) in self.sums.iter_mut().zip(path.iter().rev()) {
            let (x, y) = (f64::from(forecast), f64::from(actual));
            for (sum, term) in sums.iter_mut().zip([1.0, x, y, x * x, y * y, x * y]) {
                *sum += term;
            }
        }
    }

    pub fn minutes(groups: &[&Self], resampler: &Resampler) -> Option<Drawn> {
        let parts = Vec::from_iter(groups.iter().map(|own| own.sums.as_flattened().to_vec()));
        resampler.totals(&parts).figure(&|sums| {
            let correlation = |&[n, x, y, xx, yy, xy]: &[f64; 6]| {
                (n * xy - x * y) / ((n * xx - x * x) * (n * yy - y * y)).sqrt()
            };
            let each = (0_u16..).zip(sums.as_chunks().0.iter().map(correlation));
            let best = each.filter(|own| own.1.is_finite()).max_by(|a, b| a.1.total_cmp(&b.1));
            best.map_or(f64::NAN, |(steps, _)| (steps * LAG_STEP_MINUTES).into())
        })
    }
}
