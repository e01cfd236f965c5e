//! Time zones, by name or by offset.

use jiff::Timestamp;
use jiff::tz::{Offset, TimeZone};

use super::changes::Change;
use crate::Result;
use crate::import::cells::stamp;
use crate::import::source::Source;
use crate::import::{ImportOptions, errors};

/// `GMT+4` is four hours ahead of UTC, as people mean it. Only `Etc/GMT+4` has POSIX's sign.
pub(in crate::import) fn parse(name: &str) -> Option<TimeZone> {
    let name = name.trim();
    let upper = name.to_ascii_uppercase();
    let offset = upper.trim_start_matches("GMT").trim_start_matches("UTC").trim_start();
    match stamp::offset(offset) {
        Some((seconds, "")) => Offset::from_seconds(seconds).ok().map(TimeZone::fixed),
        _ => TimeZone::get(name).ok().filter(|zone| !zone.is_unknown()),
    }
}

pub(super) fn name(zone: &TimeZone) -> String {
    let fixed = || format!("UTC{}", zone.to_offset(Timestamp::UNIX_EPOCH));
    zone.iana_name().map_or_else(fixed, str::to_owned)
}

fn timestamp(unix_s: i64) -> Timestamp {
    Timestamp::from_second(unix_s).unwrap_or_default()
}

pub(super) fn offset_s(zone: &TimeZone, unix_s: i64) -> i32 {
    zone.to_offset(timestamp(unix_s)).seconds()
}

/// The zone's changes between two Unix times.
pub(super) fn changes(zone: &TimeZone, from_s: i64, to_s: i64) -> Vec<Change> {
    let times = zone.following(timestamp(from_s)).map(|change| change.timestamp().as_second());
    let change = |at_s: i64| {
        let wall_s = |unix_s| at_s + i64::from(offset_s(zone, unix_s));
        Change::between(wall_s(at_s - 1), wall_s(at_s))
    };
    times.take_while(|&at_s| at_s <= to_s).filter_map(change).collect()
}

/// The zones on offer, the strongest first.
pub(in crate::import) struct Zones {
    pub(super) chosen: Option<TimeZone>,
    pub(super) in_files: Option<TimeZone>,
    pub(super) fallback: Option<TimeZone>,
}

impl Zones {
    pub fn new(options: &ImportOptions, sources: &[Source]) -> Result<Self> {
        let chosen = options.time_zone.as_deref();
        Ok(Self {
            chosen: chosen.map(|n| parse(n).ok_or_else(|| errors::unknown_zone(n))).transpose()?,
            in_files: sources.iter().find_map(|source| source.zone.clone()),
            // A browser may name a zone newer than our list; the person is then asked.
            fallback: options.fallback_time_zone.as_deref().and_then(parse),
        })
    }
}
