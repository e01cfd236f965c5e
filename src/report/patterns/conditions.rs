//! Features and rules in the paper's terms, as the trees' boxes show them.

use super::writer::Writer;
use crate::patterns::{Blocking, CarbMeasure, PatternFeature as F, PatternRule};
use crate::report::voice::{name_of, o_clock, say};

/// The first and the last whole number that a rule allows, of those from 0 to `highest`.
pub(super) fn whole_range(rule: &PatternRule, highest: usize) -> (usize, usize) {
    let first = rule.above.map_or(0, |limit| limit as usize + 1);
    (first, rule.at_most.map_or(highest, |limit| limit as usize))
}

impl Writer<'_> {
    pub fn feature_name(&self, feature: F) -> String {
        say!(self, "tree-feature", feature = name_of(feature))
    }

    pub fn condition(&self, rule: &PatternRule) -> String {
        match (rule.feature, rule.above) {
            (F::Overlapped, Some(_)) => say!(self, "tree-overlapped"),
            (F::Overlapped, None) => say!(self, "tree-not-overlapped"),
            (feature, _) => {
                say!(self, "tree-condition", feature = name_of(feature), extent = self.extent(rule))
            }
        }
    }

    /// The values that a rule allows, worded to follow "is".
    pub fn extent(&self, rule: &PatternRule) -> String {
        match rule.feature {
            F::Block if self.found.blocking == Blocking::Meals => self.meal_numbers(rule),
            F::Block => self.quarters(rule),
            F::Hour | F::LastMealHour => {
                let (first, last) = whole_range(rule, 23);
                say!(self, "tree-hours", from = o_clock(first), to = format!("{last:02}:59"))
            }
            F::Overlapped => say!(self, if rule.above.is_some() { "tree-yes" } else { "tree-no" }),
            F::Weekday => {
                let (first, last) = whole_range(rule, 6);
                self.run(last - first, self.weekday(first), self.weekday(last))
            }
            _ => self.amounts(rule),
        }
    }

    /// Named things in a row, the last so many steps after the first.
    fn run(&self, steps: usize, from: String, to: String) -> String {
        say!(self, "tree-run", steps = steps, from = from, to = to)
    }

    fn quarters(&self, rule: &PatternRule) -> String {
        let (first, last) = whole_range(rule, 4);
        let first = first.max(1);
        let [from, to] = [first, last].map(|number| say!(self, "tree-quarter", number = number));
        let names = self.run(last - first, from, to);
        format!("{names} ({}–{})", o_clock(6 * (first - 1)), o_clock(6 * last))
    }

    fn meal_numbers(&self, rule: &PatternRule) -> String {
        match whole_range(rule, usize::MAX) {
            (0, last) => say!(self, "tree-meals-up-to", last = last),
            (first, usize::MAX) => say!(self, "tree-meals-from", first = first),
            (first, last) if first == last => say!(self, "tree-meal", number = first),
            (first, last) => say!(self, "tree-meals-between", first = first, last = last),
        }
    }

    pub fn amounts(&self, rule: &PatternRule) -> String {
        let (side, from, amount) = self.limits(rule);
        say!(self, "tree-amounts", side = side, from = from, amount = amount)
    }

    /// Which side a rule has (`over`, `at_most` or `between`), the lower limit of one that has
    /// both, and its last limit with the unit.
    pub fn limits(&self, rule: &PatternRule) -> (&'static str, String, String) {
        let feature = rule.feature;
        let is_whole = matches!(
            feature,
            F::Glucose
                | F::GlucoseDayBefore
                | F::ChangeSinceDayBefore
                | F::MinutesSinceMeal
                | F::PreviousBlockMax
                | F::PreviousBlockMin
                | F::PreviousDayMax
                | F::PreviousDayMin
        );
        // Between whole numbers, "over 138.5 and at most 208.5" is "between 139 and 208".
        let amount = |limit: f64, step| {
            self.amount(feature, if is_whole { limit.floor() + step } else { limit })
        };
        let (side, from, last) = match (rule.above, rule.at_most) {
            (Some(above), Some(at_most)) => ("between", amount(above, 1.0), at_most),
            (Some(above), None) => ("over", String::new(), above),
            (None, at_most) => ("at_most", String::new(), at_most.unwrap_or(0.0)),
        };
        (side, from, self.with_unit(feature, amount(last, 0.0)))
    }

    fn amount(&self, feature: F, value: f64) -> String {
        match feature {
            F::MinutesSinceMeal => {
                say!(self, "tree-duration", hours = value as u32 / 60, minutes = value as u32 % 60)
            }
            F::PreviousBlockCarbs | F::PreviousDayCarbs => self
                .number(value, if self.found.carb_measure == CarbMeasure::Grams { 1 } else { 2 }),
            F::PreviousBlockInsulin | F::PreviousDayInsulin => self.number(value, 2),
            F::ChangeSinceDayBefore if value > 0.0 => format!("+{}", self.glucose_number(value)),
            _ => self.glucose_number(value),
        }
    }

    fn with_unit(&self, feature: F, amount: String) -> String {
        match feature {
            F::MinutesSinceMeal => amount,
            F::PreviousBlockCarbs | F::PreviousDayCarbs => {
                say!(
                    self,
                    "tree-carbs",
                    measure = name_of(self.found.carb_measure),
                    amount = amount
                )
            }
            F::PreviousBlockInsulin | F::PreviousDayInsulin => {
                say!(self, "tree-insulin", amount = amount)
            }
            _ => format!("{amount}\u{a0}{}", self.unit.label()),
        }
    }
}
