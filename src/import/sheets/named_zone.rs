//! A time zone that a file names apart from its rows.

use jiff::tz::TimeZone;

#[derive(Clone, Debug)]
pub struct NamedZone {
    pub zone: TimeZone,
    /// As it was written, in capitals.
    pub name: String,
    /// The Unix time from which it holds; the least there is where the file does not say.
    pub since_s: i64,
    pub namer: Namer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Namer {
    /// A setting that is meant to hold for all the data of its time.
    Profile,
    /// A profile from a program that writes `GMT+4` for zones on both sides of UTC.
    ProfileOfEitherSign,
    /// An upload or a single record, which says where the person was just then.
    Upload,
}

impl NamedZone {
    /// Whether it is written as `GMT+4`, which is ahead of UTC to people and behind it to POSIX.
    pub fn has_open_sign(&self) -> bool {
        let hours = ["GMT+", "GMT-"].iter().find_map(|start| self.name.strip_prefix(start));
        hours.is_some_and(|hours| matches!(hours.parse(), Ok(1..=14u8)))
    }
}
