//! A change of one device's clock says nothing of another's. A pump that is put back three hours
//! must not tear a hole in the readings of a phone that ran straight on.

use crate::import::cells::stamp::Clock;
use crate::import::remarks;
use crate::import::sources::Source;
use crate::import::time::{Change, MOST_CHANGES, is_autumn_night};
use crate::moment::HOUR;
use crate::record::MAX_STEP_S;

/// One source's readings, by the wall clock.
struct Witness {
    /// In order.
    walls_s: Vec<i64>,
    /// Where its own clock changed.
    changes: Vec<Change>,
}

impl Witness {
    fn of(source: &Source) -> Self {
        let mut walls_s: Vec<_> = source.readings.iter().map(|point| point.written_s).collect();
        walls_s.sort_unstable();
        let by_offsets = source.readings.windows(2).filter_map(|two| {
            let shift_s = two[1].clock.offset_s()? - two[0].clock.offset_s()?;
            Change::after(two[0].written_s, shift_s.into())
        });
        let changes = source.changes.iter().flatten().copied().chain(by_offsets);
        Self { walls_s, changes: changes.take(MOST_CHANGES).collect() }
    }

    /// The times of the last reading before the change, and of the next.
    fn around(&self, change: Change) -> Option<(i64, i64)> {
        let next = self.walls_s.partition_point(|&wall_s| wall_s < change.at_s);
        Some((*self.walls_s[..next].last()?, *self.walls_s.get(next)?))
    }

    fn was_reading_at(&self, change: Change) -> bool {
        let from = self.walls_s.partition_point(|&wall_s| wall_s < change.at_s - HOUR);
        self.walls_s.get(from).is_some_and(|&wall_s| wall_s < change.at_s)
    }

    fn changes_too(&self, change: Change) -> bool {
        let reach_s = change.shift_s.abs() + HOUR;
        self.changes.iter().any(|own| {
            own.shift_s.signum() == change.shift_s.signum()
                && (own.at_s - change.at_s).abs() <= reach_s
        })
    }

    fn runs_through(&self, change: Change) -> bool {
        self.around(change).is_some_and(|(last_s, next_s)| next_s - last_s <= MAX_STEP_S)
            && !self.changes_too(change)
    }

    /// Whether it has readings on both sides, and not the hole that the change would have left.
    fn fails_to_show(&self, change: Change) -> bool {
        let hole_s = change.shift_s..=change.shift_s + 2 * MAX_STEP_S;
        let has_hole_at = |shift_s: i64| {
            let then = Change { at_s: change.at_s + shift_s, ..change };
            self.around(then).is_some_and(|(last_s, next_s)| hole_s.contains(&(next_s - last_s)))
        };
        self.around(change).is_some() && !(change.shift_s > 0 && has_hole_at(change.shift_s / 2))
    }
}

/// Leaves out each file's changes that other sources' readings speak against.
pub fn drop_foreign_changes(sources: &mut [Source]) {
    let changes: usize = sources.iter().flat_map(|source| &source.changes).map(Vec::len).sum();
    if sources.len() < 2 || !(1..=MOST_CHANGES).contains(&changes) {
        return;
    }
    let witnesses: Vec<_> = sources.iter().map(Witness::of).collect();
    for (index, source) in sources.iter_mut().enumerate().filter(|(_, s)| s.file.is_some()) {
        let own = &witnesses[index];
        let is_foreign = |change: Change| {
            let mut others = witnesses[..index].iter().chain(&witnesses[index + 1..]);
            if own.was_reading_at(change) {
                // Two sensors disagree. A reader that was not put back in autumn is simply late.
                let is_autumn = change.shift_s == -HOUR && is_autumn_night(change.at_s - HOUR / 2);
                !is_autumn
                    && others.any(|o| o.walls_s.len() > own.walls_s.len() && o.runs_through(change))
            } else if own.around(change).is_some() {
                others.any(|other| other.runs_through(change))
            } else {
                others.any(|other| other.fails_to_show(change))
            }
        };
        let mut foreign = Vec::new();
        for changes in &mut source.changes {
            foreign.extend(changes.extract_if(.., |change| is_foreign(*change)));
        }
        for change in foreign {
            source.tally.count(&remarks::OTHER_CLOCK, 1);
            // The timeline now has no place for a second pass, and the other sensor covers it.
            let repeated_s = change.at_s + change.shift_s - HOUR / 2..change.at_s;
            for point in source.readings.extract_if(.., |point| {
                point.clock == Clock::SecondPass && repeated_s.contains(&point.written_s)
            }) {
                source.tally.add(&remarks::OVERLAP, point.origin.line);
            }
        }
    }
}
