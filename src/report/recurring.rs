//! The recurring patterns in words.

use super::voice::{Voice, name_of, o_clock, say};
use crate::glucose::{HIGH, LOW};
use crate::patterns::{
    MealCurve, Recurrence, RecurrenceSubject as Subject, RecurrenceText, Recurring, Tally,
};

/// With fewer, even most of them is no evidence either way.
const FEW_CASES: usize = 12;

const FEWEST_NIGHTS: usize = 3;

impl Voice {
    pub(super) fn recurrence(self, pattern: &Recurrence) -> RecurrenceText {
        let Recurrence { subject, count, confirmed, stands_out, .. } = *pattern;
        let (meal, hours) = match subject {
            Subject::HighAfterMeal { meal, hours } => (name_of(meal), hours),
            Subject::LowAfterHigh { hours }
            | Subject::LowAfterDose { hours }
            | Subject::LowAfterStackedDoses { hours }
            | Subject::HighAfterLow { hours } => (String::new(), hours),
            Subject::LowWindow { .. } | Subject::NightDips => (String::new(), 0),
        };
        let about = |id: &'static str| {
            say!(
                self,
                id,
                subject = name_of(subject),
                meal = meal.as_str(),
                hours = hours,
                seen = count.seen,
                of = count.of,
                share = self.percent(count.percent(), 0),
                base = self.percent(pattern.base_percent, 0),
                low = self.glucose(LOW),
                high = self.glucose(HIGH),
            )
        };
        let mut finding = about("recurring-finding");
        if let Subject::LowWindow { from_hour, to_hour } = subject {
            finding = format!("{} {finding}", self.low_window(from_hour, to_hour, count));
        }
        let status = match (confirmed, stands_out) {
            (true, _) => "pattern-confirmed",
            (false, true) => "pattern-tentative",
            (false, false) if count.of < FEW_CASES => "recurring-few",
            (false, false) if count.percent() > pattern.base_percent => "recurring-could-be-chance",
            (false, false) => "recurring-ordinary",
        };
        RecurrenceText {
            confirmed,
            stands_out,
            status: say!(self, status),
            heading: about("recurring-heading"),
            finding,
            check: self.checked(pattern),
            definition: about("recurring-definition"),
            days: pattern.days.clone(),
        }
    }

    pub(super) fn low_window(self, from_hour: u8, to_hour: u8, count: Tally) -> String {
        let is_night = !(5..22).contains(&from_hour);
        say!(
            self,
            if is_night { "recurring-window-nights" } else { "recurring-window-days" },
            low = self.glucose(LOW),
            from = o_clock(from_hour),
            to = o_clock(if to_hour == 0 { 24 } else { to_hour }),
            seen = count.seen,
            of = count.of,
        )
    }

    pub(super) fn no_dips(self, found: &Recurring) -> Option<String> {
        let is_told = found.patterns.iter().any(|it| it.subject == Subject::NightDips);
        (!is_told).then(|| match (found.dips.len(), found.nights_checked) {
            (0, ..FEWEST_NIGHTS) => say!(self, "recurring-dips-unchecked"),
            (0, nights) => say!(self, "recurring-dips-none", nights = nights),
            (count, _) => say!(self, "recurring-dips-few", count = count),
        })
    }

    pub(super) fn meal_curve(self, curve: &MealCurve) -> String {
        let meals = say!(self, "recurring-meals", meal = name_of(curve.meal), count = curve.meals);
        let after = || curve.points.iter().filter(|point| point.minute >= 0);
        let (start, peak) = (after().next(), after().rev().max_by_key(|point| point.p50));
        let Some((start, peak)) = start.zip(peak) else { return meals };
        let id =
            if peak.p50 > start.p50 { "recurring-meal-rise" } else { "recurring-meal-no-rise" };
        let time = self.duration(peak.minute as u32);
        say!(
            self,
            id,
            meals = meals,
            start = self.glucose(start.p50),
            peak = self.glucose(peak.p50),
            time = time
        )
    }

    fn checked(self, pattern: &Recurrence) -> String {
        match &pattern.check {
            None if pattern.stands_out => say!(self, "pattern-not-checked"),
            None => say!(self, "recurring-within-chance"),
            Some(check) if check.count.of == 0 => say!(self, "pattern-did-not-come-up"),
            Some(check) => say!(
                self,
                "recurring-check",
                seen = check.count.seen,
                of = check.count.of,
                share = self.percent(check.count.percent(), 0),
                base = self.percent(check.base_percent, 0),
                verdict =
                    self.verdict(pattern.confirmed, check.count.percent() > check.base_percent),
            ),
        }
    }

    /// Of a check on unseen days.
    pub(super) fn verdict(self, confirmed: bool, is_ahead: bool) -> String {
        match (confirmed, is_ahead) {
            (true, _) => say!(self, "pattern-held"),
            (false, true) => say!(self, "pattern-undecided"),
            (false, false) => say!(self, "pattern-did-not-hold"),
        }
    }
}
