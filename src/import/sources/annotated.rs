//! Tells a reading with a word beside it, such as `snack`, from a row that logs the snack itself.
//! The reading takes a place in the sensor's rhythm that no other row fills.

use std::mem::take;

use super::rhythm::LEAST_STEP_S;
use crate::import::sheets::Sheet;
use crate::import::time::dates::Calendar;
use crate::record::MAX_STEP_S;

/// Nobody logs so many meals or doses at even steps.
const STEADY_RUN: usize = 8;

#[derive(Clone, Copy)]
struct Slot {
    time_s: i64,
    device: u32,
    is_reading: bool,
}

/// Turns the annotated rows that are out of the sensor's rhythm into what their labels say.
pub fn settle(sheet: &mut Sheet, calendar: Calendar) {
    let mut annotations = take(&mut sheet.annotations);
    if annotations.is_empty() {
        return;
    }
    let slots = sheet.readings.iter().enumerate().map(|(index, entry)| Slot {
        time_s: calendar.seconds(entry.stamp).unwrap_or_default(),
        device: entry.origin.device,
        is_reading: !annotations.contains_key(&index),
    });
    let mut slots: Vec<_> = slots.collect();
    if 2 * annotations.len() > slots.len() {
        take_steady_runs(&mut slots);
    }
    if let Some(step_s) = usual_step_s(slots.iter().filter(|slot| slot.is_reading)) {
        // Forwards and then backwards, which leaves them in order.
        for _ in 0..2 {
            follow_rhythm(&mut slots, step_s);
            slots.reverse();
        }
    }
    for (index, mut entry) in take(&mut sheet.readings).into_iter().enumerate() {
        entry.origin.device = slots[index].device;
        match annotations.remove(&index).filter(|_| !slots[index].is_reading) {
            Some((cell, Some(logged))) => {
                sheet.origin = entry.origin;
                sheet.log(entry.stamp, &cell, logged);
            }
            _ => sheet.readings.push(entry),
        }
    }
    sheet.events.sort_by_key(|entry| entry.origin.line);
}

/// Where most rows have a word, few are left to set the rhythm, so the rows must show it themselves.
fn take_steady_runs(slots: &mut [Slot]) {
    let Some(step_s) = usual_step_s(slots.iter()) else { return };
    let mut device = slots.iter().find(|slot| slot.is_reading).map(|slot| slot.device);
    let is_step = |a: &Slot, b: &Slot| ((b.time_s - a.time_s).abs() - step_s).abs() <= step_s / 5;
    for run in slots.chunk_by_mut(is_step).filter(|run| run.len() >= STEADY_RUN) {
        let device = *device.get_or_insert(run[0].device);
        for slot in run.iter_mut().filter(|slot| !slot.is_reading) {
            *slot = Slot { device, is_reading: true, ..*slot };
        }
    }
}

fn usual_step_s<'a>(slots: impl Iterator<Item = &'a Slot> + Clone) -> Option<i64> {
    let times_s = slots.map(|slot| slot.time_s);
    let steps_s = times_s.clone().zip(times_s.skip(1)).map(|(a, b)| (b - a).abs());
    let mut steps_s: Vec<_> = steps_s.filter(|&step_s| step_s >= LEAST_STEP_S).collect();
    steps_s.sort_unstable();
    steps_s.get(steps_s.len() / 2).copied().filter(|&step_s| step_s <= MAX_STEP_S)
}

/// Takes in each row that is one step from the reading above it, and no nearer to the one below.
fn follow_rhythm(slots: &mut [Slot], step_s: i64) {
    let slack_s = step_s / 5;
    let (mut above, mut below) = (None::<Slot>, 0);
    for at in 0..slots.len() {
        if below <= at {
            below = (at + 1..slots.len()).find(|&at| slots[at].is_reading).unwrap_or(slots.len());
        }
        let time_s = slots[at].time_s;
        let is_due = |above: &Slot| ((time_s - above.time_s).abs() - step_s).abs() <= slack_s;
        let is_free =
            slots.get(below).is_none_or(|s| (s.time_s - time_s).abs() >= step_s - slack_s);
        if let Some(above) = above.filter(|above| !slots[at].is_reading && is_free && is_due(above))
        {
            slots[at] = Slot { time_s, ..above };
        }
        if slots[at].is_reading {
            above = Some(slots[at]);
        }
    }
}
