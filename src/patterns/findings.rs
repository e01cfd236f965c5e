//! What [`find`](super::find) returns. Glucose is in mg/dL, and dates are `YYYY-MM-DD`.

use std::ops::Range;

use serde::Serialize;

use super::days::PatternDay;
use super::feature::PatternFeature;
use super::groups::Weekends;
use super::nights::NightEffects;
use super::options::{Blocking, PatternMethod, PatternOptions};
use super::periods::ValidPeriod;
use super::recurring::Recurring;
use super::stats::{CarbMeasure, ascending};
use crate::Reading;
use crate::glucose::{HIGH, LOW, VERY_HIGH};

/// The paper's limit for severe hyperglycaemia.
const PAPERS_VERY_HIGH: u16 = 240;

/// The patterns of one record, with everything they were drawn from.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Patterns {
    /// The settings that were used.
    pub options: PatternOptions,
    /// How the days were divided.
    pub blocking: Blocking,
    /// What the carbohydrate features count.
    pub carb_measure: CarbMeasure,
    /// Reasons to read the trees with care.
    pub warnings: Vec<PatternWarning>,
    /// The parts of the record that the trees were grown on.
    pub periods: Vec<ValidPeriod>,
    /// Their dates, in order.
    pub days: Vec<PatternDay>,
    /// The first of the days that were kept from the trees, to check their patterns on.
    pub unseen_from: Option<String>,
    /// One for each outcome that has enough samples.
    pub trees: Vec<PatternTree>,
    /// By outcome; confirmed ones first, then the larger.
    pub patterns: Vec<Pattern>,
    /// For an outcome with none of those confirmed: its tree's most telling branch, where that is
    /// confirmed though outside the impurity limit.
    pub weaker_patterns: Vec<Pattern>,
    /// The dawn rise and the rebound.
    pub nights: NightEffects,
    /// When lows come, and what they follow, over the whole record.
    pub recurring: Recurring,
    /// Weekends against weekdays, over the whole record.
    pub weekends: Weekends,
}

impl Patterns {
    /// The valid periods' readings within a range of wall-clock seconds around a day, in order.
    pub(crate) fn readings_near(&self, day: i64, wall_s: &Range<i64>) -> Vec<Reading> {
        let first = self.days.partition_point(|other| other.day < day - 2);
        let near = self.days[first..].iter().take_while(|other| other.day <= day + 2);
        let unfolded: Vec<Reading> = (near.flat_map(|day| &day.blocks).flat_map(|it| &it.readings))
            .filter(|it| wall_s.contains(&it.time.wall_s()))
            .map(|it| Reading { time: it.time, mg_dl: it.mg_dl })
            .collect();
        let times: Vec<f64> = unfolded.iter().map(|it| it.time.elapsed_s() as f64).collect();
        let mut readings: Vec<_> = ascending(&times).into_iter().map(|at| unfolded[at]).collect();
        readings.dedup();
        readings
    }
}

/// A reason to read the patterns with care.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum PatternWarning {
    /// The paper's method was asked for.
    PaperMethod,
    /// Too few meals were logged to divide the days by, so the time of day does.
    TimeOfDayFallback {
        /// How many meals.
        meals: usize,
    },
    /// Under three meals a day were logged.
    FewMeals {
        /// Their average.
        per_day: f64,
    },
    /// Periods under 24 hours, or without meals, were left out.
    DroppedPeriods {
        /// How many.
        periods: usize,
        /// Their length in all.
        hours: f64,
    },
    /// This many meals are not in the [`CarbMeasure`], so the carbohydrate features omit them.
    MixedCarbs {
        /// How many meals.
        meals: usize,
    },
    /// This many rapid doses have no amount and count as one unit each.
    DosesWithoutAmount {
        /// How many doses.
        doses: usize,
    },
    /// The valid periods come to under 14 days.
    FewDays {
        /// Their length in all.
        days: f64,
    },
}

/// What a tree looks for in the next block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum PatternOutcome {
    /// A reading under 70 mg/dL.
    Low,
    /// A reading over 180 mg/dL.
    High,
    /// A reading over 250 mg/dL, or with the paper's method over 240.
    VeryHigh,
}

impl PatternOutcome {
    pub(crate) const ALL: [Self; 3] = [Self::Low, Self::High, Self::VeryHigh];

