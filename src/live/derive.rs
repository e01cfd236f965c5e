//! The record, made from the rows alone. A record never goes through import again, where it could
//! lose its instants.

use super::rows::Row;
use super::uploads::{Uploads, is_plain};
use crate::glucose::{LOW_MARKER, Unit};
use crate::import::{ImportOptions, Imported, Importer};
use crate::moment::MINUTE;
use crate::record::MAX_STEP_S;
use crate::{ErrorKind, Reading, Record, Result};

/// What xDrip+ writes both under its sensor's range and for a failed sensor.
const FLOOR_MG_DL: u16 = 38;
/// From this or less, a fast but true fall reaches the floor.
const NEAR_FLOOR_MG_DL: u16 = 83;

#[derive(Default)]
pub(crate) struct Derived {
    pub record: Record,
    /// The one that the site's profile names.
    pub unit: Option<Unit>,
    pub lacks_treatments: bool,
}

impl Uploads {
    /// From the rows at or after `since_s`.
    pub fn derive(&self, since_s: i64, options: &ImportOptions) -> Result<Derived> {
        let in_one_zone = || {
            let mut options = options.clone();
            options.time_zone = options.time_zone.or(options.fallback_time_zone.clone());
            options
        };
        let mut derived = (self.import(since_s, options.clone(), true))
            .or_else(|_| self.import(since_s, in_one_zone(), true))
            .or_else(|_| self.import(since_s, in_one_zone(), false))?;
        let mut readings = derived.record.readings().to_vec();
        readings.retain(|reading| self.row_of(*reading).is_some());
        let offset_s = readings.last().map_or(0, |last| last.time.offset_s());
        for row in self.floor_run() {
            let time = crate::Moment::new(row.second(), offset_s);
            let is_next = |last: &Reading| row.second() - last.time.elapsed_s() >= MINUTE - 5;
            if row.second() >= since_s && readings.last().is_none_or(is_next) {
                readings.push(Reading { time, mg_dl: LOW_MARKER });
            }
        }
        let (meals, doses) = (derived.record.meals().to_vec(), derived.record.doses().to_vec());
        derived.record = Record::new(readings, meals, doses);
        Ok(derived)
    }

    /// The entry that a reading came from.
    pub fn row_of(&self, reading: Reading) -> Option<&Row> {
        let second = reading.time.elapsed_s();
        // Import may round the milliseconds.
        self.trusted_since(second - 1).next().filter(|row| row.second() <= second)
    }

    fn import(&self, since_s: i64, options: ImportOptions, is_whole: bool) -> Result<Derived> {
        let mut importer = Importer::new(options);
        self.add_entries(&mut importer, "", since_s)?;
        let lacks_treatments = !(is_whole && self.add_the_rest(&mut importer, "", since_s));
        match importer.finish() {
            Ok(Imported { record, unit, .. }) => {
                let unit = Some(unit).filter(|&unit| unit != Unit::default());
                Ok(Derived { record, unit, lacks_treatments })
            }
            Err(error) if error.kind() == ErrorKind::NoReadings => Ok(Derived::default()),
            Err(error) => Err(error),
        }
    }

    /// The newest entries, if they stand at the floor and a fall led there. In a file, import waits to
    /// see how such a run ends. An alarm cannot, and takes it for a low.
    fn floor_run(&self) -> Vec<&Row> {
        let mut run: Vec<&Row> = Vec::new();
        let newest = self.trusted_since(i64::MIN).next_back().map(|row| row.device);
        for row in self.trusted_since(i64::MIN).rev().filter(|row| Some(row.device) == newest) {
            let is_near = run.last().is_none_or(|next| next.second() - row.second() <= MAX_STEP_S);
            if is_near && row.mg_dl() == Some(FLOOR_MG_DL) {
                run.push(row);
                continue;
            }
            let is_fall = is_plain(row) && row.mg_dl() <= Some(NEAR_FLOOR_MG_DL)
                || row.mg_dl().is_some_and(|mg_dl| (20..FLOOR_MG_DL).contains(&mg_dl));
            run.reverse();
            return if is_near && is_fall { run } else { Vec::new() };
        }
        Vec::new()
    }
}
