//! Delimited text: finds the separator and each table's header, and feeds its rows to a format.

use super::contents::Contents;
use crate::import::cells::number::{Glucose, number};
use crate::import::containers::row::Row;
use crate::import::containers::rows::Rows;
use crate::import::containers::text::Text;
use crate::import::errors::{self, Limit};
use crate::import::sheets::{Header, Hint, Layout, Naming, Origin, Reader, Recognized, Sheet};
use crate::import::{limits, remarks, vendors};
use crate::{Error, Result};

const SEPARATORS: [u8; 4] = *b"\t;|,";
/// The first header must be among this many rows that are not blank.
const TITLE_ROWS: usize = 60;
/// How many rows under a header are shown to the formats.
const SAMPLE_ROWS: usize = 60;
/// Bounds the work on a file that is mostly not rows.
const FAILED_SEARCHES: usize = 500;

fn recognize(header: &Header) -> Option<Recognized> {
    vendors::readers().find_map(|reader| match reader {
        Reader::Table(recognize) => recognize(header),
        _ => None,
    })
}

fn advise(header: &Header) -> Option<Error> {
    vendors::readers().find_map(|reader| match reader {
        Reader::Unknown(advise) => advise(header),
        _ => None,
    })
}

/// The columns that we look for may lie past a limit.
fn why_no_table(name: &str, head: &str) -> Error {
    let mut row = Row::default();
    for line in head.lines().take(TITLE_ROWS).filter(|line| !line.starts_with(['[', '{'])) {
        for separator in SEPARATORS {
            row.read(line, separator);
            if row.is_too_wide {
                return errors::too_large(Limit::Columns);
            } else if line.len() > limits::LINE_BYTES && row.len() > 1 {
                return errors::too_large(Limit::Line);
            }
        }
    }
    let advice = SEPARATORS.into_iter().find_map(|byte| search(name, head, byte, advise));
    advice.map_or_else(errors::no_table, |(_, advice)| advice)
}

/// The separator that gives the widest header which some format knows. Spaces are a last resort.
fn separator(name: &str, head: &str) -> Option<u8> {
    let widths =
        SEPARATORS.into_iter().filter_map(|byte| Some((header_width(name, head, byte)?, byte)));
    widths.max().map(|(_, byte)| byte).or_else(|| header_width(name, head, b' ').map(|_| b' '))
}

fn header_width(name: &str, head: &str, separator: u8) -> Option<usize> {
    search(name, head, separator, recognize).map(|(width, _)| width)
}

/// The width of the first header that `judge` knows, and what it says of it.
fn search<T>(
    name: &str,
    mut head: &str,
    separator: u8,
    judge: fn(&Header) -> Option<T>,
) -> Option<(usize, T)> {
    memchr::memchr(separator, head.as_bytes())?;
    let (mut rows, mut row) = (Vec::new(), Row::default());
    while !head.is_empty() && rows.len() < TITLE_ROWS + SAMPLE_ROWS {
        head = &head[row.read(head, separator)..];
        if !row.is_blank() {
            rows.push(row.clone());
        }
    }
    (0..rows.len().min(TITLE_ROWS)).find_map(|at| {
        let below = &rows[at + 1..rows.len().min(at + 1 + SAMPLE_ROWS)];
        let header = Header::new(name, &rows[..at], &rows[at], below, true)?;
        judge(&header).map(|verdict| (header.width(), verdict))
    })
}

/// A table being read.
struct Table {
    sheet: Sheet,
    layout: Box<dyn Layout>,
    header: Row,
    /// Counts the repeats of the header, after each of which the device may be another.
    section: u32,
    /// The rows are under a header that no format knows.
    is_suspended: bool,
}

impl Table {
    fn read(&mut self, row: &Row) -> Result<bool> {
        self.sheet.origin = Origin { line: row.line, device: self.section, counter: 0 };
        if self.is_suspended {
            return Ok(false);
        }
        let (readings, progress) = (self.sheet.readings.len(), self.sheet.progress());
        let is_read = self.layout.read(row, &mut self.sheet)?;
        if self.sheet.readings.len() > readings {
            self.sheet.groups.record(row);
        } else if is_read && self.sheet.progress() == progress {
            self.sheet.remark(&remarks::NOTHING_READ);
        }
        Ok(is_read)
    }

    fn leave_out(&mut self, rows: impl Iterator<Item = Row>) {
        let remark =
            if self.is_suspended { &remarks::OTHER_ROWS } else { &remarks::UNREADABLE_TIME };
        rows.for_each(|row| self.sheet.tally.add(remark, row.line));
    }

