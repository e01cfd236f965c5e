//! Tables by column: read in batches from CSV, gzipped CSV, Parquet or memory, and written as CSV,
//! JSON or Parquet. Nothing here knows what the columns mean.

mod column;
mod delimited;
mod folder;
mod parquet;
mod reader;
#[cfg(test)]
mod tests;
mod texts;
mod writer;

use std::fmt;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;
pub use column::{Column, Time, Times};
pub use delimited::as_text;
pub use reader::{Batch, Reader};
pub use texts::Texts;
pub use writer::{FileWriter, Format, Writer};

/// Where a table is.
#[derive(Clone, Debug)]
pub enum Data {
    /// A file, or a folder of them.
    Path(PathBuf),
    Memory(Arc<Table>),
}

impl From<PathBuf> for Data {
    fn from(path: PathBuf) -> Self {
        Self::Path(path)
    }
}

impl From<Table> for Data {
    fn from(table: Table) -> Self {
        Self::Memory(Arc::new(table))
    }
}

impl fmt::Display for Data {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Path(path) => path.display().fmt(formatter),
            Self::Memory(_) => formatter.write_str("the table"),
        }
    }
}

/// Named columns of one length.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    pub columns: Vec<(String, Column)>,
}

impl Table {
    pub fn push(&mut self, name: impl Into<String>, column: impl Into<Column>) {
        self.columns.push((name.into(), column.into()));
    }

    pub fn with(mut self, name: impl Into<String>, column: impl Into<Column>) -> Self {
        self.push(name, column);
        self
    }

    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, |(_, column)| column.len())
    }

    pub fn column(&self, name: &str) -> Option<&Column> {
        self.columns.iter().find(|(own, _)| own == name).map(|(_, column)| column)
    }

    pub fn write(&self, format: Format, output: impl Write + Send) -> Result<()> {
        let mut writer = Writer::new(format, output);
        writer.write(self)?;
        writer.finish()
    }

    /// In the format that the path's ending names.
    pub fn save(&self, path: &Path) -> Result<()> {
        let mut writer = FileWriter::create(path)?;
        writer.write(self)?;
        writer.finish()
    }

    fn check_lengths(&self) -> Result<()> {
        let rows = self.rows();
        match self.columns.iter().find(|(_, column)| column.len() != rows) {
            Some((name, own)) => {
                anyhow::bail!("the column `{name}` has {} rows, and the first {rows}", own.len())
            }
            None => Ok(()),
        }
    }
}

/// A whole table, for one that is known to be small.
pub fn read(data: &Data) -> Result<Table> {
    let reader = Reader::open(data)?;
    let mut columns = vec![Column::blank(0); reader.names().len()];
    reader.each_batch(&Vec::from_iter(0..columns.len()), |batch| {
        columns.iter_mut().zip(batch.columns).for_each(|(own, more)| own.append(more));
        Ok(())
    })?;
    Ok(Table { columns: reader.names().iter().cloned().zip(columns).collect() })
}

/// What pandas and R call the row numbers that they write unasked.
pub(crate) fn is_index(heading: &str) -> bool {
    heading.is_empty() || heading.starts_with("__index_level_")
}
