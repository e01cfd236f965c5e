//! A finished model's figures on a cohort, with people told apart by what the model has seen of them.

use std::collections::BTreeMap;
use std::fmt;

use anyhow::Result;
use burn::tensor::Device;
use lowcast::forecast::{Card, CardFigure, Model};
use lowcast::internal::catalogue::Message;

use super::grids::error_grid_page;
use super::table::figure_table;
use super::{Detail, Predictions};
use crate::cohort::{Cohort, Part, Person, head_count, marks};
use crate::dataset::Dataset;
use crate::english::english;

/// It displays as a Markdown table.
#[derive(Default)]
pub struct Evaluation {
    pub figures: Vec<CardFigure>,
    /// An HTML page of the curve's error grids, for the people whom the model has seen least of.
    pub grids: Option<String>,
}

impl fmt::Display for Evaluation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&figure_table(&self.figures))
    }
}

/// What a person is to a model, from the least seen to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Test,
    /// The model's file does not say who trained it.
    Unknown,
    Validation,
    Train,
}

impl Standing {
    fn of(person: &Person, card: &Card) -> Self {
        let is_marked = |own| marks::are_in(own, person.record.readings());
        match person.part {
            _ if is_marked(&card.training_marks) => Self::Train,
            Some(Part::Train) => Self::Train,
            _ if is_marked(&card.validation_marks) => Self::Validation,
            Some(Part::Validation) => Self::Validation,
            _ if !card.training_marks.is_empty() => Self::Test,
            _ if card.validation_people.contains(&person.name) => Self::Validation,
            _ if card.test_people.contains(&person.name) => Self::Test,
            Some(Part::Test) => Self::Test,
            None => Self::Unknown,
        }
    }

    fn name(self) -> &'static str {
        ["test", "unknown", "validation", "train"][self as usize]
    }

    /// Says why people are not in the part that was asked for.
    fn explain(self, people: &[Person]) {
        let id = match self {
            Self::Test => return,
            Self::Unknown => "research-people-unknown",
            Self::Validation => "research-people-validated",
            Self::Train => "research-people-trained",
        };
        let is_unexpected =
            |person: &&Person| person.part.is_none_or(|part| part.to_string() != self.name());
        let names = Vec::from_iter(people.iter().filter(is_unexpected).map(|own| &*own.name));
        if !names.is_empty() {
            log::warn!("{}", english(Message::new(id).with("names", names.join(", "))));
        }
    }
}

/// Scores everyone in the cohort or, if it has a split file, those of `part`.
pub fn evaluate(
    model: &Model,
    cohort: &Cohort,
    part: Part,
    draws_grids: bool,
) -> Result<Evaluation> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for entry in cohort.entries(&[part])? {
        let person = entry.read()?;
        groups.entry(Standing::of(&person, model.card())).or_default().push(person);
    }
    let spec = &model.header.spec;
    if spec.target.count_current {
        log::warn!(
            "warning: this model's protocol counts people who are low already, which flatters all but the figures by episode"
        );
    }
    let is_short = spec.target.curve || spec.target.outcomes.iter().any(|own| own.is_short());
    let every_minutes = if is_short { 5 } else { 60 };
    let mut evaluation = Evaluation::default();
    for (standing, people) in &groups {
        standing.explain(people);
        let dataset = match Dataset::sample(people, &spec.target, &spec.inputs, every_minutes, part)
        {
            Err(cause) if groups.len() > 1 => {
                log::warn!("{}: {cause}", standing.name());
                continue;
            }
            dataset => dataset?,
        };
        let (samples, heads) = (dataset.origins.len(), head_count(people.len()));
        log::info!("scoring {samples} samples of {heads} as {}", standing.name());
        let predictions = Predictions::new(model, &dataset, part, &Device::flex())?;
        let figures = [
            predictions.figures(Detail { at_cut: true, episodes: true }),
            predictions.figures_at_other_settings(),
            predictions.clinical_figures(),
        ];
        let labelled = |figure| CardFigure { part: standing.name().to_owned(), ..figure };
        evaluation.figures.extend(figures.into_iter().flatten().map(labelled));
        if draws_grids && evaluation.grids.is_none() {
            evaluation.grids = Some(error_grid_page(&model.card().name, &predictions.horizons()));
        }
    }
    Ok(evaluation)
}
