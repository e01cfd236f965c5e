//! Tables as `_tables.py` packs them.

use std::path::PathBuf;

use anyhow::{Result, bail};
use lowcast_research::tables::{Column, Data, Table, Texts, Times};
use lowcast_research::{Cohort, Entry, Layout};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyByteArray, PyList};

/// What NumPy stores for NaT.
const MISSING: i64 = i64::MIN;

/// Some files, or else a table.
#[derive(FromPyObject)]
pub struct Given {
    paths: Vec<PathBuf>,
    columns: Vec<Packed<PyBackedBytes>>,
}

/// A name, a kind, eight bytes a cell, and the words of text or the zone of times.
type Packed<Bytes> = (String, String, Bytes, Vec<String>);

impl Given {
    pub fn into_data(mut self) -> Result<Data> {
        Ok(match self.paths.len() {
            0 => Table { columns: self.columns.into_iter().map(unpack).collect() }.into(),
            1 => self.paths.remove(0).into(),
            _ => bail!("give one table or one folder, not a list of files"),
        })
    }

    /// Several files are one person's.
    pub fn into_people(self, layout: Layout) -> Result<Vec<Entry>> {
        if self.paths.len() > 1 {
            return Ok(vec![Entry::of_files(self.paths, &layout)]);
        }
        Cohort { data: self.into_data()?, split: None, layout }.people(&[])
    }
}

fn unpack((name, kind, bytes, mut words): Packed<PyBackedBytes>) -> (String, Column) {
    let cells = bytes.as_chunks().0.iter().copied();
    let integers = cells.clone().map(i64::from_le_bytes).map(|own| (own != MISSING).then_some(own));
    let word = |code: Option<i64>| words.get(usize::try_from(code?).ok()?);
    let column = match kind.as_str() {
        "numbers" => Column::Numbers(cells.map(f64::from_le_bytes).collect()),
        "integers" => Column::Integers(integers.collect()),
        "times" => Column::Times(Times { seconds: integers.collect(), zone: words.pop() }),
        _ => Column::Text(integers.map(word).collect()),
    };
    (name, column)
}

/// A table on its way out. It is packed before the GIL is taken again.
pub struct Columns(Vec<Packed<Vec<u8>>>);

impl From<Table> for Columns {
    fn from(table: Table) -> Self {
        Self(table.columns.into_iter().map(pack).collect())
    }
}

fn pack((name, column): (String, Column)) -> Packed<Vec<u8>> {
    let bytes = |cells: Vec<Option<i64>>| {
        cells.into_iter().flat_map(|cell| cell.unwrap_or(MISSING).to_le_bytes()).collect()
    };
    let (kind, cells, words) = match column {
        Column::Numbers(own) => {
            ("numbers", own.into_iter().flat_map(f64::to_le_bytes).collect(), Vec::new())
        }
        Column::Integers(own) => ("integers", bytes(own), Vec::new()),
        Column::Times(own) => ("times", bytes(own.seconds), Vec::from_iter(own.zone)),
        Column::Text(own) => {
            let (codes, words) = runs(&own);
            ("text", bytes(codes), words)
        }
    };
    (name, kind.to_owned(), cells, words)
}

/// Each cell's place among the words, of which there is one for each run of equal cells.
fn runs(texts: &Texts) -> (Vec<Option<i64>>, Vec<String>) {
    let mut words: Vec<String> = Vec::new();
    let code = |cell: Option<&str>| {
        let cell = cell?;
        if words.last().is_none_or(|last| last != cell) {
            words.push(cell.to_owned());
        }
        Some(words.len() as i64 - 1)
    };
    (texts.iter().map(code).collect(), words)
}

/// In bytearrays, so that NumPy's arrays over them can be written to.
impl<'py> IntoPyObject<'py> for Columns {
    type Target = PyList;
    type Output = Bound<'py, PyList>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let own = |(name, kind, cells, words): Packed<Vec<u8>>| {
            (name, kind, PyByteArray::new(py, &cells), words)
        };
        PyList::new(py, self.0.into_iter().map(own))
    }
}
