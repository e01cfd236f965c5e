//! Features and rules in words.

use super::writer::{Phrase, Writer, capitalised};
use crate::patterns::{Blocking, CarbMeasure, PatternFeature as F, PatternRule};

const QUARTERS: [Phrase; 4] = [
    ["the night", "la madrugada"],
    ["the morning", "la mañana"],
    ["the afternoon", "la tarde"],
    ["the evening", "la noche"],
];

/// Each begins with its article.
fn subject(feature: F) -> Phrase {
    match feature {
        F::Glucose => ["The current glucose", "La glucosa actual"],
        F::GlucoseDayBefore => ["The glucose of 24 hours before", "La glucosa de 24 horas antes"],
        F::ChangeSinceDayBefore => {
            ["The change from 24 hours before", "El cambio respecto a 24 horas antes"]
        }
        F::Block => ["The block", "El bloque"],
        F::Hour => ["The time", "La hora"],
        F::Overlapped => ["The overlap of two meals' blocks", "El solape entre bloques de comidas"],
        F::Weekday => ["The day of the week", "El día de la semana"],
        F::MinutesSinceMeal => ["The time since the last meal", "El tiempo desde la última comida"],
        F::LastMealHour => ["The time of the last meal", "La hora de la última comida"],
        F::PreviousBlockMean => {
            ["The previous block's average glucose", "La glucosa media del bloque anterior"]
        }
        F::PreviousBlockSd => {
            ["The previous block's glucose spread (SD)", "La dispersión (DE) del bloque anterior"]
        }
        F::PreviousBlockMax => {
            ["The previous block's highest glucose", "La glucosa máxima del bloque anterior"]
        }
        F::PreviousBlockMin => {
            ["The previous block's lowest glucose", "La glucosa mínima del bloque anterior"]
        }
        F::PreviousBlockCarbs => {
            ["The previous block's carbohydrate", "El total de hidratos del bloque anterior"]
        }
        F::PreviousBlockInsulin => {
            ["The previous block's rapid insulin", "La insulina rápida del bloque anterior"]
        }
        F::PreviousDayMean => {
            ["The previous day's average glucose", "La glucosa media del día anterior"]
        }
        F::PreviousDaySd => {
            ["The previous day's glucose spread (SD)", "La dispersión (DE) del día anterior"]
        }
        F::PreviousDayMax => {
            ["The previous day's highest glucose", "La glucosa máxima del día anterior"]
        }
        F::PreviousDayMin => {
            ["The previous day's lowest glucose", "La glucosa mínima del día anterior"]
        }
        F::PreviousDayCarbs => {
            ["The previous day's carbohydrate", "El total de hidratos del día anterior"]
        }
        F::PreviousDayInsulin => {
            ["The previous day's rapid insulin", "La insulina rápida del día anterior"]
        }
        F::PreviousDayMage => {
            ["The previous day's average swing (MAGE)", "La oscilación (MAGE) del día anterior"]
        }
    }
}

