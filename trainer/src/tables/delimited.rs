//! CSV in UTF-8, plain or gzipped, whose cells may also be parted by `;`, a tab or `|`.

use std::borrow::Cow;
use std::fs::File;
use std::io::{BufRead, BufReader, Cursor, Read};
use std::path::Path;

use anyhow::{Result, anyhow, bail, ensure};
use csv::{ErrorKind, StringRecord};
use flate2::bufread::MultiGzDecoder;

use super::column::Column;
use super::reader::BATCH_ROWS;
use super::texts::Texts;

pub const GZIP: &[u8] = b"\x1f\x8b";
const MOST_HEADER_BYTES: u64 = 100_000;
/// Past this, a row is a quotation that was never closed, or no text at all.
const MOST_ROW_BYTES: u64 = 1_000_000;

/// Keeps a spreadsheet from taking a text for a formula.
pub fn as_text(text: &str) -> Cow<'_, str> {
    if is_formula(text) { format!("'{text}").into() } else { text.into() }
}

fn is_formula(text: &str) -> bool {
    let bare = text.trim_start_matches('\'');
    bare.starts_with(['=', '+', '-', '@', '\t', '\r']) && text.parse::<f64>().is_err()
}

fn as_meant(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(cell)
}

pub struct Delimited {
    rows: csv::Reader<std::io::Take<Box<dyn Read>>>,
    delimiter: char,
    pub names: Vec<String>,
}

impl Delimited {
    pub fn open(path: &Path) -> Result<Self> {
        let mut file = BufReader::new(File::open(path)?);
        let mut text: Box<dyn Read> = match file.fill_buf()?.starts_with(GZIP) {
            true => Box::new(MultiGzDecoder::new(file)),
            false => Box::new(file),
        };
        let mut head = Vec::new();
        text.by_ref().take(MOST_HEADER_BYTES).read_to_end(&mut head).map_err(unpacking)?;
        // A first line such as `sep=;` is for Excel.
        if head.starts_with(b"sep=") && head.get(5).is_some_and(|end| b"\r\n".contains(end)) {
            head.drain(..5);
        }
        let delimiter = delimiter_of(&head)?;
        let whole: Box<dyn Read> = Box::new(Cursor::new(head).chain(text));
        let mut rows = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .flexible(true)
            .buffer_capacity(1 << 16)
            .from_reader(whole.take(MOST_ROW_BYTES));
        let names = rows.headers().map_err(fault)?.iter().map(|name| as_meant(name).to_owned());
        Ok(Self { names: names.collect(), rows, delimiter: delimiter.into() })
    }

    /// The next rows' cells of some columns, and how many rows those are: none at the end.
    pub fn next(&mut self, wanted: &[usize]) -> Result<(Vec<Column>, usize)> {
        let mut columns = vec![Texts::default(); wanted.len()];
        let (mut row, mut count) = (StringRecord::new(), 0);
        while count < BATCH_ROWS && self.read_row(&mut row)? {
            for (column, &place) in columns.iter_mut().zip(wanted) {
                column.push(as_meant(row.get(place).unwrap_or("")));
            }
            count += 1;
        }
        Ok((columns.into_iter().map(Column::Text).collect(), count))
    }

    fn read_row(&mut self, row: &mut StringRecord) -> Result<bool> {
        let (line, width) = (self.rows.position().line(), self.names.len());
        self.rows.get_mut().set_limit(MOST_ROW_BYTES);
        let has_row = self.rows.read_record(row).map_err(fault)?;
        let holds_rows = |cell: &str| {
            let mut lines = cell.lines().skip(1);
            lines.any(|line| line.matches(self.delimiter).count() + 1 == width)
        };
        let is_runaway = self.rows.position().line() > line + 1 && row.iter().any(holds_rows);
        ensure!(
            self.rows.get_ref().limit() > 0 && !is_runaway,
            "the row at line {line} does not end: is a quotation mark left open?"
        );
        let is_blank = |cell: &str| cell.trim().is_empty();
        let cells = row.len();
        if cells < width && !row.iter().all(is_blank) || !row.iter().skip(width).all(is_blank) {
            bail!("line {line} has {cells} cells, but the header has {width}");
        }
        Ok(has_row)
    }
}

/// Whichever the first line has most of, outside quotation marks.
fn delimiter_of(head: &[u8]) -> Result<u8> {
    ensure!(!head.trim_ascii().is_empty(), "the file is empty");
    ensure!(
        !head.starts_with(b"\xff\xfe") && !head.starts_with(b"\xfe\xff"),
        "the text is in UTF-16: save it as UTF-8"
    );
    ensure!(!head.contains(&0), "this is not CSV, gzipped CSV or Parquet");
    let line = head.trim_ascii_start().split(|byte| b"\r\n".contains(byte)).next().unwrap_or(head);
    let unquoted = || line.split(|&byte| byte == b'"').step_by(2).flatten();
    let count = |delimiter: &u8| unquoted().filter(|&byte| byte == delimiter).count();
    Ok(b"|\t;,".iter().copied().max_by_key(count).unwrap_or(b','))
}

fn unpacking(cause: std::io::Error) -> anyhow::Error {
    match cause.raw_os_error() {
        Some(_) => cause.into(),
        None => anyhow!("the gzip file is damaged or cut short"),
    }
}

fn fault(error: csv::Error) -> anyhow::Error {
    let line = error.position().map_or(1, csv::Position::line);
    match error.into_kind() {
        ErrorKind::Io(cause) => unpacking(cause),
        _ => anyhow!("line {line} is not in UTF-8: save the file in that encoding"),
    }
}