    /// A file cut inside its last value would turn 250 into a low of 25.
    fn distrust_last_value(&mut self, row: &Row) {
        if let [.., before, last] = self.sheet.readings[..]
            && let (Glucose::Number(usual), Glucose::Number(value)) = (before.value, last.value)
            && last.origin.line == row.line
            && number(row.get(row.len().wrapping_sub(1))).is_some_and(|n| n as f32 == value)
            && 5.0 * value < usual
        {
            self.sheet.readings.pop();
            self.sheet.remark(&remarks::CUT_SHORT);
        }
    }

    fn close(mut self, contents: &mut Contents) -> Result<()> {
        self.layout.finish(&mut self.sheet);
        contents.keep(self.sheet)
    }

    /// Takes over from the table above, whose sheet goes on if the header is only repeated.
    fn follow(&mut self, mut above: Self, titles: Vec<Row>, contents: &mut Contents) -> Result<()> {
        let is_damage = |row: &Row| row.get(0).starts_with(|c: char| c.is_ascii_digit());
        let (is_repeat, is_titled) =
            (above.header.cells().eq(self.header.cells()), !titles.is_empty());
        above.leave_out(titles.into_iter().filter(is_damage));
        let is_other = |table: &Self| matches!(table.sheet.naming, Naming::Other(_));
        let goes_on = is_repeat || above.sheet.progress() == 0 && !is_titled;
        if goes_on && is_other(&above) && self.sheet.naming == Naming::Nothing {
            // A title holds for the pages that follow, and for a header's second row.
            *self = above;
            return Ok(());
        } else if !is_repeat
            || is_other(&above) != is_other(self)
            || above.sheet.clock_owner != self.sheet.clock_owner
        {
            return above.close(contents);
        } else if above.section as usize >= limits::PARTS {
            return Err(errors::too_large(Limit::Parts));
        }
        (self.sheet, self.section) = (above.sheet, above.section + 1);
        Ok(())
    }
}

pub fn read(contents: &mut Contents, name: &str, text: &mut Text) -> Result<()> {
    let head = text.ahead(limits::LINE_BYTES + 1)?;
    let separator = separator(name, head).ok_or_else(|| why_no_table(name, head))?;
    let mut rows = Rows::new(text, separator);
    let (mut row, mut table) = (Row::default(), None::<Table>);
    // Rows since the last that was read: the next table's titles, or else damage.
    let mut unread = Vec::new();
    let (mut last_width, mut failed_searches) = (0, 0);
    while rows.next(&mut row)? {
        if let Some(table) = &mut table {
            if !row.is_ended && row.len() < last_width && !row.get(row.len() - 1).is_empty() {
                row.drop_last_cell();
                table.sheet.tally.add(&remarks::CUT_SHORT, row.line);
            }
            if table.read(&row)? {
                if !row.is_ended {
                    table.distrust_last_value(&row);
                }
                // A note's own commas make its row wide, and the next none the shorter.
                let has_only_notes = table.sheet.len() == table.sheet.texts.len();
                last_width = if has_only_notes { 0 } else { row.len() };
                table.leave_out(unread.drain(..));
                contents.check_room(&table.sheet)?;
                continue;
            }
        }
        let header = match failed_searches < FAILED_SEARCHES {
            true => Header::new(name, &unread, &row, rows.peek(SAMPLE_ROWS)?, table.is_none()),
            false => None,
        };
        let Some((header, (format, layout))) =
            header.as_ref().and_then(|header| Some((header, recognize(header)?)))
        else {
            failed_searches += usize::from(header.is_some());
            let starts_another = header.is_some_and(|header| header.names_a_time());
            if let Some(table) = &mut table {
                if starts_another || unread.len() >= TITLE_ROWS {
                    table.leave_out(unread.drain(..));
                }
                table.is_suspended |= starts_another;
            } else if unread.len() >= TITLE_ROWS {
                break;
            }
            unread.push(row.clone());
            continue;
        };
        let is_data = header.is_data;
        let mut next = Table {
            sheet: Sheet::new(name, format),
            layout,
            header: row.clone(),
            section: 0,
            is_suspended: false,
        };
        // A study may add a column for the person to any vendor's table.
        let names_person = |&at: &usize| Hint::of(&header.names[at]) == Hint::Person;
        next.sheet.groups.watch(header, (0..header.names.len()).filter(names_person));
        next.layout.start(header, &mut next.sheet);
        let titles = std::mem::take(&mut unread);
        if let Some(above) = table.take() {
            next.follow(above, titles, contents)?;
        }
        if is_data {
            next.read(&row)?;
        }
        (table, last_width) = (Some(next), 0);
    }
    let mut table = table.ok_or_else(errors::no_table)?;
    table.leave_out(unread.into_iter());
    table.close(contents)
}
