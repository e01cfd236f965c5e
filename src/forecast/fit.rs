//! Fitting the models to one person: learnt on their earlier weeks, judged on their later ones.

use serde::Serialize;

use super::schedule::SLOW_STEP_S;
use super::track_record::{Trial, days_with, gain};
use super::{Estimate, ForecastOptions, Forecaster, Model, Progress};
use crate::labels::{Labeler, Outcome};
use crate::model::Personal;
use crate::scoring::{fit_logistic, logit, sigmoid};
use crate::{Moment, Record, Result};

const EARLIER_SHARE: f64 = 0.6;
/// Days with a low, and days without, that each of the two parts must have.
const LEAST_DAYS: usize = 4;

/// What came of fitting.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fit {
    pub tasks: Vec<TaskFit>,
    /// The models in which a fit was kept, for [`Forecaster::add_model`].
    pub models: Vec<Model>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TaskFit {
    pub task: String,
    pub verdict: FitVerdict,
    /// Where the later weeks start.
    pub judged_from: Option<Moment>,
    /// The share by which the fit lessens log loss on the later weeks.
    pub gain: Option<Estimate>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum FitVerdict {
    /// The whole interval of the gain is above zero.
    Kept,
    NotBetter,
    /// The earlier or the later weeks have under four days with a low, or without.
    TooLittleData,
}

impl Forecaster {
    pub(crate) async fn fit_async(
        &self,
        record: &Record,
        options: &ForecastOptions,
        progress: Progress<'_>,
    ) -> Result<Fit> {
        let replay = self.replay_with(false, record, options, progress).await?;
        let readings = record.readings();
        let from_wall_s = readings[readings.len() - 1].time.wall_s();
        let mut fit = Fit { tasks: Vec::new(), models: Vec::new() };
        let mut tasks = replay.tasks.iter();
        for slot in &self.slots {
            let mut kept = Vec::new();
            for (&outcome, task) in slot.served.iter().zip(&mut tasks) {
                let trials = replay.trials(task, readings, &Labeler::new(readings, task.direction));
                let gap_s = slot.model.header.spec.inputs.window.length_s();
                let mut personal = Personal { outcome, weights: Personal::IDENTITY, from_wall_s };
                let (verdict, judged_from, gain) =
                    fit_task(task.outcome, &trials, gap_s, &mut personal);
                kept.extend((verdict == FitVerdict::Kept).then_some(personal));
                fit.tasks.push(TaskFit { task: task.task.clone(), verdict, judged_from, gain });
            }
            if !kept.is_empty() {
                let mut model = slot.model.clone();
                model.header.personal = kept;
                model.header.card.fitted_to_a_person = true;
                fit.models.push(model);
            }
        }
        Ok(fit)
    }
}

fn fit_task(
    outcome: Outcome,
    trials: &[Trial],
    gap_s: i64,
    personal: &mut Personal,
) -> (FitVerdict, Option<Moment>, Option<Estimate>) {
    let (earlier, later) = trials.split_at((trials.len() as f64 * EARLIER_SHARE) as usize);
    let Some(judged_from) = later.first().map(|trial| trial.made_at) else {
        return (FitVerdict::TooLittleData, None, None);
    };
    let earlier = &earlier
        [..earlier.partition_point(|trial| trial.until_s + gap_s <= judged_from.elapsed_s())];
    if [earlier, later]
        .iter()
        .any(|part| days_with(part, true).min(days_with(part, false)) < LEAST_DAYS)
    {
        return (FitVerdict::TooLittleData, None, None);
    }
    let case = |trial: &Trial| {
        let mut terms = Personal::terms(logit(trial.probability), trial.made_at);
        // Nights are judged at one hour, which tells nothing of the others.
        if outcome.is_night() {
            terms[2..].fill(0.0);
        }
        (terms, trial.happened)
    };
    personal.weights = fit_logistic(
        &Vec::from_iter(earlier.iter().map(case)),
        Personal::IDENTITY,
        penalty(outcome),
    );
    let old: Vec<f32> = later.iter().map(|trial| trial.probability).collect();
    let new: Vec<f32> =
        later.iter().map(|t| sigmoid(personal.adjust(logit(t.probability), t.made_at))).collect();
    let log_loss = |chance: f32, happened| {
        -f64::from(if happened { chance } else { 1.0 - chance }).max(1e-6).ln()
    };
    let gain = gain(outcome, later, &old, &new, log_loss);
    let is_better = personal.is_sound() && gain.is_some_and(|gain| gain.low > 0.0);
    (if is_better { FitVerdict::Kept } else { FitVerdict::NotBetter }, Some(judged_from), gain)
}

/// A prior spread of about 0.3 on each weight, times the forecasts that share one outcome.
fn penalty(outcome: Outcome) -> f64 {
    let repeats = match outcome {
        _ if outcome.is_night() => 1,
        _ if outcome.is_short() => 5,
        _ => outcome.reach_s() / SLOW_STEP_S,
    };
    10.0 * repeats as f64
}