    pub(crate) fn limit(self, method: PatternMethod) -> Limit {
        match (self, method) {
            (Self::Low, _) => Limit::Under(LOW),
            (Self::High, _) => Limit::Over(HIGH),
            (Self::VeryHigh, PatternMethod::PastOnly) => Limit::Over(VERY_HIGH),
            (Self::VeryHigh, PatternMethod::Paper) => Limit::Over(PAPERS_VERY_HIGH),
        }
    }
}

/// What one reading must pass for an outcome, in mg/dL.
#[derive(Clone, Copy)]
pub(crate) enum Limit {
    Under(u16),
    Over(u16),
}

impl Limit {
    pub fn mg_dl(self) -> u16 {
        let (Self::Under(mg_dl) | Self::Over(mg_dl)) = self;
        mg_dl
    }

    pub fn is_passed_at(self, mg_dl: u16) -> bool {
        match self {
            Self::Under(limit) => mg_dl < limit,
            Self::Over(limit) => mg_dl > limit,
        }
    }
}

/// A Gini classification tree.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PatternTree {
    /// What it looks for.
    pub outcome: PatternOutcome,
    /// The limit that a reading must pass for it.
    pub limit_mg_dl: u16,
    /// Depth first, from the root.
    pub nodes: Vec<TreeNode>,
    /// The features that the tree splits on, the most important first.
    pub importances: Vec<FeatureImportance>,
    /// The mean area under the ROC curve over those of five folds that hold both classes.
    pub auc: Option<f64>,
    /// How many folds that is.
    pub auc_folds: usize,
}

/// A group of samples in a tree.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TreeNode {
    /// How many.
    pub samples: usize,
    /// Samples that the outcome followed.
    pub positives: usize,
    /// Gini impurity.
    pub impurity: f64,
    /// `None` at a leaf.
    pub split: Option<TreeSplit>,
}

/// How a node is divided.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TreeSplit {
    /// What is compared.
    pub feature: PatternFeature,
    /// What it is compared with.
    pub threshold: f64,
    /// The node of the samples at or under the threshold.
    pub left: usize,
    /// The node of the others.
    pub right: usize,
}

/// How much a feature does in a tree.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FeatureImportance {
    /// Which.
    pub feature: PatternFeature,
    /// The feature's share of the tree's whole fall in Gini impurity.
    pub importance: f64,
}

/// Conditions after which an outcome usually came.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Pattern {
    /// What came.
    pub outcome: PatternOutcome,
    /// One for each feature; all must hold.
    pub rules: Vec<PatternRule>,
    /// `rules` without those that the others imply in every sample of the record.
    #[serde(skip)]
    pub(crate) telling_rules: Vec<PatternRule>,
    /// The node that it ends at. The next four figures are that node's.
    pub node: usize,
    /// How many samples meet the rules.
    pub samples: usize,
    /// Those that the outcome followed.
    pub positives: usize,
    /// The others.
    pub negatives: usize,
    /// Gini impurity.
    pub impurity: f64,
    /// Over the whole record.
    pub support: PatternSupport,
    /// `None` with the paper's method, which keeps no days back.
    pub check: Option<PatternCheck>,
    /// Whether it held on the days that the tree did not see. If not, it is tentative.
    pub confirmed: bool,
}

/// `above` < feature ≤ `at_most`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PatternRule {
    /// What is compared.
    pub feature: PatternFeature,
    /// The lower limit, if any.
    pub above: Option<f64>,
    /// The upper limit, if any.
    pub at_most: Option<f64>,
}

/// The blocks in which a pattern's rules held, beside all the others.
#[derive(Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PatternSupport {
    /// The blocks in which they held.
    pub blocks: usize,
    /// Those of `blocks` that belong to a meal.
    pub meal_blocks: usize,
    /// Those of `blocks` that the outcome followed.
    pub followed: usize,
    /// The blocks in which they did not.
    pub other_blocks: usize,
    /// Those of `other_blocks` that the outcome followed.
    pub other_followed: usize,
    /// The dates of `blocks`.
    pub days: Vec<String>,
    /// The dates of `followed`.
    pub days_followed: Vec<String>,
}

/// A pattern on the days that its tree did not see.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PatternCheck {
    /// Counts only blocks that do not overlap, so that no reading counts twice.
    pub support: PatternSupport,
    /// Fisher's exact test, one-sided, times the number of patterns tried.
    pub p_value: f64,
}
