//! One column of a row group, from its stored values to cells.

use parquet::basic::Type;
use parquet::column::page::PageReader;
use parquet::column::reader::{ColumnReader, ColumnReaderImpl, get_column_reader};
use parquet::data_type::DataType;
use parquet::errors::Result;
use parquet::schema::types::ColumnDescPtr;

use super::kind::Kind;
use super::words::TextPages;
use crate::digest::hex;
use crate::tables::{Column, Texts, Times};

const DAY_S: i64 = 86_400;

pub enum Cells {
    Text(Box<TextPages>),
    Other(Box<ColumnReader>, Kind),
}

/// Up to so many rows, fewer only at the end.
pub fn read<T: DataType, Cell: Clone>(
    reader: &mut ColumnReaderImpl<T>,
    rows: usize,
    missing: Cell,
    cell: impl Fn(T::T) -> Cell,
) -> Result<Vec<Cell>> {
    let (mut levels, mut values) = (Vec::with_capacity(rows), Vec::with_capacity(rows));
    let (rows, given, _) = reader.read_records(rows, Some(&mut levels), None, &mut values)?;
    let mut cells = values.into_iter().map(cell);
    if given == rows {
        return Ok(cells.collect());
    }
    let next = |&level: &i16| if level > 0 { cells.next() } else { None };
    Ok(levels.iter().map(next).map(|cell| cell.unwrap_or_else(|| missing.clone())).collect())
}

impl Cells {
    pub fn new(column: ColumnDescPtr, pages: Box<dyn PageReader>, kind: Kind) -> Self {
        match (column.physical_type(), &kind) {
            (Type::BYTE_ARRAY, Kind::AsStored) => {
                Self::Text(Box::new(TextPages::new(column, pages)))
            }
            _ => Self::Other(Box::new(get_column_reader(column, pages)), kind),
        }
    }

    pub fn read(&mut self, rows: usize) -> Result<Column> {
        let (reader, kind) = match self {
            Self::Text(pages) => return pages.read(rows).map(Column::Text),
            Self::Other(reader, kind) => (&mut **reader, &*kind),
        };
        Ok(match reader {
            ColumnReader::BoolColumnReader(reader) => {
                let word = |truth| Some(if truth { "true" } else { "false" });
                Texts::from_iter(read(reader, rows, None, word)?).into()
            }
            ColumnReader::FloatColumnReader(reader) => {
                read(reader, rows, f64::NAN, f64::from)?.into()
            }
            ColumnReader::DoubleColumnReader(reader) => {
                read(reader, rows, f64::NAN, |own| own)?.into()
            }
            ColumnReader::Int32ColumnReader(reader) => {
                let is_unsigned = matches!(kind, Kind::Unsigned);
                let wide =
                    |own: i32| Some(if is_unsigned { (own as u32).into() } else { own.into() });
                of_integers(read(reader, rows, None, wide)?, kind)
            }
            ColumnReader::Int64ColumnReader(reader) => {
                of_integers(read(reader, rows, None, Some)?, kind)
            }
            ColumnReader::Int96ColumnReader(reader) => {
                of_integers(read(reader, rows, None, |own| Some(own.to_seconds()))?, kind)
            }
            ColumnReader::ByteArrayColumnReader(reader) => {
                of_bytes(&read(reader, rows, None, Some)?, kind)
            }
            ColumnReader::FixedLenByteArrayColumnReader(reader) => {
                of_bytes(&read(reader, rows, None, Some)?, kind)
            }
        })
    }
}

fn of_integers(mut cells: Vec<Option<i64>>, kind: &Kind) -> Column {
    fn change(cells: &mut [Option<i64>], to: impl Fn(i64) -> i64) {
        cells.iter_mut().flatten().for_each(|cell| *cell = to(*cell));
    }
    match *kind {
        Kind::Timestamp { per_second, ref zone } => {
            // A known divisor is several times quicker.
            match per_second {
                1_000_000 => change(&mut cells, |ticks| ticks.div_euclid(1_000_000)),
                1_000_000_000 => change(&mut cells, |ticks| ticks.div_euclid(1_000_000_000)),
                _ => change(&mut cells, |ticks| ticks.div_euclid(per_second)),
            }
            Times { seconds: cells, zone: zone.clone() }.into()
        }
        Kind::Date => {
            change(&mut cells, |days| days.saturating_mul(DAY_S));
            Times { seconds: cells, zone: None }.into()
        }
        Kind::TimeOfDay { per_second } => {
            let clock = |s: i64| format!("{:02}:{:02}:{:02}", s / 3600, s / 60 % 60, s % 60);
            Texts::from_iter(cells.iter().map(|&cell| Some(clock(cell? / per_second)))).into()
        }
        Kind::Decimal(scale) => {
            let number = |cell: &Option<i64>| cell.map_or(f64::NAN, |own| own as f64 / scale);
            Vec::from_iter(cells.iter().map(number)).into()
        }
        // As hashed ids are.
        Kind::Unsigned if cells.iter().flatten().any(|&cell| cell < 0) => {
            Texts::from_iter(cells.iter().map(|&cell| Some((cell? as u64).to_string()))).into()
        }
        _ => cells.into(),
    }
}

fn of_bytes(cells: &[Option<impl AsRef<[u8]>>], kind: &Kind) -> Column {
    let cells = cells.iter().map(|cell| cell.as_ref().map(AsRef::as_ref));
    let Kind::Decimal(scale) = kind else {
        let uuid = |bytes: &[u8]| {
            let parts = [0..4, 4..6, 6..8, 8..10, 10..16];
            parts.map(|part| hex(bytes.get(part).unwrap_or_default())).join("-")
        };
        return Texts::from_iter(cells.map(|cell| cell.map(uuid))).into();
    };
    // Two's complement, the greatest byte first.
    let number = |bytes: &[u8]| {
        let sign = if bytes.first().is_some_and(|first| *first >= 0x80) { -1.0 } else { 0.0 };
        bytes.iter().fold(sign, |sum, &byte| sum * 256.0 + f64::from(byte)) / scale
    };
    Vec::from_iter(cells.map(|cell| cell.map_or(f64::NAN, number))).into()
}
