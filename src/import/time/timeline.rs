//! One list of clock changes for all sources, so that the same wall time in two files is the same
//! moment even where only one of them shows a change.

use super::change::Change;
use crate::Moment;
use crate::import::cells::stamp::Clock;
use crate::moment::HOUR;

/// More than anyone travels; it bounds the work on a file whose offsets flap.
pub const MOST_CHANGES: usize = 2_000;

pub struct Timeline {
    /// In order, each with the sum of the shifts up to and including it.
    changes: Vec<(Change, i64)>,
    first_offset_s: i64,
    /// Whether its steady clock is known to be Unix time.
    pub is_unix: bool,
}

impl Timeline {
    pub fn new(mut changes: Vec<Change>) -> Self {
        changes.sort();
        changes.truncate(MOST_CHANGES);
        let summed = changes.into_iter().scan(0, |sum, change| {
            *sum += change.shift_s;
            Some((change, *sum))
        });
        Self { changes: summed.collect(), first_offset_s: 0, is_unix: false }
    }

    /// Sets the steady clock by one moment. Where that has its true offset, it is then Unix time.
    pub fn anchor(&mut self, known: Moment) {
        let placed = self.moment(known.wall_s(), Clock::Wall);
        self.first_offset_s += i64::from(known.offset_s()) - i64::from(placed.offset_s());
    }

    pub fn moment(&self, written_s: i64, clock: Clock) -> Moment {
        let offset_s = match clock {
            Clock::Utc => 0,
            Clock::Offset(offset_s) | Clock::Exported(offset_s) => offset_s,
            Clock::Wall | Clock::SecondPass => {
                let mut passed = self.changes.partition_point(|(c, _)| c.at_s <= written_s);
                let repeats = |(change, _): &(Change, i64)| {
                    change.shift_s < 0 && written_s >= change.at_s + change.shift_s - HOUR / 2
                };
                if clock == Clock::SecondPass && self.changes.get(passed).is_some_and(repeats) {
                    passed += 1;
                }
                let shift_s = self.changes[..passed].last().map_or(0, |&(_, sum)| sum);
                (self.first_offset_s + shift_s) as i32
            }
        };
        Moment::new(written_s - i64::from(offset_s), offset_s)
    }
}
