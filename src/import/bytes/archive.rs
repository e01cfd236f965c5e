//! Zip archives. The limits are checked against the sizes that the archive declares, before
//! anything is unpacked, and no member is read past its declared size.

use std::io::{self, Read};

use zip::ZipArchive;

use super::{Contents, File, workbook};
use crate::Result;
use crate::import::errors::{self, Limit};
use crate::import::limits;

pub(super) fn read(
    contents: &mut Contents,
    name: &str,
    file: &mut dyn File,
    size: u64,
    depth: usize,
) -> Result<()> {
    let mut archive = ZipArchive::new(file).map_err(errors::damaged)?;
    let is_workbook = archive.index_for_name("xl/workbook.xml").is_some();
    let unpacked = unpacked_bytes(contents, &mut archive, size)?;
    if is_workbook {
        if unpacked > limits::WORKBOOK_UNPACKED_BYTES {
            return Err(errors::too_large(Limit::WorkbookUnpacked));
        }
        // The workbook's reader trusts declared sizes and ignores checksums, so prove them first.
        for index in 0..archive.len() {
            let mut member = archive.by_index(index).map_err(errors::damaged)?;
            let mut member = Exact { left: member.size(), inner: &mut member };
            io::copy(&mut member, &mut io::sink()).map_err(errors::damaged)?;
        }
        return workbook::read_xlsx(contents, name, archive.into_inner());
    }
    if depth >= limits::ARCHIVE_DEPTH {
        return Err(errors::too_large(Limit::ArchiveDepth));
    }
    let (sheets_before, mut refusals) = (contents.sheets.len(), Vec::new());
    for index in 0..archive.len() {
        let mut member = archive.by_index(index).map_err(errors::damaged)?;
        let path = String::from_utf8_lossy(member.name_raw()).replace(char::is_control, " ");
        if member.is_dir() || path.starts_with("__MACOSX/") {
            continue;
        }
        let size = member.size();
        let mut member = Exact { left: size, inner: &mut member };
        let outcome = contents.member(&format!("{name}/{path}"), &mut member, size, depth + 1);
        refusals.extend(contents.or_pass_over(outcome.map_err(|error| error.in_file(&path)))?);
    }
    if contents.sheets.len() == sheets_before {
        let only = refusals.pop().filter(|_| refusals.is_empty());
        return Err(only.unwrap_or_else(errors::foreign_archive));
    }
    Ok(())
}

fn unpacked_bytes(
    contents: &mut Contents,
    archive: &mut ZipArchive<&mut dyn File>,
    size: u64,
) -> Result<u64> {
    contents.members += archive.len();
    if contents.members > limits::PARTS {
        return Err(errors::too_large(Limit::Parts));
    }
    let mut unpacked = 0u64;
    for index in 0..archive.len() {
        unpacked =
            unpacked.saturating_add(archive.by_index_raw(index).map_err(errors::damaged)?.size());
    }
    contents.unpacked_bytes = contents.unpacked_bytes.saturating_add(unpacked);
    if contents.unpacked_bytes > limits::UNPACKED_BYTES {
        Err(errors::too_large(Limit::Unpacked))
    } else if unpacked > limits::FREELY_PACKED_BYTES.max(size * limits::PACKING_RATIO) {
        Err(errors::too_large(Limit::Packing))
    } else {
        Ok(unpacked)
    }
}

/// Fails, where `take` would end quietly, on a member that is longer than it says.
struct Exact<'a> {
    inner: &'a mut dyn Read,
    left: u64,
}

impl Read for Exact<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.inner.read(buffer)?;
        self.left = self.left.checked_sub(count as u64).ok_or(io::ErrorKind::InvalidData)?;
        Ok(count)
    }
}
