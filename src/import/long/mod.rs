//! One person's cells of a long table, which then go the way of any file's.

mod cell;
mod fill;

pub use cell::{Cell, What, Written};

use super::cells::number::Glucose;
use super::cells::words::Name;
use super::sheets::{Event, Evidence, Sheet};
use super::vendors::plain;
use super::{DateOrder, ImportOptions, Imported, Importer, errors, limits, remarks};
use crate::moment::MINUTE;
use crate::{Carbs, Dose, Insulin, Record, Result};

/// Times step back at a change of the clock or between exports, but not at one row in this many.
const ROWS_A_STEP_BACK: usize = 50;
/// Basal insulin that is given more often than this comes from a pump.
const MOST_INJECTIONS_A_DAY: usize = 3;
/// More than any pump gives in a day.
const MOST_PUMPED_UNITS: f32 = 500.0;

/// As a file of more would be, a person is refused before their cells are fetched.
pub fn check_count(cells: usize) -> Result<()> {
    if cells > limits::ENTRIES { Err(errors::too_large(errors::Limit::Entries)) } else { Ok(()) }
}

/// Also gives a pump's basal insulin, which is no dose in a record. `heading` is the glucose
/// column's, and may name the unit.
pub fn import(
    name: &str,
    mut cells: Vec<Cell>,
    heading: &str,
    options: ImportOptions,
) -> Result<(Imported, Vec<Dose>)> {
    let mut steps = Steps::of(&cells, options.date_order);
    if steps.forwards.min(steps.back) * ROWS_A_STEP_BACK > steps.count {
        cells.sort_by_cached_key(|cell| {
            (cell.time.rank(options.date_order), cell.what, cell.value.to_bits())
        });
        steps = Steps::of(&cells, options.date_order);
    }
    let mut sheet = Sheet::new(name, &plain::PLAIN);
    sheet.scale = Name::new(heading).unit().into();
    sheet.ask_for_rhythm(Evidence::Glucose);
    // Two people under one id show only where times repeat or step back.
    if steps.forwards < steps.count {
        sheet.groups.glucose_names = vec![heading.to_owned()];
        // Every line is to be judged, however far down the table.
        sheet.groups.lines = vec![u32::MAX];
    }
    let is_pumped = is_pumped(&cells);
    sheet.readings.reserve(steps.count + 1);
    cells.into_iter().for_each(|cell| add(cell, is_pumped, &mut sheet));
    fill::leave_out(&mut sheet);
    let mut importer = Importer::new(options);
    importer.add_sheet(sheet)?;
    let mut imported = importer.finish()?;
    let pumped = if is_pumped { take_basal(&mut imported.record) } else { Vec::new() };
    Ok((imported, pumped))
}

/// From each reading to the next row's.
#[derive(Default)]
struct Steps {
    count: usize,
    /// By a minute or more.
    forwards: usize,
    back: usize,
}

impl Steps {
    fn of(cells: &[Cell], order: Option<DateOrder>) -> Self {
        let mut ranks = cells.iter().filter(|it| it.is_reading()).map(|it| it.time.rank(order));
        let (mut steps, mut last) = (Self::default(), ranks.next().unwrap_or(0));
        for rank in ranks {
            steps.count += 1;
            steps.forwards += usize::from(rank - last >= MINUTE);
            steps.back += usize::from(rank < last);
            last = rank;
        }
        steps
    }
}

fn is_pumped(cells: &[Cell]) -> bool {
    let basal = cells.iter().filter(|cell| cell.what == What::Basal);
    let mut dates = Vec::from_iter(basal.map(|cell| cell.time.stamp().date));
    let count = dates.len();
    dates.dedup();
    count > MOST_INJECTIONS_A_DAY * dates.len()
}

fn add(Cell { time, what, value, line }: Cell, is_pumped: bool, sheet: &mut Sheet) {
    sheet.origin.line = line;
    let stamp = time.stamp();
    match what {
        _ if time == Written::UNREADABLE => sheet.remark(&remarks::UNREADABLE_TIME),
        What::Glucose => sheet.push(stamp, Glucose::Number(value)),
        What::Low => sheet.push(stamp, Glucose::Low),
        What::High => sheet.push(stamp, Glucose::High),
        What::Bolus => _ = sheet.dose(stamp, &value.to_string(), Insulin::Rapid),
        // It goes in as a dose only to be put on the person's clock.
        What::Basal if is_pumped && (0.0..=MOST_PUMPED_UNITS).contains(&value) => {
            sheet.remark(&remarks::NOT_A_DOSE);
            sheet.event(stamp, Event::Dose(Insulin::Long, Some(value)));
        }
        What::Basal => _ = sheet.dose(stamp, &value.to_string(), Insulin::Long),
        What::Carbs => _ = sheet.meal(stamp, &value.to_string(), Carbs::Grams),
        What::Unreadable => sheet.remark(&remarks::UNREADABLE_VALUE),
    }
}

fn take_basal(record: &mut Record) -> Vec<Dose> {
    let (basal, doses) = record.doses().iter().partition(|dose| dose.insulin == Insulin::Long);
    let rest = Record::new(record.readings().to_vec(), record.meals().to_vec(), doses);
    *record = rest.on_unix_time(record.is_on_unix_time());
    basal
}
