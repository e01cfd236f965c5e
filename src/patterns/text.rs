//! The shapes of patterns in words. `report` fills them.

use serde::Serialize;

use super::feature::PatternFeature;
use super::findings::PatternOutcome;
use crate::summary::DifferenceTable;

/// [`Patterns`](super::Patterns) in plain sentences.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PatternText {
    /// Reasons to read the trees with care.
    pub warnings: Vec<String>,
    /// The recurring patterns, in the order of [`Recurring::patterns`](super::Recurring).
    pub recurring: Vec<RecurrenceText>,
    /// A sentence for each meal time's curve, in the order of [`Recurring::meals`](super::Recurring).
    pub meals: Vec<String>,
    /// What came of looking for night dips, where `recurring` has nothing on them.
    pub dips: Option<String>,
    /// Weekends against weekdays.
    pub weekends: GroupText,
    /// What a block is, and how the patterns were checked.
    pub method: String,
    /// Lows, highs and very high readings.
    pub outcomes: Vec<OutcomeText>,
    /// The dawn rise and the rebound.
    pub nights: Vec<NightText>,
    /// How to read the patterns.
    pub help: Vec<HelpText>,
    /// That patterns are no advice.
    pub caution: String,
    /// The dates that [`Patterns::day_html`](super::Patterns::day_html) can draw.
    pub dates: Vec<String>,
    /// The name of each feature, for a list of settings.
    pub features: Vec<FeatureText>,
}

/// Some days against the others.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GroupText {
    /// Which days.
    pub heading: String,
    /// What differs by more than chance, or else the largest difference in lows.
    pub findings: Vec<String>,
    /// Every figure that was tried.
    pub table: DifferenceTable,
}

/// One tree's patterns.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OutcomeText {
    /// What the tree looks for.
    pub outcome: PatternOutcome,
    /// That, with its limit.
    pub heading: String,
    /// Why there is no pattern.
    pub note: Option<String>,
    /// Confirmed ones first.
    pub patterns: Vec<RuleText>,
    /// What to fold the tentative ones of `patterns` under; `None` if there is nothing to fold.
    pub tentative_heading: Option<String>,
    /// The tree as an SVG element, to be styled by `figures.css`.
    pub tree_svg: Option<String>,
    /// The tree's AUC and its features' importance.
    pub tree_notes: Vec<String>,
}

/// One pattern.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RuleText {
    /// Whether it held on unseen days.
    pub confirmed: bool,
    /// "Confirmed", "Confirmed, weaker" or "Tentative".
    pub status: String,
    /// What `conditions` complete.
    pub lead: String,
    /// All must hold.
    pub conditions: Vec<String>,
    /// How often it came true, and how often otherwise.
    pub support: String,
    /// How it did on the days that the tree did not see.
    pub check: String,
    /// Samples, impurity, positives and negatives, as the paper gives them.
    pub figures: String,
    /// The dates on which the conditions held.
    pub days: Vec<String>,
}

/// The dawn rise or the rebound.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NightText {
    /// Its name.
    pub heading: String,
    /// How often it was seen.
    pub finding: String,
    /// What is counted.
    pub definition: String,
    /// The mornings on which it was seen.
    pub days: Vec<String>,
}

/// One topic of help.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HelpText {
    /// Its heading.
    pub question: String,
    /// Its text.
    pub answer: String,
}

/// A feature's name.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FeatureText {
    /// Which.
    pub feature: PatternFeature,
    /// In the reader's language.
    pub name: String,
}

/// One [`Recurrence`](super::Recurrence).
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RecurrenceText {
    /// Whether it held on unseen days.
    pub confirmed: bool,
    /// Whether it is clearly above the person's base rate.
    pub stands_out: bool,
    /// "Confirmed", "Tentative", or why it does not stand out.
    pub status: String,
    /// What was looked for.
    pub heading: String,
    /// Its count beside the base rate.
    pub finding: String,
    /// How it did on unseen days.
    pub check: String,
    /// What is counted.
    pub definition: String,
    /// The dates on which it was seen.
    pub days: Vec<String>,
}
