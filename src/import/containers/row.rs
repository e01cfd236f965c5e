//! Splits delimited text into rows. Unlike a strict CSV reader it takes a stray quote as a
//! character, so that one in a note cannot swallow the readings after it.

use crate::import::cells::script::is_invisible;
use crate::import::limits;

/// A quoted cell that runs on for longer began with a stray quote.
const QUOTED_BYTES: usize = 8_000;

#[derive(Clone, Debug, Default)]
pub struct Row {
    text: String,
    /// Where each trimmed cell lies in `text`.
    cells: Vec<(usize, usize)>,
    pub line: u32,
    /// False for a last row that no line end follows.
    pub is_ended: bool,
    /// There is something past the last column that a row may have.
    pub is_too_wide: bool,
}

impl Row {
    /// Empty where the row is shorter, or there is no such column.
    pub fn get(&self, column: impl Into<Option<usize>>) -> &str {
        let cell = column.into().and_then(|column| self.cells.get(column));
        cell.map_or("", |&(start, end)| &self.text[start..end])
    }

    /// That cell and all after it, for a last column of free text whose separators are not quoted.
    pub fn rest(&self, column: usize) -> String {
        let is_digit = |letter: char| letter.is_ascii_digit();
        self.cells().skip(column).filter(|cell| !cell.is_empty()).fold(
            String::new(),
            |text, cell| {
                let is_decimal = text.ends_with(is_digit) && cell.starts_with(is_digit);
                let gap = if text.is_empty() {
                    ""
                } else if is_decimal {
                    ","
                } else {
                    ", "
                };
                text + gap + cell
            },
        )
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(|&(start, end)| &self.text[start..end])
    }

    pub fn is_blank(&self) -> bool {
        self.cells.iter().all(|(start, end)| start == end)
    }

    /// A copy in which the cells after that one have moved up.
    pub fn without(&self, column: usize) -> Self {
        let mut row = self.clone();
        row.cells.remove(column);
        row
    }

    pub fn drop_last_cell(&mut self) {
        self.cells.pop();
    }

    /// Reads the first row of `text`, and gives the number of bytes that it took.
    pub fn read(&mut self, text: &str, separator: u8) -> usize {
        let taken = self.split(text, separator);
        // A spreadsheet that did not know the separator saves each whole line as one quoted cell.
        if text.starts_with('"') && self.len() == 1 && self.get(0).contains(char::from(separator)) {
            let (inner, is_ended) = (self.get(0).to_owned(), self.is_ended);
            self.split(&inner, separator);
            self.is_ended = is_ended;
        }
        taken
    }

    fn split(&mut self, text: &str, separator: u8) -> usize {
        self.text.clear();
        self.cells.clear();
        self.is_too_wide = false;
        let bytes = text.as_bytes();
        let line_end = memchr::memchr(b'\n', bytes).unwrap_or(bytes.len());
        let end = if memchr::memchr(b'"', &bytes[..line_end]).is_none() {
            self.text.push_str(&text[..line_end]);
            let mut start = 0;
            for (index, &byte) in bytes[..line_end].iter().enumerate() {
                if byte == separator {
                    self.close(start, index, separator);
                    start = index + 1;
                }
            }
            self.close(start, line_end, separator);
            line_end
        } else {
            self.split_quoted(text, separator)
        };
        self.is_ended = end < bytes.len();
        end + usize::from(self.is_ended)
    }

    fn split_quoted(&mut self, text: &str, separator: u8) -> usize {
        let (bytes, mut at) = (text.as_bytes(), 0);
        loop {
            let start = self.text.len();
            if let Some((inner, taken)) = quoted(&text[at..], separator) {
                self.text.extend(inner.split("\"\"").flat_map(|piece| [piece, "\""]));
                self.text.pop();
                at += taken;
            } else {
                let length = memchr::memchr2(separator, b'\n', &bytes[at..]);
                let end = length.map_or(bytes.len(), |length| at + length);
                self.text.push_str(&text[at..end]);
                at = end;
            }
            self.close(start, self.text.len(), separator);
            if bytes.get(at) != Some(&separator) {
                return at;
            }
            at += 1;
        }
    }

    fn close(&mut self, mut start: usize, mut end: usize, separator: u8) {
        let cell = &self.text.as_bytes()[start..end];
        let is_edge = |byte: &u8| !byte.is_ascii_alphanumeric();
        if cell.first().is_some_and(is_edge) || cell.last().is_some_and(is_edge) {
            // Spreadsheets write `'` before text that they must leave alone.
            let is_padding =
                |c: char| c <= ' ' || c == '\'' || c.is_whitespace() || is_invisible(c);
            start = end - self.text[start..end].trim_start_matches(is_padding).len();
            end = start + self.text[start..end].trim_end_matches(is_padding).len();
        }
        if self.cells.len() >= limits::COLUMNS {
            self.is_too_wide |= start < end;
        } else if separator != b' ' || start < end {
            // A run of spaces is one separator.
            self.cells.push((start, end));
        }
    }
}

/// The inside of a properly quoted cell at the start of `text`, and the bytes up to its end.
fn quoted(text: &str, separator: u8) -> Option<(&str, usize)> {
    let bytes = &text.as_bytes()[..text.len().min(QUOTED_BYTES)];
    let is_space = |byte: &&u8| **byte == b' ' && separator != b' ';
    let mut open = bytes.iter().take_while(is_space).count();
    open += usize::from(bytes.get(open) == Some(&b'='));
    if bytes.get(open) != Some(&b'"') {
        return None;
    }
    let mut at = open + 1;
    loop {
        let close = at + memchr::memchr(b'"', &bytes[at..])?;
        if bytes.get(close + 1) == Some(&b'"') {
            at = close + 2;
            continue;
        }
        let end = close + 1 + bytes[close + 1..].iter().take_while(is_space).count();
        let next = text.as_bytes().get(end);
        let is_closed = next.is_none_or(|&byte| byte == separator || byte == b'\n');
        return is_closed.then(|| (&text[open + 1..close], end));
    }
}
