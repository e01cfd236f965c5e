//! The log of meals in words, and as CSV.

use serde::Serialize;

use super::lows::carbs_cells;
use super::notes::{LONGEST_TAG, Wording, csv_text, shortened};
use super::voice::{Voice, capitalised, clock, say};
use crate::Record;
use crate::patterns::{MealGroup, MealLog, MealRise, rises};
use crate::summary::DifferenceTable;

const CSV_HEADER: &str = "time,grams,servings,start,peak,rise,peak_minutes,note\n";
const COLUMNS: [&str; 5] =
    ["meals-time", "meals-rise", "meals-course", "meals-carbs", "meals-note"];

/// A log of meals, as numbers and in words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WordedMealLog {
    /// The numbers.
    pub found: MealLog,
    /// The headings of time, rise, course, carbohydrate and note.
    pub columns: Vec<String>,
    /// Those cells for each meal. What is not known is empty.
    pub rows: Vec<Vec<String>>,
    /// A row a group; `None` where no two meals share a tag.
    pub groups: Option<DifferenceTable>,
    /// What a rise is, and what it does not show.
    pub key: String,
    /// A row a meal, in mg/dL whatever the unit.
    pub csv: String,
}

/// Each meal by how far glucose rose after it, and the meals of each tag against the others.
///
/// ```
/// use lowcast::report::{Wording, meal_log};
///
/// let record = lowcast::sample::record(1, 30, lowcast::Moment::new(1_750_000_000, 0));
/// let meals = meal_log(&record, Wording::default()).found.meals;
/// assert!(meals[0].rise_mg_dl() >= meals[1].rise_mg_dl());
/// ```
pub fn meal_log(record: &Record, Wording { language, unit }: Wording) -> WordedMealLog {
    let (voice, found) = (Voice { language, unit }, rises::log(record));
    let row = |MealGroup { tag, meals, rise }: &MealGroup| {
        let tag = capitalised(&shortened(tag, LONGEST_TAG));
        voice.mean_difference(say!(voice, "meals-group", tag = tag, meals = *meals), rise)
    };
    let groups = (!found.groups.is_empty()).then(|| DifferenceTable {
        heading: say!(voice, "meals-groups"),
        columns: ["tags-others", "tags-own", "compare-difference"].map(|id| say!(voice, id)),
        rows: found.groups.iter().map(row).collect(),
    });
    WordedMealLog {
        columns: COLUMNS.iter().map(|&id| say!(voice, id)).collect(),
        rows: found.meals.iter().map(|meal| voice.rise(meal)).collect(),
        groups,
        key: say!(voice, if found.meals.is_empty() { "meals-none" } else { "meals-key" }),
        csv: found.meals.iter().map(csv_row).fold(CSV_HEADER.into(), |all: String, row| all + &row),
        found,
    }
}

fn csv_row(meal: &MealRise) -> String {
    let MealRise { time, start_mg_dl, peak_mg_dl, peak_minutes, .. } = meal;
    let ([grams, servings], rise) = (carbs_cells(meal.carbs), meal.rise_mg_dl());
    let note = csv_text(&meal.note);
    format!("{time},{grams},{servings},{start_mg_dl},{peak_mg_dl},{rise},{peak_minutes},{note}\n")
}

impl Voice {
    fn rise(self, meal: &MealRise) -> Vec<String> {
        let course = say!(
            self,
            if meal.rise_mg_dl() > 0 { "meals-up-to" } else { "meals-no-higher" },
            start = self.reading(meal.start_mg_dl),
            peak = self.reading(meal.peak_mg_dl),
            time = self.duration(meal.peak_minutes)
        );
        vec![
            format!("{}, {}", self.date(meal.time.day()), clock(meal.time)),
            self.glucose(meal.rise_mg_dl()),
            course,
            meal.carbs.map(|carbs| self.meal(Some(carbs))).unwrap_or_default(),
            meal.note.clone(),
        ]
    }
}
