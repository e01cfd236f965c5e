//! What the readings up to one moment say, whatever the sensitivity.

use super::policy::HighLimit;
use super::remark::{Remark, RemarkKind};
use crate::Reading;
use crate::forecast::STALE_AFTER_S;
use crate::glucose::{HIGH_MARKER, LOW_MARKER, VERY_LOW};
use crate::moment::{HOUR, MINUTE};
use crate::record::MAX_STEP_S;

/// A step beyond this, and beyond the pace below for its minutes, is more than glucose can move.
const JUMP_MG_DL: i64 = 25;
const JUMP_MG_DL_A_MINUTE: i64 = 5;
/// How long a jump stays worth a remark: it is in the trend for this long.
const JUMP_MATTERS_S: i64 = 20 * MINUTE;
const RECOVERY_S: i64 = 45 * MINUTE;
/// Less than this in a quarter of an hour is a sensor's noise.
const RISE_MG_DL: i32 = 5;
const CLEAR_MG_DL: u16 = 10;
const DEEP_MG_DL: u16 = 8;
/// In a quarter of an hour. A low that is entered this fast may have had no warning, and will soon be deep.
const PLUNGE_MG_DL: i32 = 30;
/// An hour, less a minute for sensors that drift off their grid.
const FROZEN_S: i64 = 59 * MINUTE;
/// For an upload and a poll.
const DELAY_S: i64 = 6 * MINUTE;
const TREND_S: i64 = 15 * MINUTE;
/// In each of the last two quarters of an hour.
const STEADY_FALL_MG_DL: i32 = 15;
const WARM_UP_GAP_S: i64 = 30 * MINUTE;

/// The policy's view of one fresh reading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Signs {
    pub(crate) reading: Reading,
    /// Of a low within 30 minutes, or any score that rises with it.
    pub(super) chance: f32,
    /// Where a steady fall would be in 15 minutes, if that is low. The model alone stays calm at the
    /// first such fall of someone who has had no lows.
    pub(super) steady_heading: Option<i32>,
    pub(crate) is_low: bool,
    /// Since the first of the low readings that lead up to this one.
    pub(super) low_for_s: i64,
    pub(super) is_deep: bool,
    pub(super) is_very_low: bool,
    pub(super) was_very_low: bool,
    /// Far enough over the threshold that the dip may be ending.
    pub(super) is_clear: bool,
    /// Rising, in or soon after a low.
    pub(super) is_recovering: bool,
    /// Back over the threshold for only minutes, where a warning would tell nothing new.
    pub(super) has_just_left_low: bool,
    /// Whether the sensor reads more often than every five minutes.
    pub(super) is_fine: bool,
    pub(super) is_high: bool,
}

impl Signs {
    /// `past` ends with the reading, and `chance_at` takes an index of it.
    pub fn new(past: &[Reading], threshold: u16, chance_at: &dyn Fn(usize) -> Option<f32>) -> Self {
        let own = Self::plain(past, threshold, chance_at);
        if !may_be_wild(past) {
            return own;
        }
        // One wild value must not end an alert, so the reading before it still counts.
        let before = Self::plain(&past[..past.len() - 1], threshold, chance_at);
        Self {
            chance: own.chance.max(before.chance),
            steady_heading: own.steady_heading.or(before.steady_heading),
            is_low: own.is_low || before.is_low,
            low_for_s: own.low_for_s.max(before.low_for_s),
            is_deep: own.is_deep || before.is_deep,
            is_very_low: own.is_very_low || before.is_very_low,
            is_clear: own.is_clear && before.is_clear,
            is_recovering: own.is_recovering && before.is_recovering,
            ..own
        }
    }

