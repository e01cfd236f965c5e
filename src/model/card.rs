use serde::{Deserialize, Serialize};

/// What a model says about itself. Its author wrote it, so show it as text and no more.
// A field added later needs `serde(default)`, so that earlier files still open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Card {
    pub name: String,
    pub author: String,
    pub architecture: String,
    pub tasks: Vec<String>,
    /// What it was trained on, and whose that is.
    pub data: String,
    pub credit: Vec<String>,
    /// How training, validation and test were kept apart.
    pub split: String,
    pub validation_people: Vec<String>,
    pub test_people: Vec<String>,
    /// Test samples overlap training samples, so the figures overstate the model.
    pub leaky: bool,
    /// People who were already low count as successes, so the figures overstate the model.
    pub counts_current: bool,
    /// It was adapted to one person after its figures were measured, and suits nobody else.
    pub fitted_to_a_person: bool,
    pub figures: Vec<CardFigure>,
    /// What training measured besides, such as what the scalogram adds.
    pub findings: Vec<String>,
    pub limits: Vec<String>,
}

/// One metric of one task, beside a simple baseline.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CardFigure {
    pub task: String,
    /// `validation` or `test`.
    pub part: String,
    pub metric: String,
    pub model: Estimate,
    pub baseline: Option<Estimate>,
    /// The rule that the baseline follows.
    pub baseline_name: String,
}

/// A figure with its 95% interval from resampling people (for a single person, their days).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Estimate {
    pub value: f64,
    pub low: f64,
    pub high: f64,
}
