//! The policy run along a record: the alerts that the person would have had.

use std::cell::OnceCell;

use serde::Serialize;

use super::alarm::Alarm;
use super::event::{Absence, Effect, Event};
use super::kind::AlertKind;
use super::policy::Policy;
use super::sensitivity::{Sensitivity, WARNING_TASK};
use super::signs::{Signs, change_mg_dl, frozen_s, patience_s};
use super::state::AlertState;
use crate::catalogue::Message;
use crate::forecast::{Alarms, Direction, Replay, STALE_AFTER_S};
use crate::labels::Labeler;
use crate::scoring::alarms::AlarmScorer;
use crate::scoring::burden::Burden;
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
    /// Each sound that a person gets who answers every alert at once. A gap in the readings is listed
    /// once.
    pub alerts: Vec<Alert>,
    /// What those sounds cost, and what they gave.
    pub burden: Burden,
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
    /// The same in more detail.
    pub kind: AlertKind,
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
        // A rehearsal of years is large, so one is done with before the next is made.
        let forecast = Rehearsal::new(readings, first, threshold, &chance_at);
        let sounded = Sensitivity::all().map(|level| (level, forecast.alerts(&Policy::new(level))));
        let sounded = Vec::from_iter(sounded);
        drop(forecast);
        let trend = Rehearsal::new(readings, first, threshold, &margin_at);
        let labeler = Labeler::new(readings, Direction::Low);
        let second = |index: usize| readings[index].time.elapsed_s();
        let scorer =
            AlarmScorer::new(&labeler, threshold, second(first), second(readings.len() - 1));
        let margins = (-WIDEST_MARGIN_MG_DL..=WIDEST_MARGIN_MG_DL).rev();
        // The levels' searches start alike, so each margin is tried once for all of them.
        let tried = Vec::from_iter(margins.map(|margin| (margin, OnceCell::new())));
        let by_trend = |(margin, alarms): &(i32, OnceCell<Alarms>)| {
            let (warn_at, strong_at, heeds_falls) = (*margin as f32, f32::INFINITY, (false, false));
            let policy =
                Policy { warn_at, night_at: warn_at, strong_at, heeds_falls, ..Policy::default() };
            alarms.get_or_init(|| scorer.score(&warnings(&trend.alerts(&policy)))).clone()
        };
        let level = |(sensitivity, alerts): (Sensitivity, Vec<Alert>)| {
            let alarms = scorer.score(&warnings(&alerts));
            let allowed = tried.partition_point(|margin| {
                by_trend(margin).false_alarms.len() <= alarms.false_alarms.len()
            });
            let trend = by_trend(&tried[allowed.saturating_sub(1)]);
            let burden = Burden::new(&readings[first..], &sounds(&alerts), threshold);
            AlertLevel { sensitivity, chance: sensitivity.chance(), alerts, burden, alarms, trend }
        };
        Ok(Self { levels: sounded.into_iter().map(level).collect() })
    }
}

/// A record as the alarm's events, on which the policy can be run at any sensitivity.
pub struct Rehearsal(Vec<(Moment, Event)>);

impl Rehearsal {
    /// Covers the readings from `first` on. `chance_at` takes a reading's index.
    pub fn new(
        readings: &[Reading],
        first: usize,
        threshold: u16,
        chance_at: &dyn Fn(usize) -> Option<f32>,
    ) -> Self {
        let is_gap =
            |two: &&[Reading]| two[1].time.elapsed_s() - two[0].time.elapsed_s() > STALE_AFTER_S;
        let gaps = readings[first..].windows(2).filter(is_gap).count();
        let mut events = Vec::with_capacity(readings.len() - first + gaps);
        for index in first..readings.len() {
            let (past, time) = (&readings[..=index], readings[index].time);
            let (signs, patience_s) = (Signs::new(past, threshold, chance_at), patience_s(past));
            let absence =
                Absence { last_s: Some(time.elapsed_s()), patience_s, ..Absence::default() };
            let frozen = Absence { distrust: Some(AlertKind::Frozen), ..absence };
            let is_frozen = !signs.is_low && frozen_s(past).is_some();
            events.push((
                time,
                if is_frozen { Event::Absence(frozen) } else { Event::Reading(signs) },
            ));
            let silent = time.plus(patience_s + 1);
            if readings
                .get(index + 1)
                .is_some_and(|next| next.time.elapsed_s() >= silent.elapsed_s())
            {
                events.push((silent, Event::Absence(absence)));
            }
        }
        Self(events)
    }

    /// The sounds given, each answered at once.
    pub fn alerts(&self, policy: &Policy) -> Vec<Alert> {
        let (mut alarm, mut alerts) = (Alarm::default(), Vec::new());
        for (time, event) in &self.0 {
            for effect in alarm.step(event.clone(), policy, time.elapsed_s()) {
                if let (Effect::Sound(kind), Some((id, _))) = (effect, alarm.ringing()) {
                    alerts.push(Alert { time: *time, state: kind.state(), kind });
                    alarm.step(Event::Answer(id), policy, time.elapsed_s());
                }
            }
        }
        alerts
    }
}

fn times(alerts: &[Alert], is_wanted: fn(AlertState) -> bool) -> Vec<Moment> {
    alerts.iter().filter(|alert| is_wanted(alert.state)).map(|alert| alert.time).collect()
}

/// When the warnings among some alerts rang.
pub fn warnings(alerts: &[Alert]) -> Vec<Moment> {
    times(alerts, |state| state == AlertState::Warning)
}

/// When those for glucose rang, and not for the want of readings.
pub fn sounds(alerts: &[Alert]) -> Vec<Moment> {
    times(alerts, |state| state != AlertState::Stale)
}
