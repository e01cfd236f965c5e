//! Everything found in one file, within the limits.

use crate::Result;
use crate::import::errors::{self, Limit};
use crate::import::limits;
use crate::import::remarks::Tally;
use crate::import::sheets::Sheet;

pub struct Contents {
    pub sheets: Vec<Sheet>,
    pub passed_over: Tally,
    /// In `sheets` and in the files added earlier.
    entries: usize,
}

impl Contents {
    pub fn after(entries: usize) -> Self {
        Self { sheets: Vec::new(), passed_over: Tally::default(), entries }
    }

    /// Fails once the sheet being filled takes the import past the limit.
    pub fn check_room(&self, sheet: &Sheet) -> Result<()> {
        if self.entries + sheet.len() > limits::ENTRIES {
            return Err(errors::too_large(Limit::Entries));
        }
        Ok(())
    }

    pub fn keep(&mut self, sheet: Sheet) -> Result<()> {
        if self.sheets.len() >= limits::PARTS {
            return Err(errors::too_large(Limit::Parts));
        }
        self.entries += sheet.len();
        self.sheets.push(sheet);
        Ok(())
    }
}
