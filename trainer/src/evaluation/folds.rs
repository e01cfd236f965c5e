//! The models of a cross-validation, as one source.

use std::collections::HashMap;

use anyhow::{Context, Result};
use lowcast::forecast::{CardFigure, Estimate, Model};

use super::episodes::{CUT_METRIC, widened};
use super::{Columns, Forecasts, Scorer, Scores, Subject, Task, models};
use crate::cache::Cached;
use crate::cohort::{Entry, Part};
use crate::parallel;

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

/// Chooses a new model's cuts at every reading of its validation people, however seldom its training
/// sampled them, and puts the cuts on its card.
pub fn store_cuts(model: &mut Model, people: &[&Cached]) -> Result<()> {
    let mut columns = Columns { points: Vec::new(), ..Columns::of(&model.header.spec.target) };
    columns.tasks.retain(Task::is_alarm);
    if columns.is_empty() {
        return Ok(());
    }
    let scorer = Scorer::new(columns.clone(), people.len());
    let scores = parallel::map(people, |person| {
        let record = person.read()?.record;
        let values = models::forecast(model, &record, false)?;
        let forecasts = Forecasts::at_every_reading(record.readings().len(), values);
        scorer.person(Subject::of(&person.entry), record.readings(), &forecasts)
    })?;
    // Someone with no forecasts has no false alarms, which would loosen the cut.
    let answered = scores.into_iter().filter(|own| own.tasks.iter().any(|task| task.answered > 0));
    let cuts = Scores::new(columns.clone(), answered.collect()).choose_cuts()?;
    let exactly = |value| Estimate { value, low: value, high: value };
    for task in &columns.tasks {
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
