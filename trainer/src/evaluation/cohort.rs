//! A finished model's figures on a cohort.

use std::collections::BTreeMap;
use std::fmt;

use anyhow::{Result, ensure};
use lowcast::forecast::{CardFigure, Model};

use super::grids::error_grid_page;
use super::standing::Standing;
use super::table::figure_table;
use super::{Columns, Cuts, Forecasts, Scorer, Scores, Subject, models};
use crate::cohort::{Cohort, Part};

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
    let (columns, mut evaluation) = (Columns::of(&model.header.spec.target), Evaluation::default());
    if columns.counts_current {
        log::warn!(
            "warning: this model's protocol counts people who are low already, which flatters all but the figures by episode"
        );
    }
    for (standing, people) in &groups {
        let moved = people
            .iter()
            .filter(|own| own.part.is_none_or(|part| part.to_string() != standing.name()));
        if let Some(note) = standing.explain(&Vec::from_iter(moved.map(|own| &*own.name))) {
            log::warn!("{note}");
        }
        let scorer = Scorer {
            keeps_dots: draws_grids,
            ..Scorer::new(columns.clone(), people.len()).thorough()
        };
        let people = people.iter().map(|person| {
            let (readings, columns) =
                (person.record.readings(), models::forecast(model, &person.record, true)?);
            let forecasts = Forecasts {
                is_asked_where_it_answers: true,
                ..Forecasts::at_every_reading(readings.len(), columns)
            };
            scorer.person(Subject::named(&person.name), readings, &forecasts)
        });
        let mut scores = Scores::new(columns.clone(), people.collect::<Result<_>>()?);
        scores.fix_cuts(&Cuts::of_card(model.card()));
        evaluation
            .figures
            .extend(scores.all_measures(&[])?.iter().map(|own| own.figure(standing.name())));
        if draws_grids && evaluation.grids.is_none() {
            evaluation.grids = Some(error_grid_page(&model.card().name, &scores)?);
        }
    }
    ensure!(
        !evaluation.figures.is_empty(),
        "no record is long and whole enough for one window and its horizon"
    );
    Ok(evaluation)
}
