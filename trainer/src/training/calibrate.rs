use anyhow::Result;
use burn::tensor::Device;
use lowcast::internal::model::Platt;
use lowcast::internal::scoring::fit_logistic;

use super::Trained;
use crate::cohort::Part;
use crate::config::CalibrateOn;
use crate::dataset::Dataset;

/// Keeps a column with few positives near the network's own scale.
const PENALTY: f64 = 1.0;
/// A network that ranks no better than chance is flattened, never turned upside down.
const LEAST_SLOPE: f32 = 0.01;

/// Platt scaling for each column of a model that has none yet.
pub fn fit(
    trained: &Trained,
    dataset: &Dataset,
    on: CalibrateOn,
    device: &Device,
) -> Result<Vec<Platt>> {
    let rows = match on {
        CalibrateOn::Validation => dataset.rows(Part::Validation).to_vec(),
        CalibrateOn::TrainAndValidation => {
            [dataset.rows(Part::Train), dataset.rows(Part::Validation)].concat()
        }
        CalibrateOn::Nothing => return Ok(trained.model.header.calibration.clone()),
    };
    let (logits, columns) = (trained.logits(dataset, &rows, device)?, dataset.columns());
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
    Ok(columns.iter().enumerate().map(platt).collect())
}
