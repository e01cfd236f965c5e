use serde::Deserialize;

use crate::catalogue::Message;
use crate::{Error, ErrorKind, Result};

/// How much is fetched, and how often.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct FeedOptions {
    /// Days of history to fetch and hold. The default of 30 is all that a forecast looks at.
    pub days: u32,
    /// Seconds between polls: 1 to 300.
    pub every_s: u32,
    /// The wait doubles after each failure, up to this. A site's `Retry-After` can exceed it.
    pub longest_wait_s: u32,
}

impl FeedOptions {
    /// Five years.
    pub const MOST_DAYS: u32 = 1830;

    pub(super) fn check(self) -> Result<()> {
        let message = if !(1..=Self::MOST_DAYS).contains(&self.days) {
            Message::new("live-days-out-of-range").with("most", Self::MOST_DAYS)
        } else if !(1..=300).contains(&self.every_s) {
            Message::new("live-poll-out-of-range")
        } else {
            return Ok(());
        };
        Err(Error::of(ErrorKind::InvalidSetting, message))
    }
}

impl Default for FeedOptions {
    fn default() -> Self {
        Self { days: 30, every_s: 60, longest_wait_s: 300 }
    }
}
