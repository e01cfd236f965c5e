//! Excel workbooks. Each sheet is written out as tab-separated text, a row to a line, and then
//! read like any other table.

use std::cell::Cell;
use std::fmt::Write;
use std::io::Cursor;
use std::panic::{self, AssertUnwindSafe};

use calamine::{Data, Reader, Xls, XlsError, Xlsx};

use super::archive::File;
use super::compound;
use crate::import::errors::{self, Limit};
use crate::import::limits;
use crate::{Moment, Result};

/// Excel's own limit.
const ROWS: u32 = 1 << 20;

/// Takes a sheet's name and its text.
pub type EachSheet<'a> = &'a mut dyn FnMut(&str, &str) -> Result<()>;

thread_local! {
    /// The name of the workbook that calamine is at work on.
    static AT_WORK_ON: Cell<Option<String>> = const { Cell::new(None) };
}

/// calamine reads past the end of some damaged records, and panics.
fn guarded<T>(name: &str, work: impl FnOnce() -> Result<T>) -> Result<T> {
    AT_WORK_ON.set(Some(name.to_owned()));
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    AT_WORK_ON.set(None);
    outcome.unwrap_or_else(|_| Err(errors::damaged_workbook()))
}

/// In wasm a panic cannot be caught. Afterwards, this tells whether a workbook caused it.
#[cfg(all(target_arch = "wasm32", feature = "cpu"))]
pub fn interrupted_workbook() -> Option<crate::Error> {
    AT_WORK_ON.take().map(|name| errors::damaged_workbook().in_file(&name))
}

pub fn read_xlsx(name: &str, file: &mut dyn File, each: EachSheet) -> Result<()> {
    let mut book = guarded(name, || Xlsx::new(file).map_err(|_| errors::damaged_workbook()))?;
    read_sheets(name, book.sheet_names(), each, &mut |sheet, page| {
        // A chart's sheet has no cells.
        let Ok(mut cells) = book.worksheet_cells_reader(sheet) else { return Ok(()) };
        while let Some(cell) = cells.next_cell().map_err(|_| errors::damaged_workbook())? {
            page.put(cell.get_position(), &cell.get_value().clone().into())?;
        }
        Ok(())
    })
}

pub fn read_xls(name: &str, mut bytes: Vec<u8>, each: EachSheet) -> Result<()> {
    compound::unlist_spare_sectors(&mut bytes);
    let is_locked = compound::is_locked_workbook(&bytes);
    let fault = |cause| match cause {
        XlsError::Password => errors::locked(),
        _ if is_locked => errors::locked(),
        _ => errors::damaged_workbook(),
    };
    let mut book = guarded(name, || Xls::new(Cursor::new(bytes)).map_err(fault))?;
    read_sheets(name, book.sheet_names(), each, &mut |sheet, page| {
        let range = book.worksheet_range(sheet).map_err(|_| errors::damaged_workbook())?;
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(row, column, value)| {
            page.put((top + row as u32, left + column as u32), value)
        })
    })
}

fn read_sheets(
    name: &str,
    sheets: Vec<String>,
    each: EachSheet,
    write: &mut dyn FnMut(&str, &mut Page) -> Result<()>,
) -> Result<()> {
    if sheets.len() > limits::PARTS {
        return Err(errors::too_large(Limit::Parts));
    }
    for sheet in &sheets {
        let mut page = Page::default();
        guarded(name, || write(sheet, &mut page))?;
        if !page.text.is_empty() {
            page.text.push('\n');
            each(&sheet.replace(char::is_control, " "), &page.text)?;
        }
    }
    Ok(())
}

#[derive(Default)]
struct Page {
    text: String,
    row: u32,
    column: u32,
}

impl Page {
    fn put(&mut self, (row, column): (u32, u32), value: &Data) -> Result<()> {
        if *value == Data::Empty {
            return Ok(());
        } else if column as usize >= limits::COLUMNS {
            return Err(errors::too_large(Limit::Columns));
        } else if (row, column) < (self.row, self.column) || row >= ROWS {
            return Err(errors::damaged_at(row.saturating_add(1)));
        } else if self.text.len() as u64 > limits::HELD_BYTES {
            return Err(errors::too_large(Limit::Held));
        }
        let tabs = if row == self.row { column - self.column } else { column };
        self.text.extend((self.row..row).map(|_| '\n').chain((0..tabs).map(|_| '\t')));
        (self.row, self.column) = (row, column);
        let written = match value {
            Data::DateTime(time) if (0.0..1.0).contains(&time.as_f64()) => {
                let second = (time.as_f64() * 86_400.0).round() as i64;
                write!(self.text, "{}", Moment::new(second, 0).wall().time())
            }
            Data::DateTime(time) if (1.0..100_000.0).contains(&time.as_f64()) => {
                // Sums of fractions of a day fall a hair short, so round to the second.
                let (year, month, day, hour, minute, second, milli) = time.to_ymd_hms_milli();
                let date = jiff::civil::Date::new(year as i16, month as i8, day as i8);

                let clock = i64::from(hour) * 3600 + i64::from(minute) * 60 + i64::from(second);
                let clock = jiff::SignedDuration::from_secs(clock + i64::from(milli >= 500));
                let midnight = jiff::civil::DateTime::from(date.unwrap_or_default());
                write!(self.text, "{}", midnight.saturating_add(clock))
            }
            Data::String(text) => self.text.write_str(&text.replace(char::is_control, " ")),
            other => write!(self.text, "{other}"),
        };
        written.map_err(|_| errors::damaged_workbook())
    }
}
