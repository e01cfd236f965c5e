//! What [`recurring`](super::recurring()) returns. Glucose is in mg/dL, and a low or a high is an
//! episode of the summary: 15 minutes or more under 70, or over 180.

use serde::Serialize;

use crate::Moment;

/// When a person's lows come, and what they follow.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Recurring {
    /// For each weekday from Monday and each hour: the days with a low in that hour, of those with
    /// readings then.
    pub low_map: Vec<Vec<Tally>>,
    /// Those that the record has cases for, lows first.
    pub patterns: Vec<Recurrence>,
    /// One for each meal time with five logged meals.
    pub meals: Vec<MealCurve>,
    /// They may be real lows, and count as such in every figure.
    pub dips: Vec<NightDip>,
    /// The nights with enough readings to have shown one.
    pub nights_checked: usize,
}

/// So many out of so many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tally {
    /// The cases in which it happened.
    pub seen: usize,
    /// All the cases.
    pub of: usize,
}

impl Tally {
    pub(crate) fn percent(self) -> f64 {
        100.0 * self.seen as f64 / self.of.max(1) as f64
    }
}

impl FromIterator<bool> for Tally {
    fn from_iter<I: IntoIterator<Item = bool>>(cases: I) -> Self {
        let add = |sum: Self, seen| Self { seen: sum.seen + usize::from(seen), of: sum.of + 1 };
        cases.into_iter().fold(Self::default(), add)
    }
}

/// One thing that was looked for.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Recurrence {
    /// What.
    pub subject: RecurrenceSubject,
    /// Over the whole record.
    pub count: Tally,
    /// How often it happened in the cases that the subject is compared with.
    pub base_percent: f64,
    /// The dates on which it happened.
    pub days: Vec<String>,
    /// Whether it is confirmed, or at least clearly above the base rate on the whole record.
    pub stands_out: bool,
    /// `None` if it did not stand out on the earlier days, and so was not put to the test.
    pub check: Option<RecurrenceCheck>,
    /// Whether it held on the days that played no part in finding it.
    pub confirmed: bool,
}

/// What a [`Recurrence`] counts, and what it is compared with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum RecurrenceSubject {
    /// Days with a low in the worst three hours, against the other times of those days.
    LowWindow {
        /// Included.
        from_hour: u8,
        /// Not included; the smaller of the two where the window holds midnight.
        to_hour: u8,
    },
    /// Highs that a low followed, against the same times on other days.
    LowAfterHigh {
        /// From the high's end.
        hours: u8,
    },
    /// Rapid doses that a low followed, against the same times on other days.
    LowAfterDose {
        /// From the dose.
        hours: u8,
    },
    /// The same for rapid doses given from half an hour to three hours after another.
    LowAfterStackedDoses {
        /// From the later dose.
        hours: u8,
    },
    /// Lows that a high followed, against the same times on other days.
    HighAfterLow {
        /// From the low's end.
        hours: u8,
    },
    /// Meals that a high followed, against the other main meals of those days.
    HighAfterMeal {
        /// Which.
        meal: MealTime,
        /// From the meal.
        hours: u8,
    },
    /// Nights with a [`NightDip`], against the same shape in eight hours by day.
    NightDips,
}

/// A [`Recurrence`] on the last third of its days.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RecurrenceCheck {
    /// The first of those days.
    pub from: String,
    /// On those days.
    pub count: Tally,
    /// On those days.
    pub base_percent: f64,
    /// One-sided. For all but the window of lows, times the number of those that were tested.
    pub p_value: f64,
}

/// A day's largest logged meal within some hours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
#[serde(rename_all = "snake_case")]
pub enum MealTime {
    /// From 05:00 to 11:00.
    Breakfast,
    /// From 11:00 to 17:00.
    Lunch,
    /// From 17:00 to midnight.
    Dinner,
}

/// Glucose around one meal time.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MealCurve {
    /// Which.
    pub meal: MealTime,
    /// How many meals it is drawn from.
    pub meals: usize,
    /// Each quarter of an hour, from half an hour before the meal to four hours after.
    pub points: Vec<MealCurvePoint>,
}

/// The spread of glucose at one time after a meal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MealCurvePoint {
    /// After the meal.
    pub minute: i16,
    /// The 25th percentile.
    pub p25: u16,
    /// The median.
    pub p50: u16,
    /// The 75th percentile.
    pub p75: u16,
}

/// A sudden drop under 70 mg/dL between 23:00 and 07:00 with a quick return to the earlier level,
/// which lying on the sensor can cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NightDip {
    /// The last reading at the earlier level.
    pub start: Moment,
    /// The first reading back there.
    pub end: Moment,
    /// The earlier level.
    pub from_mg_dl: u16,
    /// The lowest reading.
    pub lowest_mg_dl: u16,
}
