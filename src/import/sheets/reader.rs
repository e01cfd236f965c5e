//! The ways in which a vendor can take part in reading a file.

use super::format::Format;
use super::header::Header;
use super::sheet::Sheet;
use crate::import::cells::stamp::Stamp;
use crate::import::containers::json::Object;
use crate::import::containers::row::Row;
use crate::import::containers::xml::{Element, Search};
use crate::import::remarks::Remark;
use crate::{Error, Result};

pub enum Reader {
    /// Is shown each row that could be a table's header.
    Table(fn(&Header) -> Option<Recognized>),
    /// Is shown the same rows where no format knows any, and may say what is wrong with the table.
    Unknown(fn(&Header) -> Option<Error>),
    /// Is shown each object of a JSON file.
    Json { format: &'static Format, knows: fn(&Object) -> bool, read: fn(&Object, &mut Sheet) },
    /// Is given the elements that it searches for.
    Xml { format: &'static Format, search: Search, read: fn(&Element, &mut Sheet) },
    /// Is shown a binary file's name and first bytes, and may say what to export instead.
    Binary(fn(&str, &[u8]) -> Option<Error>),
}

/// Where one table keeps things.
pub trait Layout {
    /// Takes what the header and the titles say.
    fn start(&self, _header: &Header, _sheet: &mut Sheet) {}

    /// Gives false for a row that has no time, which may be the next table's header.
    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool>;

    fn finish(&mut self, _sheet: &mut Sheet) {}
}

pub type Recognized = (&'static Format, Box<dyn Layout>);

/// A vendor's table that must not be mistaken for readings or doses.
pub struct LeftOut {
    pub time: usize,
    pub remark: &'static Remark,
}

impl Layout for LeftOut {
    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        Ok(Stamp::parse_any(row.get(self.time)).inspect(|_| sheet.remark(self.remark)).is_some())
    }
}
