//! Tells true values under 39 mg/dL from the codes and slips that are written among them, by their
//! source and their neighbours. The reading before counts for more than the one after, which the
//! latest reading does not have yet.

use std::collections::BTreeMap;

use crate::glucose::LOW_MARKER;
use crate::import::remarks::{self, Remark, Tally};
use crate::import::sheets::Uploader;
use crate::import::time::Point;
use crate::moment::{HOUR, MINUTE};
use crate::record::MAX_STEP_S;

/// What xDrip+ writes while a sensor has failed.
const FAILED_SENSOR: u16 = 38;
/// What AndroidAPS writes while a sensor shows LOW.
const SHOWS_LOW: u16 = 37;
/// Equal values this close together may be two uploaders' copies of one reading.
const COPIES_S: i64 = 4 * MINUTE;
const MOST_COPIES: usize = 8;
/// A sensor often falls low before it fails, so one neighbour vouches for no more than this.
const VOUCHED_S: i64 = 30 * MINUTE;
/// No true low stays at exactly 38 for so long, whatever comes after it.
const STUCK_S: i64 = 2 * HOUR;

/// What a value's source says of it.
#[derive(Clone, Copy, PartialEq)]
enum Claim {
    Sound,
    /// A low, unless it stands alone among far higher readings.
    Likely,
    /// A code or a slip, unless the curve leads to it.
    Doubtful,
    /// A code, unless the values beside it show that this source does go so low.
    Code,
}

#[derive(Clone, Copy)]
struct Value {
    index: usize,
    device: u32,
    time_s: i64,
    mg_dl: u16,
    claim: Claim,
}

impl Value {
    fn is_beside(&self, other: &Self) -> bool {
        self.device == other.device && (self.time_s - other.time_s).abs() <= MAX_STEP_S
    }

    fn minutes_to(&self, other: &Self) -> u16 {
        ((self.time_s - other.time_s).abs().min(MAX_STEP_S) as u16).div_ceil(MINUTE as u16)
    }

    /// More than even a pressed sensor falls.
    fn is_far_below(&self, other: &Self) -> bool {
        other.mg_dl > self.mg_dl + 25 + 6 * self.minutes_to(other)
    }

    /// Within a fast but true fall or rise.
    fn follows_from(&self, other: &Self) -> bool {
        match self.claim {
            Claim::Code => other.mg_dl < LOW_MARKER,
            _ => other.mg_dl <= self.mg_dl + (12 + 4 * self.minutes_to(other)).min(45),
        }
    }
}

/// Leaves out the values under 39 mg/dL that are no readings. Those of a device that is no
/// uploader are in doubt only under `least_mg_dl`.
pub fn sift(
    readings: &mut Vec<Point<u16>>,
    uploaders: &BTreeMap<u32, Uploader>,
    least_mg_dl: f32,
    tally: &mut Tally,
) {
    let claim = |point: &Point<u16>| match (point.value, uploaders.get(&point.origin.device)) {
        (LOW_MARKER.., _) | (SHOWS_LOW, Some(_)) => Claim::Sound,
        (FAILED_SENSOR, Some(Uploader::OfDexcom)) => Claim::Code,
        (FAILED_SENSOR, Some(Uploader::Unknown)) => Claim::Doubtful,
        (_, Some(_)) => Claim::Likely,
        (value, None) if f32::from(value) < least_mg_dl => Claim::Doubtful,
        (_, None) => Claim::Sound,
    };
    let open = readings.iter().filter(|point| claim(point) != Claim::Sound);
    let mut open_s: Vec<_> = open.map(Point::rough_s).collect();
    if open_s.is_empty() {
        return;
    }
    open_s.sort_unstable();
    let is_near_one = |value: &Value| {
        let next = open_s.partition_point(|&time_s| time_s < value.time_s - MAX_STEP_S);
        open_s.get(next).is_some_and(|&time_s| time_s <= value.time_s + MAX_STEP_S)
    };
    let value = |(index, point): (usize, &Point<u16>)| {
        let (device, time_s) = (point.origin.device, point.rough_s());
        Value { index, device, time_s, mg_dl: point.value, claim: claim(point) }
    };
    let mut values: Vec<_> = readings.iter().enumerate().map(value).filter(is_near_one).collect();
    values.sort_by_key(|value| (value.device, value.time_s));

    let mut left_out = BTreeMap::<usize, &'static Remark>::new();
    let lone = (0..values.len()).filter(|&at| is_lone_low(&values, at));
    left_out.extend(lone.map(|at| (values[at].index, &remarks::LONE_LOW)));
    values.retain(|value| !left_out.contains_key(&value.index));
    for value in unvouched(&values) {
        let is_code = uploaders.contains_key(&value.device);
        let remark = if is_code { &remarks::STATUS_CODE } else { &remarks::IMPOSSIBLE_VALUE };
        left_out.insert(value.index, remark);
    }
    let mut indices = 0..;
    readings.retain(|point| {
        let remark = indices.next().and_then(|index| left_out.get(&index));
        remark.inspect(|remark| tally.add(remark, point.origin.line)).is_none()
    });
}

/// With no reading after it, a low is believed: it may be where a real one starts.
fn is_lone_low(values: &[Value], at: usize) -> bool {
    let own = &values[at];
    let is_other =
        |other: &&Value| other.mg_dl != own.mg_dl || (other.time_s - own.time_s).abs() >= COPIES_S;
    let before = || values[..at].iter().rev().take(MOST_COPIES).find(is_other);
    let after = || values[at + 1..].iter().take(MOST_COPIES).find(is_other);
    own.claim == Claim::Likely
        && after().is_some_and(|after| own.is_beside(after) && own.is_far_below(after))
        && before().is_none_or(|before| !own.is_beside(before) || own.is_far_below(before))
}

/// The doubtful values that the curve on either side of their run does not lead to.
fn unvouched(values: &[Value]) -> Vec<&Value> {
    let is_doubtful = |value: &Value| matches!(value.claim, Claim::Doubtful | Claim::Code);
    let (mut unvouched, mut end) = (Vec::new(), 0);
    for run in values.chunk_by(|a, b| is_doubtful(a) && is_doubtful(b) && a.is_beside(b)) {
        let (first, last) = (&run[0], &run[run.len() - 1]);
        let before = values[..end].last().filter(|before| first.is_beside(before));
        end += run.len();
        let after = values.get(end).filter(|after| last.is_beside(after));
        let is_entered = before.map(|before| first.follows_from(before));
        let is_left = after.is_some_and(|after| last.follows_from(after));
        let is_stuck = first.mg_dl == FAILED_SENSOR && last.time_s - first.time_s >= STUCK_S;
        let goes_lower = after.is_some_and(|after| after.mg_dl < last.mg_dl);
        let is_vouched = |value: &Value| match (is_entered, is_left) {
            (Some(true), true) if !is_stuck => true,
            (Some(true), _) => value.time_s - first.time_s < VOUCHED_S,
            (None, true) => last.time_s - value.time_s < VOUCHED_S,
            (Some(false), true) if goes_lower => last.time_s - value.time_s < VOUCHED_S,
            (Some(false), true) => last.time_s - first.time_s < COPIES_S,
            _ => false,
        };
        unvouched.extend(run.iter().filter(|value| is_doubtful(value) && !is_vouched(value)));
    }
    unvouched
}
