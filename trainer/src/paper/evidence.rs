//! What a report is drawn from, whichever command scored it.

use std::collections::HashMap;

use anyhow::Result;
use lowcast::forecast::Estimate;
use lowcast::internal::scoring::{Case, Resampler};

use super::names::metric_title;
use super::sheet::{Cell, Sheet};
use crate::evaluation::{Scores, Side, Task};

/// By task and metric.
pub(super) type Figures<'a> = HashMap<(&'a str, &'a str), Estimate>;

pub struct Evidence<'a> {
    pub title: String,
    /// What a reader must know before any figure.
    pub warnings: Vec<String>,
    /// Who made the forecasts, and what they had seen of these people.
    pub design: Vec<String>,
    pub folds: Option<Sheet>,
    /// How many people were not scored, and why.
    pub left_out: Vec<(usize, String)>,
    /// What became of the rows of any tables of predictions.
    pub(super) rows: Sheet,
    /// The model, whatever it is compared with, and last the baseline.
    pub(super) forecasters: Vec<Forecaster<'a>>,
    /// The first forecaster's figures less the second's.
    pub(super) differences: Figures<'a>,
    /// Every task that has figures, subgroups too, in order.
    pub(super) task_names: Vec<&'a str>,
    pub(super) resampler: Resampler,
}

pub struct Forecaster<'a> {
    pub name: String,
    pub scores: &'a Scores,
    pub side: Side,
    pub(super) figures: Figures<'a>,
}

impl Forecaster<'_> {
    pub fn figure(&self, task: &str, metric: &str) -> Option<Estimate> {
        self.figures.get(&(task, metric)).copied()
    }

    pub fn cases(&self, task: &Task) -> Result<Vec<Case>> {
        self.scores.cases(&task.name, self.side)
    }

    fn answers(&self, task: &Task) -> bool {
        self.scores.columns().tasks.iter().any(|own| own.name == task.name)
    }
}

impl<'a> Evidence<'a> {
    pub(super) fn model(&self) -> &Forecaster<'a> {
        &self.forecasters[0]
    }

    /// The chances at their main settings.
    pub(super) fn tasks(&self) -> impl Iterator<Item = &'a Task> {
        self.model().scores.columns().tasks.iter().filter(|task| task.is_main)
    }

    /// Those that had moments both with and without the event.
    pub(super) fn ranked_tasks(&self) -> Vec<&'a Task> {
        self.tasks().filter(|task| self.model().figure(&task.name, "auroc").is_some()).collect()
    }

    /// The names of the curve's points.
    pub(super) fn points(&self) -> Vec<String> {
        self.model().scores.columns().points.iter().map(|point| point.name()).collect()
    }

    /// Those who give a task, each with its place among all.
    pub(super) fn answering(&self, task: &Task) -> Vec<(usize, &Forecaster<'a>)> {
        self.forecasters.iter().enumerate().filter(|(_, own)| own.answers(task)).collect()
    }

    pub(super) fn count(&self, task: &str, metric: &str) -> Cell {
        self.model().figure(task, metric).map_or(Cell::Empty, |own| Cell::Count(own.value as u64))
    }

    /// A table whose rows end in a figure of each forecaster, and the paired difference.
    pub(super) fn side_by_side(&self, labels: &[&str]) -> Sheet {
        let names = self.forecasters.iter().map(|own| own.name.as_str());
        Sheet::new(labels.iter().copied().chain(names).chain(["Difference"]))
    }

    /// The end of such a row.
    pub(super) fn cells(&self, task: &str, metric: &str) -> Vec<Cell> {
        let each = self.forecasters.iter().map(|own| own.figure(task, metric));
        each.chain([self.differences.get(&(task, metric)).copied()]).map(Cell::from).collect()
    }

    /// Such a table, with a row for each of the metrics that the model has of each task.
    pub(super) fn figures(&self, tasks: &[impl AsRef<str>], metrics: &[&str]) -> Sheet {
        let mut sheet = self.side_by_side(&["Task", "Metric"]);
        for task in tasks.iter().map(AsRef::as_ref) {
            for metric in metrics.iter().filter(|own| self.model().figure(task, own).is_some()) {
                let labels = [task.into(), metric_title(metric).into()];
                sheet.push(labels.into_iter().chain(self.cells(task, metric)));
            }
        }
        sheet
    }

    /// Ends the caption of such a table.
    pub(super) fn difference(&self) -> String {
        let [first, second] = [0, 1].map(|place| &self.forecasters[place].name);
        format!("In brackets are 95% intervals. A difference is {first} less {second}, paired.")
    }
}
