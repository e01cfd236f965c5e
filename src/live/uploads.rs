//! All that has been fetched, and what is odd about it.

use std::collections::BTreeSet;
use std::io::Cursor;

use super::clock::FUTURE_S;
use super::rows::{Row, Rows, as_file};
use crate::alerts::{Remark, RemarkKind};
use crate::glucose::{LOW_MARKER, VERY_LOW};
use crate::import::Importer;
use crate::moment::MINUTE;
use crate::{ErrorKind, Reading, Result};

const UPLOADERS_S: i64 = 20 * MINUTE;
/// Two copies of one sensor's data, minutes apart, differ by less.
const OTHER_SENSOR_MG_DL: u16 = 10;

#[derive(Default)]
pub(super) struct Uploads {
    pub entries: Rows,
    pub treatments: Rows,
    pub profile: Option<Vec<u8>>,
    /// Entries first seen ahead of their time. When that comes they would pass for fresh.
    misdated_ms: BTreeSet<i64>,
    /// The second from which the rows differ from those last imported.
    pub changed_s: Option<i64>,
}

impl Uploads {
    pub fn note_change(&mut self, second: Option<i64>) {
        self.changed_s = self.changed_s.into_iter().chain(second).min();
    }

    /// Tells whether any entry is newly seen to be from the future.
    pub fn mark_misdated(&mut self, now_s: i64) -> bool {
        let known = self.misdated_ms.len();
        self.misdated_ms.extend(self.entries.since(now_s + FUTURE_S + 1).iter().map(|row| row.ms));
        let is_news = self.misdated_ms.len() > known;
        self.note_change(is_news.then_some(now_s));
        is_news
    }

    /// For when it was the device's clock that was wrong.
    pub fn trust_all_dates(&mut self) {
        let first_s = std::mem::take(&mut self.misdated_ms).first().map(|ms| ms / 1000);
        self.note_change(first_s);
    }

    pub fn forget_before(&mut self, second: i64) {
        self.entries.forget_before(second);
        self.treatments.forget_before(second);
        self.misdated_ms = self.misdated_ms.split_off(&(second * 1000));
    }

    fn trusted_since(&self, second: i64) -> impl DoubleEndedIterator<Item = &Row> {
        self.entries.since(second).iter().filter(|row| !self.misdated_ms.contains(&row.ms))
    }

    /// Hands the rows from `since_s` on to an importer, and tells whether there were any entries.
    pub fn add_to(&self, importer: &mut Importer, name: &str, since_s: i64) -> Result<bool> {
        let entries = as_file(self.trusted_since(since_s));
        if let Some(entries) = &entries {
            match importer.add(&format!("{name} (entries)"), Cursor::new(entries)) {
                Err(error) if error.kind() != ErrorKind::NoReadings => return Err(error),
                _ => {}
            }
        }
        // Readings must arrive whatever is wrong with these; a failed `add` changes nothing.
        if let Some(treatments) = as_file(self.treatments.since(since_s).iter()) {
            let _ = importer.add(&format!("{name} (treatments)"), Cursor::new(treatments));
        }
        if let Some(profile) = &self.profile {
            let _ = importer.add(&format!("{name} (profile)"), Cursor::new(profile));
        }
        Ok(entries.is_some())
    }

    pub fn future_remark(&self, now_s: i64) -> Option<Remark> {
        let is_misdated = |row: &&Row| self.misdated_ms.contains(&row.ms);
        let row = self.entries.since(now_s - UPLOADERS_S).iter().rfind(is_misdated)?;
        let remark = Remark::new(RemarkKind::FutureReading);
        let ahead_s = (row.second() - now_s).max(FUTURE_S);
        Some(remark.lasting(ahead_s).at(row.fields().mg_dl().unwrap_or_default()))
    }

    /// What the rows round the last reading say that it does not.
    pub fn remarks(&self, last: Option<Reading>, threshold: u16, now_s: i64) -> Vec<Remark> {
        let last_s = last.map_or(i64::MIN / 2, |reading| reading.time.elapsed_s());
        let mut latest: Vec<(serde_json::Value, i64, Option<u16>)> = Vec::new();
        for row in self.trusted_since(now_s - UPLOADERS_S).rev() {
            let fields = row.fields();
            if latest.iter().all(|(device, ..)| *device != fields.device) {
                latest.push((fields.device.clone(), row.second(), fields.mg_dl()));
            }
        }
        let is_other_low = |&mg_dl: &u16| {
            let limit = if mg_dl < VERY_LOW { VERY_LOW } else { threshold };
            let is_hidden = |shown: Reading| shown.mg_dl >= limit.max(mg_dl + OTHER_SENSOR_MG_DL);
            (LOW_MARKER..threshold).contains(&mg_dl) && last.is_some_and(is_hidden)
        };
        let beside_last = latest.iter().filter(|(_, second, _)| *second > last_s - 5 * MINUTE);
        let other_low = beside_last.filter_map(|(.., mg_dl)| *mg_dl).filter(is_other_low).min();
        let is_unusable =
            latest.first().is_some_and(|(_, second, _)| *second > last_s + 4 * MINUTE);
        let remarks = [
            other_low.map(|mg_dl| Remark::new(RemarkKind::OtherUploaderLow).at(mg_dl)),
            (latest.len() > 1).then(|| Remark::new(RemarkKind::TwoUploaders)),
            is_unusable.then(|| Remark::new(RemarkKind::UnusableRow)),
        ];
        remarks.into_iter().flatten().collect()
    }
}
