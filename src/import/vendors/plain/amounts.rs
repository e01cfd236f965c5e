//! Columns that each hold one kind of meal or dose.

use super::meaning::{self, Meaning};
use crate::import::cells::number::{self, is_blank};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{Event, Header, Sheet};
use crate::{Carbs, Insulin};

const TICKS: &str = "x|y|yes|true|si|oui|ja";
const PARTS: &str = "meal|food|mahlzeit|comida|repas|correc|korrek|immediate|initial|extended|\
    normal|square";
/// The words of a column of insulin that does not say which.
const ANY_INSULIN: &str = "insulin|insulina|insuline|u|iu|ie|e|ui|unit|units|dose|value|amount|\
    delivered|delivery|all|sum|combined";
const SELECTED: &str = "select|seleccion|program|request|gewahlt|demand";
const DELIVERED: &str = "deliver|abgegeben|administr|suministr|delivr|given";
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
    /// What a pump was asked for, in a table that also says what it delivered.
    Selected,
    /// It has the name of an amount, but cannot be trusted to be one meal's or one dose's.
    Unread,
    /// A pump's basal.
    Background,
    /// Bare `insulin` beside `basal` and `bolus`: their sum, or on a row without them an injection.
    Sum,
}

impl Role {
    fn is_read(self) -> bool {
        !matches!(self, Self::Unread | Self::Background)
    }
}

pub struct Amounts {
    roles: Vec<(usize, Role)>,
    /// Where all insulin is in one column, those that may say of which kind a row's is.
    kinds: Vec<usize>,
}

impl Amounts {
    pub fn find(header: &Header, columns: impl Iterator<Item = usize>) -> Self {
        let mut roles: Vec<_> = columns.filter_map(|at| Some((at, role(header, at)?))).collect();
        find_sums(header, &mut roles);
        let doses = roles.iter().filter(|(_, role)| matches!(role, Role::Long | Role::Rapid));
        let is_shared = doses.count() == 1;
        let is_kind =
            |&at: &usize| header.has(at, words::TYPE) || header.has(at, "insul|medic|medik");
        let kinds = (0..header.width()).filter(|at| is_shared && is_kind(at)).collect();
        Self { roles, kinds }
    }

    /// What the row says of its insulin, if that it is no rapid dose.
    fn other_kind(&self, row: &Row) -> Option<Meaning> {
        self.kinds.iter().find_map(|&column| {
            let name = Name::new(row.get(column));
            let meaning = Meaning::of_label(&name);
            let is_long = matches!(meaning, Meaning::Dose(Insulin::Long) | Meaning::Basal);
            (is_long || name.has(words::PRIMING)).then_some(meaning)
        })
    }

    fn has_insulin_beside(&self, column: usize, row: &Row) -> bool {
        self.roles.iter().any(|&(at, role)| {
            at != column
                && !matches!(role, Role::Meal(_))
                && number::quantity(row.get(at)) > Some(0.0)
        })
    }

    /// The number of columns that are read.
    pub fn count(&self) -> usize {
        self.roles.iter().filter(|(_, role)| role.is_read()).count()
    }

    pub fn uses(&self, column: usize) -> bool {
        self.roles.iter().any(|&(own, role)| own == column && role.is_read())
    }

    /// In a table that has nothing but one kind of meal or dose, every row is one.
    pub fn read(&self, stamp: Stamp, row: &Row, is_only_column: bool, sheet: &mut Sheet) {
        let (mut wholes, mut parts, mut entered) = (Vec::new(), 0.0, 0.0);
        let (mut has_meal, mut unread) = (false, None);
        for &(column, role) in &self.roles {
            let cell = row.get(column);
            let is_ticked = match is_blank(cell) {
                true => is_only_column,
                false => cell.starts_with(char::is_alphabetic) && Name::new(cell).is(TICKS),
            };
            match role {
                Role::Unread | Role::Selected | Role::Background | Role::Sum
                    if is_blank(cell) || number::number(cell) == Some(0.0) => {}
                Role::Unread => unread = Some(&remarks::UNREAD_AMOUNT),
                Role::Background => sheet.remark(&remarks::NOT_A_DOSE),
                Role::Sum if self.has_insulin_beside(column, row) => {}
                Role::Sum => wholes.push(sheet.units(cell)),
                Role::Selected => unread = Some(&remarks::NO_AMOUNT),
                Role::Meal(_) if is_ticked => sheet.event(stamp, Event::Meal(None)),
                Role::Long if is_ticked => sheet.event(stamp, Event::Dose(Insulin::Long, None)),
                _ if is_ticked => sheet.event(stamp, Event::Dose(Insulin::Rapid, None)),
                _ if is_blank(cell) => {}
                // A second column gives the same meal in another measure.
                Role::Meal(carbs) => has_meal = has_meal || sheet.meal(stamp, cell, carbs),
                Role::Long => _ = sheet.dose(stamp, cell, Insulin::Long),
                Role::Rapid => {
                    let units = sheet.units(cell);
                    let kind = if units > 0.0 { self.other_kind(row) } else { None };
                    match kind.and_then(|kind| kind.logged(|| Some(units))) {
                        Some(logged) => sheet.log(stamp, cell, logged),
                        None => wholes.push(units),
                    }
                }
                Role::Part => parts += sheet.units(cell),
                Role::Entered => entered = sheet.units(cell),
            }
        }
        // The same number in two columns is one dose.
        wholes.dedup();
        let whole: f64 = wholes.iter().sum();
        let is_split =
            || self.roles.iter().filter(|(_, role)| matches!(role, Role::Part)).count() > 1;
        let is_in_whole = parts > 0.0 && parts <= whole + ROUNDING_UNITS && is_split();
        let units = if is_in_whole { whole } else { whole + parts };
        if !sheet.dose_of(stamp, units.max(entered), Insulin::Rapid)
            && let Some(remark) = unread
        {
            sheet.remark(remark);
        }
    }
}

