//! Parquet, through the `parquet` crate's readers and writers of single columns.

mod cells;
mod kind;
mod words;
mod writing;
mod zones;

use std::fs::File;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, bail, ensure};
use cells::Cells;
use kind::Kind;
use parquet::basic::Compression;
use parquet::errors::ParquetError;
use parquet::file::metadata::{ParquetMetaData, ParquetMetaDataReader};
use parquet::file::serialized_reader::SerializedPageReader;
pub use writing::ParquetWriter;

use super::column::Column;
use super::reader::BATCH_ROWS;

/// `PARE` starts an encrypted file.
pub fn starts(magic: &[u8]) -> bool {
    magic == b"PAR1" || magic == b"PARE"
}

pub struct ParquetFile {
    metadata: ParquetMetaData,
    fields: Vec<Field>,
}

struct Field {
    name: String,
    /// Its place among the file's plain columns, unless it is one that cannot be read.
    leaf: Option<(usize, Kind)>,
}

/// One row group, being read.
pub struct Group {
    columns: Vec<Cells>,
    rows_left: usize,
}

impl ParquetFile {
    pub fn open(path: &Path) -> Result<Self> {
        let file = File::open(path)?;
        let metadata = guarded(|| ParquetMetaDataReader::new().parse_and_finish(&file))?;
        let about = metadata.file_metadata();
        let rows = metadata.row_groups().iter().map(|group| i128::from(group.num_rows()));
        ensure!(
            rows.clone().all(|rows| rows >= 0) && rows.sum::<i128>() == about.num_rows().into(),
            damaged("its counts of rows disagree")
        );
        let (schema, zones) = (about.schema_descr(), zones::Zones::of(about));
        let mut fields = Vec::from_iter(
            (schema.root_schema().get_fields().iter())
                .map(|field| Field { name: field.name().to_owned(), leaf: None }),
        );
        for (leaf, column) in schema.columns().iter().enumerate() {
            if column.path().parts().len() == 1 && column.max_rep_level() == 0 {
                let kind = Kind::of(column, &zones);
                fields[schema.get_column_root_idx(leaf)].leaf = kind.map(|kind| (leaf, kind));
            }
        }
        Ok(Self { metadata, fields })
    }

    pub fn names(&self) -> Vec<String> {
        self.fields.iter().map(|field| field.name.clone()).collect()
    }

    pub fn can_read(&self, column: usize) -> bool {
        self.fields[column].leaf.is_some()
    }

    pub fn groups(&self) -> usize {
        self.metadata.num_row_groups()
    }

    pub fn rows_before(&self, group: usize) -> u64 {
        self.metadata.row_groups()[..group].iter().map(|group| group.num_rows() as u64).sum()
    }

    pub fn group(&self, path: &Path, place: usize, wanted: &[usize]) -> Result<Group> {
        // Opened anew, because the copies of an open file share one position.
        let file = Arc::new(File::open(path)?);
        let group = self.metadata.row_group(place);
        let rows = group.num_rows() as usize;
        let cells = |&column: &usize| {
            let Field { name, leaf } = &self.fields[column];
            let (leaf, kind) = leaf.clone().with_context(|| {
                format!("the column `{name}` holds something other than numbers, text or times")
            })?;
            let chunk = group.columns().get(leaf).context(damaged("a column is missing"))?;
            if matches!(chunk.compression(), Compression::BROTLI(_) | Compression::LZO) {
                bail!("Brotli and LZO are not supported: write it with snappy, zstd, gzip or lz4");
            }
            guarded(|| {
                let pages = SerializedPageReader::new(file.clone(), chunk, rows, None)?;
                Ok(Cells::new(chunk.column_descr_ptr(), Box::new(pages), kind))
            })
        };
        Ok(Group { columns: wanted.iter().map(cells).collect::<Result<_>>()?, rows_left: rows })
    }
}

impl Group {
    pub fn next(&mut self) -> Result<(Vec<Column>, usize)> {
        let rows = self.rows_left.min(BATCH_ROWS);
        self.rows_left -= rows;
        let columns = self.columns.iter_mut().map(|cells| cells.read(rows));
        let columns: Vec<Column> = guarded(|| columns.collect())?;
        ensure!(columns.iter().all(|column| column.len() == rows), damaged("a column ends early"));
        Ok((columns, rows))
    }
}

fn damaged(cause: &str) -> String {
    format!("the Parquet file is damaged or cut short ({cause})")
}

/// The crate panics on some damaged files.
fn guarded<T>(read: impl FnOnce() -> Result<T, ParquetError>) -> Result<T> {
    match panic::catch_unwind(AssertUnwindSafe(read)) {
        Ok(Ok(read)) => Ok(read),
        Ok(Err(error)) if error.to_string().contains("encrypt") => {
            bail!("the Parquet file is encrypted: write it again without a key")
        }
        Ok(Err(ParquetError::NYI(what))) => bail!("this Parquet file is not supported ({what})"),
        Ok(Err(ParquetError::General(cause) | ParquetError::EOF(cause))) => bail!(damaged(&cause)),
        Ok(Err(error)) => bail!(damaged(&error.to_string())),
        Err(_) => Err(anyhow!(damaged("its bytes make no sense"))),
    }
}
