//! A model's scores on one part of a dataset.

use std::collections::BTreeMap;

use anyhow::Result;
use burn::tensor::Device;
use lowcast::forecast::Model;
use lowcast::internal::model::{Ensemble, Outputs};

use super::{Columns, Forecasts, Scorer, Scores, Subject};
use crate::cohort::Part;
use crate::dataset::Dataset;

/// A model's outputs for some rows.
pub fn predict(
    model: &Model,
    dataset: &Dataset,
    rows: &[usize],
    device: &Device,
) -> Result<Outputs> {
    let (ensemble, header) = (Ensemble::new(model, device)?, &model.header);
    let mut outputs = Outputs::default();
    for rows in rows.chunks(header.spec.network.batch_rows()) {
        let batch = header.scaling.batch(&header.spec.inputs.features, &dataset.samples, rows);
        outputs.append(ensemble.outputs_now(&batch)?);
    }
    Ok(outputs)
}

/// `outputs` are those of the part's rows. Varied copies, which nobody lived, are left out.
pub fn score_part(dataset: &Dataset, part: Part, outputs: &Outputs) -> Result<Scores> {
    let (width, mut people) = (dataset.columns().len(), BTreeMap::<_, (Vec<_>, Outputs)>::new());
    let origins = dataset.rows(part).iter().map(|&row| dataset.origins[row]).enumerate();
    for (place, origin) in origins.filter(|(_, origin)| !origin.is_varied) {
        let (indices, own) = people.entry(origin.person).or_default();
        indices.push(origin.index);
        own.logits.extend(&outputs.logits[place * width..][..width]);
        own.curves.extend(outputs.curves.get(place));
    }
    let scorer = Scorer::new(Columns::of(&dataset.target), people.len());
    let people = people.iter().map(|(&person, (indices, own))| {
        let (person, forecasts) =
            (&dataset.people[person], Forecasts::at_samples(&dataset.target, indices, own));
        scorer.person(Subject::named(&person.name), person.record.readings(), &forecasts)
    });
    Ok(Scores::new(scorer.columns().clone(), people.collect::<Result<_>>()?))
}
