use std::path::PathBuf;
use std::sync::Arc;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::rules::require;
use crate::cohort::{Cohort, Entry, Layout};
use crate::tables::{Data, Table};

/// How samples are divided into training, validation and test.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Protocol {
    #[default]
    People,
    /// Each person's record in order, with a gap of window plus horizon between the parts.
    Time,
    /// Overlapping windows land in different parts, which leaks. For comparing with papers only.
    Shuffled,
}

/// Copies of each training record, as if of another person or another sensor. Each copy draws its
/// own amounts, up to these.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Variation {
    /// They share the record's moments between them, so the samples double however many there are.
    pub copies: usize,
    /// Distances from the threshold grow or shrink by this share, on a log scale.
    pub stretch: f32,
    pub shift_mg_dl: f32,
    /// The standard deviation of normal noise in each reading.
    pub noise_mg_dl: f32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct DataSettings {
    /// A folder of people, or a long table.
    pub folder: PathBuf,
    /// A long table that takes the folder's place.
    #[serde(skip)]
    pub in_memory: Option<Arc<Table>>,
    // Written only where it is set, as `vary` is.
    #[serde(skip_serializing_if = "Layout::is_default")]
    pub layout: Layout,
    /// A CSV of `person,part`, and perhaps of files relative to `folder`.
    pub split: Option<PathBuf>,
    pub people: Vec<String>,
    pub protocol: Protocol,
    /// Of training, validation and test, where no split file assigns people.
    pub shares: [f64; 3],
    /// How far the window rolls between samples.
    pub every_minutes: u32,
    /// Drops samples of each person's commoner label until the two are even, in every part.
    pub balance: bool,
    /// Adds a copy of each training window with normal noise of this percentage of each value.
    pub noise_percent: f32,
    /// Makes those copies of all windows and only then shuffles, which leaks more still.
    pub noise_before_split: bool,
    // Written only where it is set, so that the runs of earlier studies keep their digests.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vary: Option<Variation>,
}

impl Default for DataSettings {
    fn default() -> Self {
        Self {
            folder: PathBuf::new(),
            in_memory: None,
            layout: Layout::default(),
            split: None,
            people: Vec::new(),
            protocol: Protocol::People,
            shares: [0.75, 0.15, 0.10],
            every_minutes: 60,
            balance: false,
            noise_percent: 0.0,
            noise_before_split: false,
            vary: None,
        }
    }
}

impl DataSettings {
    pub(super) fn validate(&self) -> Result<()> {
        let shares_add_up = (self.shares.iter().sum::<f64>() - 1.0).abs() < 1e-6;
        let is_sound = |vary: Variation| {
            (1..=64).contains(&vary.copies)
                && (0.0..=1.0).contains(&vary.stretch)
                && [vary.shift_mg_dl, vary.noise_mg_dl].iter().all(|own| (0.0..=50.0).contains(own))
        };
        require(
            "data",
            &[
                (
                    shares_add_up
                        && self.shares[0] > 0.0
                        && self.shares.iter().all(|&share| share >= 0.0),
                    "shares must add up to 1, with some for training",
                ),
                (
                    self.vary.is_none_or(is_sound),
                    "vary needs 1 to 64 copies, a stretch of 0 to 1, and a shift and noise of 0 to 50",
                ),
                ((1..=10_080).contains(&self.every_minutes), "every_minutes must be 1 to 10080"),
                ((0.0..=100.0).contains(&self.noise_percent), "noise_percent must be 0 to 100"),
                (
                    !self.noise_before_split || self.protocol == Protocol::Shuffled,
                    "noise_before_split leaks, so it needs protocol = \"shuffled\"",
                ),
            ],
        )
    }

    pub fn cohort(&self) -> Cohort {
        let data = self.in_memory.clone().map_or_else(|| self.folder.clone().into(), Data::Memory);
        Cohort { data, split: self.split.clone(), layout: self.layout.clone() }
    }

    pub fn entries(&self) -> Result<Vec<Entry>> {
        self.cohort().people(&self.people)
    }
}
