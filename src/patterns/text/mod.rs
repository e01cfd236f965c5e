//! Every sentence about patterns, for the page, the report and the command line alike.

mod conditions;
mod help;
mod notes;
mod outcomes;
mod writer;

use serde::Serialize;

use super::{PatternFeature, PatternOutcome, PatternReportOptions, Patterns};
pub(super) use writer::{Phrase, Writer, capitalised, clock};

/// [`Patterns`] in plain sentences.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PatternText {
    pub warnings: Vec<String>,
    /// What a block is, and how the patterns were checked.
    pub method: String,
    /// Lows, highs and very high readings.
    pub outcomes: Vec<OutcomeText>,
    /// The dawn rise and the rebound.
    pub nights: Vec<NightText>,
    pub help: Vec<HelpText>,
    /// That patterns are no advice.
    pub caution: String,
    /// The dates that [`Patterns::day_html`] can draw.
    pub dates: Vec<String>,
    /// The name of each feature, for a list of settings.
    pub features: Vec<FeatureText>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OutcomeText {
    pub outcome: PatternOutcome,
    pub heading: String,
    /// Why there is no pattern.
    pub note: Option<String>,
    pub patterns: Vec<RuleText>,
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
    pub confirmed: bool,
    /// "Confirmed", "Confirmed, weaker" or "Tentative".
    pub status: String,
    /// What `conditions` complete.
    pub lead: String,
    pub conditions: Vec<String>,
    pub support: String,
    /// How it did on the days that the tree did not see.
    pub check: String,
    /// Samples, impurity, positives and negatives, as the paper gives them.
    pub figures: String,
    /// The dates on which the conditions held.
    pub days: Vec<String>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NightText {
    pub heading: String,
    pub finding: String,
    pub definition: String,
    /// The mornings on which it was seen.
    pub days: Vec<String>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HelpText {
    pub question: String,
    pub answer: String,
}

#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FeatureText {
    pub feature: PatternFeature,
    pub name: String,
}

impl Patterns {
    /// Puts the patterns into words. See [`find`](super::find) for an example.
    pub fn text(&self, options: &PatternReportOptions) -> PatternText {
        let writer = Writer::new(self, options);
        let named = |&feature| FeatureText { feature, name: writer.feature_name(feature) };
        PatternText {
            warnings: self.warnings.iter().map(|&warning| writer.warning(warning)).collect(),
            method: writer.method(),
            outcomes: PatternOutcome::ALL.iter().map(|&outcome| writer.outcome(outcome)).collect(),
            nights: vec![writer.dawn_rise(), writer.rebound()],
            help: writer.help(),
            caution: writer.say(help::CAUTION).into(),
            dates: self.days.iter().map(|day| day.date.clone()).collect(),
            features: PatternFeature::ALL.iter().map(named).collect(),
        }
    }
}
