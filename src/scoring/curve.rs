//! Metrics of the curve at one horizon.

use super::error_grid::{ErrorGrid, Zone};
use super::resample::{resample, resample_ratio};
use crate::Reading;
use crate::labels::glucose_later;
use crate::model::Estimate;

/// A band whose lower edge is under this, in mg/dL, is near a low.
const NEAR_LOW: f32 = 80.0;
const LAG_STEP_MINUTES: u16 = 5;

/// One point of a curve, and the glucose that came. All in mg/dL.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CurveCase {
    /// The band's lower edge, the median and the upper edge.
    pub band: [f32; 3],
    pub actual: f32,
    /// The person or day that it is resampled with.
    pub group: u32,
}

/// Cases of one horizon. A metric is `None` where no case tells it.
pub struct CurveErrors(pub Vec<CurveCase>);

impl CurveErrors {
    /// The median's root mean squared error.
    pub fn rmse(&self) -> Option<Estimate> {
        let Estimate { value, low, high } =
            self.mean(|case| Some((case.band[1] - case.actual).powi(2)))?;
        Some(Estimate { value: value.sqrt(), low: low.sqrt(), high: high.sqrt() })
    }

    /// The median's mean absolute error.
    pub fn mae(&self) -> Option<Estimate> {
        self.mean(|case| Some((case.band[1] - case.actual).abs()))
    }

    pub fn in_band(&self) -> Option<Estimate> {
        self.mean(|case| Some((case.band[0]..=case.band[2]).contains(&case.actual).into()))
    }

    pub fn under_band_near_lows(&self) -> Option<Estimate> {
        self.mean(|case| (case.band[0] < NEAR_LOW).then(|| (case.actual < case.band[0]).into()))
    }

    pub fn band_width(&self) -> Option<Estimate> {
        self.mean(|case| Some(case.band[2] - case.band[0]))
    }

    /// The share of medians in each of [`Zone::ALL`].
    pub fn zone_shares(&self, grid: ErrorGrid) -> [Option<Estimate>; 5] {
        let mut counts = Vec::new();
        for case in &self.0 {
            let zone = grid.zone((case.actual.into(), case.band[1].into()));
            of_group::<[f64; 5]>(&mut counts, case.group)[zone as usize] += 1.0;
        }
        Zone::ALL.map(|zone| {
            let parts = counts.iter().map(|own| (own[zone as usize], own.iter().sum()));
            resample_ratio(&Vec::from_iter(parts))
        })
    }

    fn mean(&self, value: impl Fn(&CurveCase) -> Option<f32>) -> Option<Estimate> {
        let mut parts: Vec<(f64, f64)> = Vec::new();
        for case in &self.0 {
            let (sum, count) = of_group(&mut parts, case.group);
            if let Some(value) = value(case) {
                *sum += f64::from(value);
                *count += 1.0;
            }
        }
        resample_ratio(&parts)
    }
}

fn of_group<T: Default>(groups: &mut Vec<T>, group: u32) -> &mut T {
    if groups.len() <= group as usize {
        groups.resize_with(group as usize + 1, T::default);
    }
    &mut groups[group as usize]
}

/// How late forecasts run: the delay of the true glucose, in steps of five minutes, at which it
/// correlates best with them. "Stays as it is" lags by the whole horizon.
pub struct TimeLag {
    minutes: u16,
    /// For each group and each delay, the sums of 1, x, y, x², y² and xy.
    sums: Vec<Vec<[f64; 6]>>,
}

impl TimeLag {
    pub fn new(horizon_minutes: u16) -> Self {
        Self { minutes: horizon_minutes, sums: Vec::new() }
    }

    /// Adds the forecast made at a reading, unless a gap follows within the horizon.
    pub fn add(&mut self, readings: &[Reading], index: usize, forecast: f32, group: u32) {
        let earlier = |delay: u16| match self.minutes - delay {
            0 => Some(f32::from(readings[index].mg_dl)),
            ahead => glucose_later(readings, index, ahead),
        };
        let delays = (0..=self.minutes).step_by(LAG_STEP_MINUTES.into());
        let Some(path) = delays.map(earlier).collect::<Option<Vec<f32>>>() else { return };
        let own = of_group(&mut self.sums, group);
        own.resize(path.len(), [0.0; 6]);
        for (sums, actual) in own.iter_mut().zip(path) {
            let (x, y) = (f64::from(forecast), f64::from(actual));
            let terms = [1.0, x, y, x * x, y * y, x * y];
            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
        }
    }

    pub fn minutes(&self) -> Option<Estimate> {
        resample(self.sums.len(), &|weights| {
            let correlation = |delay: u16| {
                let [n, x, y, xx, yy, xy] = std::array::from_fn(|term| {
                    let groups = self.sums.iter().zip(weights);
                    let drawn = groups.filter_map(|(own, times)| {
                        Some(own.get(usize::from(delay / LAG_STEP_MINUTES))?[term] * times)
                    });
                    drawn.sum::<f64>()
                });
                (delay, (n * xy - x * y) / ((n * xx - x * x) * (n * yy - y * y)).sqrt())
            };
            let each = (0..=self.minutes).step_by(LAG_STEP_MINUTES.into()).map(correlation);
            let best = each.filter(|own| own.1.is_finite()).max_by(|a, b| a.1.total_cmp(&b.1));
            best.map_or(f64::NAN, |(delay, _)| delay.into())
        })
    }
}
