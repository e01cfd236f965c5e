//! Every forecast along a record, each from what was known at its time.

use serde::Serialize;

use crate::catalogue::Message;
use crate::forecast::facts::curve::CurveReplay;
use crate::forecast::models::forecaster::Forecaster;
use crate::forecast::models::panel::{Panel, Progress, Question};
use crate::forecast::question::options::{ForecastOptions, readings_of};
use crate::forecast::question::schedule;
use crate::labels::{Direction, Outcome};
use crate::moment::DAY;
use crate::windows::Sampler;
use crate::{Error, ErrorKind, Moment, Reading, Record, Result};

/// The forecasts that would have been made along a record.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Replay {
    /// The index in the record of the first reading covered.
    pub first_reading: usize,
    /// Each task's chances.
    pub tasks: Vec<TaskReplay>,
    /// Given with [`ForecastOptions::replay_curve`].
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "{ minutes: number[]; mg_dl: number[] }"))]
    pub curve: Option<CurveReplay>,
    #[serde(skip)]
    pub(crate) bedtime_minute: u16,
}

/// One task's chances along a record.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TaskReplay {
    /// Such as `low_30min`.
    pub task: String,
    /// Whether it is of lows or of highs.
    pub direction: Direction,
    /// What counts as low or high.
    pub threshold_mg_dl: u16,
    /// One for each reading covered; `None` where no forecast is made.
    pub probabilities: Vec<Option<f32>>,
    #[serde(skip)]
    pub(crate) outcome: Outcome,
}

impl Forecaster {
    /// Every forecast that would have been made along the record.
    #[cfg(feature = "cpu")]
    pub fn replay(&self, record: &Record, options: &ForecastOptions) -> Result<Replay> {
        pollster::block_on(self.replay_async(record, None, options, &mut |_| {}))
    }

    /// `only` keeps the replay to the readings from a moment on, and to the tasks of those names.
    pub(crate) async fn replay_async(
        &self,
        record: &Record,
        only: Option<(Moment, &[&str])>,
        options: &ForecastOptions,
        progress: Progress<'_>,
    ) -> Result<Replay> {
        let panel = Panel::new(self, record, options)?;
        let (readings, mut tasks) = (readings_of(record)?, panel.offered());
        let Some((since, names)) = only else {
            return replay(&panel, readings, i64::MIN, &tasks, progress).await;
        };
        let place = |&name: &&str| {
            let unknown = || Message::new("forecast-error-task").with("task", name);
            (tasks.iter().copied().find(|&task| panel.tasks[task].name == name))
                .ok_or_else(|| Error::of(ErrorKind::InvalidSetting, unknown()))
        };
        tasks = names.iter().map(place).collect::<Result<_>>()?;
        replay(&panel, readings, since.elapsed_s(), &tasks, progress).await
    }
}

/// Some of a panel's tasks, from that elapsed second on or as much later as the options say.
pub(crate) async fn replay(
    panel: &Panel<'_>,
    readings: &[Reading],
    since_s: i64,
    tasks: &[usize],
    progress: Progress<'_>,
) -> Result<Replay> {
    let (options, last_s) = (panel.options, readings[readings.len() - 1].time.elapsed_s());
    let start_s = options.replay_days.map_or(i64::MIN, |days| last_s - i64::from(days) * DAY);
    let first_reading = readings.partition_point(|r| r.time.elapsed_s() < start_s.max(since_s));
    let covered = readings.len() - first_reading;
    let column = |&task: &usize| TaskReplay {
        task: panel.tasks[task].name.clone(),
        direction: panel.tasks[task].direction,
        threshold_mg_dl: panel.tasks[task].threshold,
        probabilities: Vec::with_capacity(covered),
        outcome: panel.tasks[task].outcome,
    };
    let mut replay = Replay {
        first_reading,
        tasks: tasks.iter().map(column).collect(),
        curve: None,
        bedtime_minute: options.bedtime_minute,
    };
    for start in (first_reading..readings.len()).step_by(Sampler::STRETCH) {
        let indices = Vec::from_iter(start..readings.len().min(start + Sampler::STRETCH));
        let report = &mut |share: f32| {
            let done = (start - first_reading) as f32 + share * indices.len() as f32;
            progress(done / covered as f32);
        };
        let question = Question { readings, indices: &indices, is_variant: false };
        let answers = panel.ask(tasks, options.replay_curve, &[question], report).await?;
        for (column, &task) in replay.tasks.iter_mut().zip(tasks) {
            column.probabilities.extend((0..indices.len()).map(|row| answers.chance(row, task)));
        }
        match (&mut replay.curve, answers.curves.filter(|_| options.replay_curve)) {
            (Some(whole), Some(part)) => whole.mg_dl.extend(part.mg_dl),
            (whole, part) => *whole = part,
        }
    }
    Ok(replay)
}

impl Replay {
    /// A task's chances, each with its reading's index in the record.
    pub(crate) fn forecasts<'a>(
        &self,
        task: &'a TaskReplay,
    ) -> impl Iterator<Item = (usize, f32)> + use<'a> {
        (self.first_reading..)
            .zip(&task.probabilities)
            .filter_map(|(index, chance)| Some((index, (*chance)?)))
    }

    /// Those that a track record is made of: of a night's, only the one at bedtime.
    pub(crate) fn forecasts_to_judge<'a>(
        &self,
        task: &'a TaskReplay,
        readings: &[Reading],
    ) -> impl Iterator<Item = (usize, f32)> + use<'a> {
        let bedtimes = task.outcome.is_night().then(|| self.bedtime_readings(readings));
        self.forecasts(task).filter(move |(index, _)| {
            bedtimes.as_ref().is_none_or(|known| known.binary_search(index).is_ok())
        })
    }

    pub(crate) fn bedtime_readings(&self, readings: &[Reading]) -> Vec<usize> {
        schedule::bedtime_readings(readings, self.first_reading, self.bedtime_minute)
    }
}
