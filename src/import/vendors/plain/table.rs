//! Finds a plain table's columns, and reads its rows.

use super::amounts::Amounts;
use super::meaning::Meaning;
use super::naming;
use super::values::{self, Values};
use crate::import::cells::number::is_blank;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::sheets::{
    Format, Header, Hint, Layout, Naming, Reader, Recognized, Series, Sheet, When,
};
use crate::import::vendors::nightscout::NIGHTSCOUT;
use crate::import::{errors, remarks};
use crate::{Error, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize), Reader::Unknown(advise)];

pub static PLAIN: Format = Format::described("import-format-plain", Series::Mixed);

struct Plain {
    when: When,
    width: usize,
    values: Option<Values>,
    meter: Option<usize>,
    amounts: Amounts,
    /// In a table of meals and doses, the column that says which a row is.
    kind: Option<usize>,
    note: Option<usize>,
    /// Where a bolus is said to have been delivered or not.
    status: Option<usize>,
    person: Option<Person>,
    naming: Naming,
}

/// A column whose name says that it names the person.
struct Person {
    column: usize,
    heading: String,
    first: String,
}

fn advise(header: &Header) -> Option<Error> {
    let when = When::find(header).filter(|_| !header.is_data)?;
    let free = (0..header.width()).filter(|&column| !when.uses(column));
    let [first, second] = naming::unnamed_pair(header, free)?;
    Some(errors::people_in_columns(header.row.get(first), header.row.get(second)))
}

fn recognize(header: &Header) -> Option<Recognized> {
    let when = match When::find(header) {
        None if header.sample.is_empty() => When::whole(header.with(words::TIME)?),
        when => when?,
    };
    let columns = || (0..header.width()).filter(|&column| !when.uses(column));
    let amounts = Amounts::find(header, columns());
    let free: Vec<_> = columns().filter(|&column| !amounts.uses(column)).collect();
    let values = Values::find(header, &free, amounts.count() > 0);
    let is_meter = |&at: &usize| {
        let is_glucose = header.has(at, words::GLUCOSE) || header.unit(at).is_some();
        (header.has(at, " mbg |smbg|finger") || is_glucose && header.has(at, words::METER))
            && values.as_ref().is_none_or(|values| values.column != at)
            && !header.has(at, words::NOT_READING)
            && (header.cells(at).next().is_none() || values::holds_glucose(header, at))
    };
    let meter = columns().find(is_meter);
    let is_empty = values.is_none() && meter.is_none() && amounts.count() == 0;
    if is_empty || header.is_data && when.of(header.row).is_none() {
        return None;
    }
    let is_sgv = values.as_ref().is_some_and(|values| values.is_sgv);
    let layout = Plain {
        when,
        width: header.row.len(),
        kind: header.named("type|eventtype|event").filter(|_| values.is_none()),
        naming: values.as_ref().map_or(Naming::Glucose, |values| values.naming(header)),
        note: free.iter().copied().find(|&at| header.has(at, words::NOTE)),
        status: header.with("status|estado|statut"),
        values,
        meter,
        amounts,
        person: columns().find_map(|at| person(header, at)),
    };
    Some((if is_sgv { &NIGHTSCOUT } else { &PLAIN }, Box::new(layout)))
}

/// A column called `id` names the person if it stays the same, and the row if it does not.
fn person(header: &Header, column: usize) -> Option<Person> {
    let name = header.names.get(column)?;
    let mut cells = header.cells(column);
    let first = cells.next()?;
    let is_person =
        Hint::of(name) == Hint::Person && (name.has(" id ") || !name.as_str().contains(' '));
    (is_person || name.is("id") && cells.next() == Some(first)).then(|| Person {
        column,
        heading: header.row.get(column).to_owned(),
        first: first.to_owned(),
    })
}

impl Layout for Plain {
    fn start(&self, header: &Header, sheet: &mut Sheet) {
        let Some(values) = &self.values else { return };
        (sheet.scale, sheet.naming) = (values.scale(header), self.naming.clone());
        let glucose = || [values.column].into_iter().chain(values.rivals.iter().copied());
        let is_free = |&at: &usize| {
            let is_used = self.when.uses(at) || self.amounts.uses(at) || header.holds_dates(at);
            !is_used && glucose().all(|own| own != at)
        };
        sheet.groups.watch(header, (0..header.width()).filter(is_free));
        let name = |at: usize| match header.is_data {
            true => (at + 1).to_string(),
            false => header.row.get(at).to_owned(),
        };
        sheet.groups.glucose_names = glucose().map(name).collect();
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(stamp) = self.when.of(row) else { return Ok(false) };
        if let Naming::Other(_) = self.naming {
            sheet.remark(&remarks::OTHER_MEASURE);
            return Ok(true);
        } else if let Some(Person { column, heading, first }) = &self.person
            && !["", first].contains(&row.get(*column))
            && !row.get(*column).eq_ignore_ascii_case(first)
        {
            return Err(errors::several_people(heading, row.line));
        }
        if let Some(values) = &mut self.values {
            values.read_rivals(stamp, row, sheet);
            // An unquoted decimal comma splits the value in two and shifts what follows it.
            let (whole, tenths) = (row.get(values.column), row.get(values.column + 1));
            let is_short = |cell: &str| {
                (1..=2).contains(&cell.len()) && cell.bytes().all(|b| b.is_ascii_digit())
            };
            if row.len() == self.width + 1 && is_short(whole) && is_short(tenths) {
                let (cell, row) = (format!("{whole}.{tenths}"), row.without(values.column + 1));
                values.read(stamp, &cell, &row, sheet);
                sheet.note(stamp, row.get(self.note));
                return Ok(true);
            } else if !is_blank(whole) || self.amounts.count() == 0 {
                values.read(stamp, whole, row, sheet);
            }
        }
        match self.note {
            Some(last) if last + 1 == self.width => sheet.note(stamp, &row.rest(last)),
            column => sheet.note(stamp, row.get(column)),
        };
        sheet.leave_out(row.get(self.meter), &remarks::FINGER_PRICK);
        let status = row.get(self.status);
        if self.amounts.count() > 0
            && !status.is_empty()
            && Name::new(status).has(words::NOT_DELIVERED)
        {
            sheet.remark(&remarks::NOT_DELIVERED);
            return Ok(true);
        }
        let is_alone = self.values.is_none() && self.meter.is_none() && self.amounts.count() == 1;
        let events_before = sheet.events.len();
        self.amounts.read(stamp, row, is_alone, sheet);
        if self.kind.is_some() && sheet.events.len() == events_before {
            let meaning = Meaning::of_label(&Name::new(row.get(self.kind)));
            sheet.expect_amount(!matches!(meaning, Meaning::Grams | Meaning::Dose(_)));
        }
        Ok(true)
    }
}
