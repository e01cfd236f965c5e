//! Every way in which an import can fail.

use std::io;

use super::limits;
use crate::catalogue::Message;
use crate::{Error, ErrorKind};

pub const SQLITE: &[u8] = b"SQLite format 3\0";
pub const PARQUET: &[u8] = b"PAR1\x15";

pub fn empty() -> Error {
    Error::of(ErrorKind::EmptyFile, Message::new("import-empty"))
}

pub fn unknown_format(message: &'static str) -> Error {
    Error::of(ErrorKind::UnknownFormat, Message::new(message))
}

pub fn binary(head: &[u8]) -> Error {
    const KINDS: [(&[u8], &str); 7] = [
        (PARQUET, "import-parquet"),
        (b"%PDF", "import-pdf"),
        (b"\x89PNG", "import-picture"),
        (b"\xff\xd8\xff", "import-picture"),
        (b"GIF8", "import-picture"),
        (b"\x1f\x8b", "import-gzip"),
        (SQLITE, "import-database"),
    ];
    let kind = KINDS.into_iter().find(|(magic, _)| head.starts_with(magic));
    unknown_format(kind.map_or("import-binary", |(_, message)| message))
}

pub fn no_table() -> Error {
    unknown_format("import-no-table")
}

pub fn foreign_json() -> Error {
    unknown_format("import-foreign-json")
}

pub fn foreign_markup() -> Error {
    unknown_format("import-foreign-markup")
}

/// Goes on to say what is wrong with the file that is likeliest to be the data.
pub fn foreign_archive(largest: Option<Error>) -> Error {
    let causes = largest.map(Error::into_message).into_iter();
    Error::of(ErrorKind::UnknownFormat, causes.fold(Message::new("import-foreign-archive"), then))
}

fn then(first: Message, second: Message) -> Message {
    Message::new("import-two-sentences").with("first", first).with("second", second)
}

fn damage(message: Message) -> Error {
    Error::of(ErrorKind::DamagedFile, message)
}

/// Bytes that are wrong, as an archive's member with a false checksum has, or that did not come.
pub fn unreadable(cause: io::Error) -> Error {
    damage(Message::new(if is_systems(&cause) { "import-interrupted" } else { "import-damaged" }))
}

/// Whether the fault is the disk's or the browser's. A false offset in a file is invalid input.
pub fn is_systems(cause: &io::Error) -> bool {
    match cause.kind() {
        io::ErrorKind::NotFound => true,
        io::ErrorKind::InvalidInput => false,
        _ => cause.raw_os_error().is_some(),
    }
}

/// A workbook of today is a zip archive too, and nothing tells the two apart once it is broken.
pub fn damaged_archive() -> Error {
    damage(Message::new("import-damaged-archive"))
}

pub fn other_packing() -> Error {
    damage(Message::new("import-other-packing"))
}

pub fn locked() -> Error {
    damage(Message::new("import-locked"))
}

pub fn damaged_at(line: u32) -> Error {
    damage(Message::new("import-damaged-at").with("line", line))
}

pub fn damaged_workbook() -> Error {
    damage(Message::new("import-damaged-workbook"))
}

pub fn damaged_snapshot() -> Error {
    damage(Message::new("import-stored-damaged"))
}

pub fn newer_snapshot() -> Error {
    Error::of(ErrorKind::NewerFormat, Message::new("import-stored-newer"))
}

/// A file's own words, short enough to stand in a sentence.
fn quoted(words: &str) -> String {
    const MOST_CHARACTERS: usize = 60;
    let shown = words.chars().take(MOST_CHARACTERS).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(words.chars().nth(MOST_CHARACTERS).map(|_| '…')).collect()
}

/// `column` tells them apart.
pub fn several_people(column: &str, line: u32) -> Error {
    let message = Message::new("import-several-people").with("column", quoted(column));
    Error::of(ErrorKind::UnknownFormat, message.with("line", line))
}

/// `column` holds the glucose of them all.
pub fn people_unmarked(column: &str, line: u32) -> Error {
    let message = Message::new("import-people-unmarked").with("column", quoted(column));
    Error::of(ErrorKind::UnknownFormat, message.with("line", line))
}

pub fn people_in_columns(first: &str, second: &str) -> Error {
    let message = Message::new("import-people-in-columns").with("first", quoted(first));
    Error::of(ErrorKind::UnknownFormat, message.with("second", quoted(second)))
}

pub fn other_quantity(title: &str) -> Error {
    let message = Message::new("import-other-quantity").with("title", quoted(title));
    Error::of(ErrorKind::UnknownFormat, message)
}

pub fn date_order_needed(line: u32, first: u8, second: u8) -> Error {
    let message = Message::new("import-date-order-needed").with("line", line);
    Error::of(ErrorKind::DateOrderNeeded, message.with("date", format!("{first:02}/{second:02}")))
}

pub fn mixed_date_orders(day_line: u32, month_line: u32) -> Error {
    let message = Message::new("import-mixed-date-orders");
    damage(message.with("dayLine", day_line).with("monthLine", month_line))
}

pub fn half_day_clock(line: u32) -> Error {
    damage(Message::new("import-half-day-clock").with("line", line))
}

pub fn unit_needed() -> Error {
    Error::of(ErrorKind::UnitNeeded, Message::new("import-unit-needed"))
}

pub fn time_zone_needed() -> Error {
    Error::of(ErrorKind::TimeZoneNeeded, Message::new("import-zone-needed"))
}

pub fn zone_sign_needed(name: &str) -> Error {
    Error::of(ErrorKind::TimeZoneNeeded, Message::new("import-zone-sign-needed").with("name", name))
}

pub fn unknown_zone(name: &str) -> Error {
    Error::of(ErrorKind::InvalidSetting, Message::new("import-unknown-zone").with("name", name))
}

pub fn no_readings(first: &'static str, notes: impl Iterator<Item = Message>) -> Error {
    Error::of(ErrorKind::NoReadings, notes.fold(Message::new(first), then))
}

#[derive(Clone, Copy)]
pub enum Limit {
    File,
    Unpacked,
    Held,
    WorkbookUnpacked,
    Packing,
    ArchiveDepth,
    Parts,
    Entries,
    Line,
    Columns,
    Item,
    Nesting,
}

pub fn too_large(limit: Limit) -> Error {
    let mb = |bytes: u64| bytes / 1_000_000;
    let (message, most) = match limit {
        Limit::File => ("import-limit-file", mb(limits::FILE_BYTES)),
        Limit::Unpacked => ("import-limit-unpacked", mb(limits::UNPACKED_BYTES)),
        Limit::Held => ("import-limit-held", mb(limits::HELD_BYTES)),
        Limit::WorkbookUnpacked => {
            ("import-limit-workbook-unpacked", mb(limits::WORKBOOK_UNPACKED_BYTES))
        }
        Limit::Packing => ("import-limit-packing", limits::PACKING_RATIO),
        Limit::ArchiveDepth => ("import-limit-archive-depth", limits::ARCHIVE_DEPTH as u64),
        Limit::Parts => ("import-limit-parts", limits::PARTS as u64),
        Limit::Entries => ("import-limit-entries", limits::ENTRIES as u64),
        Limit::Line => ("import-limit-line", limits::LINE_BYTES as u64),
        Limit::Columns => ("import-limit-columns", limits::COLUMNS as u64),
        Limit::Item => ("import-limit-item", mb(limits::ITEM_BYTES as u64)),
        Limit::Nesting => ("import-limit-nesting", limits::NESTING as u64),
    };
    Error::of(ErrorKind::TooLarge, Message::new(message).with("most", most))
}
