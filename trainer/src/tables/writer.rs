//! Writes a table as it comes, in parts that have the same columns.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::mem::{Discriminant, discriminant};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use flate2::write::GzEncoder;
use tempfile::TempPath;

use super::delimited::as_text;
use super::parquet::ParquetWriter;
use super::{Column, Table};
use crate::files::with_suffix;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Csv,
    /// An array of objects, one for each row
    Json,
    Parquet,
}

impl Format {
    /// By the name's ending, before any `.gz`.
    pub fn of(path: &Path) -> Result<Self> {
        let name = path.to_string_lossy().to_lowercase();
        Ok(match name.strip_suffix(".gz").unwrap_or(&name).rsplit_once('.') {
            Some((_, "csv")) => Self::Csv,
            Some((_, "json")) => Self::Json,
            Some((_, "parquet" | "pq")) if !name.ends_with(".gz") => Self::Parquet,
            _ => bail!("{} must end in .csv, .csv.gz, .json or .parquet", path.display()),
        })
    }
}

pub struct Writer<W: Write + Send> {
    format: Format,
    /// Parquet takes it at the first part.
    output: Option<BufWriter<W>>,
    parquet: Option<ParquetWriter<BufWriter<W>>>,
    shape: Option<Vec<(String, Discriminant<Column>)>>,
    rows: usize,
}

impl<W: Write + Send> Writer<W> {
    pub fn new(format: Format, output: W) -> Self {
        Self { format, output: Some(BufWriter::new(output)), parquet: None, shape: None, rows: 0 }
    }

    pub fn write(&mut self, table: &Table) -> Result<()> {
        table.check_lengths()?;
        let columns = table.columns.iter();
        let shape = Vec::from_iter(columns.map(|(name, own)| (name.clone(), discriminant(own))));
        let is_first = self.shape.is_none();
        ensure!(*self.shape.get_or_insert(shape.clone()) == shape, "a table's parts differ");
        if let Some(output) = self.output.take_if(|_| self.format == Format::Parquet) {
            self.parquet = Some(ParquetWriter::new(output, table)?);
        }
        match (&mut self.output, &mut self.parquet) {
            (Some(output), _) if self.format == Format::Json => json(table, self.rows, output)?,
            (Some(output), _) => csv(table, is_first, output)?,
            (None, parquet) => parquet.as_mut().context("an earlier part failed")?.write(table)?,
        }
        self.rows += table.rows();
        Ok(())
    }

    pub fn finish(self) -> Result<()> {
        Ok(self.into_output()?.flush()?)
    }

    fn into_output(mut self) -> Result<W> {
        if self.shape.is_none() {
            self.write(&Table::default())?;
        }
        let mut output = match self.parquet {
            Some(parquet) => parquet.finish()?,
            None => self.output.context("an earlier part failed")?,
        };
        if self.format == Format::Json {
            output.write_all(if self.rows == 0 { b"[]\n" } else { b"\n]\n" })?;
        }
        Ok(output.into_inner().map_err(io::IntoInnerError::into_error)?)
    }
}

fn csv(table: &Table, with_header: bool, output: &mut impl Write) -> io::Result<()> {
    let mut write = || {
        let mut writer = csv::Writer::from_writer(&mut *output);
        if with_header && !table.columns.is_empty() {
            writer
                .write_record(table.columns.iter().map(|(name, _)| as_text(name).into_owned()))?;
        }
        for row in 0..table.rows() {
            for (_, column) in &table.columns {
                writer.write_field(&*as_text(&column.text(row).unwrap_or_default()))?;
            }
            writer.write_record(None::<&[u8]>)?;
        }
        csv::Result::Ok(writer.flush()?)
    };
    // As the system's own error, by which a closed pipe is known.
    write().map_err(|error| match error.into_kind() {
        csv::ErrorKind::Io(cause) => cause,
        other => io::Error::other(format!("{other:?}")),
    })
}

fn json(table: &Table, rows_before: usize, output: &mut impl Write) -> io::Result<()> {
    for row in 0..table.rows() {
        output.write_all(if rows_before + row == 0 { b"[\n{" } else { b",\n{" })?;
        for (place, (name, column)) in table.columns.iter().enumerate() {
            let value: serde_json::Value = match column {
                Column::Numbers(numbers) => numbers[row].into(),
                Column::Integers(integers) => integers[row].into(),
                _ => column.text(row).into(),
            };
            let comma = if place == 0 { "" } else { "," };
            write!(output, "{comma}{}:{value}", serde_json::Value::from(&**name))?;
        }
        output.write_all(b"}")?;
    }
    Ok(())
}

/// The file appears whole at [`finish`](Self::finish), or not at all.
pub struct FileWriter {
    writer: Writer<Output>,
    partial: TempPath,
    path: PathBuf,
}

enum Output {
    Plain(File),
    Gzipped(Box<GzEncoder<File>>),
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Plain(file) => file.write(bytes),
            Self::Gzipped(file) => file.write(bytes),
        }
    }

    /// Nobody reads the file before it is whole.
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl FileWriter {
    /// In the format that the path's ending names.
    pub fn create(path: &Path) -> Result<Self> {
        Self::create_as(Format::of(path)?, path)
    }

    pub fn create_as(format: Format, path: &Path) -> Result<Self> {
        let partial = with_suffix(path, &format!(".{}.partial", std::process::id()));
        let create = || {
            fs::create_dir_all(path.parent().unwrap_or(Path::new("")))?;
            io::Result::Ok((File::create(&partial)?, TempPath::try_from_path(&partial)?))
        };
        let (file, partial) = create().with_context(|| cannot_write(path))?;
        let output = match path.extension().is_some_and(|own| own.eq_ignore_ascii_case("gz")) {
            true => Output::Gzipped(Box::new(GzEncoder::new(file, Default::default()))),
            false => Output::Plain(file),
        };
        Ok(Self { writer: Writer::new(format, output), partial, path: path.to_owned() })
    }

    pub fn write(&mut self, table: &Table) -> Result<()> {
        self.writer.write(table).with_context(|| cannot_write(&self.path))
    }

    pub fn finish(self) -> Result<()> {
        let Self { writer, partial, path } = self;
        let finish = || {
            if let Output::Gzipped(file) = writer.into_output()? {
                file.finish()?;
            }
            anyhow::Ok(partial.persist(&path).map_err(io::Error::from)?)
        };
        finish().with_context(|| cannot_write(&path))
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
