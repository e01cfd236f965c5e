//! Gathers every source's clock changes into one timeline.

use super::witnesses;
use super::zones::Zones;
use crate::catalogue::Message;
use crate::import::cells::stamp::Clock;
use crate::import::cells::zone;
use crate::import::note::{ImportNote, ImportNoteKind};
use crate::import::sources::Source;
use crate::import::time::{Change, MOST_CHANGES, Timeline};
use crate::moment::{DAY, MINUTE};
use crate::{Moment, Result};

/// People set a reader's clock by hand up to this long after their phone has changed.
const LATEST_BY_HAND_S: i64 = 14 * DAY;
const SAME_SHIFT_S: i64 = 10 * MINUTE;
const CHANGES_NOTED: usize = 6;

/// Gives UTC times their offsets, and builds the timeline on which wall times are placed.
pub fn one_clock(sources: &mut [Source], zones: Zones) -> Result<(Timeline, Vec<ImportNote>)> {
    let (zone, mut notes) = zones.localize(sources)?;
    witnesses::drop_foreign_changes(sources);
    let is_wall = |clock: Clock| matches!(clock, Clock::Wall | Clock::SecondPass);
    let (mut walls, mut fixed) = (Vec::new(), Vec::new());
    let (mut first_s, mut last_s) = (i64::MAX, i64::MIN);
    for (&mut written_s, &mut clock) in sources.iter_mut().flat_map(Source::times) {
        if let Clock::Offset(offset_s) = clock {
            fixed.push(Moment::new(written_s - i64::from(offset_s), offset_s));
        } else {
            (first_s, last_s) = (first_s.min(written_s), last_s.max(written_s));
        }
    }
    if first_s > last_s {
        let mut timeline = Timeline::new(Vec::new());
        timeline.is_unix = true;
        return Ok((timeline, notes));
    }
    fixed.sort_by_key(|moment| moment.elapsed_s());
    let readings = sources.iter().flat_map(|source| &source.readings);
    walls.extend(readings.filter(|point| is_wall(point.clock)).map(|point| point.written_s));
    walls.sort();

    let mut all = Vec::new();
    for changes in sources.iter().flat_map(|source| &source.changes) {
        add_unknown(&mut all, changes);
    }
    let shown = all.clone();
    add_unknown(&mut all, &Change::of_moments(fixed.iter().copied()));
    let mut anchor = fixed.first().copied();
    if let Some(zone) = &zone {
        let from_s = anchor.map_or(first_s, |first| first.wall_s().min(first_s));
        let to_s = anchor.map_or(last_s, |first| first.wall_s().max(last_s));
        let known = fixed.first().zip(fixed.last()).map(|(a, b)| a.wall_s()..=b.wall_s());
        let mut of_zone = Change::of_zone(zone, from_s - 2 * DAY, to_s + DAY);
        of_zone.retain(|change| known.as_ref().is_none_or(|known| !known.contains(&change.at_s)));
        add_unknown(&mut all, &of_zone);
        let start_s = from_s - 2 * DAY;
        anchor.get_or_insert(Moment::new(start_s, zone::offset_s(zone, start_s)));
    }
    let mut timeline = Timeline::new(all.into_iter().filter_map(|c| fit(c, &walls)).collect());
    timeline.is_unix = anchor.is_some();
    // With no zone, the two clocks agree at the first reading, whatever a pump logged before it.
    if let Some(anchor) = anchor.or(walls.first().map(|&first_s| Moment::new(first_s, 0))) {
        timeline.anchor(anchor);
    }
    let shown = shown.into_iter().filter_map(|change| fit(change, &walls));
    notes.extend(shown.take(CHANGES_NOTED).map(change_note));
    Ok((timeline, notes))
}

/// Adds one witness's changes, but for those that match one each of the changes already known.
fn add_unknown(all: &mut Vec<Change>, more: &[Change]) {
    if all.len() >= MOST_CHANGES {
        return;
    }
    let mut unmatched = all.clone();
    for change in more.iter().take(MOST_CHANGES) {
        let distance_s = |index: &usize| (unmatched[*index].at_s - change.at_s).abs();
        let alike = (0..unmatched.len()).filter(|index| {
            (unmatched[*index].shift_s - change.shift_s).abs() <= SAME_SHIFT_S
                && distance_s(index) <= LATEST_BY_HAND_S
        });
        match alike.min_by_key(distance_s) {
            Some(index) => _ = unmatched.swap_remove(index),
            None => all.push(*change),
        }
    }
}

/// A clock cannot have skipped times at which there are readings, so a forward change moves to
/// the next hole that is wide enough.
fn fit(change: Change, walls: &[i64]) -> Option<Change> {
    let mut at_s = change.at_s;
    if change.shift_s > 0 {
        for &wall_s in &walls[walls.partition_point(|&wall_s| wall_s < change.at_s)..] {
            if wall_s >= at_s + change.shift_s {
                break;
            } else if wall_s > change.at_s + LATEST_BY_HAND_S {
                return None;
            }
            at_s = wall_s + 1;
        }
    }
    Some(Change { at_s, ..change })
}

fn change_note(change: Change) -> ImportNote {
    let way = if change.shift_s < 0 { "import-clock-back" } else { "import-clock-forward" };
    let message = Message::new(way)
        .with("minutes", change.shift_s.abs() / MINUTE)
        .with("date", Moment::new(change.at_s, 0).wall().date().to_string());
    ImportNote::new(ImportNoteKind::ClockChange, 1, message)
}