    fn plain(past: &[Reading], threshold: u16, chance_at: &dyn Fn(usize) -> Option<f32>) -> Self {
        let last = past[past.len() - 1];
        let change = change_mg_dl(past).unwrap_or(0);
        // Without a forecast, as in a sensor's first hour, a fall must still not look like calm.
        let heading = i32::from(last.mg_dl) + change;
        let heads_under = heading < i32::from(threshold);
        let by_trend = if heads_under { f32::INFINITY } else { f32::NEG_INFINITY };
        let was_low = within(past, RECOVERY_S).iter().any(|reading| reading.mg_dl < threshold);
        let has_turned = within(past, 6 * MINUTE).iter().any(|other| other.mg_dl > last.mg_dl + 2);
        let is_falling = |past| change_mg_dl(past).is_some_and(|it| it <= -STEADY_FALL_MG_DL);
        let earlier = &past[..past.len() - within(past, TREND_S - MINUTE).len()];
        let is_lowest = within(past, 6 * MINUTE).iter().all(|other| other.mg_dl >= last.mg_dl);
        let step_s = past.len().checked_sub(2).map(|before| apart_s(past[before], last));
        // With no reading just before it, nobody knows how long a low has lasted, nor will the next tell soon.
        let is_sparse = step_s.is_none_or(|seconds| seconds > 9 * MINUTE);
        let is_low = last.mg_dl < threshold;
        Self {
            reading: last,
            steady_heading: (heads_under && is_lowest && is_falling(past) && is_falling(earlier))
                .then_some(heading),
            chance: chance_at(past.len() - 1).unwrap_or(by_trend),
            is_low,
            low_for_s: run_s(within(past, HOUR), |mg_dl| mg_dl < threshold),
            is_deep: last.mg_dl + DEEP_MG_DL < threshold
                || is_low && (is_sparse || change <= -PLUNGE_MG_DL),
            is_very_low: last.mg_dl < VERY_LOW,
            was_very_low: run_s(within(past, MAX_STEP_S), |mg_dl| mg_dl < VERY_LOW) > 0,
            is_clear: last.mg_dl >= threshold + CLEAR_MG_DL,
            is_recovering: was_low && change >= RISE_MG_DL && !has_turned,
            has_just_left_low: within(past, TREND_S + MINUTE).iter().any(|it| it.mg_dl < threshold),
            is_fine: step_s.is_some_and(|seconds| seconds < 4 * MINUTE),
            is_high: false,
        }
    }

    /// With a low that is in another of the site's rows than the one shown.
    pub(crate) fn with_other_low(self, mg_dl: u16) -> Self {
        Self {
            reading: Reading { mg_dl: mg_dl.min(self.reading.mg_dl), ..self.reading },
            is_low: true,
            is_deep: true,
            is_very_low: self.is_very_low || mg_dl < VERY_LOW,
            is_clear: false,
            is_recovering: false,
            ..self
        }
    }

    /// A high is over the limit for its time, and not falling.
    pub fn with_high(self, past: &[Reading], limit: Option<HighLimit>) -> Self {
        let is_high = limit.is_some_and(|HighLimit { mg_dl: limit, minutes }| {
            let needed_s = i64::from(minutes) * MINUTE;
            let over_s = run_s(within(past, needed_s + MAX_STEP_S), |mg_dl| mg_dl > limit);
            let is_falling = change_mg_dl(past).is_some_and(|change| change <= -STEADY_FALL_MG_DL);
            self.reading.mg_dl > limit && over_s + MINUTE >= needed_s && !is_falling
        });
        Self { is_high, ..self }
    }

