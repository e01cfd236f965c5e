//! Delimited text as a stream of rows.

use std::collections::VecDeque;

use super::row::Row;
use super::text::Text;
use crate::Result;
use crate::import::errors::{self, Limit};
use crate::import::limits;

/// The rows that are not blank, with a view of those to come.
pub struct Rows<'a, 'b> {
    text: &'a mut Text<'b>,
    separator: u8,
    ahead: VecDeque<Row>,
}

impl<'a, 'b> Rows<'a, 'b> {
    pub fn new(text: &'a mut Text<'b>, separator: u8) -> Self {
        Self { text, separator, ahead: VecDeque::new() }
    }

    fn read(&mut self, row: &mut Row) -> Result<bool> {
        loop {
            row.line = self.text.line();
            let window = self.text.ahead(limits::LINE_BYTES + 1)?;
            if window.is_empty() {
                return Ok(false);
            }
            let empty_lines = window.bytes().take_while(|&byte| byte == b'\n').count();
            if empty_lines > 0 {
                self.text.consume(empty_lines);
                continue;
            }
            let taken = row.read(window, self.separator);
            if taken > limits::LINE_BYTES {
                return Err(errors::too_large(Limit::Line));
            } else if row.is_too_wide {
                return Err(errors::too_large(Limit::Columns));
            }
            self.text.consume(taken);
            if !row.is_blank() {
                return Ok(true);
            }
        }
    }

    pub fn next(&mut self, row: &mut Row) -> Result<bool> {
        match self.ahead.pop_front() {
            Some(next) => *row = next,
            None => return self.read(row),
        }
        Ok(true)
    }

    /// At least that many of the rows to come, unless the text ends sooner.
    pub fn peek(&mut self, count: usize) -> Result<&[Row]> {
        let mut row = Row::default();
        while self.ahead.len() < count && self.read(&mut row)? {
            self.ahead.push_back(row.clone());
        }
        Ok(self.ahead.make_contiguous())
    }
}
