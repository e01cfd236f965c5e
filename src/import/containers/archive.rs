//! Zip archives. The limits are checked against the sizes that the archive declares, before
//! anything is unpacked, and no member is read past its declared size.

use std::io::{self, Read, Seek};

use zip::CompressionMethod::{Deflated, Stored};
use zip::ZipArchive;
use zip::result::ZipError;

use crate::import::errors::{self, Limit};
use crate::import::limits;
use crate::{Error, Result};

/// One type for every reader, so that the code is compiled once.
pub trait File: Read + Seek {}
impl<T: Read + Seek> File for T {}

/// Takes a member's path, its bytes and its size.
type EachMember<'a> = &'a mut dyn FnMut(&str, &mut dyn Read, u64) -> Result<()>;

/// Of all the archives in one file.
#[derive(Default)]
pub struct Totals {
    unpacked_bytes: u64,
    members: usize,
}

pub struct Archive<'a> {
    zip: ZipArchive<&'a mut dyn File>,
    unpacked_bytes: u64,
}

impl<'a> Archive<'a> {
    pub fn open(file: &'a mut dyn File, size: u64, totals: &mut Totals) -> Result<Self> {
        let mut zip = ZipArchive::new(file).map_err(fault)?;
        totals.members += zip.len();
        if totals.members > limits::PARTS {
            return Err(errors::too_large(Limit::Parts));
        }
        let mut unpacked_bytes = 0u64;
        for index in 0..zip.len() {
            let member = zip.by_index_raw(index).map_err(fault)?;
            if member.encrypted() {
                return Err(errors::locked());
            } else if !matches!(member.compression(), Stored | Deflated) {
                return Err(errors::other_packing());
            }
            unpacked_bytes = unpacked_bytes.saturating_add(member.size());
        }
        totals.unpacked_bytes = totals.unpacked_bytes.saturating_add(unpacked_bytes);
        if totals.unpacked_bytes > limits::UNPACKED_BYTES {
            Err(errors::too_large(Limit::Unpacked))
        } else if unpacked_bytes > limits::FREELY_PACKED_BYTES.max(size * limits::PACKING_RATIO) {
            Err(errors::too_large(Limit::Packing))
        } else {
            Ok(Self { zip, unpacked_bytes })
        }
    }

    pub fn is_workbook(&self) -> bool {
        self.zip.index_for_name("xl/workbook.xml").is_some()
    }

    /// The workbook's reader trusts declared sizes and ignores checksums, so this proves them.
    pub fn into_workbook(mut self) -> Result<&'a mut dyn File> {
        if self.unpacked_bytes > limits::WORKBOOK_UNPACKED_BYTES {
            return Err(errors::too_large(Limit::WorkbookUnpacked));
        }
        self.each_member(&mut |_, member, _| {
            io::copy(member, &mut io::sink()).map(drop).map_err(|_| errors::damaged_workbook())
        })?;
        Ok(self.zip.into_inner())
    }

    pub fn each_member(&mut self, each: EachMember) -> Result<()> {
        for index in 0..self.zip.len() {
            let mut member = self.zip.by_index(index).map_err(fault)?;
            let path = String::from_utf8_lossy(member.name_raw()).replace(char::is_control, " ");
            if !member.is_dir() && !path.starts_with("__MACOSX/") {
                let size = member.size();
                each(&path, &mut Exact { left: size, inner: &mut member }, size)?;
            }
        }
        Ok(())
    }
}

fn fault(cause: ZipError) -> Error {
    match cause {
        ZipError::Io(cause) if errors::is_systems(&cause) => errors::unreadable(cause),
        _ => errors::damaged_archive(),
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
