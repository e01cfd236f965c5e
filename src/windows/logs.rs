//! Features of the carbohydrate and insulin that a person logged.

use crate::moment::{DAY, HOUR, MINUTE};
use crate::span::Span;
use crate::{Carbs, Dose, Insulin, Meal, Moment, Record};

/// After this long without an amount, a log has stopped: an empty day is not a day without insulin.
const KEPT_UP_S: i64 = 2 * DAY;
/// When rapid insulin acts most strongly.
const PEAK_S: f64 = 75.0 * MINUTE as f64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Log {
    Carbs,
    Insulin(Insulin),
}

/// The total of one log's entries over a time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Amount {
    pub log: Log,
    pub back: Span,
    /// Counts only what is left of each entry, if it takes all that time to be used up.
    pub is_on_board: bool,
}

impl Amount {
    pub fn new(log: Log, back: Span, is_on_board: bool) -> Result<Self, String> {
        let is_insulin_curve = is_on_board && log != Log::Carbs;
        match back.seconds() {
            0 => Err("it covers no time".into()),
            // The curve has no peak unless it lasts more than twice as long as the rise.
            back_s if is_insulin_curve && back_s < 3 * HOUR => {
                Err("insulin acts for at least 3h".into())
            }
            back_s if back_s > DAY => Err("it may look back 24h at most".into()),
            _ => Ok(Self { log, back, is_on_board }),
        }
    }

    /// The share of an entry of that age which counts.
    fn share(self, age_s: i64) -> f64 {
        let (age, length) = (age_s as f64, self.back.seconds() as f64);
        match self.log {
            _ if !self.is_on_board => 1.0,
            Log::Carbs => 1.0 - age / length,
            Log::Insulin(_) => {
                // Its action follows `age × (1 − age / length) × exp(−age / decay)`, as in Loop.
                let decay = PEAK_S * (length - PEAK_S) / (length - 2.0 * PEAK_S);
                let to_come = |age: f64| {
                    let rest = age * age / decay + (2.0 * decay - length) * (age / decay + 1.0);
                    -rest * (-age / decay).exp()
                };
                (to_come(age) - to_come(length)) / (to_come(0.0) - to_come(length))
            }
        }
    }
}

/// A record's meals and doses.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Logs<'a> {
    pub(crate) meals: &'a [Meal],
    pub(crate) doses: &'a [Dose],
}

impl<'a> Logs<'a> {
    pub fn of(record: &'a Record) -> Self {
        Self { meals: record.meals(), doses: record.doses() }
    }

    pub(crate) fn until(self, now: Moment) -> Self {
        let is_known = |time: Moment| time.elapsed_s() <= now.elapsed_s();
        Self {
            meals: &self.meals[..self.meals.partition_point(|meal| is_known(meal.time))],
            doses: &self.doses[..self.doses.partition_point(|dose| is_known(dose.time))],
        }
    }

    /// The age and size of each entry of the last so many seconds. Servings have no known size.
    fn entries(
        self,
        log: Log,
        now: Moment,
        back_s: i64,
    ) -> impl Iterator<Item = (i64, Option<f32>)> {
        let Self { meals, doses } = self.until(now);
        let (meals, doses) = if log == Log::Carbs { (meals, &[][..]) } else { (&[][..], doses) };
        let meals = meals.iter().rev().map(|meal| match meal.carbs {
            Some(Carbs::Grams(grams)) => (meal.time, Log::Carbs, Some(grams)),
            _ => (meal.time, Log::Carbs, None),
        });
        let doses =
            doses.iter().rev().map(|dose| (dose.time, Log::Insulin(dose.insulin), dose.units));
        (meals.chain(doses))
            .map(move |(time, own, size)| (now.elapsed_s() - time.elapsed_s(), own, size))
            .take_while(move |&(age_s, ..)| age_s < back_s)
            .filter_map(move |(age_s, own, size)| (own == log).then_some((age_s, size)))
    }

    pub(super) fn is_kept_up(self, log: Log, now: Moment) -> bool {
        self.entries(log, now, KEPT_UP_S).any(|(_, size)| size.is_some())
    }

    /// On a scale that suits a network; NaN where an entry has no size.
    pub(super) fn value(self, amount: Amount, now: Moment) -> f32 {
        let entries = self.entries(amount.log, now, amount.back.seconds());
        let counted = |(age_s, size): (i64, Option<f32>)| {
            f64::from(size.unwrap_or(f32::NAN)) * amount.share(age_s)
        };
        (1.0 + entries.map(counted).sum::<f64>() as f32).ln()
    }
}
