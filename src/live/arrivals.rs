//! When entries reach the site, beside the dates that they carry. It shows an uploader's wrong clock,
//! which no single row can.

use std::collections::BTreeSet;

use super::clock::FUTURE_S;
use super::rows::{Row, Rows};
use crate::moment::{DAY, MINUTE};
use crate::record::MAX_STEP_S;

/// A phone that was out of reach sends many rows at once. One or two so late have a wrong date.
const BEHIND_S: i64 = 30 * MINUTE;
const ONE_UPLOAD_S: i64 = 6 * MINUTE;

/// The newest entry of an uploader whose clock seems wrong.
#[derive(Clone)]
pub(super) struct Misdated {
    pub row: Row,
    pub arrived_s: i64,
}

impl Misdated {
    /// Negative where the uploader's clock is behind.
    pub fn ahead_s(&self) -> i64 {
        self.row.second() - self.arrived_s
    }
}

#[derive(Default)]
pub(super) struct Arrivals {
    /// Entries first seen ahead of their time. When that comes they would pass for fresh.
    early_ms: BTreeSet<i64>,
    /// Until that uploader sends an entry on time.
    pub misdated: Option<Misdated>,
}

impl Arrivals {
    pub fn is_early(&self, row: &Row) -> bool {
        self.early_ms.contains(&row.ms)
    }

    /// Marks the entries from the future, and tells whether any is newly so. One that was there from
    /// the start may be a stray, but a series of them is an uploader's clock.
    pub fn mark_early(&mut self, entries: &Rows, now_s: i64) -> bool {
        let (known, ahead) = (self.early_ms.len(), entries.since(now_s + FUTURE_S + 1));
        self.early_ms.extend(ahead.iter().map(|row| row.ms));
        let is_news = self.early_ms.len() > known;
        let follows = |row: &&Row| {
            let near = entries.since(row.second() - MAX_STEP_S).iter();
            near.take_while(|it| it.ms < row.ms).any(|it| it.device == row.device)
        };
        let mut within_reach = ahead.iter().filter(|row| row.second() < now_s + 2 * DAY);
        if let Some(row) = within_reach.rfind(follows).filter(|_| is_news) {
            self.misdated = Some(Misdated { row: row.clone(), arrived_s: now_s });
        }
        is_news
    }

    /// Takes the entries that are new since the poll before, oldest first.
    pub fn take(&mut self, added: &[Row], now_s: i64) {
        let Some((first, last)) = added.first().zip(added.last()) else { return };
        let is_on_time = |row: &&Row| (-BEHIND_S..=FUTURE_S).contains(&(row.second() - now_s));
        for row in added.iter().filter(is_on_time) {
            // It may have taken the place of one that came early.
            self.early_ms.remove(&row.ms);
            self.misdated.take_if(|known| known.row.device == row.device);
        }
        let is_lone = last.second() - first.second() <= ONE_UPLOAD_S;
        if last.second() > now_s + FUTURE_S || is_lone && last.second() < now_s - BEHIND_S {
            self.misdated = Some(Misdated { row: last.clone(), arrived_s: now_s });
        }
    }

    /// The date of the entry that came ahead of its time, and when it came.
    pub fn ahead_s(&self) -> Option<(i64, i64)> {
        self.misdated
            .as_ref()
            .filter(|it| it.ahead_s() > 0)
            .map(|it| (it.row.second(), it.arrived_s))
    }

    /// Takes what an earlier run knew, unless a later entry has come since.
    pub fn recall(&mut self, entries: &Rows, (dated_s, arrived_s): (i64, i64)) {
        let row = entries.all().last().filter(|row| row.second() == dated_s).cloned();
        self.misdated = row.map(|row| Misdated { row, arrived_s }).or(self.misdated.take());
    }

    /// For when it was the device's clock that was wrong. Gives the second of the first entry freed.
    pub fn trust_all_dates(&mut self) -> Option<i64> {
        std::mem::take(self).early_ms.first().map(|ms| ms.div_euclid(1000))
    }

    pub fn forget_before(&mut self, second: i64) {
        self.early_ms = self.early_ms.split_off(&(second * 1000));
    }
}
