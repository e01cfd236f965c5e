//! Warnings, the method and the night effects in words.

use super::writer::Writer;
use crate::glucose::{HIGH, LOW};
use crate::patterns::nights::DAWN_RISE_MG_DL;
use crate::patterns::{NightCount, NightText, PatternWarning};
use crate::report::voice::{name_of, say};

impl Writer<'_> {
    pub fn warning(&self, warning: PatternWarning) -> String {
        let in_days = |days: f64| say!(self, "pattern-days", count = days.round() as usize);
        match warning {
            PatternWarning::PaperMethod => say!(self, "pattern-warn-paper"),
            PatternWarning::TimeOfDayFallback { meals } => {
                say!(self, "pattern-warn-fallback", meals = meals)
            }
            PatternWarning::FewMeals { per_day } => {
                let average = self.number((per_day * 100.0).floor() / 100.0, 2);
                say!(self, "pattern-warn-few-meals", average = average)
            }
            PatternWarning::FewDays { days } => {
                say!(self, "pattern-warn-few-days", days = in_days(days))
            }
            PatternWarning::DroppedPeriods { hours, .. } => {
                let length = if hours < 48.0 {
                    say!(self, "pattern-hours", count = (hours.round() as usize).max(1))
                } else {
                    in_days(hours / 24.0)
                };
                say!(
                    self,
                    "pattern-warn-dropped",
                    blocking = name_of(self.found.blocking),
                    length = length
                )
            }
            PatternWarning::MixedCarbs { meals } => {
                say!(
                    self,
                    "pattern-warn-mixed-carbs",
                    measure = name_of(self.found.carb_measure),
                    meals = meals
                )
            }
            PatternWarning::DosesWithoutAmount { doses } => {
                say!(self, "pattern-warn-doses", doses = doses)
            }
        }
    }

    pub fn method(&self) -> String {
        let blocks = say!(self, "pattern-method-blocks", blocking = name_of(self.found.blocking));
        let mut days = self.found.days.iter();
        match days.find(|day| Some(&day.date) == self.found.unseen_from.as_ref()) {
            Some(unseen) => {
                blocks + " " + &say!(self, "pattern-method-check", date = self.date(unseen.day))
            }
            None => blocks,
        }
    }

    fn nights(&self, count: &NightCount) -> String {
        say!(self, "pattern-of-nights", seen = count.days.len(), nights = count.nights)
    }

    pub fn dawn_rise(&self) -> NightText {
        let count = &self.found.nights.dawn_rise;
        NightText {
            heading: say!(self, "pattern-dawn-heading"),
            finding: match count.nights {
                0 => say!(self, "pattern-no-nights"),
                _ => say!(self, "pattern-dawn", nights = self.nights(count)),
            },
            definition: say!(self, "pattern-dawn-definition", rise = self.glucose(DAWN_RISE_MG_DL)),
            days: count.days.clone(),
        }
    }

    pub fn rebound(&self) -> NightText {
        let nights = &self.found.nights;
        let (after_low, otherwise) = (&nights.rebound, &nights.high_without_low);
        NightText {
            heading: say!(self, "pattern-rebound-heading"),
            finding: match (after_low.nights, otherwise.nights) {
                (0, 0) => say!(self, "pattern-no-nights"),
                (0, nights) => say!(self, "pattern-no-night-low", nights = nights),
                _ => say!(
                    self,
                    "pattern-rebound",
                    with = self.nights(after_low),
                    without = self.nights(otherwise)
                ),
            },
            definition: say!(
                self,
                "pattern-rebound-definition",
                low = self.glucose(LOW),
                high = self.glucose(HIGH)
            ),
            days: after_low.days.clone(),
        }
    }
}
