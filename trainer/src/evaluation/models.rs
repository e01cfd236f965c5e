//! A model file run along one person's record.

use anyhow::Result;
use burn::tensor::Device;
use lowcast::Record;
use lowcast::forecast::Model;
use lowcast::internal::model::{Ensemble, Outputs};
use lowcast::internal::windows::{Logs, Sampler, Samples};

use super::columns::{Columns, scored_logits};
use super::forecasts::Forecasts;
use super::moments::{HOUR_S, seconds_to_mark};

/// The model's columns, with a value for each reading. `is_thinned` keeps to one every five minutes.
pub fn forecast(model: &Model, record: &Record, is_thinned: bool) -> Result<Vec<Vec<f32>>> {
    let (header, readings) = (&model.header, record.readings());
    let (spec, target) = (&header.spec, &header.spec.target);
    let is_short = target.curve || target.outcomes.iter().any(|own| own.is_short());
    let every_s = if is_short { is_thinned.then_some(300) } else { Some(HOUR_S) };
    let mut due = Vec::from_iter(0..readings.len());
    due.retain(|&index| {
        every_s.is_none_or(|own| seconds_to_mark(readings, index, own, 0).is_some())
    });

    let ensemble = Ensemble::new(model, &Device::flex())?;
    let mut columns = vec![vec![f32::NAN; readings.len()]; Columns::of(target).names.len()];
    for stretch in due.chunk_by(|a, b| a / Sampler::STRETCH == b / Sampler::STRETCH) {
        let sampler = Sampler::new(&spec.inputs, readings, stretch[0]..=stretch[stretch.len() - 1])
            .with_logs(Logs::of(record));
        let (mut indices, mut outputs) = (Vec::new(), Outputs::default());
        for some in stretch.chunks(spec.network.batch_rows()) {
            let mut samples = Samples::new(&spec.inputs);
            let sampled = some.iter().zip(sampler.extend(some, &mut samples));
            indices.extend(sampled.filter(|own| own.1.is_ok()).map(|own| *own.0));
            let rows = Vec::from_iter(0..samples.rows());
            let batch = header.scaling.batch(&spec.inputs.features, &samples, &rows);
            outputs.append(ensemble.outputs_now(&batch)?);
        }
        let found = Forecasts::at_samples(target, &indices, &outputs).columns;
        for (column, values) in columns.iter_mut().zip(found) {
            indices.iter().zip(values).for_each(|(&index, value)| column[index] = value);
        }
    }
    // There a network's number means nothing.
    for (column, (_, outcome, threshold)) in columns.iter_mut().zip(scored_logits(target)) {
        for (chance, reading) in column.iter_mut().zip(readings) {
            let is_beyond = target.direction.is_beyond(reading.mg_dl, threshold);
            if is_beyond && !target.count_current || outcome.period(reading.time).is_none() {
                *chance = f32::NAN;
            }
        }
    }
    Ok(columns)
}
