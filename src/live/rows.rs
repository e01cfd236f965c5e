//! A site's rows, kept by their instants.

use std::io::Cursor;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Row {
    pub ms: i64,
    /// What import is given.
    pub json: Box<str>,
    /// An entry's `sgv`, unless it is deleted or no number.
    pub hundredths: Option<u32>,
    /// Equal for the entries of one uploader.
    pub device: u64,
}

impl Row {
    pub fn second(&self) -> i64 {
        self.ms.div_euclid(1000)
    }

    pub fn mg_dl(&self) -> Option<u16> {
        u16::try_from(self.hundredths?.saturating_add(50) / 100).ok()
    }
}

/// What [`Rows::replace`] found.
pub(super) struct Difference {
    /// The second of the first row that came, went or changed.
    pub from_s: Option<i64>,
    /// Oldest first.
    pub added: Vec<Row>,
}

/// One collection's rows, oldest first.
#[derive(Default)]
pub(super) struct Rows(Vec<Row>);

impl Rows {
    pub fn all(&self) -> &[Row] {
        &self.0
    }

    pub fn since(&self, second: i64) -> &[Row] {
        &self.0[self.0.partition_point(|row| row.second() < second)..]
    }

    pub fn last_before(&self, second: i64) -> Option<&Row> {
        self.0[..self.0.len() - self.since(second).len()].last()
    }

    /// Makes `fetched` all that there is in those milliseconds.
    pub fn replace(&mut self, ms: Range<i64>, mut fetched: Vec<Row>) -> Difference {
        fetched.sort();
        fetched.dedup();
        let [start, end] = [ms.start, ms.end].map(|at| self.0.partition_point(|row| row.ms < at));
        let known = &self.0[start..end.max(start)];
        let gone = known.iter().find(|row| fetched.binary_search(row).is_err());
        let added = fetched.iter().filter(|row| known.binary_search(row).is_err());
        let added = Vec::from_iter(added.cloned());
        let from_s = gone.into_iter().chain(added.first()).map(Row::second).min();
        self.0.splice(start..end.max(start), fetched);
        Difference { from_s, added }
    }

    pub fn forget_before(&mut self, second: i64) {
        self.0.drain(..self.0.len() - self.since(second).len());
    }
}

/// Rows as a file of them would have them: a JSON array, newest first.
pub(super) fn as_file<'a>(
    rows: impl DoubleEndedIterator<Item = &'a Row>,
) -> Option<Cursor<Vec<u8>>> {
    let texts: Vec<&str> = rows.rev().map(|row| &*row.json).collect();
    (!texts.is_empty()).then(|| Cursor::new(format!("[{}]", texts.join(",")).into_bytes()))
}
