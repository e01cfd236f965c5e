use lowcast::internal::model::Platt;
use lowcast::internal::scoring::fit_logistic;

use crate::cohort::Part;
use crate::config::CalibrateOn;
use crate::dataset::Dataset;

/// Keeps a column with few positives near the network's own scale.
const PENALTY: f64 = 1.0;
/// A network that ranks no better than chance is flattened, never turned upside down.
const LEAST_SLOPE: f32 = 0.01;

/// The samples to calibrate on, if any.
pub fn rows(dataset: &Dataset, on: CalibrateOn) -> Option<Vec<usize>> {
    match on {
        CalibrateOn::Validation => Some(dataset.rows(Part::Validation).to_vec()),
        CalibrateOn::TrainAndValidation => {
            Some([dataset.rows(Part::Train), dataset.rows(Part::Validation)].concat())
        }
        CalibrateOn::Nothing => None,
    }
}

/// Platt scaling for each column, from the logits that a model without any gives for those rows.
pub fn fit(dataset: &Dataset, rows: &[usize], logits: &[f32]) -> Vec<Platt> {
    let columns = dataset.columns();
    let platt = |(column, &(outcome, threshold)): (usize, &(usize, u16))| {
        let case = |(&row, logits): (&usize, &[f32])| {
            Some(([logits[column], 1.0], dataset.label(row, outcome, threshold)?))
        };
        let mut cases: Vec<_> =
            rows.iter().zip(logits.chunks(columns.len())).filter_map(case).collect();
        let [slope, intercept] = fit_logistic(&cases, [1.0, 0.0], PENALTY);
        if slope >= LEAST_SLOPE {
            return Platt { slope, intercept };
        }
        cases.iter_mut().for_each(|(terms, _)| terms[0] = 0.0);
        Platt { slope: LEAST_SLOPE, intercept: fit_logistic(&cases, [0.0, 0.0], PENALTY)[1] }
    };
    columns.iter().enumerate().map(platt).collect()
}
