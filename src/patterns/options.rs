use serde::{Deserialize, Serialize};

use super::feature::PatternFeature;
use crate::catalogue::Message;
use crate::glucose::Unit;
use crate::{Error, ErrorKind, Language, Result};

const DEEPEST: u32 = 10;
const SMALLEST_SHARE: f64 = 0.01;

/// What a tree's samples are, and how its patterns are checked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum PatternMethod {
    /// A sample a block, from what was known as it began; checked on days the tree did not see.
    #[default]
    PastOnly,
    /// Lozano et al.: a sample a reading. Features may come from the future; nothing is confirmed.
    Paper,
}

/// How a day is divided.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Blocking {
    /// From 2 hours before each meal until 4 hours after it, and block 0 for the rest.
    Meals,
    /// Blocks 1 to 4, of six hours each from midnight.
    TimeOfDay,
}

/// The settings of [`find`](super::find). The trees' defaults are the paper's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct PatternOptions {
    /// What the samples are.
    pub method: PatternMethod,
    /// `None` takes meals where enough are logged, and otherwise the time of day.
    pub blocking: Option<Blocking>,
    /// The most splits from a tree's root to a leaf, 1 to 10.
    pub max_depth: u32,
    /// The smallest share of the samples that a leaf may hold, 0.01 to 0.5.
    pub min_share: f64,
    /// The highest Gini impurity of a pattern, 0 to 0.5.
    pub max_impurity: f64,
    /// Features that the trees may not use.
    pub without: Vec<PatternFeature>,
}

impl Default for PatternOptions {
    fn default() -> Self {
        Self {
            method: PatternMethod::default(),
            blocking: None,
            max_depth: 5,
            min_share: 0.1,
            max_impurity: 0.3,
            without: Vec::new(),
        }
    }
}

impl PatternOptions {
    pub(super) fn check(&self) -> Result<()> {
        let id = if !(1..=DEEPEST).contains(&self.max_depth) {
            "pattern-error-depth"
        } else if !(SMALLEST_SHARE..=0.5).contains(&self.min_share) {
            "pattern-error-share"
        } else if !(0.0..=0.5).contains(&self.max_impurity) {
            "pattern-error-impurity"
        } else {
            return Ok(());
        };
        Err(Error::of(ErrorKind::InvalidSetting, Message::new(id)))
    }
}

/// How patterns are written out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct PatternReportOptions {
    /// Of every sentence.
    pub language: Language,
    /// Of every glucose value.
    pub unit: Unit,
    /// Whether the report has a chart and a table for every day.
    pub days: bool,
}

impl Default for PatternReportOptions {
    fn default() -> Self {
        Self { language: Language::default(), unit: Unit::default(), days: true }
    }
}
