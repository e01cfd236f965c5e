//! Tells a container by its first bytes, and hands on the text of each part.

use std::io::{Cursor, Read, SeekFrom};

use super::archive::{Archive, File, Totals};
use super::text::Text;
use super::workbook::{self, EachSheet};
use crate::import::errors::{self, Limit};
use crate::import::limits;
use crate::{Error, ErrorKind, Result};

const ZIP: &[u8] = b"PK\x03\x04";
const EMPTY_ZIP: &[u8] = b"PK\x05\x06";
const XLS: &[u8] = b"\xd0\xcf\x11\xe0";

/// Takes a part's name and its text.
type EachPart<'a> = &'a mut dyn FnMut(&str, &mut Text) -> Result<()>;

/// Gives `read` every part of the file, and counts those of an archive or a workbook that it
/// refused as empty or unknown.
pub fn unpack(name: &str, file: &mut dyn File, read: EachPart) -> Result<usize> {
    let mut unpacker = Unpacker { read, totals: Totals::default(), parts_read: 0, passed_over: 0 };
    unpacker.file(name, file, 0)?;
    Ok(unpacker.passed_over)
}

struct Unpacker<'a> {
    read: EachPart<'a>,
    totals: Totals,
    parts_read: usize,
    passed_over: usize,
}

fn magic(reader: &mut dyn Read) -> Result<Vec<u8>> {
    let mut magic = Vec::new();
    reader.take(ZIP.len() as u64).read_to_end(&mut magic).map_err(errors::unreadable)?;
    Ok(magic)
}

/// The rest of a file that is to be held in memory.
fn hold(mut bytes: Vec<u8>, rest: &mut dyn Read, size: u64) -> Result<Vec<u8>> {
    if size > limits::HELD_BYTES {
        return Err(errors::too_large(Limit::Held));
    }
    rest.read_to_end(&mut bytes).map_err(errors::unreadable)?;
    Ok(bytes)
}

impl Unpacker<'_> {
    fn file(&mut self, name: &str, file: &mut dyn File, depth: usize) -> Result<()> {
        let size = file.seek(SeekFrom::End(0)).map_err(errors::unreadable)?;
        if size > limits::FILE_BYTES {
            return Err(errors::too_large(Limit::File));
        }
        file.rewind().map_err(errors::unreadable)?;
        let magic = magic(file)?;
        file.rewind().map_err(errors::unreadable)?;
        match &magic[..] {
            ZIP | EMPTY_ZIP => self.archive(name, file, size, depth),
            _ => self.stream(name, &mut file.take(size), size, depth),
        }
    }

    /// A file that cannot seek, unless it is held in memory.
    fn stream(&mut self, name: &str, file: &mut dyn Read, size: u64, depth: usize) -> Result<()> {
        let magic = magic(file)?;
        match &magic[..] {
            ZIP => self.archive(name, &mut Cursor::new(hold(magic, file, size)?), size, depth),
            XLS => {
                let bytes = hold(magic, file, size)?;
                self.workbook(name, |each| workbook::read_xls(name, bytes, each))
            }
            _ => self.text(name, &mut magic.chain(file)),
        }
    }

    fn text(&mut self, name: &str, reader: &mut dyn Read) -> Result<()> {
        (self.read)(name, &mut Text::new(reader)?)?;
        self.parts_read += 1;
        Ok(())
    }

    fn archive(&mut self, name: &str, file: &mut dyn File, size: u64, depth: usize) -> Result<()> {
        let mut archive = Archive::open(file, size, &mut self.totals)?;
        if archive.is_workbook() {
            let file = archive.into_workbook()?;
            return self.workbook(name, |each| workbook::read_xlsx(name, file, each));
        } else if depth >= limits::ARCHIVE_DEPTH {
            return Err(errors::too_large(Limit::ArchiveDepth));
        }
        let (read_before, mut refusals) = (self.parts_read, Vec::new());
        archive.each_member(&mut |path, member, size| {
            let outcome = self.stream(&format!("{name}/{path}"), member, size, depth + 1);
            let refusal = self.pass_over(outcome.map_err(|error| error.in_file(path)))?;
            refusals.extend(refusal.map(|refusal| (size, refusal)));
            Ok(())
        })?;
        if self.parts_read > read_before {
            return Ok(());
        }
        refusals.sort_by_key(|&(size, _)| size);
        Err(match refusals.pop().map(|(_, refusal)| refusal) {
            Some(only) if refusals.is_empty() => only,
            largest => errors::foreign_archive(largest),
        })
    }

    fn workbook(&mut self, name: &str, open: impl FnOnce(EachSheet) -> Result<()>) -> Result<()> {
        let (read_before, mut first_refusal) = (self.parts_read, None);
        open(&mut |sheet, text| {
            let outcome = self.text(&format!("{name}/{sheet}"), &mut text.as_bytes());
            first_refusal = first_refusal.take().or(self.pass_over(outcome)?);
            Ok(())
        })?;
        if self.parts_read == read_before {
            return Err(first_refusal.unwrap_or_else(errors::empty));
        }
        Ok(())
    }

    /// Lets an archive or a workbook go on past a part that is no export.
    fn pass_over(&mut self, outcome: Result<()>) -> Result<Option<Error>> {
        match outcome {
            Err(error)
                if matches!(error.kind(), ErrorKind::UnknownFormat | ErrorKind::EmptyFile) =>
            {
                self.passed_over += 1;
                Ok(Some(error))
            }
            outcome => outcome.map(|()| None),
        }
    }
}
