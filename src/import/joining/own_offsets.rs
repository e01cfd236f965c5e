//! The offsets that records carry themselves, which also speak for the records around them.

use crate::import::cells::stamp::Clock;
use crate::import::sources::Source;
use crate::import::time::Point;
use crate::moment::DAY;

/// A time between two records with the same offset, no further apart than this, has it too.
const BRIDGED_S: i64 = DAY;

/// Unix times between which the records have one offset.
#[derive(Clone, Copy)]
pub struct Stay {
    pub from_s: i64,
    pub to_s: i64,
    pub offset_s: i32,
}

impl Stay {
    fn of<T>(point: &Point<T>) -> Option<Self> {
        let Clock::Offset(offset_s) = point.clock else { return None };
        Some(Self { from_s: point.rough_s(), to_s: point.rough_s(), offset_s })
    }

    /// Its own time that is closest to this one.
    pub fn closest_s(&self, unix_s: i64) -> i64 {
        unix_s.clamp(self.from_s, self.to_s)
    }

    fn absorbs(&mut self, other: &Self) -> bool {
        let gap_s = (other.from_s - self.to_s).max(self.from_s - other.to_s);
        let is_joined = other.offset_s == self.offset_s && gap_s <= BRIDGED_S;
        if is_joined {
            (self.from_s, self.to_s) = (self.from_s.min(other.from_s), self.to_s.max(other.to_s));
        }
        is_joined
    }
}

/// In order. The readings' offsets are taken, or those of meals and doses where they have none.
pub fn stays(sources: &[&mut Source]) -> Vec<Stay> {
    let of_readings = joined(sources.iter().flat_map(|s| &s.readings).filter_map(Stay::of));
    if !of_readings.is_empty() {
        return of_readings;
    }
    joined(sources.iter().flat_map(|s| &s.events).filter_map(Stay::of))
}

fn joined(points: impl Iterator<Item = Stay>) -> Vec<Stay> {
    let mut stays: Vec<Stay> = Vec::new();
    for point in points {
        if !stays.last_mut().is_some_and(|last| last.absorbs(&point)) {
            stays.push(point);
        }
    }
    stays.sort_by_key(|stay| stay.from_s);
    stays.dedup_by(|next, kept| kept.absorbs(next));
    stays
}

pub fn nearest(stays: &[Stay], unix_s: i64) -> Option<&Stay> {
    let next = stays.partition_point(|stay| stay.from_s <= unix_s);
    let both = stays[next.saturating_sub(1)..].iter().take(2);
    both.min_by_key(|stay| (stay.closest_s(unix_s) - unix_s).abs())
}

/// Keeps as a record's own offset only what says where the person was.
pub fn drop_defaults(source: &mut Source) {
    let (mut has_offsets, mut exported, mut exported_varies) = (false, None, false);
    for (_, clock) in source.times() {
        match *clock {
            Clock::Offset(offset_s) => has_offsets |= offset_s != 0,
            Clock::Exported(offset_s) => {
                exported_varies |= *exported.get_or_insert(offset_s) != offset_s
            }
            _ => {}
        }
    }
    for (_, clock) in source.times() {
        *clock = match *clock {
            // An exporter that imposed one offset would not have written two.
            Clock::Exported(offset_s) if exported_varies => Clock::Offset(offset_s),
            // `+00:00` throughout is a program's way to write UTC, not a sign of living in it.
            Clock::Exported(0) => Clock::Utc,
            Clock::Offset(0) if !has_offsets => Clock::Utc,
            clock => clock,
        };
    }
}
