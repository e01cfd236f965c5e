//! This device's clock beside the site's.

use crate::alerts::{Remark, RemarkKind};
use crate::moment::MINUTE;

/// Clocks that differ by less are as good as equal.
const TOLERANCE_S: i64 = 2 * MINUTE;
/// A reading dated further ahead than this has a wrong date.
pub(super) const FUTURE_S: i64 = 5 * MINUTE;

#[derive(Default)]
pub(super) struct Clock {
    /// How far the site's clock is ahead of the device's.
    skew_s: i64,
    follows_site: bool,
    is_undecided: bool,
    last_device_s: Option<i64>,
    /// How far the device's clock has been set back since the site last told the time.
    set_back_s: i64,
}

impl Clock {
    /// Tells whether the device's clock has been set back. Time then runs on from where it was, or
    /// the last reading would stay fresh for hours.
    pub fn notice(&mut self, device_s: i64) -> bool {
        let back_s = self.last_device_s.replace(device_s).map_or(0, |last_s| last_s - device_s);
        self.set_back_s += if back_s > TOLERANCE_S { back_s } else { 0 };
        back_s > TOLERANCE_S
    }

    pub fn compare(&mut self, site_s: i64, device_s: i64) {
        let skew_s = Some(site_s - device_s).filter(|skew| skew.abs() > TOLERANCE_S).unwrap_or(0);
        self.set_back_s = 0;
        if (skew_s - self.skew_s).abs() > TOLERANCE_S {
            (self.skew_s, self.follows_site, self.is_undecided) = (skew_s, skew_s > 0, true);
        }
    }

    /// A new reading dated by the clock as it was set shows that the setting was right. A site that
    /// tells no time has no other way to say so.
    pub fn take_new_reading(&mut self, reading_s: i64, device_s: i64) {
        if (self.now_s(device_s) - self.set_back_s - reading_s).abs() <= FUTURE_S {
            self.set_back_s = 0;
        }
    }

    /// Settles which clock is believed, and tells whether that changed. The later clock errs towards an
    /// alert, so an earlier site is believed only while the newest reading agrees with it.
    pub fn settle(&mut self, newest_s: i64, device_s: i64) -> bool {
        let followed_site = self.follows_site;
        let agrees = self.skew_s > 0 || newest_s <= device_s + self.skew_s + FUTURE_S;
        self.follows_site = agrees && (followed_site || self.is_undecided);
        std::mem::take(&mut self.is_undecided) || self.follows_site != followed_site
    }

    pub fn now_s(&self, device_s: i64) -> i64 {
        device_s + self.set_back_s + if self.follows_site { self.skew_s } else { 0 }
    }

    /// By the earlier clock, so that a request misses nothing whichever is right.
    pub fn earliest_s(&self, device_s: i64) -> i64 {
        device_s + if self.follows_site || self.is_undecided { self.skew_s.min(0) } else { 0 }
    }

    pub fn remark(&self) -> Option<Remark> {
        let ahead_s = self.skew_s + self.set_back_s;
        let kind = if ahead_s > 0 { RemarkKind::ClockBehind } else { RemarkKind::ClockAhead };
        (ahead_s.abs() > TOLERANCE_S).then(|| Remark::new(kind).lasting(ahead_s.abs()))
    }
}
