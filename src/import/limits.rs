//! The limits stated in docs/formats.md. All lie above ten years of one reading a minute.

const MB: u64 = 1_000_000;

pub const FILE_BYTES: u64 = 8_000 * MB;
pub const UNPACKED_BYTES: u64 = 16_000 * MB;
/// A workbook, or an archive inside another, is held in memory.
pub const HELD_BYTES: u64 = 250 * MB;
pub const WORKBOOK_UNPACKED_BYTES: u64 = 1_000 * MB;
/// Exports shrink 10 to 50 times in a zip. An archive past both of these was made to swamp us.
pub const PACKING_RATIO: u64 = 250;
pub const FREELY_PACKED_BYTES: u64 = 20 * MB;
pub const ARCHIVE_DEPTH: usize = 3;
/// Of files in an archive, and of tables in all that one file holds.
pub const PARTS: usize = 20_000;
/// Readings, meals, doses and notes together.
pub const ENTRIES: usize = 12_000_000;
/// Of one table. A column with more is a machine's, and is no reason to refuse the readings.
pub const NOTES: usize = 50_000;
pub const LINE_BYTES: usize = 64_000;
pub const COLUMNS: usize = 1_000;
/// Of one JSON object or XML tag.
pub const ITEM_BYTES: usize = 8_000_000;
pub const NESTING: usize = 32;
