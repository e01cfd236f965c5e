use serde::{Deserialize, Serialize};

use crate::labels::{Direction, EVENING_S, LATEST_BEDTIME_S, NIGHT_START_S};
use crate::moment::{DAY, MINUTE};
use crate::windows::Withheld;
use crate::{Error, ErrorKind, Moment, Result};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ForecastOptions {
    /// What counts as low: 54 to 80. `None` takes each model's own, which is 70 for those shipped.
    pub threshold_mg_dl: Option<u16>,
    /// When past nights are forecast, in minutes after midnight: 20:00 to 02:00.
    pub bedtime_minute: u16,
    /// How many of the record's last days a replay covers; `None` is all of them.
    pub replay_days: Option<u32>,
}

impl Default for ForecastOptions {
    fn default() -> Self {
        Self {
            threshold_mg_dl: None,
            bedtime_minute: (NIGHT_START_S / MINUTE) as u16,
            replay_days: None,
        }
    }
}

impl ForecastOptions {
    pub(super) fn validate(&self) -> Result<()> {
        let invalid = |english: &str, spanish: &str| {
            Err(Error::new(ErrorKind::InvalidSetting, english).spanish(spanish))
        };
        let bedtime_s = i64::from(self.bedtime_minute) * MINUTE;
        let into_evening_s = (bedtime_s - NIGHT_START_S + EVENING_S).rem_euclid(DAY);
        if self.threshold_mg_dl.is_some_and(|threshold| !(54..=80).contains(&threshold)) {
            invalid(
                "the threshold must be 54 to 80 mg/dL (3.0 to 4.4 mmol/L)",
                "el umbral debe estar entre 54 y 80 mg/dL (3,0 y 4,4 mmol/L)",
            )
        } else if bedtime_s >= DAY || into_evening_s > EVENING_S + LATEST_BEDTIME_S {
            invalid(
                "bedtime must be from 20:00 to 02:00",
                "la hora de acostarse debe estar entre las 20:00 y las 02:00",
            )
        } else if self.replay_days == Some(0) {
            invalid(
                "a replay must cover at least one day",
                "el repaso debe abarcar al menos un día",
            )
        } else {
            Ok(())
        }
    }
}

/// The chance of one task, or the reason why there is none.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Forecast {
    /// Such as `low_night`, `low_30min`, `low_60min` or `low_24h`.
    pub task: String,
    pub direction: Direction,
    pub threshold_mg_dl: u16,
    /// The reading that it was made at, or the bedtime that had none.
    pub made_at: Moment,
    /// False for the last night's forecast, which a record that ends outside 20:00 to 02:00 gets.
    pub at_last_reading: bool,
    pub from: Moment,
    pub until: Moment,
    /// Exactly one of this and `withheld` is given.
    pub probability: Option<f32>,
    pub withheld: Option<Withheld>,
    /// `None` with under five days to tell it from.
    pub usual: Option<Usual>,
    /// What moved the chance most, strongest first.
    pub drivers: Vec<Driver>,
    pub halves: Option<NightHalves>,
    /// For the last night's forecast, where the record tells.
    pub happened: Option<Happened>,
    /// Whether a model fitted to this person made it.
    pub fitted: bool,
}

/// How often the same thing happened in the 28 days before the forecast.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Usual {
    pub rate: f32,
    /// Nights or days; for the next hour, moments half an hour apart.
    pub events: u32,
    pub of: u32,
    /// Of the forecast with this rate; `None` where the forecast is withheld.
    pub comparison: Option<AgainstUsual>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum AgainstUsual {
    Lower,
    Near,
    Higher,
}

/// A group of the model's inputs, and how the chance changes when they are made average.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Driver {
    pub fact: DriverFact,
    /// In log odds: positive where it raises the chance over that of the average person in training.
    pub effect: f32,
}

/// The plainest fact about a group of inputs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum DriverFact {
    /// Glucose at the time and in the few hours before.
    Level {
        mg_dl: u16,
    },
    Trend {
        change_mg_dl: i32,
        minutes: u32,
    },
    /// The lowest reading of the last 24 hours; the highest for a model of highs.
    LastDay {
        furthest_mg_dl: u16,
    },
    /// Days with a reading beyond the threshold.
    RecentDays {
        events: u32,
        of: u32,
    },
    /// Nights with 15 minutes or more beyond it.
    RecentNights {
        events: u32,
        of: u32,
    },
    /// The hour, and what this person's glucose tends to do after it.
    TimeOfDay,
    /// Stands for a fact that points the other way than the effect, which then comes from the rest
    /// of its group, such as the size of the swings.
    Movement {
        during: Stretch,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Stretch {
    LastHours,
    LastDay,
    RecentDays,
    RecentNights,
}

/// The chances in the two halves of the hours left. Both can hold a low, so they need not add up to
/// the night's.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NightHalves {
    pub middle: Moment,
    pub first: f32,
    pub second: f32,
}

/// What a forecast night held.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Happened {
    /// Whether there were 15 minutes or more beyond the threshold.
    pub event: bool,
    /// The lowest reading, which can be under the threshold too briefly to be an event.
    pub furthest_mg_dl: u16,
}
