//! What comes before a person's lows and highs, as facts: the [`Recurring`] patterns that a
//! diabetes nurse looks for, and rules read off decision trees, after Lozano et al.,
//! "Identification of Blood Glucose Patterns through Continuous Glucose Monitoring Sensors and
//! Decision Trees".
//!
//! The trees' way: `periods` → `days` and their blocks → `samples` → a `cart` tree for each
//! outcome → `rules` → `confirm` on unseen days. [`find`] has an example.

mod auc;
mod cart;
mod confirm;
pub(crate) mod dates;
mod days;
mod feature;
mod findings;
mod groups;
mod mining;
pub(crate) mod nights;
mod options;
mod overview;
mod periods;
mod problem;
mod recurring;
pub(crate) mod rises;
pub(crate) mod rules;
mod samples;
mod significance;
pub(crate) mod sittings;
mod stats;
pub(crate) mod tags;
#[cfg(test)]
mod tests;
mod text;
mod warnings;

pub use days::{BlockReading, PatternBlock, PatternDay};
pub use feature::PatternFeature;
pub use findings::{
    FeatureImportance, Pattern, PatternCheck, PatternOutcome, PatternRule, PatternSupport,
    PatternTree, PatternWarning, Patterns, TreeNode, TreeSplit,
};
pub use groups::{LowDays, Weekends};
pub use nights::{NightCount, NightEffects};
pub use options::{Blocking, PatternMethod, PatternOptions, PatternReportOptions};
pub use overview::{Evidence, EvidenceSection, Fact, Finding, FindingTone, Picture, findings};
pub use periods::ValidPeriod;
pub use recurring::{
    MealCurve, MealCurvePoint, MealTime, NightDip, Recurrence, RecurrenceCheck, RecurrenceSubject,
    Recurring, Tally, recurring,
};
pub use rises::{MealGroup, MealLog, MealRise};
pub use stats::{CarbMeasure, GlucoseStats, Intake};
pub use tags::{AfterTag, Tag};
pub use text::{
    FeatureText, GroupText, HelpText, NightText, OutcomeText, PatternText, RecurrenceText, RuleText,
};

use crate::{Record, Result};
use periods::Periods;
use recurring::timeline::Timeline;

/// Finds the patterns of one person's record.
///
/// # Errors
///
/// If a setting is out of range, the record has no valid period, or it has over 48 meals a day.
///
/// ```
/// use lowcast::patterns::{PatternOptions, PatternReportOptions, find};
/// use lowcast::{Moment, Reading, Record};
///
/// // Six weeks in which every evening is high.
/// let readings = (0..42 * 96).map(|quarter| Reading {
///     time: Moment::new(quarter * 900, 0),
///     mg_dl: if (80..88).contains(&(quarter % 96)) { 200 } else { 110 },
/// });
/// let record = Record::new(readings.collect(), vec![], vec![]);
///
/// let found = find(&record, &PatternOptions::default())?;
/// assert!(found.patterns[0].confirmed);
/// let text = found.text(&PatternReportOptions::default());
/// assert_eq!(text.outcomes[1].patterns[0].conditions, ["In the evening (18:00–24:00)"]);
/// # Ok::<(), lowcast::Error>(())
/// ```
pub fn find(record: &Record, options: &PatternOptions) -> Result<Patterns> {
    options.check()?;
    let periods = Periods::of(record, options)?;
    let days = days::divide(&periods);
    let carb_measure = stats::carb_measure(periods.log.meals());
    let samples = samples::draw(&periods, &days, carb_measure, options)?;
    let mined = mining::mine(&samples, options);
    let timeline = Timeline::of(record);
    Ok(Patterns {
        options: options.clone(),
        blocking: periods.blocking,
        carb_measure,
        warnings: warnings::of(record, &periods, carb_measure, options),
        days,
        unseen_from: mined.unseen_from.map(dates::date),
        trees: mined.trees,
        patterns: mined.patterns,
        weaker_patterns: mined.weaker_patterns,
        nights: nights::count(record),
        recurring: recurring::of(&timeline),
        weekends: groups::weekends(&timeline),
        periods: periods.valid,
    })
}
