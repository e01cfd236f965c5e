//! Figures that still hold their draws, and the differences between two sets of them.

use lowcast::forecast::{CardFigure, Estimate};
use lowcast::internal::scoring::Drawn;
use serde::Serialize;

/// A metric's name, and its figures for the model and for the baseline.
pub type Figure = (String, Option<Drawn>, Option<Drawn>);

pub struct Measure {
    pub task: String,
    pub metric: String,
    pub model: Drawn,
    pub baseline: Option<Drawn>,
    pub baseline_name: &'static str,
}

/// One metric of two forecasters, on the same moments and in the same draws.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Difference {
    pub task: String,
    pub part: String,
    pub metric: String,
    pub model: f64,
    pub against: f64,
    /// The first less the second.
    pub difference: Estimate,
}

/// A figure that the moments cannot give, such as an AUROC with no events, is left out.
pub fn named(task: &str, baseline_name: &'static str, figures: Vec<Figure>) -> Vec<Measure> {
    let named = |(metric, model, baseline): Figure| {
        Some(Measure { task: task.to_owned(), metric, model: model?, baseline, baseline_name })
    };
    figures.into_iter().filter_map(named).collect()
}

pub fn count(metric: &str, count: usize) -> Figure {
    (metric.to_owned(), Some(Drawn::exactly(count as f64)), None)
}

impl Measure {
    pub fn figure(&self, part: &str) -> CardFigure {
        CardFigure {
            task: self.task.clone(),
            part: part.to_owned(),
            metric: self.metric.clone(),
            model: self.model.estimate,
            baseline: self.baseline.as_ref().map(|own| own.estimate),
            baseline_name: self.baseline_name.to_owned(),
        }
    }

    pub fn less(&self, other: &Drawn, part: &str) -> Option<Difference> {
        Some(Difference {
            difference: self.model.less(other)?,
            task: self.task.clone(),
            part: part.to_owned(),
            metric: self.metric.clone(),
            model: self.model.estimate.value,
            against: other.estimate.value,
        })
    }
}
