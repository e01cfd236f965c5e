//! The log of lows in words, and as CSV.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::voice::{Voice, clock, name_of, say};
use crate::glucose::{LOW, Unit, VERY_LOW};
use crate::moment::MINUTE;
use crate::summary::{LoggedLow, LowLog, LowOrder, Period, WithoutPressure, lows};
use crate::{Carbs, Insulin, Language, Moment, Record, Result};

const CSV_HEADER: &str = "start,minutes,lowest,night,dose_time,dose_insulin,dose_units,meal_time,\
                          meal_grams,meal_servings,rebound,warned,lead_minutes,pressure\n";
const COLUMNS: [&str; 7] = [
    "lows-start",
    "lows-length",
    "lows-lowest",
    "lows-dose",
    "lows-meal",
    "lows-rebound",
    "lows-warning",
];

/// The settings of [`low_log`].
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct LowLogOptions {
    /// The whole record unless told.
    pub period: Option<Period>,
    /// The worst first unless told.
    pub order: LowOrder,
    /// A time on the person's clock within each low that they put down to pressure on the sensor,
    /// beside those that [`Record::mark_pressure`] has marked.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string[]"))]
    pub pressure: Vec<DateTime>,
    /// From an alert level's `alarms.episodes`, in order: each low's `onset` in elapsed seconds, and
    /// its `lead_minutes`.
    pub warnings: Vec<(i64, Option<f64>)>,
    /// Of the words.
    pub language: Language,
    /// Of the words; every number is in mg/dL.
    pub unit: Unit,
}

/// A log of lows, as numbers and in words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WordedLowLog {
    /// The numbers.
    pub found: LowLog,
    /// The headings of start, length, lowest value, dose, meal, rebound and warning.
    pub columns: [String; 7],
    /// Those cells for each low. What is not known is empty.
    pub rows: Vec<[String; 7]>,
    /// What the columns mean.
    pub key: String,
    /// The figures with and without the lows put down to pressure, if there are any.
    pub pressure: Option<String>,
    /// A row a low, in mg/dL whatever the unit.
    pub csv: String,
}

/// Every low of the summary, with the last dose and meal before it and the rebound after.
///
/// # Errors
///
/// If the period is empty, runs backwards or holds no readings.
///
/// ```
/// use lowcast::report::{LowLogOptions, low_log};
///
/// let record = lowcast::sample::record(1, 30, lowcast::Moment::new(1_750_000_000, 0));
/// let log = low_log(&record, &LowLogOptions::default())?;
/// assert!(log.found.lows[0].episode.extreme_mg_dl < 70);
/// # Ok::<(), lowcast::Error>(())
/// ```
pub fn low_log(record: &Record, options: &LowLogOptions) -> Result<WordedLowLog> {
    let voice = Voice { language: options.language, unit: options.unit };
    let period = options.period.unwrap_or(Period::Whole);
    let mut found = lows::log(record, period, options.order, &options.pressure)?;
    for low in &mut found.lows {
        let place =
            options.warnings.binary_search_by_key(&low.episode.start.elapsed_s(), |it| it.0);
        if let Ok(place) = place {
            low.lead_minutes = options.warnings[place].1;
            low.warned = Some(low.lead_minutes.is_some());
        }
    }
    Ok(WordedLowLog {
        columns: COLUMNS.map(|id| say!(voice, id)),
        rows: found.lows.iter().map(|low| voice.low(low)).collect(),
        key: say!(voice, "lows-key"),
        pressure: found.without_pressure.map(|figures| voice.without_pressure(figures)),
        csv: found.lows.iter().map(csv_row).fold(CSV_HEADER.into(), |all: String, row| all + &row),
        found,
    })
}

fn cell(value: Option<impl ToString>) -> String {
    value.map(|it| it.to_string()).unwrap_or_default()
}

/// Grams and servings.
pub(super) fn carbs_cells(carbs: Option<Carbs>) -> [String; 2] {
    match carbs {
        Some(Carbs::Grams(grams)) => [Some(grams), None],
        Some(Carbs::Servings(servings)) => [None, Some(servings)],
        None => [None, None],
    }
    .map(cell)
}

fn csv_row(low: &LoggedLow) -> String {
    let [grams, servings] = carbs_cells(low.last_meal.and_then(|meal| meal.carbs));
    let cells = [
        low.episode.start.to_string(),
        low.episode.minutes.round().to_string(),
        low.episode.extreme_mg_dl.to_string(),
        low.episode.night.to_string(),
        cell(low.last_dose.map(|dose| dose.time)),
        cell(low.last_dose.map(|dose| name_of(dose.insulin))),
        cell(low.last_dose.and_then(|dose| dose.units)),
        cell(low.last_meal.map(|meal| meal.time)),
        grams,
        servings,
        cell(low.rebound_mg_dl),
        cell(low.warned),
        cell(low.lead_minutes.map(f64::round)),
        low.pressure.to_string(),
    ];
    cells.join(",") + "\n"
}

impl Voice {
    fn low(self, low: &LoggedLow) -> [String; 7] {
        let start = low.episode.start;
        let before = |what: String, time: Moment| {
            let minutes = (start.elapsed_s() - time.elapsed_s() + MINUTE / 2) / MINUTE;
            say!(self, "lows-before", what = what, time = self.duration(minutes as u32))
        };
        let warning = |_| match low.lead_minutes {
            Some(lead) => say!(self, "lows-warned", time = self.duration(lead.round() as u32)),
            None => say!(self, "lows-not-warned"),
        };
        let when = format!("{}, {}", self.date(start.day()), clock(start));
        [
            if low.pressure { say!(self, "lows-marked", start = when) } else { when },
            self.duration(low.episode.minutes.round() as u32),
            self.reading(low.episode.extreme_mg_dl),
            low.last_dose
                .map(|dose| before(self.dose(dose.insulin, dose.units), dose.time))
                .unwrap_or_default(),
            low.last_meal.map(|meal| before(self.meal(meal.carbs), meal.time)).unwrap_or_default(),
            low.rebound_mg_dl.map(|mg_dl| self.reading(mg_dl)).unwrap_or_default(),
            low.warned.map(warning).unwrap_or_default(),
        ]
    }

    pub(super) fn dose(self, insulin: Insulin, units: Option<f32>) -> String {
        let kind = say!(self, "lows-insulin", insulin = name_of(insulin));
        match units {
            Some(units) => {
                say!(self, "lows-units", amount = self.number(units.into(), 2), kind = kind)
            }
            None => kind,
        }
    }

    pub(super) fn meal(self, carbs: Option<Carbs>) -> String {
        match carbs {
            Some(Carbs::Grams(grams)) => {
                say!(self, "lows-grams", amount = self.number(grams.into(), 0))
            }
            Some(Carbs::Servings(it)) => {
                say!(self, "lows-servings", amount = self.number(it.into(), 1))
            }
            None => say!(self, "lows-food"),
        }
    }

    fn without_pressure(
        self,
        WithoutPressure { lows, under_70, under_54 }: WithoutPressure,
    ) -> String {
        let figures = |side: usize| {
            say!(
                self,
                "lows-figures",
                lows = lows[side],
                share = self.percent(under_70[side], 1),
                low = self.glucose(LOW),
                deeper = self.percent(under_54[side], 1),
                very_low = self.glucose(VERY_LOW)
            )
        };
        say!(
            self,
            "lows-pressure",
            count = lows[0] - lows[1],
            with = figures(0),
            without = figures(1)
        )
    }
}
