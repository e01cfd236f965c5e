//! Bytes in any encoding as a stream of UTF-8 with `\n` line ends, a window at a time.

use std::io::Read;

use encoding_rs::{CoderResult, Decoder, Encoding};

use crate::Result;
use crate::import::cells::words::{self, Name};
use crate::import::errors;

const CHUNK_BYTES: u64 = 128 * 1024;
const SNIFFED_BYTES: usize = 4096;

/// The commonest first, because it wins a tie.
const CODE_PAGES: [&Encoding; 11] = [
    encoding_rs::WINDOWS_1252,
    encoding_rs::WINDOWS_1250,
    encoding_rs::WINDOWS_1251,
    encoding_rs::WINDOWS_1253,
    encoding_rs::WINDOWS_1255,
    encoding_rs::WINDOWS_1256,
    encoding_rs::SHIFT_JIS,
    encoding_rs::GBK,
    encoding_rs::BIG5,
    encoding_rs::EUC_KR,
    encoding_rs::MACINTOSH,
];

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
        let decoder = encoding(&bytes).new_decoder();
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
        let sniffed = self.window.trim_end_matches(['\0', '\x1a']).chars().take(SNIFFED_BYTES);
        let (count, odd) = sniffed.fold((0, 0), |(count, odd), c| {
            (count + 1, odd + usize::from(c < ' ' && !c.is_whitespace()))
        });
        let is_blank_disk = count == 0 && !self.window.is_empty();
        let is_known =
            [&b"%PDF"[..], errors::SQLITE].iter().any(|magic| self.bytes.starts_with(magic));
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
        let (from, mut bytes) = (self.window.len(), &self.bytes[..]);
        loop {
            self.window.reserve(bytes.len() + 16);
            let (result, read, _) =
                self.decoder.decode_to_string(bytes, &mut self.window, self.has_ended);
            bytes = &bytes[read..];
            if result == CoderResult::InputEmpty {
                break;
            }
        }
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
    reader.take(CHUNK_BYTES).read_to_end(bytes).map(drop).map_err(errors::damaged)
}

/// Only words can be misread in the wrong code page, never figures; so the one is taken in which
/// the most known words appear. A byte-order mark overrides this in the decoder.
fn encoding(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(SNIFFED_BYTES)];
    let zeros = |first| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if odd > head.len() / 4 && even < odd / 8 {
        return encoding_rs::UTF_16LE;
    } else if even > head.len() / 4 && odd < even / 8 {
        return encoding_rs::UTF_16BE;
    } else if str::from_utf8(bytes).map_or_else(|error| error.error_len().is_none(), |_| true) {
        return encoding_rs::UTF_8;
    }
    let known_words = |encoding: &&'static Encoding| {
        let text = encoding.decode_without_bom_handling(head).0;
        let name = Name::new(&text);
        // Shift JIS alone can hide a `\` or a `|` in a letter, and its kana give it away.
        let has_kana =
            *encoding == encoding_rs::SHIFT_JIS && text.contains(|c| ('ぁ'..='ヶ').contains(&c));
        let lists = [words::GLUCOSE, words::TIME, words::CARBS, words::INSULIN, words::HIGH];
        let all = lists.into_iter().flat_map(|list| list.split('|'));
        // A single Chinese character turns up by chance in any wrong decoding.
        all.filter(|word| word.chars().count() > 1 && name.has(word)).count()
            + usize::from(has_kana)
    };
    let candidates = CODE_PAGES.into_iter().chain([encoding_rs::UTF_8]);
    candidates.rev().max_by_key(known_words).unwrap_or(encoding_rs::WINDOWS_1252)
}
