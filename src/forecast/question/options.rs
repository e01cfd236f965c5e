//! What a person can choose about their forecasts.

use serde::{Deserialize, Serialize};

use crate::catalogue::Message;
use crate::labels::{EVENING_S, LATEST_BEDTIME_S, NIGHT_START_S};
use crate::moment::{DAY, MINUTE};
use crate::{Error, ErrorKind, Reading, Record, Result};

/// The settings of a forecast, a replay or a fit.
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
    /// Whether a replay keeps the curve of every reading, which takes 72 bytes a reading.
    pub replay_curve: bool,
}

impl Default for ForecastOptions {
    fn default() -> Self {
        Self {
            threshold_mg_dl: None,
            bedtime_minute: (NIGHT_START_S / MINUTE) as u16,
            replay_days: None,
            replay_curve: false,
        }
    }
}

impl ForecastOptions {
    pub(crate) fn validate(&self) -> Result<()> {
        let bedtime_s = i64::from(self.bedtime_minute) * MINUTE;
        let into_evening_s = (bedtime_s - NIGHT_START_S + EVENING_S).rem_euclid(DAY);
        let fault = if self.threshold_mg_dl.is_some_and(|mg_dl| !(54..=80).contains(&mg_dl)) {
            Message::new("forecast-error-threshold")
        } else if bedtime_s >= DAY || into_evening_s > EVENING_S + LATEST_BEDTIME_S {
            Message::new("forecast-error-bedtime")
        } else if self.replay_days == Some(0) {
            Message::new("forecast-error-replay-days")
        } else {
            return Ok(());
        };
        Err(Error::of(ErrorKind::InvalidSetting, fault))
    }
}

/// A record's readings, of which there is at least one.
pub(crate) fn readings_of(record: &Record) -> Result<&[Reading]> {
    match record.readings() {
        [] => Err(Error::of(ErrorKind::NoReadings, Message::new("forecast-error-no-readings"))),
        readings => Ok(readings),
    }
}
