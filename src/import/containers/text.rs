//! Bytes in any encoding as a stream of UTF-8 with `\n` line ends, a window at a time.

use std::io::Read;

use super::encoding::{Decoder, SNIFFED_BYTES};
use crate::Result;
use crate::import::errors;

const CHUNK_BYTES: u64 = 128 * 1024;

pub struct Text<'a> {
    reader: &'a mut dyn Read,
    decoder: Decoder,
    bytes: Vec<u8>,
    window: String,
    start: usize,
    line: u32,
    /// The last chunk ended in `\r`, so a `\n` that starts the next is the same line end.
    after_return: bool,
    has_ended: bool,
}

impl<'a> Text<'a> {
    pub fn new(reader: &'a mut dyn Read) -> Result<Self> {
        let mut bytes = Vec::new();
        read_chunk(reader, &mut bytes)?;
        let decoder = Decoder::for_start(&bytes);
        let window = String::new();
        let mut text = Self {
            reader,
            decoder,
            bytes,
            window,
            start: 0,
            line: 1,
            after_return: false,
            has_ended: false,
        };
        text.decode();
        text.start = text.window.len() - text.window.trim_start_matches('\u{feff}').len();
        Ok(text)
    }

    /// The first bytes, if the file is not text. Only good before anything else is read.
    pub fn binary_head(&self) -> Option<&[u8]> {
        let text = &self.window[self.start..];
        let sniffed = text.trim_end_matches(['\0', '\x1a']).chars().take(SNIFFED_BYTES);
        let (count, odd) = sniffed.fold((0, 0), |(count, odd), c| {
            (count + 1, odd + usize::from(c < ' ' && !c.is_whitespace()))
        });
        let is_blank_disk = count == 0 && !text.is_empty();
        let is_known = [&b"%PDF"[..], errors::SQLITE, errors::PARQUET]
            .iter()
            .any(|magic| self.bytes.starts_with(magic));
        (odd * 50 > count || is_blank_disk || is_known).then_some(&self.bytes)
    }

    /// What has not been consumed: at least `wanted` bytes of it, unless the file ends sooner.
    pub fn ahead(&mut self, wanted: usize) -> Result<&str> {
        while self.window.len() - self.start < wanted && !self.has_ended {
            self.window.drain(..self.start);
            self.start = 0;
            read_chunk(self.reader, &mut self.bytes)?;
            self.decode();
        }
        Ok(&self.window[self.start..])
    }

    pub fn consume(&mut self, bytes: usize) {
        let consumed = &self.window.as_bytes()[self.start..self.start + bytes];
        let lines = memchr::memchr_iter(b'\n', consumed).count();
        self.line = self.line.saturating_add(lines as u32);
        self.start += bytes;
    }

    /// The line that the next byte is on.
    pub fn line(&self) -> u32 {
        self.line
    }

    fn decode(&mut self) {
        self.has_ended = (self.bytes.len() as u64) < CHUNK_BYTES;
        let from = self.window.len();
        self.decoder.decode(&self.bytes, self.has_ended, &mut self.window);
        if self.after_return || self.window[from..].contains('\r') {
            let decoded = self.window.split_off(from);
            for (index, piece) in decoded.split('\r').enumerate() {
                if index > 0 {
                    self.window.push('\n');
                }
                let follows_return = index > 0 || self.after_return;
                self.window
                    .push_str(piece.strip_prefix('\n').filter(|_| follows_return).unwrap_or(piece));
            }
            self.after_return = decoded.ends_with('\r');
        }
    }
}

fn read_chunk(reader: &mut dyn Read, bytes: &mut Vec<u8>) -> Result<()> {
    bytes.clear();
    bytes.reserve(CHUNK_BYTES as usize);
    reader.take(CHUNK_BYTES).read_to_end(bytes).map(drop).map_err(errors::unreadable)
}
