//! Every sentence about patterns, for the page, the report and the command line alike.

use super::writer::Writer;
use crate::patterns::{
    FeatureText, HelpText, PatternFeature, PatternOutcome, PatternReportOptions, PatternText,
    Patterns,
};
use crate::report::voice::{name_of, say};

/// Each question, and its answer.
const HELP: [[&str; 2]; 7] = [
    ["pattern-ask-pattern", "pattern-help-pattern"],
    ["pattern-ask-block", "pattern-help-block"],
    ["pattern-ask-moment", "pattern-help-moment"],
    ["pattern-ask-confirmed", "pattern-help-confirmed"],
    ["pattern-ask-figures", "pattern-help-figures"],
    ["pattern-ask-tree", "pattern-help-tree"],
    ["pattern-ask-day", "pattern-help-day"],
];

impl Patterns {
    /// Puts the patterns into words. See [`find`](crate::patterns::find) for an example.
    pub fn text(&self, options: &PatternReportOptions) -> PatternText {
        let writer = Writer::new(self, options);
        let named = |&feature| FeatureText { feature, name: writer.feature_name(feature) };
        let help = |[question, answer]: [&'static str; 2]| HelpText {
            question: say!(writer, question),
            answer: say!(
                writer,
                answer,
                blocking = name_of(self.blocking),
                samples = writer.sampling()
            ),
        };
        PatternText {
            warnings: self.warnings.iter().map(|&warning| writer.warning(warning)).collect(),
            recurring: self.recurring.patterns.iter().map(|it| writer.recurrence(it)).collect(),
            meals: self.recurring.meals.iter().map(|curve| writer.meal_curve(curve)).collect(),
            dips: writer.no_dips(&self.recurring),
            weekends: writer.weekends(&self.weekends),
            method: writer.method(),
            outcomes: PatternOutcome::ALL.iter().map(|&outcome| writer.outcome(outcome)).collect(),
            nights: vec![writer.dawn_rise(), writer.rebound()],
            help: HELP.map(help).into(),
            caution: say!(writer, "pattern-caution"),
            dates: self.days.iter().map(|day| day.date.clone()).collect(),
            features: PatternFeature::ALL.iter().map(named).collect(),
        }
    }
}
