//! One list of clock changes for all sources, so that the same wall time in two files is the same
//! moment even where only one of them shows a change.

use jiff::tz::TimeZone;

use super::changes::{self, Change};
use super::zone::{self, Zones};
use crate::import::cells::stamp::Clock;
use crate::import::errors;
use crate::import::note::{ImportNote, ImportNoteKind};
use crate::import::source::Source;
use crate::moment::{DAY, HOUR, MINUTE};
use crate::{Moment, Result};

/// People set a reader's clock by hand up to this long after their phone has changed.
const LATEST_BY_HAND_S: i64 = 14 * DAY;
const SAME_SHIFT_S: i64 = 10 * MINUTE;
/// More than anyone travels; it bounds the work on a file whose offsets flap.
const MOST_CHANGES: usize = 2_000;
const CHANGES_NOTED: usize = 6;

pub(in crate::import) struct Timeline {
    /// In order, each with the sum of the shifts up to and including it.
    changes: Vec<(Change, i64)>,
    first_offset_s: i64,
}

impl Timeline {
    pub fn new(mut changes: Vec<Change>) -> Self {
        changes.sort();
        changes.truncate(MOST_CHANGES);
        let summed = changes.into_iter().scan(0, |sum, change| {
            *sum += change.shift_s;
            Some((change, *sum))
        });
        Self { changes: summed.collect(), first_offset_s: 0 }
    }

    pub fn moment(&self, written_s: i64, clock: Clock) -> Moment {
        let offset_s = match clock {
            Clock::Utc => 0,
            Clock::Offset(offset_s) => offset_s,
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

/// Gives UTC times their offsets, and builds the timeline on which wall times are placed.
pub(in crate::import) fn build(
    sources: &mut [Source],
    zones: &Zones,
) -> Result<(Timeline, Vec<ImportNote>)> {
    let (zone, mut notes) = localize(sources, zones)?;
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
        return Ok((Timeline::new(Vec::new()), notes));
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
    add_unknown(&mut all, &changes::of_moments(fixed.iter().copied()));
    let mut anchor = fixed.first().copied();
    if let Some(zone) = zone {
        let from_s = anchor.map_or(first_s, |first| first.wall_s().min(first_s));
        let to_s = anchor.map_or(last_s, |first| first.wall_s().max(last_s));
        let known = fixed.first().zip(fixed.last()).map(|(a, b)| a.wall_s()..=b.wall_s());
        let mut of_zone = zone::changes(zone, from_s - 2 * DAY, to_s + DAY);
        of_zone.retain(|change| known.as_ref().is_none_or(|known| !known.contains(&change.at_s)));
        add_unknown(&mut all, &of_zone);
        let start_s = from_s - 2 * DAY;
        anchor.get_or_insert(Moment::new(start_s, zone::offset_s(zone, start_s)));
    }
    let mut timeline = Timeline::new(all.into_iter().filter_map(|c| fit(c, &walls)).collect());
    if let Some(anchor) = anchor {
        let placed = timeline.moment(anchor.wall_s(), Clock::Wall);
        timeline.first_offset_s = i64::from(anchor.offset_s()) - i64::from(placed.offset_s());
    }
    let shown = shown.into_iter().filter_map(|change| fit(change, &walls));
    notes.extend(shown.take(CHANGES_NOTED).map(change_note));
    Ok((timeline, notes))
}

/// Gives the zone that the person is known or taken to be in, if there is one.
fn localize<'a>(
    sources: &mut [Source],
    zones: &'a Zones,
) -> Result<(Option<&'a TimeZone>, Vec<ImportNote>)> {
    let known = zones.chosen.as_ref().or(zones.in_files.as_ref());
    let zone = known.or(zones.fallback.as_ref());
    let mut count = 0;
    for source in sources.iter_mut().filter(|source| source.file.is_some()) {
        // `+00:00` throughout is a program's way to write UTC, not a sign of living in it.
        let has_offsets = zones.chosen.is_none()
            && source.times().any(|(_, clock)| matches!(clock, Clock::Offset(s) if *s != 0));
        let has_readings = !source.readings.is_empty();
        for (written_s, clock) in source.times() {
            let unix_s = match *clock {
                Clock::Utc => *written_s,
                Clock::Offset(offset_s) if !has_offsets => *written_s - i64::from(offset_s),
                _ => continue,
            };
            let offset_s = zone::offset_s(zone.ok_or_else(errors::time_zone_needed)?, unix_s);
            (*written_s, *clock) = (unix_s + i64::from(offset_s), Clock::Offset(offset_s));
            count += usize::from(has_readings || count == 0);
        }
    }
    let Some(zone) = zone.filter(|_| count > 0) else { return Ok((known, Vec::new())) };
    let name = zone::name(zone);
    let note = match known {
        Some(_) => ImportNote::new(
            ImportNoteKind::TimeZone,
            count,
            format!("Times are shown in the time zone {name}."),
            format!("Las horas se muestran en la zona horaria {name}."),
        ),
        None => ImportNote::new(
            ImportNoteKind::FallbackTimeZone,
            count,
            format!("No file gives a time zone, so times are shown in {name}."),
            format!("Ningún archivo indica la zona horaria; las horas se muestran en {name}."),
        ),
    };
    Ok((Some(zone), vec![note]))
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
    let (date, minutes) =
        (Moment::new(change.at_s, 0).wall().date(), change.shift_s.abs() / MINUTE);
    let (way, sentido) =
        if change.shift_s < 0 { ("back", "atrasó") } else { ("forward", "adelantó") };
    ImportNote::new(
        ImportNoteKind::ClockChange,
        1,
        format!("The clock went {way} {minutes} minutes on {date}; durations allow for it."),
        format!("El reloj se {sentido} {minutes} minutos el {date}; las duraciones lo reflejan."),
    )
}
