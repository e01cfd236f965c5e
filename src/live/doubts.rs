//! What the rows say that the last reading does not.

use super::arrivals::Misdated;
use super::clock::FUTURE_S;
use super::page::Fields;
use super::rows::Row;
use super::uploads::{Uploads, is_plain};
use crate::Reading;
use crate::alerts::{AlertKind, Remark, RemarkKind};
use crate::forecast::STALE_AFTER_S;
use crate::glucose::VERY_LOW;
use crate::moment::{HOUR, MINUTE};

const UPLOADERS_S: i64 = 20 * MINUTE;
/// Two copies of one sensor's data, minutes apart, differ by less.
const OTHER_SENSOR_MG_DL: u16 = 10;
/// Import passes over an entry that follows a reading more closely: of its own uploader, and of another.
const THINNED_S: [i64; 2] = [4 * MINUTE, 12 * MINUTE];
/// The longest of any sensor, and time for the first upload.
const WARM_UP_S: i64 = 2 * HOUR + STALE_AFTER_S;

#[derive(Default)]
pub(crate) struct Doubts {
    /// Why the last reading cannot stand for the present, however fresh it looks.
    pub distrust: Option<AlertKind>,
    /// A low in an entry that is not the one shown.
    pub other_low: Option<u16>,
    /// Whether an entry that has just come with a wrong date is not low.
    pub is_above_low: bool,
    /// Whether the site has a newer sound entry that the record lacks.
    pub lags: bool,
    /// Whether a sensor change was logged, and its readings have not begun.
    pub is_warming_up: bool,
    pub remarks: Vec<Remark>,
}

impl Uploads {
    pub fn doubts(&self, last: Option<Reading>, threshold: u16, now_s: i64) -> Doubts {
        let last_s = last.map_or(i64::MIN / 2, |reading| reading.time.elapsed_s());
        let shown = last.and_then(|last| self.row_of(last)).map(|row| row.device);
        // Another uploader's trouble costs nothing while the one that is followed is sound.
        let matters = |row: &Row| shown == Some(row.device) || now_s - last_s > STALE_AFTER_S;
        let is_passed_over =
            |row: &Row| row.second() - last_s <= THINNED_S[usize::from(shown != Some(row.device))];
        let mut doubts = Doubts {
            lags: self.trusted_since(last_s).rev().any(|row| is_plain(row) && !is_passed_over(row)),
            is_warming_up: self.treatments.since(now_s - WARM_UP_S).iter().any(|row| {
                (last_s - UPLOADERS_S..=now_s + FUTURE_S).contains(&row.second())
                    && Fields::of(row).is_sensor_change()
            }),
            ..Doubts::default()
        };
        self.compare_uploaders(&mut doubts, last, threshold, now_s);
        let mut recent = self.entries.since(now_s - UPLOADERS_S).iter();
        let in_mmol = recent.clone().rfind(|row| self.is_in_mmol(row) && row.second() > last_s);
        let misdated = self.arrivals.misdated.as_ref().filter(|it| match it.ahead_s() {
            0.. => {
                shown == Some(it.row.device)
                    || matters(&it.row) && it.arrived_s >= last_s - UPLOADERS_S
            }
            _ => now_s - last_s > STALE_AFTER_S && now_s - it.arrived_s <= UPLOADERS_S,
        });
        if let Some(row) = in_mmol {
            doubts.distrust = matters(row).then_some(AlertKind::WrongUnit);
            doubts.remarks.insert(0, Remark::new(RemarkKind::ValuesInMmol));
        } else if let Some(misdated) = misdated {
            let fresh = last.filter(|_| now_s - last_s <= STALE_AFTER_S).map(|last| last.mg_dl);
            doubts.take_wrong_clock(misdated, fresh, threshold, now_s);
        } else if let Some(row) = recent.rfind(|row| self.arrivals.is_early(row)) {
            let remark = Remark::new(RemarkKind::FutureReading);
            let remark = remark.lasting((row.second() - now_s).max(FUTURE_S));
            doubts.remarks.push(remark.at(row.mg_dl().unwrap_or_default()));
        }
        doubts
    }

    fn compare_uploaders(&self, doubts: &mut Doubts, last: Option<Reading>, low: u16, now_s: i64) {
        let last_s = last.map_or(i64::MIN / 2, |reading| reading.time.elapsed_s());
        let mut latest: Vec<&Row> = Vec::new();
        for row in self.trusted_since(now_s - UPLOADERS_S).rev() {
            if latest.iter().all(|known| known.device != row.device) {
                latest.push(row);
            }
        }
        let is_hidden = |&mg_dl: &u16| {
            let limit = if mg_dl < VERY_LOW { VERY_LOW } else { low };
            let least_shown = limit.max(mg_dl + OTHER_SENSOR_MG_DL);
            mg_dl < low && last.is_some_and(|shown| shown.mg_dl >= least_shown)
        };
        let beside_last = latest.iter().copied().filter(|row| row.second() > last_s - 5 * MINUTE);
        let others = beside_last.chain(self.trusted_since(last_s.max(now_s - UPLOADERS_S)));
        let values = others.filter(|row| is_plain(row)).filter_map(Row::mg_dl);
        doubts.other_low = values.filter(is_hidden).min();
        let is_unusable = latest.first().is_some_and(|row| row.second() > last_s + THINNED_S[0]);
        let remarks = [
            doubts.other_low.map(|mg_dl| Remark::new(RemarkKind::OtherUploaderLow).at(mg_dl)),
            (latest.len() > 1).then(|| Remark::new(RemarkKind::TwoUploaders)),
            is_unusable.then(|| Remark::new(RemarkKind::UnusableRow)),
        ];
        doubts.remarks.extend(remarks.into_iter().flatten());
    }
}

impl Doubts {
    /// The entry's date is unknown, but it has just come, so a low in it is one now. So may be the
    /// `fresh` reading, which could be a sound uploader's.
    fn take_wrong_clock(
        &mut self,
        misdated: &Misdated,
        fresh: Option<u16>,
        threshold: u16,
        now_s: i64,
    ) {
        let (row, ahead_s) = (&misdated.row, misdated.ahead_s());
        let is_new = now_s - misdated.arrived_s <= STALE_AFTER_S;
        self.distrust = Some(AlertKind::WrongClock);
        let own = row.mg_dl().filter(|_| is_new && is_plain(row));
        let fresh = fresh.filter(|&mg_dl| mg_dl < threshold);
        self.remarks.extend(fresh.map(|mg_dl| Remark::new(RemarkKind::OtherUploaderLow).at(mg_dl)));
        let values = [own, fresh, self.other_low].into_iter().flatten();
        self.other_low = values.min().filter(|&mg_dl| mg_dl < threshold);
        self.is_above_low = own.is_some() && self.other_low.is_none();
        let kind = if ahead_s > 0 { RemarkKind::FutureReading } else { RemarkKind::UploaderBehind };
        let remark = Remark::new(kind).lasting(ahead_s.abs());
        self.remarks.insert(0, remark.at(row.mg_dl().unwrap_or_default()));
    }
}
