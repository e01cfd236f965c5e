use serde::Serialize;

/// Which way glucose is moving, at the limits of sensors' own arrows: 1 and 2 mg/dL a minute.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Trend {
    /// By 30 mg/dL or more in 15 minutes.
    FallingFast,
    /// By 15 or more.
    Falling,
    /// Less than that either way.
    Level,
    /// By 15 or more.
    Rising,
    /// By 30 or more.
    RisingFast,
}

impl Trend {
    pub(crate) fn of_change(mg_dl_in_15_minutes: i32) -> Self {
        match mg_dl_in_15_minutes {
            ..=-30 => Self::FallingFast,
            -29..=-15 => Self::Falling,
            -14..=14 => Self::Level,
            15..=29 => Self::Rising,
            30.. => Self::RisingFast,
        }
    }

    /// One character.
    pub fn arrow(self) -> &'static str {
        ["↓", "↘", "→", "↗", "↑"][self as usize]
    }
}
