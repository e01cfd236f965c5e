//! Any table with a time and a glucose column, or with a time and meals or doses alone.

use super::when::When;
use super::{Format, Header, Layout, Recognized, Series, nightscout};
use crate::glucose::Unit;
use crate::import::bytes::row::Row;
use crate::import::cells::number::{self, is_blank};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::sheet::{Event, Scale, Sheet};
use crate::import::{errors, note};
use crate::{Carbs, Insulin, Result};

static PLAIN: Format =
    Format { english: "a plain table", spanish: "una tabla simple", series: Series::Mixed };

const MG_DL_PER_G_L: f64 = 100.0;
const TICKS: &str = "x|y|yes|true|si|oui|ja";

#[derive(Clone, Copy)]
enum Amount {
    Meal(fn(f32) -> Carbs),
    Dose(Insulin),
}

struct Plain {
    when: When,
    width: usize,
    glucose: Option<usize>,
    /// Nightscout's `sgv`, which has status codes.
    is_sgv: bool,
    is_g_l: bool,
    unit: Option<usize>,
    kind: Option<usize>,
    amounts: Vec<(usize, Amount)>,
    /// The column that names the person, and the name.
    person: Option<(usize, String)>,
    /// The last row's type, and whether it was a sensor's.
    last_kind: (String, bool),
}

pub(super) fn recognize(header: &Header) -> Option<Recognized> {
    let when = match When::find(header) {
        None if header.sample.is_empty() => When::whole(header.with(words::TIME)?),
        when => when?,
    };
    let columns = || (0..header.width()).filter(|&column| !when.uses(column));
    let amounts: Vec<_> = columns().filter_map(|at| Some((at, amount(header, at)?))).collect();
    let glucose = if header.is_data {
        let mut others = columns();
        others.next().filter(|&at| others.next().is_none() && holds_glucose(header, at))
    } else {
        let free = columns().filter(|&at| amounts.iter().all(|&(taken, _)| taken != at));
        let ranked = free.filter_map(|at| Some((rank(header, at, !amounts.is_empty())?, at)));
        ranked.min().map(|(_, column)| column)
    };
    if glucose.is_none() && amounts.is_empty() || header.is_data && when.of(header.row).is_none() {
        return None;
    }
    let is_unit = |cell: &str| Name::new(cell).unit().is_some();
    let layout = Plain {
        when,
        width: header.row.len(),
        glucose,
        is_sgv: glucose.is_some_and(|at| {
            header.has(at, " sgv ")
                && header.mostly(at, |c| number::number(c).is_some_and(|v| v >= 39.0))
        }),
        is_g_l: glucose.is_some_and(|at| header.has(at, " g l ")),
        unit: columns().find(|&at| header.has(at, words::UNIT) && header.mostly(at, is_unit)),
        kind: columns().find(|&at| {
            header.has(at, words::TYPE) && !header.has(at, "meal|insul|device|trend|bolus")
        }),
        amounts,
        person: columns().find_map(|at| person(header, at)),
        last_kind: (String::new(), true),
    };
    Some((if layout.is_sgv { &nightscout::NIGHTSCOUT } else { &PLAIN }, Box::new(layout)))
}

fn holds_glucose(header: &Header, column: usize) -> bool {
    header.mostly(column, |cell| number::glucose(cell).is_some())
}

/// How surely the column holds sensor readings; less is surer.
fn rank(header: &Header, column: usize, has_amounts: bool) -> Option<(u8, bool)> {
    let name = &header.names[column];
    let is_empty = header.cells(column).next().is_none();
    let has_unit = name.unit().is_some();
    let is_other = name.has(words::NOT_SENSOR) && !name.has("cgm|histor")
        || name.has(words::NOT_READING) && !name.has(" 5 min | 15 min ");
    if is_other || !(is_empty || holds_glucose(header, column)) {
        return None;
    }
    let is_glucose = name.has(words::GLUCOSE) || has_unit;
    let rank = match name.has(words::SENSOR) {
        true if is_glucose || name.has("cgm| sgv | egv ") => 0,
        _ if name.has(words::GLUCOSE) => 1,
        _ if has_unit && !name.has("lact|chol|triglyc|sodium|potass|creatin") => 2,
        // In a log of meals or doses, a bare value is not glucose.
        _ if name.has(words::VALUE) && !has_amounts && name.as_str().split(' ').count() <= 2 => 3,
        _ => return None,
    };
    Some((rank, is_empty))
}

