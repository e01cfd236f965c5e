use serde::{Deserialize, Serialize};

use crate::catalogue::Message;
use crate::{Error, ErrorKind};

/// The task whose chance raises a warning.
pub(crate) const WARNING_TASK: &str = "low_30min";
/// The chance at which each level warns, by day and from 00:00 to 06:00.
const CHANCES: [(f32, f32); 5] = [(0.5, 0.6), (0.4, 0.45), (0.28, 0.35), (0.2, 0.25), (0.1, 0.1)];

/// How readily a warning is given: 1 (the fewest alerts) to 5 (the most lows warned of).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(type = "number"))]
#[serde(try_from = "u8")]
pub struct Sensitivity(u8);

impl Sensitivity {
    /// Every level, from the least sensitive.
    pub fn all() -> impl Iterator<Item = Self> {
        (1..=CHANCES.len() as u8).map(Self)
    }

    /// From 1 to 5.
    pub fn level(self) -> u8 {
        self.0
    }

    /// The least chance of a low within 30 minutes that raises a warning.
    pub fn chance(self) -> f32 {
        CHANCES[usize::from(self.0) - 1].0
    }

    /// The least at which that warning sounds between 00:00 and 06:00.
    pub fn night_chance(self) -> f32 {
        CHANCES[usize::from(self.0) - 1].1
    }
}

impl Default for Sensitivity {
    fn default() -> Self {
        Self(3)
    }
}

impl TryFrom<u8> for Sensitivity {
    type Error = Error;

    fn try_from(level: u8) -> Result<Self, Error> {
        let refusal = || Error::of(ErrorKind::InvalidSetting, Message::new("alerts-no-such-level"));
        Self::all().find(|known| known.0 == level).ok_or_else(refusal)
    }
}
