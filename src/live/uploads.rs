//! All that has been fetched.

use std::io::Cursor;

use super::arrivals::Arrivals;
use super::rows::{Row, Rows, as_file};
use crate::glucose::LOW_MARKER;
use crate::import::Importer;
use crate::moment::HOUR;
use crate::record::MAX_STEP_S;
use crate::{ErrorKind, Result};

/// No sensor shows more mmol/L than this, or fewer than the least, in hundredths.
const MOST_MMOL: u32 = 3500;
const LEAST_MMOL: u32 = 200;
/// A reading over this does not lead to one under 35 mg/dL in one step.
const FAR_ABOVE_MG_DL: u16 = 100;

#[derive(Default)]
pub(super) struct Uploads {
    pub entries: Rows,
    pub treatments: Rows,
    pub profile: Option<Vec<u8>>,
    pub arrivals: Arrivals,
    /// The uploader whose latest values seem to be mmol/L, and the first of them.
    pub in_mmol: Option<(u64, i64)>,
    /// The second from which the rows differ from those last imported.
    pub changed_s: Option<i64>,
}

impl Uploads {
    pub fn note_change(&mut self, second: Option<i64>) {
        self.changed_s = self.changed_s.into_iter().chain(second).min();
    }

    pub fn forget_before(&mut self, second: i64) {
        self.entries.forget_before(second);
        self.treatments.forget_before(second);
        self.arrivals.forget_before(second);
    }

    pub fn is_in_mmol(&self, row: &Row) -> bool {
        self.in_mmol.is_some_and(|(device, ms)| row.device == device && row.ms >= ms)
            && is_small(row)
    }

    /// Looks whether the newest entries are mmol/L: small values that no fall leads to, which have
    /// decimals or are all that the uploader has sent for hours. A true low is led to.
    pub fn settle_unit(&mut self) {
        let on_time = || self.entries.all().iter().rev().filter(|row| !self.arrivals.is_early(row));
        let Some(newest) = on_time().next().filter(|row| is_small(row)) else { return };
        let own = || on_time().filter(|row| row.device == newest.device);
        let run = own().take_while(|row| !is_plain(row)).filter(|row| is_small(row));
        let Some(first) = run.clone().last() else { return };
        let before = own().find(|row| is_plain(row));
        let is_led_to = before.is_some_and(|before| {
            first.second() - before.second() <= MAX_STEP_S && before.mg_dl() < Some(FAR_ABOVE_MG_DL)
        });
        let has_decimals = run.clone().any(|row| row.hundredths.is_some_and(|it| it % 100 != 0));
        let is_all = before.is_none() && newest.second() - first.second() >= HOUR;
        let found = (!is_led_to && (has_decimals || is_all)).then_some((newest.device, first.ms));
        let known = std::mem::replace(&mut self.in_mmol, found);
        if known != found {
            self.note_change(known.into_iter().chain(found).map(|(_, ms)| ms / 1000).min());
        }
    }

    /// The entries whose dates and unit are believed.
    pub fn trusted_since(&self, second: i64) -> impl DoubleEndedIterator<Item = &Row> + Clone {
        let is_trusted = |row: &&Row| !self.arrivals.is_early(row) && !self.is_in_mmol(row);
        self.entries.since(second).iter().filter(is_trusted)
    }

    /// Hands the entries from `since_s` on to an importer, and tells whether there were any.
    pub fn add_entries(&self, importer: &mut Importer, name: &str, since_s: i64) -> Result<bool> {
        let Some(entries) = as_file(self.trusted_since(since_s)) else { return Ok(false) };
        match importer.add(&format!("{name} (entries)"), entries) {
            Err(error) if error.kind() != ErrorKind::NoReadings => Err(error),
            _ => Ok(true),
        }
    }

    /// Tells whether they could be read. Readings must arrive whatever is wrong with these, and a
    /// failed `add` changes nothing.
    pub fn add_the_rest(&self, importer: &mut Importer, name: &str, since_s: i64) -> bool {
        let treatments = as_file(self.treatments.since(since_s).iter())
            .map(|file| importer.add(&format!("{name} (treatments)"), file));
        if let Some(profile) = &self.profile {
            // Without one, the zone is the next best known.
            let _ = importer.add(&format!("{name} (profile)"), Cursor::new(profile));
        }
        !treatments.is_some_and(|it| it.is_err_and(|error| error.kind() != ErrorKind::NoReadings))
    }
}

fn is_small(row: &Row) -> bool {
    row.hundredths.is_some_and(|value| (LEAST_MMOL..=MOST_MMOL).contains(&value))
}

/// A value that is a reading whoever sent it and whatever stands beside it.
pub(super) fn is_plain(row: &Row) -> bool {
    row.mg_dl().is_some_and(|mg_dl| (LOW_MARKER..=600).contains(&mg_dl))
}