/// How many of the first rows have an amount in the column.
fn given(header: &Header, column: usize) -> usize {
    header.cells(column).filter(|cell| number::quantity(cell) != Some(0.0)).count()
}

/// A pump's basal fills most rows; an injection, one or two a day.
fn fills_rows(header: &Header, column: usize) -> bool {
    let given = given(header, column);
    given > 3 && 2 * given > header.sample.len()
}

/// Tables of a pump's data often have all of a row's insulin in a column beside its parts.
fn find_sums(header: &Header, roles: &mut [(usize, Role)]) {
    let is_bare = |at: usize| {
        header.names[at]
            .as_str()
            .split(' ')
            .all(|word| ANY_INSULIN.split('|').any(|any| any == word))
    };
    let is_bolus = |&&(at, role): &&(usize, Role)| matches!(role, Role::Rapid) && !is_bare(at);
    let bolus =
        roles.iter().filter(is_bolus).map(|&(at, _)| at).find(|&at| header.has(at, "bolus| bolo "));
    let basal = header.with("basal");
    let is_pumped = basal.is_some_and(|at| fills_rows(header, at));
    for (at, role) in
        roles.iter_mut().filter(|(at, role)| matches!(role, Role::Rapid) && is_bare(*at))
    {
        let outruns_boluses =
            bolus.is_some_and(|bolus| given(header, *at) > 2 * given(header, bolus));
        if fills_rows(header, *at) && (is_pumped || outruns_boluses) {
            *role = Role::Unread;
        } else if bolus.is_some() && basal.is_some() {
            *role = Role::Sum;
        }
    }
}

fn role(header: &Header, column: usize) -> Option<Role> {
    let name = header.names.get(column)?;
    let is_insulin = name.has(words::INSULIN)
        || name.has(words::INSULIN_BRANDS)
        || name.has("basal injection|basalinjek|immediate volume|extended volume")
        || name.has("immediate|extended|square") && name.has(" u | iu | units ")
        || name.is("basal|rapid|long|rapidacting|longacting|rapida|lenta");
    let is_carbs =
        name.has(words::CARBS) && !name.has("carbon") || name.is("meal|food|comida|raciones");
    let is_time = name.has("time") && !name.has("mealtime|bedtime");
    // `Insulin:Carb` is a ratio, and `Carb insulin` a dose.
    let is_divided = header.row.get(column).contains([':', '/']) || name.has(" to ");
    let is_ratio = name.is_ratio() || is_insulin && is_carbs && is_divided;
    let is_other = is_time || is_ratio || name.has(words::NOT_AMOUNT) || name.has(words::PRIMING);
    if !(is_insulin || is_carbs) || is_other || name.unit().is_some() {
        return None;
    }
    let is_amount = |cell: &str| number::quantity(cell).is_some() || Name::new(cell).is(TICKS);
    if header.cells(column).next().is_some() && !header.mostly(column, is_amount) {
        return None;
    }
    // Where the first rows hold no basal, a pump still gives itself away by what it "delivered".
    let is_pumps_table = given(header, column) == 0 && header.with("delivered").is_some();
    let is_pumped = (fills_rows(header, column) || is_pumps_table) && !name.has("injection|injek");
    let is_delivered = |&at: &usize| header.has(at, DELIVERED) && !header.has(at, SELECTED);
    let has_delivered = || {
        let mut roles = (0..header.width()).filter(is_delivered).map(|at| role(header, at));
        roles.any(|role| matches!(role, Some(Role::Rapid | Role::Part)))
    };
    Some(match meaning::insulin(name) {
        _ if name.has("total|gesamt") => Role::Unread,
        _ if !is_insulin && name.has(words::SERVINGS) => Role::Meal(Carbs::Servings),
        _ if !is_insulin => Role::Meal(Carbs::Grams),
        _ if name.has("basal") && is_pumped => Role::Background,
        Insulin::Long => Role::Long,
        Insulin::Rapid if name.is("enteredinsulin") => Role::Entered,
        Insulin::Rapid if name.has(SELECTED) && has_delivered() => Role::Selected,
        Insulin::Rapid if name.has(PARTS) => Role::Part,
        Insulin::Rapid => Role::Rapid,
    })
}
