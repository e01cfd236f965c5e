//! How well one task's forecasts did on one person.

use serde::Serialize;

use super::judged::{JudgedForecast, blocks, days_with, gain};
use super::usual::DAYS_BACK;
use crate::Reading;
use crate::forecast::facts::verdict::Verdict;
use crate::labels::Outcome;
use crate::model::Estimate;
use crate::moment::DAY;
use crate::scoring::{Baseline, Case, Ranking};
use crate::search::partition_near;

/// With fewer days of either outcome, luck decides the verdict.
const LEAST_DAYS: usize = 5;
const SHORT_BIN_EDGES: [f32; 7] = [-1.0, 0.01, 0.05, 0.15, 0.3, 0.5, 1.0];
const LONG_BIN_EDGES: [f32; 7] = [-1.0, 0.1, 0.2, 0.4, 0.6, 0.8, 1.0];

/// How well one task's forecasts did on one person.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TrackRecord {
    /// Such as `low_30min`.
    pub task: String,
    /// Whether they beat the person's usual rate.
    pub verdict: Verdict,
    /// Forecasts whose outcome is known.
    pub forecasts: usize,
    /// Those of them that a low followed.
    pub events: usize,
    /// Days on which they were made.
    pub days: usize,
    /// Those of them with a forecast that a low followed.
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

/// Forecasts of about the same chance.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CalibrationBin {
    /// The mean of their chances.
    pub mean_probability: f32,
    /// How many there are.
    pub forecasts: usize,
    /// How many of them a low followed.
    pub events: usize,
}

/// `rule` is the simple one for the same task.
pub(crate) fn track_record(
    task: &str,
    rule: Baseline,
    readings: &[Reading],
    forecasts: &[JudgedForecast],
) -> TrackRecord {
    let (verdict, skill) = verdict(rule.outcome, forecasts);
    let can_tell = matches!(verdict, Verdict::BetterThanUsual | Verdict::NoBetterThanUsual);
    let hit_rate = |scores: Vec<f32>| {
        let cases = scores.into_iter().zip(forecasts).map(|(score, forecast)| Case {
            score,
            happened: forecast.happened,
            group: 0,
        });
        Ranking::hit_rate_of(cases.collect())
    };
    let rule_scores = || rule.scores(readings, &Vec::from_iter(forecasts.iter().map(|f| f.index)));
    TrackRecord {
        task: task.to_owned(),
        verdict,
        forecasts: forecasts.len(),
        events: forecasts.iter().filter(|forecast| forecast.happened).count(),
        days: blocks(forecasts, 1).count(),
        event_days: days_with(forecasts, true),
        calibration: calibration(rule.outcome, forecasts),
        hit_rate: can_tell.then(|| hit_rate(forecasts.iter().map(|f| f.probability).collect())),
        baseline_hit_rate: can_tell.then(|| hit_rate(rule_scores())),
        skill,
    }
}

/// With the share of the usual rate's squared error that the forecasts save.
pub(crate) fn verdict(
    outcome: Outcome,
    forecasts: &[JudgedForecast],
) -> (Verdict, Option<Estimate>) {
    if days_with(forecasts, true) < LEAST_DAYS {
        return (Verdict::TooFewLows, None);
    } else if days_with(forecasts, false) < LEAST_DAYS {
        return (Verdict::TooFewWithoutLows, None);
    }
    let chances: Vec<f32> = forecasts.iter().map(|forecast| forecast.probability).collect();
    let squared_error =
        |chance: f32, happened: bool| f64::from(chance - f32::from(happened)).powi(2);
    let skill = gain(outcome, forecasts, &usual_rates(outcome, forecasts), &chances, squared_error);
    let is_better = skill.is_some_and(|skill| skill.low > 0.0);
    (if is_better { Verdict::BetterThanUsual } else { Verdict::NoBetterThanUsual }, skill)
}

/// For each forecast, the rate over the forecasts that had ended in the 28 days before it. Two days at
/// the whole record's rate are mixed in: that hindsight favours the usual rate, and spares it the
/// wild first days that any forecast would beat.
fn usual_rates(outcome: Outcome, forecasts: &[JudgedForecast]) -> Vec<f32> {
    let mut events_before = vec![0_usize; forecasts.len() + 1];
    for (place, forecast) in forecasts.iter().enumerate() {
        events_before[place + 1] = events_before[place] + usize::from(forecast.happened);
    }
    let overall = events_before[forecasts.len()] as f32 / forecasts.len() as f32;
    let prior = if outcome.is_night() {
        2.0
    } else {
        2.0 * forecasts.len() as f32 / blocks(forecasts, 1).count() as f32
    };
    let (mut first, mut end) = (0, 0);
    let rate = |forecast: &JudgedForecast| {
        let ended_by = |second, near| partition_near(forecasts, near, |it| it.until_s() <= second);
        first = ended_by(forecast.made_at.elapsed_s() - DAYS_BACK * DAY, first);
        end = ended_by(forecast.made_at.elapsed_s(), end);
        ((events_before[end] - events_before[first]) as f32 + prior * overall)
            / ((end - first) as f32 + prior)
    };
    forecasts.iter().map(rate).collect()
}

fn calibration(outcome: Outcome, forecasts: &[JudgedForecast]) -> Vec<CalibrationBin> {
    let edges = if outcome.is_short() { SHORT_BIN_EDGES } else { LONG_BIN_EDGES };
    let bin = |edge: &[f32]| {
        let inside = forecasts
            .iter()
            .filter(|forecast| edge[0] < forecast.probability && forecast.probability <= edge[1]);
        let count = inside.clone().count();
        (count > 0).then(|| CalibrationBin {
            mean_probability: (inside
                .clone()
                .map(|forecast| f64::from(forecast.probability))
                .sum::<f64>()
                / count as f64) as f32,
            forecasts: count,
            events: inside.filter(|forecast| forecast.happened).count(),
        })
    };
    edges.windows(2).filter_map(bin).collect()
}
