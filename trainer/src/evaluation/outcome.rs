//! All that one scoring found.

use std::collections::HashMap;
use std::fmt;

use anyhow::Result;
use lowcast::forecast::CardFigure;
use serde::Serialize;

use super::contender::Contender;
use super::matching::RowCounts;
use super::measure::{Difference, Measure};
use super::scores::Scores;
use super::scoring::Scoring;
use super::source::Against;
use super::table::{difference_table, figure_table};

/// It displays as Markdown, and serialises as the JSON of `lowcast score`.
#[derive(Default, Serialize)]
pub struct Evaluation {
    /// What was scored.
    pub name: String,
    pub figures: Vec<CardFigure>,
    /// Of a table of predictions.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rows: Option<RowCounts>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub against: Option<Compared>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub differences: Option<Vec<Difference>>,
    pub notes: Vec<String>,
    /// An HTML page of the curve's error grids, for the people whom the model has seen least of.
    #[serde(skip)]
    pub grids: Option<String>,
    #[serde(skip)]
    pub(crate) parts: Vec<ScoredPart>,
    /// Those of the notes that warn.
    #[serde(skip)]
    pub(crate) warnings: Vec<String>,
    /// How many people had no moment to score.
    #[serde(skip)]
    pub(crate) too_short: usize,
    #[serde(skip)]
    pub(crate) in_other_parts: usize,
}

/// What the differences are from.
#[derive(Default, Serialize)]
pub struct Compared {
    pub name: String,
    /// The baseline has none apart, since it stands beside every figure.
    pub figures: Vec<CardFigure>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rows: Option<RowCounts>,
}

/// Some people, and what each of two sources scored on them.
pub struct ScoredPart {
    pub name: String,
    pub scores: Scores,
    /// Of the same people in the same order.
    pub against: Option<Scores>,
}

impl Evaluation {
    pub(crate) fn of(parts: Vec<ScoredPart>, name: String, scoring: &Scoring) -> Result<Self> {
        let (mut figures, mut other_figures, mut differences) =
            (Vec::new(), Vec::new(), Vec::new());
        for ScoredPart { name: part, scores, against } in &parts {
            let own = scores.all_measures(&scoring.by)?;
            let other =
                against.as_ref().map(|other| other.all_measures(&scoring.by)).transpose()?;
            figures.extend(own.iter().map(|own| own.figure(part)));
            other_figures.extend(other.iter().flatten().map(|own| own.figure(part)));
            let by_name: HashMap<_, _> =
                other.iter().flatten().map(|own| ((&own.task, &own.metric), &own.model)).collect();
            let less = |own: &Measure| match other {
                Some(_) => own.less(by_name.get(&(&own.task, &own.metric))?, part),
                None => own.less(own.baseline.as_ref()?, part),
            };
            differences.extend(own.iter().filter(|_| scoring.against.is_some()).filter_map(less));
        }
        let against = scoring.against.as_ref().map(|against| {
            let name = match against {
                Against::Baseline => "the baseline".into(),
                Against::Source(source) => source.name(),
            };
            Compared { name, figures: other_figures, rows: None }
        });
        let differences = against.is_some().then_some(differences);
        Ok(Self { name, figures, against, differences, parts, ..Self::default() })
    }

    /// A warning is logged too, since a reader of the JSON may pass over its notes.
    pub(crate) fn note(&mut self, note: String, warns: bool) {
        if warns {
            log::warn!("{note}");
            self.warnings.push(note.clone());
        }
        self.notes.push(note);
    }

    /// Completes each contender's `rows` with the forecasts that are missing, and tells of them.
    pub(super) fn account_for(&mut self, contenders: &[Contender], rows: Vec<RowCounts>) {
        for (place, (contender, mut rows)) in contenders.iter().zip(rows).enumerate() {
            let scores = self
                .parts
                .iter()
                .filter_map(|own| [Some(&own.scores), own.against.as_ref()][place]);
            scores.for_each(|own| {
                rows += RowCounts { missing: own.missing(), ..RowCounts::default() }
            });
            let (name, is_table) = (contender.source.name(), contender.source.table().is_some());
            if is_table {
                self.note(rows.summary(&name), false);
            }
            if let Some(note) = rows.missing_note(&name) {
                self.note(note, is_table);
            }
            match &mut self.against {
                Some(against) if place > 0 => against.rows = is_table.then_some(rows),
                _ => self.rows = is_table.then_some(rows),
            }
        }
    }
}

impl fmt::Display for Evaluation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&figure_table(&self.figures))?;
        if let Some((against, differences)) = self.against.as_ref().zip(self.differences.as_ref()) {
            let (name, table) = (&against.name, difference_table(differences));
            write!(
                formatter,
                "\nAgainst {name}, at the same moments and in the same draws:\n\n{table}"
            )?;
        }
        self.notes.iter().try_for_each(|note| write!(formatter, "\n{note}\n"))
    }
}
