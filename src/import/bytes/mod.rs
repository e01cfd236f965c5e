//! Tells what a file is by its content, unpacks it, and hands each part to a format's reader.

mod archive;
pub(super) mod json;
pub(super) mod row;
pub(super) mod table;
pub(super) mod text;
mod workbook;

use std::io::{Cursor, Read, Seek, SeekFrom};

use super::errors::{self, Limit};
use super::formats::apple_health;
use super::limits;
use super::note::{self, Tally};
use super::sheet::Sheet;
use crate::{Error, ErrorKind, Result};
use text::Text;

const ZIP: &[u8] = b"PK\x03\x04";
const EMPTY_ZIP: &[u8] = b"PK\x05\x06";
const XLS: &[u8] = b"\xd0\xcf\x11\xe0";

/// One type for every reader, so that the code is compiled once.
pub(super) trait File: Read + Seek {}
impl<T: Read + Seek> File for T {}

/// Everything found in one file.
#[derive(Default)]
pub(super) struct Contents {
    pub sheets: Vec<Sheet>,
    pub passed_over: Tally,
    /// Entries in `sheets` and in the files added earlier.
    entries: usize,
    unpacked_bytes: u64,
    members: usize,
}

pub(super) fn read(name: &str, file: &mut dyn File, entries: usize) -> Result<Contents> {
    let mut contents = Contents { entries, ..Contents::default() };
    contents.file(name, file, 0).map_err(|error| error.in_file(name))?;
    Ok(contents)
}

fn magic(reader: &mut dyn Read) -> Result<Vec<u8>> {
    let mut magic = Vec::new();
    reader.take(ZIP.len() as u64).read_to_end(&mut magic).map_err(errors::damaged)?;
    Ok(magic)
}

impl Contents {
    fn file(&mut self, name: &str, file: &mut dyn File, depth: usize) -> Result<()> {
        let size = file.seek(SeekFrom::End(0)).map_err(errors::damaged)?;
        if size > limits::FILE_BYTES {
            return Err(errors::too_large(Limit::File));
        }
        file.rewind().map_err(errors::damaged)?;
        let magic = magic(file)?;
        file.rewind().map_err(errors::damaged)?;
        match &magic[..] {
            ZIP | EMPTY_ZIP => archive::read(self, name, file, size, depth),
            XLS if size > limits::HELD_BYTES => Err(errors::too_large(Limit::Held)),
            XLS => workbook::read_xls(self, name, file),
            _ => self.text(name, &mut file.take(size)),
        }
    }

    /// A file inside an archive, which cannot seek unless it is held in memory.
    fn member(&mut self, name: &str, member: &mut dyn Read, size: u64, depth: usize) -> Result<()> {
        let mut bytes = magic(member)?;
        if ![ZIP, XLS].contains(&&bytes[..]) {
            return self.text(name, &mut bytes.chain(member));
        }
        if size > limits::HELD_BYTES {
            return Err(errors::too_large(Limit::Held));
        }
        member.read_to_end(&mut bytes).map_err(errors::damaged)?;
        self.file(name, &mut Cursor::new(bytes), depth)
    }

    fn text(&mut self, name: &str, reader: &mut dyn Read) -> Result<()> {
        let mut text = Text::new(reader)?;
        let head = text.ahead(limits::LINE_BYTES)?.trim_start();
        if head.is_empty() {
            Err(errors::empty())
        } else if json::starts(head) {
            json::read(self, name, &mut text)
        } else if head.starts_with('<') {
            apple_health::read(self, name, &mut text)
        } else {
            table::read(self, name, &mut text)
        }
    }

    /// Lets an archive or a workbook go on past a part that is no export.
    fn or_pass_over(&mut self, outcome: Result<()>) -> Result<Option<Error>> {
        match outcome {
            Err(error)
                if matches!(error.kind(), ErrorKind::UnknownFormat | ErrorKind::EmptyFile) =>
            {
                self.passed_over.count(&note::OTHER_FILES, 1);
                Ok(Some(error))
            }
            outcome => outcome.map(|()| None),
        }
    }

    /// Fails once the sheet being filled takes the import past the limit.
    pub fn check_room(&self, sheet: &Sheet) -> Result<()> {
        if self.entries + sheet.len() > limits::ENTRIES {
            return Err(errors::too_large(Limit::Entries));
        }
        Ok(())
    }

    pub fn keep(&mut self, sheet: Sheet) -> Result<()> {
        if self.sheets.len() >= limits::PARTS {
            return Err(errors::too_large(Limit::Parts));
        }
        self.entries += sheet.len();
        self.sheets.push(sheet);
        Ok(())
    }
}
