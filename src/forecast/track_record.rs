//! How well one task's forecasts did on one person.

use serde::Serialize;

use super::usual::DAYS_BACK;
use super::{Estimate, TaskReplay};
use crate::labels::Outcome;
use crate::moment::DAY;
use crate::scoring::{Case, Ranking, resample};
use crate::{Moment, Reading};

/// With fewer days of either outcome, luck decides the verdict.
const LEAST_DAYS: usize = 5;
const SHORT_BIN_EDGES: [f32; 7] = [-1.0, 0.01, 0.05, 0.15, 0.3, 0.5, 1.0];
const LONG_BIN_EDGES: [f32; 7] = [-1.0, 0.1, 0.2, 0.4, 0.6, 0.8, 1.0];

/// A forecast whose outcome is known.
#[derive(Clone, Copy)]
pub(super) struct Trial {
    pub index: usize,
    pub made_at: Moment,
    pub until_s: i64,
    pub probability: f32,
    pub happened: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TrackRecord {
    pub task: String,
    pub verdict: Verdict,
    /// Forecasts whose outcome is known, and those of them that a low followed.
    pub forecasts: usize,
    pub events: usize,
    /// Days on which those were made, and those of them with a forecast that a low followed.
    pub days: usize,
    pub event_days: usize,
    /// The bins that hold a forecast, from the lowest chance up.
    pub calibration: Vec<CalibrationBin>,
    /// The share of the highest forecasts, as many as there were events, that a low followed.
    /// This and the rest are `None` with too few lows to tell.
    pub hit_rate: Option<f64>,
    /// The same for a simple rule: the trend line for the next hour, and the last 28 days' share
    /// of night time low, or of days with a low.
    pub baseline_hit_rate: Option<f64>,
    /// The share by which squared error is less than that of always forecasting the usual rate.
    pub skill: Option<Estimate>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// The whole interval of the skill is above zero.
    BetterThanUsual,
    /// As far as this record can tell.
    NoBetterThanUsual,
    /// Fewer than five days with a low.
    TooFewLows,
    /// Fewer than five days without one.
    TooFewWithoutLows,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CalibrationBin {
    pub mean_probability: f32,
    pub forecasts: usize,
    pub events: usize,
}

pub(super) fn judge(task: &TaskReplay, readings: &[Reading], trials: &[Trial]) -> TrackRecord {
    let (event_days, quiet_days) = (days_with(trials, true), days_with(trials, false));
    let mut record = TrackRecord {
        task: task.task.clone(),
        verdict: if event_days < LEAST_DAYS {
            Verdict::TooFewLows
        } else {
            Verdict::TooFewWithoutLows
        },
        forecasts: trials.len(),
        events: trials.iter().filter(|trial| trial.happened).count(),
        days: blocks(trials, 1).count(),
        event_days,
        calibration: calibration(task.outcome, trials),
        hit_rate: None,
        baseline_hit_rate: None,
        skill: None,
    };
    if event_days.min(quiet_days) < LEAST_DAYS {
        return record;
    }
    let hit_rate = |scores: Vec<f32>| {
        let cases = scores.into_iter().zip(trials).map(|(score, trial)| Case {
            score,
            happened: trial.happened,
            group: 0,
        });
        Some(Ranking::new(cases.collect()).hit_rate(&[1.0]))
    };
    let chances: Vec<f32> = trials.iter().map(|trial| trial.probability).collect();
    let squared_error =
        |chance: f32, happened: bool| f64::from(chance - f32::from(happened)).powi(2);
    record.skill =
        gain(task.outcome, trials, &usual_rates(task.outcome, trials), &chances, squared_error);
    record.hit_rate = hit_rate(chances);
    record.baseline_hit_rate =
        hit_rate(task.baseline().scores(readings, &Vec::from_iter(trials.iter().map(|t| t.index))));
    let is_better = record.skill.is_some_and(|skill| skill.low > 0.0);
    record.verdict = if is_better { Verdict::BetterThanUsual } else { Verdict::NoBetterThanUsual };
    record
}

/// Runs of trials in the same so many days. Days turn at noon, so that a night stays whole.
fn blocks(trials: &[Trial], days: i64) -> impl Iterator<Item = &[Trial]> {
    let block = move |trial: &Trial| (trial.made_at.wall_s() - DAY / 2).div_euclid(days * DAY);
    trials.chunk_by(move |first, second| block(first) == block(second))
}

pub(super) fn days_with(trials: &[Trial], happened: bool) -> usize {
    blocks(trials, 1).filter(|day| day.iter().any(|trial| trial.happened == happened)).count()
}

/// The share by which the `new` chances' loss is less than the `old` ones', with days resampled.
pub(super) fn gain(
    outcome: Outcome,
    trials: &[Trial],
    old: &[f32],
    new: &[f32],
    loss: fn(f32, bool) -> f64,
) -> Option<Estimate> {
    // Forecasts of a whole day ahead share their outcomes with the next day's.
    let block_days = if outcome.reach_s() >= DAY { 2 } else { 1 };
    let mut chances = old.iter().zip(new);
    let sums: Vec<(f64, f64)> = blocks(trials, block_days)
        .map(|block| {
            let losses = block
                .iter()
                .zip(&mut chances)
                .map(|(t, (&old, &new))| (loss(old, t.happened), loss(new, t.happened)));
            losses.fold((0.0, 0.0), |sum, losses| (sum.0 + losses.0, sum.1 + losses.1))
        })
        .collect();
    resample(sums.len(), &|counts| {
        let total = |of: fn(&(f64, f64)) -> f64| {
            sums.iter().zip(counts).map(|(sum, count)| of(sum) * count).sum::<f64>()
        };
        1.0 - total(|sum| sum.1) / total(|sum| sum.0)
    })
}

/// For each trial, the rate over the trials that had ended in the 28 days before it. Two days at
/// the whole record's rate are mixed in: that hindsight favours the usual rate, and spares it the
/// wild first days that any forecast would beat.
fn usual_rates(outcome: Outcome, trials: &[Trial]) -> Vec<f32> {
    let mut events_before = vec![0_usize];
    trials.iter().for_each(|trial| {
        events_before.push(events_before[events_before.len() - 1] + usize::from(trial.happened))
    });
    let overall = events_before[trials.len()] as f32 / trials.len() as f32;
    let prior = if outcome.is_night() {
        2.0
    } else {
        2.0 * trials.len() as f32 / blocks(trials, 1).count() as f32
    };
    let rate = |trial: &Trial| {
        let ended_by = |second: i64| trials.partition_point(|earlier| earlier.until_s <= second);
        let (first, end) = (
            ended_by(trial.made_at.elapsed_s() - DAYS_BACK * DAY),
            ended_by(trial.made_at.elapsed_s()),
        );
        ((events_before[end] - events_before[first]) as f32 + prior * overall)
            / ((end - first) as f32 + prior)
    };
    trials.iter().map(rate).collect()
}

fn calibration(outcome: Outcome, trials: &[Trial]) -> Vec<CalibrationBin> {
    let edges = if outcome.is_short() { SHORT_BIN_EDGES } else { LONG_BIN_EDGES };
    let bin = |edge: &[f32]| {
        let inside = trials
            .iter()
            .filter(|trial| edge[0] < trial.probability && trial.probability <= edge[1]);
        let forecasts = inside.clone().count();
        (forecasts > 0).then(|| CalibrationBin {
            mean_probability: (inside
                .clone()
                .map(|trial| f64::from(trial.probability))
                .sum::<f64>()
                / forecasts as f64) as f32,
            forecasts,
            events: inside.filter(|trial| trial.happened).count(),
        })
    };
    edges.windows(2).filter_map(bin).collect()
}
