//! One scoring's results, arranged for a report.

use std::collections::HashSet;

use anyhow::{Context, Result};
use lowcast::forecast::{Card, CardFigure, Estimate};

use super::evidence::{Evidence, Figures, Forecaster};
use super::sheet::Sheet;
use crate::cohort::head_count;
use crate::evaluation::{Evaluation, RowCounts, ScoredPart, Side, Source};

impl<'a> Evidence<'a> {
    /// Of the people whom the source has seen least of.
    pub fn of(evaluation: &'a Evaluation, source: &Source) -> Result<Self> {
        let (part, others) = evaluation.parts.split_first().context("nobody was scored")?;
        let ScoredPart { name: standing, scores, against } = part;
        let of_part = |all: &'a [CardFigure]| all.iter().filter(move |own| own.part == *standing);
        let figures = |all, side: fn(&CardFigure) -> Option<Estimate>| -> Figures<'a> {
            of_part(all).filter_map(|own| Some(((&*own.task, &*own.metric), side(own)?))).collect()
        };
        let name = short(&evaluation.name);
        let of_model = figures(&evaluation.figures, |own| Some(own.model));
        let mut forecasters =
            vec![Forecaster { name: name.clone(), scores, side: Side::Model, figures: of_model }];
        let mut tables = vec![(name.clone(), evaluation.rows.as_ref())];
        if let Some((scores, other)) = against.as_ref().zip(evaluation.against.as_ref()) {
            let mut other_name = short(&other.name);
            if other_name == name {
                other_name += " (against)";
            }
            tables.push((other_name.clone(), other.rows.as_ref()));
            let figures = figures(&other.figures, |own| Some(own.model));
            forecasters.push(Forecaster { name: other_name, scores, side: Side::Model, figures });
        }
        let figures = figures(&evaluation.figures, |own| own.baseline);
        forecasters.push(Forecaster {
            name: "Baseline".into(),
            scores,
            side: Side::Baseline,
            figures,
        });

        let differences =
            evaluation.differences.iter().flatten().filter(|own| own.part == *standing);
        let (tasks, mut seen) =
            (of_part(&evaluation.figures).map(|own| &*own.task), HashSet::new());
        let mut left_out = vec![
            (evaluation.in_other_parts, "in other parts of the split".to_owned()),
            (evaluation.too_short, "with no moment that can be scored".to_owned()),
        ];
        left_out
            .extend(others.iter().map(|own| (own.scores.people().len(), apart(&own.name).into())));
        let (warnings, notes): (Vec<String>, Vec<String>) =
            evaluation.notes.iter().cloned().partition(|note| evaluation.warnings.contains(note));
        let people = head_count(scores.people().len());
        let mut design = vec![format!("{name} is scored on {people}.")];
        design.extend(describe(source));
        design.extend(notes.into_iter().filter(|note| note.contains("the alarm's cut")));
        Ok(Self {
            title: format!("{name}: evaluation on {people}"),
            warnings: caution(standing).map(String::from).into_iter().chain(warnings).collect(),
            design,
            folds: None,
            left_out,
            rows: rows(&tables),
            forecasters,
            differences: differences
                .map(|own| ((&*own.task, &*own.metric), own.difference))
                .collect(),
            task_names: tasks.filter(|&task| seen.insert(task)).collect(),
            resampler: scores.resampler(),
        })
    }
}

fn describe(source: &Source) -> Vec<String> {
    match source {
        Source::Models(models) => Vec::from_iter(models.iter().map(|model| {
            let Card { tasks, architecture, data, split, .. } = model.card();
            format!("For {}: {architecture}, from {data}. {split}.", tasks.join(", "))
        })),
        Source::Table(_) => vec![
            "Its forecasts came as a table, so Lowcast cannot check whom it was trained on, or that it \
             used only the past."
                .into(),
        ],
        Source::Folds(folds) => vec![format!("Its network: {}.", folds.models[0].card().architecture)],
    }
}

/// A table's name is its path, and a model's may start with "the".
fn short(name: &str) -> String {
    let is_table = [".csv", ".gz", ".parquet"].iter().any(|ending| name.ends_with(ending));
    match name.strip_prefix("the ") {
        _ if is_table => name.rsplit(['/', '\\']).next().unwrap_or(name).to_owned(),
        Some(rest) => format!("The {rest}"),
        None => name.to_owned(),
    }
}

fn caution(standing: &str) -> Option<&'static str> {
    match standing {
        "train" => Some("These people trained the model, so the figures overstate it."),
        "validation" => Some(
            "These people are the validation part. Whatever was chosen on them is flattered here.",
        ),
        "unknown" => Some("Nothing tells whether these people trained the model."),
        _ => None,
    }
}

fn apart(standing: &str) -> &'static str {
    match standing {
        "train" => "whose readings trained the model",
        "validation" => "whose readings validated the model",
        _ => "who may have trained the model",
    }
}

fn rows(tables: &[(String, Option<&RowCounts>)]) -> Sheet {
    let tables =
        Vec::from_iter(tables.iter().filter_map(|(name, rows)| Some((name.as_str(), (*rows)?))));
    type Count = fn(&RowCounts) -> usize;
    let kinds: [(&str, Count); 6] = [
        ("Given", |rows| rows.given),
        ("Matched to a reading", |rows| rows.matched),
        ("Doubled, and not used", |rows| rows.doubled),
        ("At no reading", |rows| rows.unmatched),
        ("Of unknown people", |rows| rows.of_unknown_people),
        ("Of people in other parts", |rows| rows.of_other_parts),
    ];
    let mut sheet = Sheet::new(["Rows"].into_iter().chain(tables.iter().map(|own| own.0)));
    for (kind, count) in kinds.into_iter().filter(|_| !tables.is_empty()) {
        sheet.push([kind.into()].into_iter().chain(tables.iter().map(|own| count(own.1).into())));
    }
    sheet
}