fn amount(header: &Header, column: usize) -> Option<Amount> {
    let name = header.names.get(column)?;
    let is_amount = |cell: &str| number::quantity(cell).is_some() || Name::new(cell).is(TICKS);
    let is_empty = header.cells(column).next().is_none();
    if name.has(words::NOT_AMOUNT)
        || name.unit().is_some()
        || !(is_empty || header.mostly(column, is_amount))
    {
        None
    } else if name.has(words::INSULIN)
        || name.is("basal|rapid|long|rapidacting|longacting|rapida|lenta")
    {
        // A pump's basal fills most rows; an injection, one or two a day.
        let given = header.cells(column).filter(|cell| number::quantity(cell) != Some(0.0)).count();
        let is_pumped = name.has("basal") && given > 3 && 2 * given > header.sample.len();
        let insulin = if name.has(words::LONG_ACTING) { Insulin::Long } else { Insulin::Rapid };
        (!is_pumped).then_some(Amount::Dose(insulin))
    } else if name.has(words::CARBS) && !name.has("carbon") || name.is("meal|food|comida|raciones")
    {
        Some(Amount::Meal(if name.has(words::SERVINGS) { Carbs::Servings } else { Carbs::Grams }))
    } else {
        None
    }
}

/// A column called `id` names the person if it stays the same, and the row if it does not.
fn person(header: &Header, column: usize) -> Option<(usize, String)> {
    let name = header.names.get(column)?;
    let mut cells = header.cells(column);
    let first = cells.next()?;
    let is_person = name.has(words::PERSON) && (name.has(" id ") || !name.as_str().contains(' '));
    (is_person || name.is("id") && cells.next() == Some(first)).then(|| (column, first.to_owned()))
}

impl Layout for Plain {
    fn start(&self, header: &Header, sheet: &mut Sheet) {
        let in_cells = || Name::new(header.cells(self.glucose?).next()?).unit();
        sheet.scale = match self.is_g_l {
            true => Scale::MgDl(Some(Unit::MgDl)),
            false => header.unit(self.glucose).or_else(in_cells).into(),
        };
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(stamp) = self.when.of(row) else { return Ok(false) };
        if let Some((column, person)) = &self.person
            && !["", person].contains(&row.get(*column))
            && !row.get(*column).eq_ignore_ascii_case(person)
        {
            return Err(errors::several_people(row.line));
        }
        if let Some(column) = self.glucose {
            // An unquoted decimal comma splits the value in two and shifts what follows it.
            let (whole, tenths) = (row.get(column), row.get(column + 1));
            let is_short = |cell: &str| {
                (1..=2).contains(&cell.len()) && cell.bytes().all(|b| b.is_ascii_digit())
            };
            if row.len() == self.width + 1 && is_short(whole) && is_short(tenths) {
                sheet.reading(stamp, &format!("{whole}.{tenths}"));
                return Ok(true);
            }
            self.read_glucose(stamp, whole, row, sheet);
        }
        for &(column, amount) in &self.amounts {
            let cell = row.get(column);
            // In a log of meals alone, every row is one.
            let is_logged = if is_blank(cell) {
                self.glucose.is_none() && self.amounts.len() == 1
            } else {
                cell.starts_with(char::is_alphabetic) && Name::new(cell).is(TICKS)
            };
            match amount {
                Amount::Meal(_) if is_logged => sheet.event(stamp, Event::Meal(None)),
                Amount::Dose(insulin) if is_logged => {
                    sheet.event(stamp, Event::Dose(insulin, None))
                }
                Amount::Meal(carbs) => _ = sheet.meal(stamp, cell, carbs),
                Amount::Dose(insulin) => _ = sheet.dose(stamp, cell, insulin),
            }
        }
        Ok(true)
    }
}

impl Plain {
    fn read_glucose(&mut self, stamp: Stamp, cell: &str, row: &Row, sheet: &mut Sheet) {
        let kind = row.get(self.kind);
        if kind != self.last_kind.0 {
            let name = Name::new(kind);
            let is_other = name.has(words::NOT_SENSOR) || name.is("bg|bgm|blood|bloodglucose");
            self.last_kind = (kind.to_owned(), !is_other);
        }
        let unit = self.unit.and_then(|column| Name::new(row.get(column)).unit());
        if !self.last_kind.1 {
            sheet.leave_out(cell, &note::NOT_SENSOR);
        } else if let Some(unit) = unit {
            sheet.reading_in(stamp, cell, unit);
        } else if self.is_sgv || kind == "sgv" && sheet.scale == Some(Unit::MgDl).into() {
            nightscout::sensor_value(stamp, cell, sheet);
        } else if let Some(value) = sheet.glucose(cell) {
            sheet.push(stamp, if self.is_g_l { value.times(MG_DL_PER_G_L) } else { value });
        }
    }
}
