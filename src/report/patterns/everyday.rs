//! The trees' rules in everyday words.

use super::conditions::whole_range;
use super::writer::Writer;
use crate::patterns::{Blocking, PatternFeature as F, PatternRule};
use crate::report::voice::{name_of, o_clock, say};

const ALIKE_MG_DL: f64 = 15.0;
const QUARTER_HOURS: usize = 6;
/// The lowest and the highest reading of one time, which can be said in one breath.
const EXTREMES: [[F; 2]; 2] =
    [[F::PreviousBlockMin, F::PreviousBlockMax], [F::PreviousDayMin, F::PreviousDayMax]];

impl Writer<'_> {
    /// Selects the variant of `pattern-ahead`: a named part of the day is itself the time ahead.
    pub fn ahead(&self, rules: &[PatternRule]) -> String {
        if self.part_of_day(rules).is_some() { "named".into() } else { self.sampling() }
    }

    /// The time first, then the rest.
    pub fn everyday(&self, rules: &[PatternRule]) -> Vec<String> {
        let mut rest = rules.to_vec();
        let mut conditions = Vec::from_iter(self.part_of_day(rules));
        if !conditions.is_empty() {
            rest.retain(|rule| !matches!(rule.feature, F::Block | F::Hour));
        }
        let is_time =
            |rule: &mut PatternRule| matches!(rule.feature, F::Block | F::Hour | F::Weekday);
        conditions.extend(rest.extract_if(.., is_time).map(|rule| self.plainly(&rule)));
        for features in EXTREMES {
            let [lowest, highest] = features.map(|it| rules.iter().find(|rule| rule.feature == it));
            if let Some(&PatternRule { feature, above, at_most: None }) = lowest
                && let Some(&PatternRule { above: None, at_most, .. }) = highest
            {
                rest.retain(|rule| !features.contains(&rule.feature));
                conditions
                    .push(self.about("everyday-stayed", &PatternRule { feature, above, at_most }));
            }
        }
        conditions.extend(rest.iter().map(|rule| self.plainly(rule)));
        conditions
    }

    /// Whether the rules ask only for the waking hours, or for any meal.
    pub fn says_only_awake(&self, rules: &[PatternRule]) -> bool {
        let is_broad = |rule: &PatternRule| match rule.feature {
            F::Hour => matches!(whole_range(rule, 23), (..=8, 22..)),
            F::Block => whole_range(rule, usize::MAX) == (1, usize::MAX),
            _ => false,
        };
        match self.hours_of_day(rules) {
            Some(hours) => {
                hours == (6, 24) && rules.iter().all(|it| matches!(it.feature, F::Block | F::Hour))
            }
            None => !rules.is_empty() && rules.iter().all(is_broad),
        }
    }

    /// By time of day, the block's number and the hour at which it begins say one thing.
    fn hours_of_day(&self, rules: &[PatternRule]) -> Option<(usize, usize)> {
        let quarters = |rule: &PatternRule| match rule.feature {
            F::Block => Some(whole_range(rule, 4)),
            F::Hour => {
                let (first, last) = whole_range(rule, 23);
                Some((first.div_ceil(QUARTER_HOURS) + 1, last / QUARTER_HOURS + 1))
            }
            _ => None,
        };
        let shared = rules.iter().filter_map(quarters).reduce(|a, b| (a.0.max(b.0), a.1.min(b.1)));
        let (first, last) = shared.filter(|_| self.found.blocking == Blocking::TimeOfDay)?;
        Some((QUARTER_HOURS * (first.max(1) - 1), QUARTER_HOURS * last))
    }

    fn part_of_day(&self, rules: &[PatternRule]) -> Option<String> {
        let (from, to) = self.hours_of_day(rules)?;
        let hours = format!("h{from}-{to}");
        Some(say!(
            self,
            "everyday-part-of-day",
            hours = hours,
            from = o_clock(from),
            to = o_clock(to)
        ))
    }

    fn plainly(&self, rule: &PatternRule) -> String {
        let hours = |id| {
            let (first, last) = whole_range(rule, 23);
            say!(self, id, from = o_clock(first), to = o_clock(last + 1))
        };
        let id = match rule.feature {
            F::Block => return self.which_meal(rule),
            F::Hour => return hours("everyday-hours"),
            F::LastMealHour => return hours("everyday-last-meal-hours"),
            F::ChangeSinceDayBefore => return self.change(rule),
            F::Weekday => {
                let (first, last) = whole_range(rule, 6);
                let [from, to] = [first, last].map(|day| self.weekday(day));
                return say!(self, "everyday-weekdays", steps = last - first, from = from, to = to);
            }
            F::Overlapped => "everyday-overlapped",
            F::Glucose => "everyday-glucose",
            F::GlucoseDayBefore => "everyday-glucose-day-before",
            F::MinutesSinceMeal => "everyday-since-meal",
            F::PreviousBlockMean | F::PreviousDayMean => "everyday-mean",
            F::PreviousBlockSd | F::PreviousDaySd => "everyday-sd",
            F::PreviousBlockMax | F::PreviousDayMax => "everyday-highest",
            F::PreviousBlockMin | F::PreviousDayMin => "everyday-lowest",
            F::PreviousBlockCarbs => "everyday-meal-carbs",
            F::PreviousDayCarbs => "everyday-day-carbs",
            F::PreviousBlockInsulin | F::PreviousDayInsulin => "everyday-insulin",
            F::PreviousDayMage => "everyday-swings",
        };
        self.about(id, rule)
    }

    fn about(&self, id: &'static str, rule: &PatternRule) -> String {
        let is_of_day = rule.feature as u8 >= F::PreviousDayMean as u8;
        let time = if is_of_day { "day".into() } else { name_of(self.found.blocking) };
        let (side, from, amount) = self.limits(rule);
        let when = say!(self, "everyday-when", time = time);
        say!(
            self,
            id,
            side = side,
            from = from,
            amount = amount,
            extent = self.amounts(rule),
            when = when
        )
    }

    fn which_meal(&self, rule: &PatternRule) -> String {
        match whole_range(rule, usize::MAX) {
            (0, last) => say!(self, "everyday-meals-up-to", last = last),
            (first, usize::MAX) => say!(self, "everyday-meals-from", first = first),
            (first, last) if first == last => say!(self, "everyday-meal", number = first),
            (first, last) => say!(self, "everyday-meals-between", first = first, last = last),
        }
    }

    /// Without signs, and without a number where a sensor could not tell the amount from none.
    fn change(&self, rule: &PatternRule) -> String {
        let (least, most) = (rule.above.map(|it| it.floor() + 1.0), rule.at_most.map(f64::floor));
        let (shape, from, to) = match (least, most) {
            (Some(least), Some(most)) if least >= 0.0 => ("higher", least, most),
            (Some(least), Some(most)) if most <= 0.0 => ("lower", most, least),
            (Some(least), Some(most)) => ("near", least, most),
            (Some(least), None) if least.abs() <= ALIKE_MG_DL => {
                (if least > 0.0 { "any_higher" } else { "not_lower" }, 0.0, 0.0)
            }
            (None, Some(most)) if most.abs() <= ALIKE_MG_DL => {
                (if most < 0.0 { "any_lower" } else { "not_higher" }, 0.0, 0.0)
            }
            (Some(least), None) if least >= 0.0 => ("much_higher", 0.0, least),
            (Some(least), None) => ("little_lower", 0.0, least),
            (None, Some(most)) if most <= 0.0 => ("much_lower", 0.0, most),
            (None, most) => ("little_higher", 0.0, most.unwrap_or(0.0)),
        };
        let (from, amount) = (self.glucose(from.abs()), self.glucose(to.abs()));
        say!(self, "everyday-change", shape = shape, from = from, amount = amount)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::patterns::{PatternOptions, PatternReportOptions, find};
    use crate::{Language, Moment, sample};

    fn said(blocking: Blocking, language: Language, rules: &[&[PatternRule]]) -> Vec<String> {
        let options = PatternOptions { blocking: Some(blocking), ..PatternOptions::default() };
        let found = find(&sample::record(1, 3, Moment::new(0, 0)), &options).unwrap();
        let writer = Writer::new(&found, &PatternReportOptions { language, ..Default::default() });
        rules.iter().map(|rules| writer.everyday(rules).join("; ").replace('\u{a0}', " ")).collect()
    }

    fn over(feature: F, limit: f64) -> PatternRule {
        PatternRule { feature, above: Some(limit), at_most: None }
    }

    fn at_most(feature: F, limit: f64) -> PatternRule {
        PatternRule { feature, above: None, at_most: Some(limit) }
    }

    #[test]
    fn conditions_that_say_one_thing_are_one_and_changes_have_no_sign() {
        let rules: [&[_]; 4] = [
            &[at_most(F::PreviousBlockMin, 85.5), over(F::Hour, 9.0), at_most(F::Block, 3.5)],
            &[at_most(F::PreviousDayMax, 200.5), over(F::PreviousDayMin, 89.5)],
            &[over(F::ChangeSinceDayBefore, -8.5)],
            &[at_most(F::ChangeSinceDayBefore, -28.5), over(F::Weekday, 4.5)],
        ];
        let expected = [
            "In the afternoon (12:00–18:00); When you were at 85 mg/dL or under at some point in the six hours before",
            "When you stayed between 90 and 200 mg/dL the day before",
            "When you started about where you were the day before, or higher",
            "On a Saturday or a Sunday; When you started at least 29 mg/dL lower than at that time the day before",
        ];
        assert_eq!(said(Blocking::TimeOfDay, Language::English, &rules), expected);
    }

    #[test]
    fn every_rule_has_its_own_words_in_every_language() {
        let sides = |&it| [[over(it, 0.5)], [at_most(it, 0.5)]];
        let rules: Vec<_> = F::ALL.iter().flat_map(sides).collect();
        let rules: Vec<&[_]> = rules.iter().map(|rule| &rule[..]).collect();
        for &language in Language::ALL {
            let said = said(Blocking::Meals, language, &rules);
            assert_eq!(std::collections::BTreeSet::from_iter(&said).len(), 44, "{said:#?}");
        }
    }
}
