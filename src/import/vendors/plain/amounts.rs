//! Columns that each hold one kind of meal or dose.

use super::meaning;
use crate::import::cells::number::{self, is_blank};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{Event, Header, Sheet};
use crate::{Carbs, Insulin};

const TICKS: &str = "x|y|yes|true|si|oui|ja";
const PARTS: &str = "meal|food|mahlzeit|comida|repas|correc|korrek|immediate|initial|extended";
/// Amounts that are written to a tenth of a unit add up to within this.
const ROUNDING_UNITS: f64 = 0.06;

#[derive(Clone, Copy)]
enum Role {
    Meal(fn(f32) -> Carbs),
    Long,
    Rapid,
    /// Of a rapid dose: for the meal or to correct, at once or extended.
    Part,
    /// The whole of a combo bolus, in a copy of Nightscout's treatments.
    Entered,
    /// It has the name of an amount, but cannot be trusted to be one meal's or one dose's.
    Unread,
}

pub struct Amounts(Vec<(usize, Role)>);

impl Amounts {
    pub fn find(header: &Header, columns: impl Iterator<Item = usize>) -> Self {
        Self(columns.filter_map(|column| Some((column, role(header, column)?))).collect())
    }

    /// The number of columns that are read.
    pub fn count(&self) -> usize {
        self.0.iter().filter(|(_, role)| !matches!(role, Role::Unread)).count()
    }

    pub fn uses(&self, column: usize) -> bool {
        self.0.iter().any(|&(own, role)| own == column && !matches!(role, Role::Unread))
    }

    /// In a table that has nothing but one kind of meal or dose, every row is one.
    pub fn read(&self, stamp: Stamp, row: &Row, is_only_column: bool, sheet: &mut Sheet) {
        let (mut wholes, mut parts, mut entered) = (Vec::new(), 0.0, 0.0);
        let (mut has_meal, mut has_unread) = (false, false);
        for &(column, role) in &self.0 {
            let cell = row.get(column);
            let is_ticked = match is_blank(cell) {
                true => is_only_column,
                false => cell.starts_with(char::is_alphabetic) && Name::new(cell).is(TICKS),
            };
            match role {
                Role::Unread => has_unread |= !is_blank(cell) && number::number(cell) != Some(0.0),
                Role::Meal(_) if is_ticked => sheet.event(stamp, Event::Meal(None)),
                Role::Long if is_ticked => sheet.event(stamp, Event::Dose(Insulin::Long, None)),
                _ if is_ticked => sheet.event(stamp, Event::Dose(Insulin::Rapid, None)),
                _ if is_blank(cell) => {}
                // A second column gives the same meal in another measure.
                Role::Meal(carbs) => has_meal = has_meal || sheet.meal(stamp, cell, carbs),
                Role::Long => _ = sheet.dose(stamp, cell, Insulin::Long),
                Role::Rapid => wholes.push(sheet.units(cell)),
                Role::Part => parts += sheet.units(cell),
                Role::Entered => entered = sheet.units(cell),
            }
        }
        // The same number in two columns is one dose, as selected and as delivered.
        wholes.dedup();
        let whole: f64 = wholes.iter().sum();
        let is_split = || self.0.iter().filter(|(_, role)| matches!(role, Role::Part)).count() > 1;
        let is_in_whole = parts > 0.0 && parts <= whole + ROUNDING_UNITS && is_split();
        let units = if is_in_whole { whole } else { whole + parts };
        if !sheet.dose_of(stamp, units.max(entered), Insulin::Rapid) && has_unread {
            sheet.remark(&remarks::UNREAD_AMOUNT);
        }
    }
}

fn role(header: &Header, column: usize) -> Option<Role> {
    let name = header.names.get(column)?;
    let is_insulin = name.has(words::INSULIN)
        || name.has(words::INSULIN_BRANDS)
        || name.has("basal injection|basalinjek|immediate volume|extended volume")
        || name.is("basal|rapid|long|rapidacting|longacting|rapida|lenta");
    let is_carbs =
        name.has(words::CARBS) && !name.has("carbon") || name.is("meal|food|comida|raciones");
    let is_time = name.has("time") && !name.has("mealtime|bedtime");
    let is_other = is_time || name.has(words::NOT_AMOUNT) || name.is_ratio();
    if !(is_insulin || is_carbs) || is_other || name.unit().is_some() {
        return None;
    }
    let is_amount = |cell: &str| number::quantity(cell).is_some() || Name::new(cell).is(TICKS);
    if header.cells(column).next().is_some() && !header.mostly(column, is_amount) {
        return None;
    }
    // A pump's basal fills most rows; an injection, one or two a day.
    let given = header.cells(column).filter(|cell| number::quantity(cell) != Some(0.0)).count();
    let fills_rows = given > 3 && 2 * given > header.sample.len();
    // Where the first rows hold no basal, a pump still gives itself away by what it "delivered".
    let is_pumps_table = given == 0 && header.with("delivered").is_some();
    let is_pumped = (fills_rows || is_pumps_table) && !name.has("injection|injek");
    Some(match meaning::insulin(name) {
        _ if name.has("total|gesamt") => Role::Unread,
        _ if !is_insulin && name.has(words::SERVINGS) => Role::Meal(Carbs::Servings),
        _ if !is_insulin => Role::Meal(Carbs::Grams),
        _ if name.has("basal") && is_pumped => return None,
        Insulin::Long => Role::Long,
        Insulin::Rapid if name.is("enteredinsulin") => Role::Entered,
        Insulin::Rapid if name.has(PARTS) => Role::Part,
        Insulin::Rapid => Role::Rapid,
    })
}
