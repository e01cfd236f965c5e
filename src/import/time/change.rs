//! A wall clock being put back or forward.

use jiff::tz::TimeZone;

use crate::Moment;
use crate::import::cells::zone;
use crate::moment::{HOUR, MINUTE};

/// A smaller shift is a clock's drift being corrected, and a larger one a wrong date.
pub const SHIFTS_S: std::ops::RangeInclusive<i64> = 10 * MINUTE..=26 * HOUR;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Change {
    /// The first time that the old clock no longer showed.
    pub at_s: i64,
    /// Negative where the clock went back.
    pub shift_s: i64,
}

impl Change {
    pub fn between(old_s: i64, new_s: i64) -> Option<Self> {
        let shift_s = new_s - old_s;
        SHIFTS_S.contains(&shift_s.abs()).then_some(Self { at_s: old_s, shift_s })
    }

    /// A change just after the reading at `wall_s`.
    pub fn after(wall_s: i64, shift_s: i64) -> Option<Self> {
        Self::between(wall_s + 1, wall_s + 1 + shift_s)
    }

    /// The changes that moments in true order show.
    pub fn of_moments(moments: impl Iterator<Item = Moment> + Clone) -> Vec<Self> {
        let shift_s = |a: Moment, b: Moment| i64::from(b.offset_s()) - i64::from(a.offset_s());
        let pairs = moments.clone().zip(moments.skip(1));
        pairs.filter_map(|(a, b)| Self::after(a.wall_s(), shift_s(a, b))).collect()
    }

    /// A zone's changes between two Unix times.
    pub fn of_zone(zone: &TimeZone, from_s: i64, to_s: i64) -> Vec<Self> {
        let changes = zone.following(zone::timestamp(from_s));
        let times = changes.map(|change| change.timestamp().as_second());
        let change = |at_s: i64| {
            let wall_s = |unix_s| at_s + i64::from(zone::offset_s(zone, unix_s));
            Self::between(wall_s(at_s - 1), wall_s(at_s))
        };
        times.take_while(|&at_s| at_s <= to_s).filter_map(change).collect()
    }
}
