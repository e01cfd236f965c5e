//! A row that may be a header, with its surroundings, and the questions that formats ask of it.

use crate::glucose::Unit;
use crate::import::cells::number::{self, is_blank};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;

pub struct Header<'a> {
    /// The last part of the file's name, or the name of a workbook's sheet.
    pub file: &'a str,
    pub titles: &'a [Row],
    pub row: &'a Row,
    /// Empty where the table has no header.
    pub names: Vec<Name>,
    /// The first rows, up to the next header.
    pub sample: Vec<&'a Row>,
    /// The table has no header, and this is its first row.
    pub is_data: bool,
}

fn filled(row: &Row) -> impl Iterator<Item = &str> + Clone {
    row.cells().filter(|cell| !cell.is_empty())
}

fn has_data(row: &Row) -> bool {
    filled(row).any(|cell| number::number(cell).is_some() || Stamp::parse(cell).is_some())
}

fn is_words(row: &Row) -> bool {
    filled(row).count() >= 2 && !has_data(row)
}

impl<'a> Header<'a> {
    /// Only a file's first table can do without a header, and only if none is above it.
    pub fn new(
        path: &'a str,
        titles: &'a [Row],
        row: &'a Row,
        below: &'a [Row],
        is_first: bool,
    ) -> Option<Self> {
        let is_data = !is_words(row);
        if is_data && (!is_first || row.len() < 2 || titles.iter().any(|t| filled(t).count() > 1)) {
            return None;
        }
        let names = row.cells().filter(|_| !is_data).map(Name::new).collect();
        // A second row of words is part of the header, such as its units.
        let below = below.iter().enumerate().take_while(|(at, row)| *at == 0 || !is_words(row));
        let sample = is_data.then_some(row).into_iter().chain(below.map(|(_, row)| row)).collect();
        let file = path.rsplit(['/', '\\']).next().unwrap_or(path);
        Some(Self { file, titles, row, names, sample, is_data })
    }

    /// The number of columns, not counting a spreadsheet's padding.
    pub fn width(&self) -> usize {
        (0..self.row.len()).rfind(|&column| !self.row.get(column).is_empty()).map_or(0, |at| at + 1)
    }

    pub fn find(&self, test: impl Fn(&Name) -> bool) -> Option<usize> {
        self.names.iter().position(test)
    }

    /// The first column whose name contains one of the words.
    pub fn with(&self, words: &str) -> Option<usize> {
        self.find(|name| name.has(words))
    }

    /// The first column whose whole name, without spaces, is one of the words.
    pub fn named(&self, words: &str) -> Option<usize> {
        self.find(|name| name.is(words))
    }

    /// The name of the file or sheet, without its extension.
    pub fn stem(&self) -> Name {
        Name::new(self.file.rsplit_once('.').map_or(self.file, |(stem, _)| stem))
    }

    pub fn has(&self, column: usize, words: &str) -> bool {
        self.names.get(column).is_some_and(|name| name.has(words))
    }

    pub fn unit(&self, column: impl Into<Option<usize>>) -> Option<Unit> {
        self.names.get(column.into()?)?.unit()
    }

    pub fn names_a_time(&self) -> bool {
        self.names.iter().any(|name| name.has(words::TIME) && name.as_str().split(' ').count() <= 3)
    }

    /// The column's cells that hold something.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.sample.iter().map(move |row| row.get(column)).filter(|cell| !is_blank(cell))
    }

    /// Whether the column holds something, and at least half of it passes the test.
    pub fn mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        let cells = self.cells(column).take(20);
        let passed = cells.clone().filter(|cell| test(cell)).count();
        passed > 0 && 2 * passed >= cells.count()
    }

    /// A bare number counts as a time only under a name that says so.
    pub fn holds_dates(&self, column: usize) -> bool {
        let is_named = self.is_data || self.has(column, words::TIME);
        self.mostly(column, |cell| {
            if is_named { Stamp::parse_any(cell) } else { Stamp::parse(cell) }.is_some()
        })
    }
}
