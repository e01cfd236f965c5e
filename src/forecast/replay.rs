//! Every forecast along a record, each from what was known at its time.

use serde::Serialize;

use super::run::Run;
use super::{Direction, ForecastOptions, Forecaster, Progress, readings_of, schedule};
use crate::labels::Outcome;
use crate::moment::DAY;
use crate::scoring::sigmoid;
use crate::{Record, Result};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Replay {
    /// The index in the record of the first reading covered.
    pub first_reading: usize,
    pub tasks: Vec<TaskReplay>,
    #[serde(skip)]
    pub(super) bedtime_minute: u16,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TaskReplay {
    pub task: String,
    pub direction: Direction,
    pub threshold_mg_dl: u16,
    /// One for each reading covered; `None` where no forecast is made.
    pub probabilities: Vec<Option<f32>>,
    #[serde(skip)]
    pub(super) outcome: Outcome,
}

impl Forecaster {
    pub(crate) async fn replay_async(
        &self,
        record: &Record,
        options: &ForecastOptions,
        progress: Progress<'_>,
    ) -> Result<Replay> {
        self.replay_with(true, record, options, progress).await
    }

    /// `fitted` says whether the models' fits to a person apply.
    pub(super) async fn replay_with(
        &self,
        fitted: bool,
        record: &Record,
        options: &ForecastOptions,
        progress: Progress<'_>,
    ) -> Result<Replay> {
        options.validate()?;
        let readings = readings_of(record)?;
        let last_s = readings[readings.len() - 1].time.elapsed_s();
        let start_s = options.replay_days.map_or(i64::MIN, |days| last_s - i64::from(days) * DAY);
        let first_reading = readings.partition_point(|reading| reading.time.elapsed_s() < start_s);
        let covered = readings.len() - first_reading;
        let mut replay =
            Replay { first_reading, tasks: Vec::new(), bedtime_minute: options.bedtime_minute };
        for (slots_done, slot) in self.slots.iter().enumerate() {
            let mut run = Run::new(&slot.ensemble, readings, options);
            run.fitted = fitted;
            let task = |&place: &usize| TaskReplay {
                task: slot.task(place),
                direction: run.target().direction,
                threshold_mg_dl: run.threshold,
                probabilities: vec![None; covered],
                outcome: run.target().outcomes[place],
            };
            let mut tasks: Vec<TaskReplay> = slot.served.iter().map(task).collect();
            let is_due = |task: &TaskReplay, index| schedule::is_due(task.outcome, readings, index);
            let due: Vec<usize> = (first_reading..readings.len())
                .filter(|&index| tasks.iter().any(|task| is_due(task, index)))
                .collect();
            let mut next_report = 0;
            let mut note = |index: usize, logits: &[f32]| {
                let row = index - first_reading;
                for (task, &place) in tasks.iter_mut().zip(&slot.served) {
                    task.probabilities[row] = is_due(task, index).then(|| sigmoid(logits[place]));
                }
                if row >= next_report {
                    next_report = row + covered / 20;
                    progress(
                        (slots_done as f32 + row as f32 / covered as f32) / self.slots.len() as f32,
                    );
                }
            };
            run.along(&due, &mut note).await?;
            replay.tasks.append(&mut tasks);
        }
        Ok(replay)
    }
}
