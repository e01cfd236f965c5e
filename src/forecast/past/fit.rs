//! Fitting the models to one person: learnt on their earlier weeks, judged on their later ones.

use serde::Serialize;

use super::judged::{JudgedForecast, days_with, gain, judged};
use super::replay::replay;
use crate::forecast::models::adjustment::Adjustment;
use crate::forecast::models::forecaster::Forecaster;
use crate::forecast::models::panel::{Panel, Progress};
use crate::forecast::question::options::{ForecastOptions, readings_of};
use crate::forecast::question::schedule::SLOW_STEP_S;
use crate::labels::{Labeler, Outcome};
use crate::model::{Estimate, Model, Personal};
use crate::scoring::{fit_logistic, logit, sigmoid};
use crate::{Moment, Record, Result};

const EARLIER_SHARE: f64 = 0.6;
/// Days with a low, and days without, that each of the two parts must have.
const LEAST_DAYS: usize = 4;

/// What came of fitting.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fit {
    /// What came of each task.
    pub tasks: Vec<TaskFit>,
    /// The models in which a fit was kept, for [`Forecaster::add_model`].
    pub models: Vec<Model>,
    /// What to store for each of those: the [`Adjustment`] alone for a shipped model, which a later
    /// release may replace, and the whole model for a loaded one.
    pub files: Vec<Vec<u8>>,
}

/// What came of fitting one task.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TaskFit {
    /// Such as `low_30min`.
    pub task: String,
    /// Whether the fit was kept.
    pub verdict: FitVerdict,
    /// Where the later weeks start.
    pub judged_from: Option<Moment>,
    /// The share by which the fit lessens log loss on the later weeks.
    pub gain: Option<Estimate>,
}

/// Whether a fit was kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum FitVerdict {
    /// The whole interval of the gain is above zero.
    Kept,
    /// The later weeks do not show a clear gain.
    NotBetter,
    /// The earlier or the later weeks have under four days with a low, or without.
    TooLittleData,
}

impl Forecaster {
    /// Adapts the models to the record's earlier weeks, and keeps what is better on its later ones.
    pub fn fit(&self, record: &Record, options: &ForecastOptions) -> Result<Fit> {
        pollster::block_on(self.fit_async(record, options, &mut |_| {}))
    }

    pub(crate) async fn fit_async(
        &self,
        record: &Record,
        options: &ForecastOptions,
        progress: Progress<'_>,
    ) -> Result<Fit> {
        let panel = Panel::new(self, record, options)?.unadjusted();
        let (readings, offered) = (readings_of(record)?, panel.offered());
        let replay = replay(&panel, readings, i64::MIN, &offered, progress).await?;
        let from_wall_s = readings[readings.len() - 1].time.wall_s();
        let mut fit = Fit { tasks: Vec::new(), models: Vec::new(), files: Vec::new() };
        let mut kept = vec![Vec::new(); self.models.len()];
        for (task, column) in offered.iter().map(|&task| &panel.tasks[task]).zip(&replay.tasks) {
            let forecasts = replay.forecasts_to_judge(column, readings);
            let labeler = Labeler::new(readings, task.direction);
            let forecasts = judged(forecasts, (task.outcome, task.threshold), readings, &labeler);
            let gap_s = self.models[task.model].model.header.spec.inputs.window.length_s();
            let mut personal =
                Personal { outcome: task.place, weights: Personal::IDENTITY, from_wall_s };
            let (verdict, judged_from, gain) =
                fit_task(task.outcome, &forecasts, gap_s, &mut personal);
            kept[task.model].extend((verdict == FitVerdict::Kept).then_some(personal));
            fit.tasks.push(TaskFit { task: task.name.clone(), verdict, judged_from, gain });
        }
        for (used, personal) in self.models.iter().zip(kept).filter(|(_, kept)| !kept.is_empty()) {
            let mut model = used.model.clone();
            model.header.personal = personal;
            model.header.card.fitted_to_a_person = true;
            let alone = Adjustment::of(&model).filter(|_| used.is_shipped);
            fit.files.push(alone.map_or_else(|| model.to_bytes(), |alone| alone.to_bytes())?);
            fit.models.push(model);
        }
        Ok(fit)
    }
}

fn fit_task(
    outcome: Outcome,
    forecasts: &[JudgedForecast],
    gap_s: i64,
    personal: &mut Personal,
) -> (FitVerdict, Option<Moment>, Option<Estimate>) {
    let (earlier, later) = forecasts.split_at((forecasts.len() as f64 * EARLIER_SHARE) as usize);
    let Some(judged_from) = later.first().map(|forecast| forecast.made_at) else {
        return (FitVerdict::TooLittleData, None, None);
    };
    let earlier = &earlier[..earlier
        .partition_point(|forecast| forecast.until_s() + gap_s <= judged_from.elapsed_s())];
    if [earlier, later]
        .iter()
        .any(|part| days_with(part, true).min(days_with(part, false)) < LEAST_DAYS)
    {
        return (FitVerdict::TooLittleData, None, None);
    }
    let case = |forecast: &JudgedForecast| {
        let mut terms = Personal::terms(logit(forecast.probability), forecast.made_at);
        // Nights are judged at one hour, which tells nothing of the others.
        if outcome.is_night() {
            terms[2..].fill(0.0);
        }
        (terms, forecast.happened)
    };
    personal.weights = fit_logistic(
        &Vec::from_iter(earlier.iter().map(case)),
        Personal::IDENTITY,
        penalty(outcome),
    );
    let old: Vec<f32> = later.iter().map(|forecast| forecast.probability).collect();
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
