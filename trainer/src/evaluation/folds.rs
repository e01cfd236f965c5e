//! The models of a cross-validation, as one source.

use std::collections::HashMap;

use anyhow::{Context, Result};
use lowcast::forecast::{CardFigure, Estimate, Model};

use super::contender::Contender;
use super::episodes::{CUT_METRIC, widened};
use super::source::Source;
use crate::cohort::{Entry, Part};

pub struct FoldModels {
    pub name: String,
    /// At least one, and all of one target.
    pub models: Vec<Model>,
    /// The place of the model that is tested on each person.
    pub by_person: HashMap<String, usize>,
}

impl FoldModels {
    pub(super) fn of(&self, entry: &Entry) -> Result<&[Model]> {
        let place = self.by_person.get(&entry.name);
        let place = place.with_context(|| format!("no fold tests {}", entry.name))?;
        Ok(&self.models[*place..=*place])
    }

    /// For each model, each short task with its cut.
    pub fn cuts(&self) -> Vec<Vec<(String, f64)>> {
        let of_model = |model: &Model| {
            let cuts = model.card().figures.iter().filter(|own| own.metric == CUT_METRIC);
            cuts.map(|own| (own.task.clone(), own.model.value)).collect()
        };
        self.models.iter().map(of_model).collect()
    }
}

/// Chooses a new model's cuts at every reading of those people who validate it, however seldom its
/// training sampled them, and puts the cuts on its card.
pub fn store_cuts(model: &mut Model, people: &[Entry]) -> Result<()> {
    let Some(anyone) = people.first() else { return Ok(()) };
    let source = Source::Models(vec![model.clone()]);
    let mut contender = Contender::new(&source, source.columns(), &[])?;
    contender.choose_cuts(people, &[anyone], false)?;
    let cuts = contender.cuts(anyone);
    let exactly = |value| Estimate { value, low: value, high: value };
    for task in &contender.columns.tasks {
        let [own, baseline] = cuts.of(&task.name).map(|cut| cut.map(widened).map(exactly));
        model.header.card.figures.extend(own.map(|own| CardFigure {
            task: task.name.clone(),
            part: Part::Validation.to_string(),
            metric: CUT_METRIC.to_owned(),
            model: own,
            baseline,
            baseline_name: task.question.baseline().name().to_owned(),
        }));
    }
    Ok(())
}
