//! The policy run along a record: the alerts that the person would have had.

use std::cell::OnceCell;

use serde::Serialize;

use super::alarm::Alarm;
use super::sensitivity::{Sensitivity, WARNING_TASK};
use super::signs::{Signs, change_mg_dl, patience_s};
use super::state::AlertState;
use crate::catalogue::Message;
use crate::forecast::{Alarms, Direction, Replay};
use crate::labels::Labeler;
use crate::scoring::alarms::AlarmScorer;
use crate::{Error, ErrorKind, Moment, Reading, Record, Result};

/// The trend line is tried with its limit this far to either side of the threshold.
const WIDEST_MARGIN_MG_DL: i32 = 128;

/// What each sensitivity would have meant on a record.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AlertRecord {
    /// From the least sensitive; none where no model gives `low_30min`.
    pub levels: Vec<AlertLevel>,
}

/// One sensitivity on one record.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AlertLevel {
    /// Which level this is.
    pub sensitivity: Sensitivity,
    /// The least chance that warns.
    pub chance: f32,
    /// Every alert given, with no snooze. A gap in the readings is listed once.
    pub alerts: Vec<Alert>,
    /// How the warnings among them did.
    pub alarms: Alarms,
    /// The same for the trend line in place of the forecast, set as readily as it can be with no
    /// more false alarms.
    pub trend: Alarms,
}

/// One ring of the alarm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alert {
    /// When it rang.
    pub time: Moment,
    /// What it rang for.
    pub state: AlertState,
}

impl AlertRecord {
    /// Runs the policy along the part of the record that its replay covers.
    pub fn new(record: &Record, replay: &Replay) -> Result<Self> {
        let Some(task) = replay.tasks.iter().find(|task| task.task == WARNING_TASK) else {
            return Ok(Self::default());
        };
        let (readings, first) = (record.readings(), replay.first_reading);
        if task.probabilities.is_empty() || first + task.probabilities.len() != readings.len() {
            return Err(Error::of(ErrorKind::InvalidSetting, Message::new("alerts-other-record")));
        }
        let threshold = task.threshold_mg_dl;
        let chance_at = |index: usize| task.probabilities[index.checked_sub(first)?];
        let margin_at = |index: usize| {
            let heading = i32::from(readings[index].mg_dl) + change_mg_dl(&readings[..=index])?;
            Some((i32::from(threshold) - heading) as f32)
        };
        let forecast = Rehearsal::new(readings, first, threshold, &chance_at);
        let trend = Rehearsal::new(readings, first, threshold, &margin_at);
        let labeler = Labeler::new(readings, Direction::Low);
        let second = |index: usize| readings[index].time.elapsed_s();
        let scorer =
            AlarmScorer::new(&labeler, threshold, second(first), second(readings.len() - 1));
        let margins = (-WIDEST_MARGIN_MG_DL..=WIDEST_MARGIN_MG_DL).rev();
        // The levels' searches start alike, so each margin is tried once for all of them.
        let tried = Vec::from_iter(margins.map(|margin| (margin, OnceCell::new())));
        let by_trend = |(margin, alarms): &(i32, OnceCell<Alarms>)| {
            alarms.get_or_init(|| scorer.score(&warnings(&trend.alerts(*margin as f32)))).clone()
        };
        let level = |sensitivity: Sensitivity| {
            let alerts = forecast.alerts(sensitivity.chance());
            let alarms = scorer.score(&warnings(&alerts));
            let allowed = tried.partition_point(|margin| {
                by_trend(margin).false_alarms.len() <= alarms.false_alarms.len()
            });
            let trend = by_trend(&tried[allowed.saturating_sub(1)]);
            AlertLevel { sensitivity, chance: sensitivity.chance(), alerts, alarms, trend }
        };
        Ok(Self { levels: Sensitivity::all().map(level).collect() })
    }
}

/// A record's signs, on which the policy can be run at any sensitivity.
pub struct Rehearsal<'a> {
    readings: &'a [Reading],
    signs: Vec<Signs>,
    /// For each reading, whether the silence after it lasts long enough to ring.
    goes_stale: Vec<bool>,
}

impl<'a> Rehearsal<'a> {
    /// Covers the readings from `first` on. `chance_at` takes a reading's index.
    pub fn new(
        readings: &'a [Reading],
        first: usize,
        threshold: u16,
        chance_at: &dyn Fn(usize) -> Option<f32>,
    ) -> Self {
        let signs = |index: usize| Signs::new(&readings[..=index], threshold, chance_at);
        let signs = (first..readings.len()).map(signs).collect();
        let readings = &readings[first..];
        let goes_stale = |index: usize| {
            let stale_s = stale_at(&readings[..=index]).elapsed_s();
            readings.get(index + 1).is_some_and(|next| next.time.elapsed_s() > stale_s)
        };
        Self { readings, signs, goes_stale: (0..readings.len()).map(goes_stale).collect() }
    }

    /// The alerts given when warning at that chance.
    pub fn alerts(&self, warn_at: f32) -> Vec<Alert> {
        let (mut alarm, mut alerts) = (Alarm::default(), Vec::new());
        for (index, (reading, &signs)) in self.readings.iter().zip(&self.signs).enumerate() {
            let second = reading.time.elapsed_s();
            if alarm.on_reading(signs, warn_at, second, second) {
                alerts.push(Alert { time: reading.time, state: signs.state(warn_at) });
            }
            if self.goes_stale[index] {
                let past = &self.readings[..=index];
                let time = stale_at(past);
                if alarm.on_silence(past, time.elapsed_s()) {
                    alerts.push(Alert { time, state: AlertState::Stale });
                }
            }
        }
        alerts
    }
}

/// When a silence after the last reading would first ring.
fn stale_at(past: &[Reading]) -> Moment {
    past[past.len() - 1].time.plus(patience_s(past) + 1)
}

/// When the warnings among some alerts rang.
pub fn warnings(alerts: &[Alert]) -> Vec<Moment> {
    alerts
        .iter()
        .filter(|alert| alert.state == AlertState::Warning)
        .map(|alert| alert.time)
        .collect()
}
