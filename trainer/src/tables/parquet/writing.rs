//! Writes Parquet, compressed with snappy, which every reader knows.

use std::io::Write;
use std::sync::Arc;

use anyhow::{Context, Result};
use parquet::basic::{Compression, LogicalType, Repetition, TimeUnit, Type as Stored};
use parquet::data_type::{ByteArray, ByteArrayType, DataType, DoubleType, Int64Type};
use parquet::file::properties::WriterProperties;
use parquet::file::writer::{SerializedColumnWriter, SerializedFileWriter};
use parquet::schema::types::Type;

use crate::tables::{Column, Table};

const GROUP_ROWS: usize = 100_000;

pub struct ParquetWriter<W: Write + Send> {
    file: SerializedFileWriter<W>,
    /// The rows of the next row group.
    waiting: Vec<Column>,
}

impl<W: Write + Send> ParquetWriter<W> {
    /// For tables with the columns of this one.
    pub fn new(output: W, like: &Table) -> Result<Self> {
        let fields = like.columns.iter().map(|(name, column)| Ok(Arc::new(field(name, column)?)));
        let schema = Type::group_type_builder("table").with_fields(fields.collect::<Result<_>>()?);
        let settings = WriterProperties::builder().set_compression(Compression::SNAPPY).build();
        let file = SerializedFileWriter::new(output, schema.build()?.into(), settings.into())?;
        Ok(Self { file, waiting: vec![Column::blank(0); like.columns.len()] })
    }

    pub fn write(&mut self, table: &Table) -> Result<()> {
        for start in (0..table.rows()).step_by(GROUP_ROWS) {
            let rows = start..table.rows().min(start + GROUP_ROWS);
            for (waiting, (_, column)) in self.waiting.iter_mut().zip(&table.columns) {
                waiting.append(column.slice(rows.clone()));
            }
            if self.waiting[0].len() >= GROUP_ROWS {
                self.write_group()?;
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<W> {
        if self.waiting.iter().any(|column| !column.is_empty()) {
            self.write_group()?;
        }
        Ok(self.file.into_inner()?)
    }

    fn write_group(&mut self) -> Result<()> {
        let mut group = self.file.next_row_group()?;
        for waiting in &mut self.waiting {
            let mut writer = group.next_column()?.context("the schema lacks a column")?;
            match std::mem::replace(waiting, Column::blank(0)) {
                Column::Numbers(numbers) => {
                    let cells =
                        numbers.into_iter().map(|own| Some(own).filter(|own| !own.is_nan()));
                    write::<DoubleType>(&mut writer, cells)
                }
                Column::Integers(cells) => write::<Int64Type>(&mut writer, cells.into_iter()),
                Column::Text(texts) => {
                    let cells = texts.iter().map(|cell| cell.map(ByteArray::from));
                    write::<ByteArrayType>(&mut writer, cells)
                }
                Column::Times(times) => {
                    let cells = times.seconds.into_iter().map(|s| s?.checked_mul(1000));
                    write::<Int64Type>(&mut writer, cells)
                }
            }?;
            writer.close()?;
        }
        group.close()?;
        Ok(())
    }
}

fn field(name: &str, column: &Column) -> Result<Type> {
    let (stored, meaning) = match column {
        Column::Numbers(_) => (Stored::DOUBLE, None),
        Column::Integers(_) => (Stored::INT64, None),
        Column::Text(_) => (Stored::BYTE_ARRAY, Some(LogicalType::String)),
        Column::Times(times) => {
            (Stored::INT64, Some(LogicalType::timestamp(times.zone.is_some(), TimeUnit::MILLIS)))
        }
    };
    let field = Type::primitive_type_builder(name, stored).with_repetition(Repetition::OPTIONAL);
    Ok(field.with_logical_type(meaning).build()?)
}

fn write<T: DataType>(
    writer: &mut SerializedColumnWriter,
    cells: impl Iterator<Item = Option<T::T>>,
) -> Result<()> {
    let mut levels = Vec::new();
    let values = Vec::from_iter(cells.inspect(|cell| levels.push(cell.is_some().into())).flatten());
    writer.typed::<T>().write_batch(&values, Some(&levels), None)?;
    Ok(())
}
