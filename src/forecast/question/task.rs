//! One question that a model answers, at the chosen threshold.

use crate::labels::{Direction, Outcome};

#[derive(Clone, Debug)]
pub(crate) struct Task {
    pub name: String,
    pub outcome: Outcome,
    pub direction: Direction,
    pub threshold: u16,
    /// Its model's place among those in use, and its own among that model's outcomes.
    pub model: usize,
    pub place: usize,
    /// False for the halves of a night, which are shown only within the night's forecast.
    pub is_offered: bool,
    pub is_shipped: bool,
}
