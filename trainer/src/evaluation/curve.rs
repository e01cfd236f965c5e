//! The figures of the curve at one horizon.

use lowcast::internal::scoring::{CurveCase, CurveErrors, ErrorGrid, TimeLag, Zone};

use super::scored::Figure;
use crate::dataset::Dataset;

pub const BASELINE_NAME: &str = "for the curve, that glucose stays as it is";

/// The scored samples of one point of the curve.
pub struct Horizon<'a> {
    pub(super) dataset: &'a Dataset<'a>,
    pub(super) minutes: u16,
    pub(super) rows: Vec<usize>,
    pub(super) errors: CurveErrors,
}

impl Horizon<'_> {
    fn baseline(&self) -> CurveErrors {
        let unchanged = |(&row, &case): (&usize, &CurveCase)| CurveCase {
            band: [self.dataset.origins[row].reading.mg_dl.into(); 3],
            ..case
        };
        CurveErrors(self.rows.iter().zip(&self.errors.0).map(unchanged).collect())
    }

    pub fn figures(&self) -> Vec<Figure> {
        let (model, baseline) = (&self.errors, self.baseline());
        vec![
            ("rmse".into(), model.rmse(), baseline.rmse()),
            ("mae".into(), model.mae(), baseline.mae()),
            ("in_band".into(), model.in_band(), None),
            ("under_band_near_lows".into(), model.under_band_near_lows(), None),
            ("band_width".into(), model.band_width(), None),
        ]
    }

    /// The median's time lag, and its shares in the zones of each error grid.
    pub fn clinical_figures(&self) -> Vec<Figure> {
        let (model, baseline) = (&self.errors, self.baseline());
        let lag = |errors: &CurveErrors| {
            let mut lag = TimeLag::new(self.minutes);
            for (&row, case) in self.rows.iter().zip(&errors.0) {
                let origin = self.dataset.origins[row];
                let readings = self.dataset.people[origin.person].record.readings();
                lag.add(readings, origin.index, case.band[1], case.group);
            }
            lag.minutes()
        };
        let mut figures = vec![("time_lag_minutes".into(), lag(model), lag(&baseline))];
        for grid in ErrorGrid::ALL {
            let shares = model.zone_shares(grid).into_iter().zip(baseline.zone_shares(grid));
            figures.extend(Zone::ALL.iter().zip(shares).map(|(zone, (model, baseline))| {
                (format!("{grid:?}_{zone:?}").to_lowercase(), model, baseline)
            }));
        }
        figures
    }
}