    /// What a person should know of the last reading's signs.
    pub(crate) fn remarks(self, past: &[Reading], warn_at: f32) -> Vec<Remark> {
        let recent = |seconds| {
            let first = past.len() - within(past, seconds).len();
            past[first.saturating_sub(1)..].windows(2)
        };
        let jump = recent(JUMP_MATTERS_S).find(|pair| is_jump(pair[0], pair[1]));
        let gap_s = recent(HOUR).map(|pair| apart_s(pair[0], pair[1])).max();
        let is_held_back = self.is_recovering && !self.is_low && self.chance >= warn_at;
        let remarks = [
            jump.map(|pair| Remark::new(RemarkKind::SuddenJump).at(pair[1].mg_dl)),
            (gap_s.filter(|&seconds| seconds >= WARM_UP_GAP_S))
                .map(|seconds| Remark::new(RemarkKind::AfterGap).lasting(seconds)),
            (self.chance.is_infinite() && !self.is_low)
                .then(|| Remark::new(RemarkKind::NoForecast)),
            (self.steady_heading.is_some() && !self.is_low)
                .then(|| Remark::new(RemarkKind::SteadyFall)),
            is_held_back.then(|| Remark::new(RemarkKind::Recovering)),
        ];
        remarks.into_iter().flatten().collect()
    }
}

/// The change in the 15 minutes up to the last reading, scaled from the reading nearest to then.
pub(crate) fn change_mg_dl(past: &[Reading]) -> Option<i32> {
    let last = *past.last()?;
    let earlier = within(past, MAX_STEP_S).iter().filter(|&&r| apart_s(r, last) >= 4 * MINUTE);
    let &from = earlier.min_by_key(|&&reading| (apart_s(reading, last) - TREND_S).abs())?;
    let change = f64::from(last.mg_dl) - f64::from(from.mg_dl);
    Some((change * TREND_S as f64 / apart_s(from, last) as f64).round() as i32)
}

/// For how long the sensor has given one value and no other, if that is an hour or more. The ends of
/// its range are left out, since it truly stays at those.
pub(crate) fn frozen_s(past: &[Reading]) -> Option<i64> {
    let last =
        past.last().filter(|last| (LOW_MARKER + 2..HIGH_MARKER - 1).contains(&last.mg_dl))?;
    Some(run_s(past, |mg_dl| mg_dl == last.mg_dl)).filter(|&seconds| seconds >= FROZEN_S)
}

/// From the first to the last of the latest unbroken readings of which something holds.
fn run_s(past: &[Reading], holds: impl Fn(u16) -> bool) -> i64 {
    let steps = past.windows(2).rev().map(|pair| (pair, apart_s(pair[0], pair[1])));
    let run = steps.take_while(|(pair, seconds)| {
        holds(pair[1].mg_dl) && holds(pair[0].mg_dl) && *seconds <= MAX_STEP_S
    });
    run.map(|(_, seconds)| seconds).sum()
}

/// How long a silence lasts before it rings. A 15-minute sensor goes stale before each reading.
pub(crate) fn patience_s(past: &[Reading]) -> i64 {
    let steps = past.windows(2).rev().take(3).map(|pair| apart_s(pair[0], pair[1]));
    let usual_s = steps.min().filter(|&seconds| seconds <= MAX_STEP_S).unwrap_or(0);
    STALE_AFTER_S.max(usual_s + DELAY_S)
}

/// The readings of that many seconds up to the last.
pub(crate) fn within(past: &[Reading], seconds: i64) -> &[Reading] {
    let Some(&last) = past.last() else { return past };
    let older = past.iter().rposition(|&reading| apart_s(reading, last) > seconds);
    &past[older.map_or(0, |index| index + 1)..]
}

fn apart_s(earlier: Reading, later: Reading) -> i64 {
    later.time.elapsed_s() - earlier.time.elapsed_s()
}

fn is_jump(earlier: Reading, later: Reading) -> bool {
    let seconds = apart_s(earlier, later);
    let most = JUMP_MG_DL + JUMP_MG_DL_A_MINUTE * seconds / MINUTE;
    seconds <= MAX_STEP_S && i64::from(earlier.mg_dl.abs_diff(later.mg_dl)) > most
}

/// A jump straight back shows that the reading before was the wild one.
fn may_be_wild(past: &[Reading]) -> bool {
    match *past {
        [.., first, second, last] if is_jump(first, second) && !is_jump(first, last) => false,
        [.., before, last] => is_jump(before, last),
        _ => false,
    }
}
