use serde::{Deserialize, Serialize};

/// What a model says about itself. Its author wrote it, so show it as text and no more.
// A field added later needs `serde(default)`, so that earlier files still open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Card {
    /// What its author calls it.
    pub name: String,
    /// Who trained it.
    pub author: String,
    /// Its network, in words.
    pub architecture: String,
    /// What it forecasts, such as `low_30min`, or `curve` for the glucose to come.
    pub tasks: Vec<String>,
    /// What it was trained on.
    pub data: String,
    /// Whose data that is.
    pub credit: Vec<String>,
    /// How training, validation and test were kept apart.
    pub split: String,
    /// The people on whom it was chosen.
    pub validation_people: Vec<String>,
    /// The people kept for its last scoring.
    pub test_people: Vec<String>,
    /// Digests of a few stretches of each training person's readings, by which `lowcast evaluate`
    /// knows them again. Earlier files have none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub training_marks: Vec<String>,
    /// The same for the validation people.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub validation_marks: Vec<String>,
    /// Test samples overlap training samples, so the figures overstate the model.
    pub leaky: bool,
    /// People who were already low count as successes, so the figures overstate the model.
    pub counts_current: bool,
    /// It was adapted to one person after its figures were measured, and suits nobody else.
    pub fitted_to_a_person: bool,
    /// How well it did.
    pub figures: Vec<CardFigure>,
    /// What training measured besides, such as what the scalogram adds.
    pub findings: Vec<String>,
    /// Where it should not be trusted.
    pub limits: Vec<String>,
}

/// One metric of one task, beside a simple baseline.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct CardFigure {
    /// A task, a point of the curve such as `curve_30min`, or a task at another setting, such as
    /// `low_30min <54` or `low_night at 00:00`.
    pub task: String,
    /// `validation` or `test`. `lowcast evaluate` can also give `train` and `unknown`.
    pub part: String,
    /// Such as `auroc` or `rmse`.
    pub metric: String,
    /// The model's figure.
    pub model: Estimate,
    /// The same for the baseline, where it has one.
    pub baseline: Option<Estimate>,
    /// The rule that the baseline follows.
    pub baseline_name: String,
}

/// A figure with its 95% interval from resampling people (for a single person, their days).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Estimate {
    /// The figure itself.
    pub value: f64,
    /// The interval's lower end.
    pub low: f64,
    /// The interval's upper end.
    pub high: f64,
}
