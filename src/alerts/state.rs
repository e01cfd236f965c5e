use serde::{Deserialize, Serialize};

/// How things stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum AlertState {
    /// The readings are fresh, and there is nothing to warn of.
    Quiet,
    /// A low is likely within half an hour.
    Warning,
    /// The last reading is under the threshold.
    Low,
    /// The site answers, but has had no reading for 15 minutes, or none that can be believed.
    Stale,
    /// The site did not answer, or not with readings.
    Unreachable,
    /// Glucose has stayed over the limit for highs. Only those who set one meet this state.
    High,
}
