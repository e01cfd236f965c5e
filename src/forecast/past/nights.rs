//! Past nights, forecast beside outcome.

use serde::Serialize;

use super::replay::{Replay, TaskReplay};
use crate::forecast::facts::chance::Happened;
use crate::labels::{Labeler, Outcome};
use crate::{Moment, Reading};

/// One night's forecast, and what then happened.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PastNight {
    /// The reading at bedtime.
    pub made_at: Moment,
    /// The start of the hours forecast.
    pub from: Moment,
    /// Their end.
    pub until: Moment,
    /// `None` where the person was low already, or the evening had too few readings.
    pub probability: Option<f32>,
    /// `None` where too little of the night was seen to tell.
    pub happened: Option<Happened>,
}

/// An event that was seen counts, however little of the night was; no event needs most of it seen.
pub(crate) fn happened(
    labeler: &Labeler,
    outcome: Outcome,
    now: Moment,
    threshold: u16,
) -> Option<Happened> {
    let (from, until) = outcome.period(now)?;
    let (after_s, until_s) = (from.elapsed_s(), until.elapsed_s());
    let event = labeler.any_in_run(after_s, until_s, threshold);
    let is_told =
        event || labeler.is_over(until_s) && labeler.happened(outcome, now, threshold).is_some();
    is_told.then_some(Happened { event, furthest_mg_dl: labeler.furthest_mg_dl(after_s, until_s)? })
}

pub(crate) fn past_nights(
    replay: &Replay,
    task: &TaskReplay,
    readings: &[Reading],
    labeler: &Labeler,
) -> Vec<PastNight> {
    let night = |index: usize| {
        let made_at = readings[index].time;
        let (from, until) = task.outcome.period(made_at)?;
        let probability = task.probabilities[index - replay.first_reading];
        let happened = happened(labeler, task.outcome, made_at, task.threshold_mg_dl);
        Some(PastNight { made_at, from, until, probability, happened })
    };
    replay.bedtime_readings(readings).into_iter().filter_map(night).collect()
}
