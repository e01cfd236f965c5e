//! The kinds of alert, and how each behaves. A new kind is a row here, a case in `policy.rs`, and its
//! words in `locales/`.

use serde::{Deserialize, Serialize};

use super::state::AlertState;

/// What an alert is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum AlertKind {
    /// A low is likely.
    Warning,
    /// Glucose is under the threshold.
    Low,
    /// Glucose is under 54 mg/dL.
    UrgentLow,
    /// No reading has come.
    Silence,
    /// The sensor repeats one value.
    Frozen,
    /// The uploader dates its readings wrongly.
    WrongClock,
    /// The uploader sends mmol/L.
    WrongUnit,
    /// The readings stopped, or could no longer be believed, during a low.
    SilenceAfterLow,
    /// Glucose has stayed over the limit for highs.
    High,
}

/// The kinds of one matter are stages of one trouble, and share one alert.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Matter {
    Dip,
    Blindness,
    High,
}

pub(super) struct Rules {
    pub matter: Matter,
    /// Within its matter. Only a higher rank sounds anew, or gets past an answer.
    pub rank: u8,
    pub repeat_minutes: u32,
    pub most_rings: Option<u32>,
    /// How long an answer quiets it, and the most that a snooze may.
    pub quiet_minutes: (u32, u32),
    pub escalates: bool,
    /// It escalates sooner, and rings through a pause.
    pub is_urgent: bool,
}

impl AlertKind {
    pub(super) const fn rules(self) -> Rules {
        use Matter::{Blindness, Dip, High};
        let (matter, rank, repeat_minutes, quiet_minutes) = match self {
            Self::Warning => (Dip, 1, 5, (60, 120)),
            Self::Low => (Dip, 3, 5, (30, 30)),
            Self::UrgentLow => (Dip, 4, 3, (30, 30)),
            Self::Silence => (Blindness, 1, 29, (60, 120)),
            Self::Frozen | Self::WrongClock | Self::WrongUnit => (Blindness, 2, 29, (60, 120)),
            Self::SilenceAfterLow => (Blindness, 3, 3, (30, 120)),
            Self::High => (High, 1, 30, (120, 120)),
        };
        Rules {
            matter,
            rank,
            repeat_minutes,
            most_rings: if matches!(self, Self::Warning) { Some(2) } else { None },
            quiet_minutes,
            escalates: !matches!(self, Self::Warning | Self::High),
            is_urgent: matches!(self, Self::UrgentLow | Self::SilenceAfterLow),
        }
    }

    /// The state that is shown with it, where the site can be reached.
    pub const fn state(self) -> AlertState {
        match (self, self.rules().matter) {
            (Self::Warning, _) => AlertState::Warning,
            (_, Matter::Dip) => AlertState::Low,
            (_, Matter::Blindness) => AlertState::Stale,
            (_, Matter::High) => AlertState::High,
        }
    }

    /// Whether it deserves the loudest sound that there is.
    pub const fn is_urgent(self) -> bool {
        self.rules().is_urgent
    }

    /// How often it rings until it is answered.
    pub const fn repeat_minutes(self) -> u32 {
        self.rules().repeat_minutes
    }

    /// How many times at most, where it does not go on until it is answered or over.
    pub const fn most_rings(self) -> Option<u32> {
        self.rules().most_rings
    }

    /// How long an answer quiets it.
    pub const fn quiet_minutes(self) -> u32 {
        self.rules().quiet_minutes.0
    }

    /// The lengths of snooze to offer, the shortest first.
    pub fn snooze_minutes(self) -> Vec<u32> {
        let (usual, longest) = self.rules().quiet_minutes;
        [usual / 2, usual, usual * 2].into_iter().filter(|&minutes| minutes <= longest).collect()
    }
}