impl Writer<'_> {
    pub fn feature_name(&self, feature: F) -> String {
        capitalised(self.say(subject(feature)).split_once(' ').unwrap_or_default().1)
    }

    pub fn condition(&self, rule: &PatternRule) -> String {
        let phrase = match (rule.feature, rule.above) {
            (F::Overlapped, Some(_)) => {
                ["Two meals' blocks overlap", "Los bloques de dos comidas se solapan"]
            }
            (F::Overlapped, None) => {
                ["The block does not overlap another", "El bloque no se solapa con otro"]
            }
            _ => {
                let subject = self.say(subject(rule.feature));
                return self.fill(["{} is {}", "{} es {}"], &[subject, &self.extent(rule)]);
            }
        };
        self.say(phrase).into()
    }

    /// The values that a rule allows, worded to follow "is".
    pub fn extent(&self, rule: &PatternRule) -> String {
        let first = rule.above.map_or(0, |limit| limit as usize + 1);
        let last = |highest| rule.at_most.map_or(highest, |limit| limit as usize);
        match rule.feature {
            F::Block if self.found.blocking == Blocking::Meals => {
                self.meal_numbers(first, rule.at_most.map(|limit| limit as usize))
            }
            F::Block => self.quarters(first.max(1), last(4)),
            F::Hour | F::LastMealHour => self.fill(
                ["from {}:00 to {}:59", "de {}:00 a {}:59"],
                &[&format!("{first:02}"), &format!("{:02}", last(23))],
            ),
            F::Overlapped => self.say(if first > 0 { ["yes", "sí"] } else { ["no", "no"] }).into(),
            F::Weekday => {
                let ends = [self.weekday(first), self.weekday(last(6))];
                match last(6) - first {
                    0 => ends[0].into(),
                    1 => self.fill(["{} or {}", "{} o {}"], &ends),
                    _ => self.fill(["from {} to {}", "de {} a {}"], &ends),
                }
            }
            _ => self.amounts(rule),
        }
    }

    fn quarters(&self, first: usize, last: usize) -> String {
        let hours = format!("{:02}:00–{:02}:00", 6 * (first - 1), 6 * last);
        let [from, to] = [first, last].map(|number| self.say(QUARTERS[number - 1]));
        match last - first {
            0 => format!("{from} ({hours})"),
            1 => self.fill(["{} or {} ({})", "{} o {} ({})"], &[from, to, &hours]),
            _ => self.fill(["from {} to {} ({})", "de {} a {} ({})"], &[from, to, &hours]),
        }
    }

    fn meal_numbers(&self, first: usize, last: Option<usize>) -> String {
        let (from, to) = (first.to_string(), last.unwrap_or(0).to_string());
        match (first, last) {
            (0, Some(0)) => self.say(["one without a meal", "uno sin comida"]).into(),
            (0, Some(1)) => self
                .say([
                    "the day's first meal, or no meal",
                    "la primera comida del día, o sin comida",
                ])
                .into(),
            (0, _) => self.fill(
                [
                    "one of the day's first {} meals, or no meal",
                    "una de las {} primeras comidas del día, o sin comida",
                ],
                &[&to],
            ),
            (1, None) => self.say(["a meal", "una comida"]).into(),
            (_, None) => self.fill(
                ["meal {} of the day, or a later one", "la comida {} del día, o una posterior"],
                &[&from],
            ),
            _ if from == to => self.fill(["meal {} of the day", "la comida {} del día"], &[&from]),
            _ => self.fill(
                ["one of meals {} to {} of the day", "una de las comidas {} a {} del día"],
                &[&from, &to],
            ),
        }
    }

    fn amounts(&self, rule: &PatternRule) -> String {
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
        match (rule.above, rule.at_most.map(|limit| amount(limit, 0.0))) {
            (Some(above), Some((to, unit))) => self.fill(
                ["between {} and {}{}", "de entre {} y {}{}"],
                &[&amount(above, 1.0).0, &to, &unit],
            ),
            (Some(above), None) => {
                let (from, unit) = amount(above, 0.0);
                self.fill(["over {}{}", "de más de {}{}"], &[&from, &unit])
            }
            (None, to) => {
                let (to, unit) = to.unwrap_or_default();
                self.fill(["{}{} or less", "de {}{} o menos"], &[&to, &unit])
            }
        }
    }

    /// A number, and the unit that follows it.
    fn amount(&self, feature: F, value: f64) -> (String, String) {
        let (number, unit) = match feature {
            F::MinutesSinceMeal => {
                let (hours, minutes) = (value as u32 / 60, value as u32 % 60);
                return (format!("{hours}\u{a0}h {minutes}\u{a0}min"), String::new());
            }
            F::PreviousBlockCarbs | F::PreviousDayCarbs => match self.found.carb_measure {
                CarbMeasure::Grams => (self.number(value, 1), "g"),
                CarbMeasure::Servings => {
                    (self.number(value, 2), self.say(["servings", "raciones"]))
                }
            },
            F::PreviousBlockInsulin | F::PreviousDayInsulin => {
                (self.number(value, 2), self.say(["units", "unidades"]))
            }
            F::ChangeSinceDayBefore if value > 0.0 => {
                (format!("+{}", self.glucose_number(value)), self.unit.label())
            }
            _ => (self.glucose_number(value), self.unit.label()),
        };
        (number, format!("\u{a0}{unit}"))
    }
}
