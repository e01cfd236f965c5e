//! One file a format. To add one, write its file and add a line to `TABLES` or `JSON`.

pub(super) mod apple_health;
mod carelink;
mod clarity;
mod glooko;
mod header;
mod hupa_ucm;
mod libre;
mod nightscout;
mod plain;
mod shanghai;
mod tandem;
mod tidepool;
mod when;
mod xdrip;

pub(super) use header::Header;

use super::bytes::json::Object;
use super::bytes::row::Row;
use super::cells::stamp::Stamp;
use super::note::Remark;
use super::sheet::Sheet;
use crate::Result;

/// Tried in order on each row that could be a header, so the most general comes last.
const TABLES: &[fn(&Header) -> Option<Recognized>] = &[
    carelink::recognize,
    clarity::recognize,
    libre::recognize,
    tandem::recognize,
    glooko::recognize,
    xdrip::recognize,
    tidepool::recognize,
    nightscout::recognize,
    hupa_ucm::recognize,
    shanghai::recognize,
    plain::recognize,
];

pub(super) const JSON: &[JsonReader] = &[tidepool::JSON, nightscout::JSON];

#[derive(Debug)]
pub(super) struct Format {
    /// The format's name, as it follows "Read as".
    pub english: &'static str,
    pub spanish: &'static str,
    pub series: Series,
}

/// What can be trusted of the readings that a format gives as one device's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Series {
    /// They are one sensor's, once each.
    Single,
    /// Two uploaders may each have sent them.
    Uploaded,
    /// They may be any mixture of sensors, copies and scans.
    Mixed,
}

impl Format {
    const fn brand(name: &'static str, series: Series) -> Self {
        Self { english: name, spanish: name, series }
    }
}

pub(super) static STORED: Format =
    Format { english: "stored data", spanish: "datos guardados", series: Series::Single };

/// Where one table keeps things.
pub(super) trait Layout {
    /// Takes what the header and the titles say.
    fn start(&self, _header: &Header, _sheet: &mut Sheet) {}

    /// Gives false for a row that has no time, which may be the next table's header.
    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool>;

    fn finish(&mut self, _sheet: &mut Sheet) {}
}

type Recognized = (&'static Format, Box<dyn Layout>);

pub(super) fn recognize(header: &Header) -> Option<Recognized> {
    TABLES.iter().find_map(|recognize| recognize(header))
}

pub(super) struct JsonReader {
    pub format: &'static Format,
    pub knows: fn(&Object) -> bool,
    pub read: fn(&Object, &mut Sheet),
}

/// A vendor's table that must not be mistaken for readings or doses.
struct LeftOut {
    time: usize,
    remark: &'static Remark,
}

impl Layout for LeftOut {
    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        Ok(Stamp::parse_any(row.get(self.time)).inspect(|_| sheet.remark(self.remark)).is_some())
    }
}
