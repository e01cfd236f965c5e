//! One file of samples as a run uses it.

use std::ops::Range;

use crate::cache::RowFile;
use crate::cohort::Part;

use super::sample::{NOISY, VARIED};
use super::tally::Tally;

/// A person's samples of one kind. Noisy copies have no file of their own: the noise is added as
/// their originals are read.
#[derive(Clone)]
pub struct Sheet {
    pub person: usize,
    /// As [`Sample::copy`](super::Sample::copy) gives it.
    pub copy: u8,
    pub file: RowFile,
    /// Of the whole file.
    pub tally: Tally,
    pub places: Places,
}

/// The part of each row.
#[derive(Clone)]
pub enum Places {
    All(Part),
    /// `None` leaves a row out.
    Each(Vec<Option<Part>>),
}

impl Sheet {
    pub fn is_varied(&self) -> bool {
        self.copy & VARIED != 0
    }

    pub fn is_noisy(&self) -> bool {
        self.copy & NOISY != 0
    }

    pub fn part_of(&self, row: usize) -> Option<Part> {
        match &self.places {
            Places::All(part) => Some(*part),
            Places::Each(parts) => parts[row],
        }
    }

    pub fn count(&self, part: Part) -> usize {
        match &self.places {
            Places::All(own) => usize::from(*own == part) * self.file.rows,
            Places::Each(parts) => parts.iter().filter(|&&own| own == Some(part)).count(),
        }
    }

    /// Whether any row of those blocks is in the part.
    pub fn holds(&self, mut blocks: Range<usize>, part: Part) -> bool {
        match &self.places {
            Places::All(own) => *own == part,
            Places::Each(parts) => {
                blocks.any(|block| self.file.rows_in(block).any(|row| parts[row] == Some(part)))
            }
        }
    }

    pub fn noisy_copy(&self) -> Self {
        Self { copy: self.copy | NOISY, ..self.clone() }
    }

    pub fn for_training_alone(mut self) -> Option<Self> {
        if let Places::Each(parts) = &mut self.places {
            parts.iter_mut().for_each(|part| *part = part.filter(|&part| part == Part::Train));
        }
        (self.count(Part::Train) > 0).then_some(self)
    }
}
