//! Percentiles of glucose by time of day.

use serde::Serialize;

use super::distribution::Distribution;
use super::spans::Selection;
use crate::moment::{DAY, MINUTE};

const SLOT_S: i64 = 15 * MINUTE;
pub(super) const SLOTS: usize = (DAY / SLOT_S) as usize;
/// A point pools the slots within 45 minutes of it, the nearer ones counting more.
const SMOOTHING: [i64; 7] = [1, 2, 3, 4, 3, 2, 1];
const FEWEST_DAYS: u32 = 5;

/// The spread of glucose at one time of day, in mg/dL.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProfilePoint {
    /// Minutes after midnight.
    pub minute: u16,
    /// The 5th percentile.
    pub p5: u16,
    /// The 25th.
    pub p25: u16,
    /// The median.
    pub p50: u16,
    /// The 75th.
    pub p75: u16,
    /// The 95th.
    pub p95: u16,
}

#[derive(Clone, Default)]
struct Slot {
    time: Distribution,
    days: u32,
    last_seen: Option<i64>,
}

pub(super) fn of(selection: &Selection) -> Vec<ProfilePoint> {
    let mut slots = vec![Slot::default(); SLOTS];
    for (reading, span_s) in selection.spans() {
        let nearest = (reading.time.wall_s() + SLOT_S / 2).div_euclid(SLOT_S);
        let slot = &mut slots[nearest.rem_euclid(SLOTS as i64) as usize];
        slot.time.add(reading.mg_dl, span_s);
        if slot.last_seen.replace(nearest) != Some(nearest) {
            slot.days += 1;
        }
    }
    (0..SLOTS).filter_map(|index| point(&slots, index)).collect()
}

fn point(slots: &[Slot], index: usize) -> Option<ProfilePoint> {
    let around = |reach: usize| {
        (0..=2 * reach).map(move |step| &slots[(index + SLOTS + step - reach) % SLOTS])
    };
    // Readings a little over a quarter of an hour apart skip a slot now and then.
    if around(1).all(|slot| slot.days < FEWEST_DAYS) {
        return None;
    }
    let mut pooled = Distribution::default();
    for (slot, weight) in around(SMOOTHING.len() / 2).zip(SMOOTHING) {
        slot.time.values().for_each(|(mg_dl, seconds)| pooled.add(mg_dl, weight * seconds));
    }
    let [p5, p25, p50, p75, p95] = [5, 25, 50, 75, 95].map(|percent| pooled.percentile(percent));
    Some(ProfilePoint { minute: (index as i64 * SLOT_S / MINUTE) as u16, p5, p25, p50, p75, p95 })
}
