//! Time zones, by name or by offset.

use jiff::Timestamp;
use jiff::tz::{Offset, TimeZone};

use super::number::number;
use super::stamp::{self, Stamp};

/// Every zone's offset is a multiple of this.
pub const STEP_S: i32 = 15 * 60;
const FARTHEST_S: i32 = 14 * 3600;

/// `GMT+4` is four hours ahead of UTC, as people mean it. Only `Etc/GMT+4` has POSIX's sign.
pub fn parse(name: &str) -> Option<TimeZone> {
    let name = name.trim();
    let upper = name.to_ascii_uppercase();
    let offset = upper.trim_start_matches("GMT").trim_start_matches("UTC").trim_start();
    match stamp::offset(offset) {
        Some((seconds, "")) => Some(fixed(seconds)),
        _ => TimeZone::get(name).ok().filter(|zone| !zone.is_unknown()),
    }
}

pub fn fixed(offset_s: i32) -> TimeZone {
    TimeZone::fixed(Offset::from_seconds(offset_s).unwrap_or(Offset::UTC))
}

/// Programs write UTC where nobody has told them the zone.
pub fn is_default(name: &str) -> bool {
    ["", "UTC", "Etc/UTC"].iter().any(|default| name.trim().eq_ignore_ascii_case(default))
}

pub fn name(zone: &TimeZone) -> String {
    let fixed = || format!("UTC{}", zone.to_offset(Timestamp::UNIX_EPOCH));
    zone.iana_name().map_or_else(fixed, str::to_owned)
}

pub fn timestamp(unix_s: i64) -> Timestamp {
    Timestamp::from_second(unix_s).unwrap_or_default()
}

pub fn offset_s(zone: &TimeZone, unix_s: i64) -> i32 {
    zone.to_offset(timestamp(unix_s)).seconds()
}

/// An instant on the clock that a cell gives, as a zone's name, as `+02:00` or as a number.
pub fn apply(cell: &str, instant: Stamp) -> Option<Stamp> {
    let is_clock_face =
        cell.len() == 5 && cell.starts_with(['+', '-']) && !cell.contains(['.', ',']);
    let offset_s = match number(cell).filter(|_| !is_clock_face) {
        Some(count) => offset_in_any_unit(count)?,
        None if is_default(cell) => return None,
        None => offset_s(&parse(cell)?, instant.unix_s()?),
    };
    Some(instant.at_offset(offset_s))
}

/// Hours, minutes, seconds and milliseconds each make an offset of different numbers.
fn offset_in_any_unit(count: f64) -> Option<i32> {
    let is_offset = |s: &f64| s.abs() <= FARTHEST_S.into() && s % f64::from(STEP_S) == 0.0;
    [count * 3600.0, count * 60.0, count, count / 1000.0]
        .into_iter()
        .find(is_offset)
        .map(|s| s as i32)
}

/// An instant on the clock of a device that showed `wall` then, give or take its drift.
pub fn apply_wall(wall: Stamp, instant: Stamp) -> Option<Stamp> {
    let ahead_s = i32::try_from(wall.unix_s()? - instant.unix_s()?).ok()?;
    let offset_s = (f64::from(ahead_s) / f64::from(STEP_S)).round() as i32;
    (ahead_s.unsigned_abs() <= FARTHEST_S as u32).then(|| instant.at_offset(offset_s * STEP_S))
}
