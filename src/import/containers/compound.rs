//! The compound file that holds an old Excel workbook.

const SECTOR_SHIFT_AT: usize = 30;
const FIRST_LIST_SECTOR_AT: usize = 68;
/// Where the header lists the first sectors of the allocation table.
const HEADER_LIST: std::ops::Range<usize> = 76..512;
const FREE: [u8; 4] = [0xff; 4];

fn number_at(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize)
}

/// Some writers list a sector of the allocation table that they never write, since it would only
/// describe sectors past the file's end. Excel does not mind, and our reader does.
pub fn unlist_spare_sectors(bytes: &mut [u8]) -> Option<()> {
    let sector_bytes = 1 << bytes.get(SECTOR_SHIFT_AT).filter(|shift| [9, 12].contains(*shift))?;
    let sectors = bytes.len().div_ceil(sector_bytes) - 1;
    let needed = sectors.div_ceil(sector_bytes / FREE.len());
    let (mut list, mut next_at, mut listed) = (HEADER_LIST, FIRST_LIST_SECTOR_AT, 0);
    // The list goes on in a chain of sectors, which damage can close into a ring.
    while listed <= sectors {
        for at in list.step_by(FREE.len()) {
            if number_at(bytes, at)? >= sectors && listed >= needed {
                bytes[at..at + FREE.len()].copy_from_slice(&FREE);
            }
            listed += 1;
        }
        let start = (number_at(bytes, next_at).filter(|&next| next < sectors)? + 1) * sector_bytes;
        next_at = start + sector_bytes - FREE.len();
        list = start..next_at;
    }
    Some(())
}

/// A password turns a workbook of today into a compound file, with the workbook as one stream.
pub fn is_locked_workbook(bytes: &[u8]) -> bool {
    let stream: Vec<u8> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
    memchr::memmem::find(bytes, &stream).is_some()
}
