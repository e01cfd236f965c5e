//! All models asked together, so that their answers agree. Every forecast is made here.

use super::agreement;
use super::forecaster::Forecaster;
use super::runner::ModelRunner;
use crate::forecast::facts::curve::CurveReplay;
use crate::forecast::question::options::ForecastOptions;
use crate::forecast::question::schedule;
use crate::forecast::question::task::Task;
use crate::labels::Outcome;
use crate::moment::DAY;
use crate::scoring::sigmoid;
use crate::windows::{Feature, Logs, Sampler, Samples, Withheld};
use crate::{Moment, Reading, Record, Result};

/// The shipped tasks that come first, so that a later one moves none of them in a list.
const FIRST_TASKS: [&str; 4] = ["low_night", "low_30min", "low_60min", "low_24h"];

/// Called with the share of some long work that is done, from 0 to 1.
pub(crate) type Progress<'a> = &'a mut dyn FnMut(f32);

pub(crate) struct Panel<'a> {
    pub forecaster: &'a Forecaster,
    pub options: &'a ForecastOptions,
    pub tasks: Vec<Task>,
    /// Empty unless a model reads them.
    pub logs: Logs<'a>,
    runners: Vec<ModelRunner<'a>>,
    agrees: bool,
}

/// Some readings of one record, in ascending order.
#[derive(Clone, Copy)]
pub(crate) struct Question<'a> {
    pub readings: &'a [Reading],
    pub indices: &'a [usize],
    /// Whether it differs from the question before only in glucose, which saves most of the work.
    pub is_variant: bool,
}

/// A row for each reading asked about, question after question.
pub(crate) struct Answers {
    tasks: usize,
    /// `None` where the task is not due, or was not needed.
    cells: Vec<Option<std::result::Result<f32, Withheld>>>,
    pub curves: Option<CurveReplay>,
}

impl Answers {
    pub fn chance(&self, row: usize, task: usize) -> Option<f32> {
        self.cells[row * self.tasks + task]?.ok()
    }

    pub fn withheld(&self, row: usize, task: usize) -> Option<Withheld> {
        self.cells[row * self.tasks + task]?.err()
    }
}

/// Samples that wait for a full batch.
struct Pending {
    samples: Samples,
    rows: Vec<usize>,
    moments: Vec<Moment>,
}

impl<'a> Panel<'a> {
    pub fn new(
        forecaster: &'a Forecaster,
        record: &'a Record,
        options: &'a ForecastOptions,
    ) -> Result<Self> {
        options.validate()?;
        let runners: Vec<ModelRunner> =
            forecaster.models.iter().map(|used| ModelRunner::new(used, options)).collect();
        let mut tasks = Vec::new();
        for (model, runner) in runners.iter().enumerate() {
            let target = runner.target();
            for (place, outcome) in target.all_outcomes().into_iter().enumerate() {
                let is_offered = runner.used.served.contains(&place);
                if is_offered || matches!(outcome, Outcome::EarlyNight | Outcome::LateNight) {
                    tasks.push(Task {
                        name: target.task(outcome),
                        outcome,
                        direction: target.direction,
                        threshold: runner.threshold,
                        model,
                        place,
                        is_offered,
                        is_shipped: runner.used.is_shipped,
                    });
                }
            }
        }
        tasks.sort_by_key(|task| task.is_shipped && !FIRST_TASKS.contains(&task.name.as_str()));
        let reads_logs = runners.iter().any(|own| !own.header().spec.inputs.logs().is_empty());
        let logs = if reads_logs { Logs::of(record) } else { Logs::default() };
        Ok(Self { forecaster, options, tasks, logs, runners, agrees: true })
    }

    /// Each model's own chances, with no fit to a person: what a fit starts from.
    #[cfg(feature = "cpu")]
    pub fn unadjusted(mut self) -> Self {
        self.runners.iter_mut().for_each(|runner| runner.personal = &[]);
        Self { agrees: false, ..self }
    }

    /// The places of the tasks that are offered.
    pub fn offered(&self) -> Vec<usize> {
        (0..self.tasks.len()).filter(|&task| self.tasks[task].is_offered).collect()
    }

    pub fn is_fitted(&self, task: &Task, now: Moment) -> bool {
        let fits = self.runners[task.model].personal;
        fits.iter().any(|fit| fit.outcome == task.place && fit.applies_at(now))
    }

    /// The end of some readings: as much as any forecast at the last of them, or since, can see.
    pub fn in_sight<'r>(&self, readings: &'r [Reading], since: Moment) -> &'r [Reading] {
        let reach_s = |runner: &ModelRunner| {
            let inputs = &runner.header().spec.inputs;
            inputs.features.iter().map(Feature::reach_s).fold(inputs.window.length_s(), i64::max)
        };
        let back_s = self.runners.iter().map(reach_s).fold(28 * DAY, i64::max) + 2 * DAY;
        let first = readings.partition_point(|r| r.time.elapsed_s() < since.elapsed_s() - back_s);
        // A reading's weight, and the start of a window in a gap, depend on a few before it.
        &readings[first.saturating_sub(16)..]
    }

    /// The `wanted` tasks' chances, and those of the tasks that bear on them; the curve too, if it
    /// is wanted or bears on any.
    pub async fn ask(
        &self,
        wanted: &[usize],
        wants_curve: bool,
        questions: &[Question<'_>],
        progress: Progress<'_>,
    ) -> Result<Answers> {
        let bears_on_wanted = |task: &Task| {
            self.agrees && wanted.iter().any(|&own| agreement::bears_on(task, &self.tasks[own]))
        };
        let mut needed = Vec::from_iter(0..self.tasks.len());
        needed.retain(|task| wanted.contains(task) || bears_on_wanted(&self.tasks[*task]));
        let rows: usize = questions.iter().map(|question| question.indices.len()).sum();
        let tasks = self.tasks.len();
        let heeds_curve = |&task: &usize| self.agrees && agreement::heeds_curve(&self.tasks[task]);
        let curves =
            (wants_curve || needed.iter().any(heeds_curve)).then(|| CurveReplay::empty(rows));
        let mut answers = Answers { tasks, cells: vec![None; rows * tasks], curves };
        for model in 0..self.runners.len() {
            let mut own = needed.clone();
            own.retain(|&task| self.tasks[task].model == model);
            let report = &mut |row: usize| {
                progress((model as f32 + row as f32 / rows as f32) / self.runners.len() as f32);
            };
            self.ask_model(model, &own, questions, &mut answers, report).await?;
        }
        if self.agrees {
            self.make_agree(needed, questions, &mut answers);
        }
        Ok(answers)
    }

    async fn ask_model(
        &self,
        model: usize,
        tasks: &[usize],
        questions: &[Question<'_>],
        answers: &mut Answers,
        rows_done: &mut dyn FnMut(usize),
    ) -> Result<()> {
        let runner = &self.runners[model];
        let spec = &runner.header().spec;
        let empty =
            || Pending { samples: Samples::new(&spec.inputs), rows: vec![], moments: vec![] };
        let (mut pending, mut first_row) = (empty(), 0);
        let mut sampler: Option<Sampler> = None;
        for &question in questions {
            let Question { readings, indices, is_variant } = question;
            match &mut sampler {
                Some(sampler) if is_variant && indices.len() == 1 => sampler.alter(readings),
                _ => sampler = None,
            }
            let awaited = self.mark_due(runner, tasks, question, first_row, answers);
            let mut left = awaited.as_slice();
            while let Some(&(_, first)) = left.first() {
                let room = spec.network.batch_rows() - pending.rows.len();
                let some;
                (some, left) = left.split_at(room.min(left.len()));
                let stretch = first..=indices[indices.len() - 1];
                let outcomes = sampler
                    .get_or_insert_with(|| {
                        Sampler::new(&spec.inputs, readings, stretch).with_logs(self.logs)
                    })
                    .extend(&Vec::from_iter(some.iter().map(|it| it.1)), &mut pending.samples);
                for (&(row, index), outcome) in some.iter().zip(outcomes) {
                    match outcome {
                        Ok(()) => {
                            pending.rows.push(row);
                            pending.moments.push(readings[index].time);
                        }
                        Err(reason) => tasks.iter().for_each(|&task| {
                            let cell = &mut answers.cells[row * answers.tasks + task];
                            *cell = cell.map(|cell| cell.and(Err(reason)));
                        }),
                    }
                }
                if pending.rows.len() == spec.network.batch_rows() {
                    self.run(runner, tasks, std::mem::replace(&mut pending, empty()), answers)
                        .await?;
                    rows_done(some[some.len() - 1].0 + 1);
                }
            }
            first_row += indices.len();
        }
        self.run(runner, tasks, pending, answers).await
    }

    /// Marks where a model's tasks are due or refused. Gives the row and the reading's index of each
    /// place where the model must run.
    fn mark_due(
        &self,
        runner: &ModelRunner<'_>,
        tasks: &[usize],
        Question { readings, indices, .. }: Question<'_>,
        first_row: usize,
        answers: &mut Answers,
    ) -> Vec<(usize, usize)> {
        let mut awaited = Vec::new();
        for (row, &index) in (first_row..).zip(indices) {
            let refusal = runner.refusal(readings[index]);
            let mut is_awaited = runner.used.serves_curve && answers.curves.is_some();
            for &task in tasks {
                if schedule::is_due(self.tasks[task].outcome, readings, index) {
                    answers.cells[row * answers.tasks + task] =
                        Some(refusal.map_or(Ok(f32::NAN), Err));
                    is_awaited |= refusal.is_none();
                }
            }
            if is_awaited {
                awaited.push((row, index));
            }
        }
        awaited
    }

    async fn run(
        &self,
        runner: &ModelRunner<'_>,
        tasks: &[usize],
        pending: Pending,
        answers: &mut Answers,
    ) -> Result<()> {
        if pending.rows.is_empty() {
            return Ok(());
        }
        let outputs = runner.outputs(&pending.samples, &pending.moments).await?;
        if let Some(curves) = answers.curves.as_mut().filter(|_| runner.used.serves_curve) {
            pending.rows.iter().zip(&outputs.curves).for_each(|(&row, own)| curves.set(row, own));
        }
        let outcomes = (outputs.logits.len() / pending.rows.len()).max(1);
        for (row, logits) in pending.rows.iter().zip(outputs.logits.chunks(outcomes)) {
            for &task in tasks {
                if let Some(Ok(chance)) = &mut answers.cells[row * answers.tasks + task] {
                    *chance = sigmoid(logits[self.tasks[task].place]);
                }
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn make_agree(&self, mut tasks: Vec<usize>, questions: &[Question], answers: &mut Answers) {
        tasks.sort_by_key(|&task| self.tasks[task].outcome.reach_s());
        for &place in &tasks {
            let task = &self.tasks[place];
            let mut sources = tasks.clone();
            sources.retain(|&sooner| agreement::bears_on(&self.tasks[sooner], task));
            let moments = questions.iter().flat_map(|question| {
                question.indices.iter().map(|&index| question.readings[index].time)
            });
            for (row, now) in moments.enumerate() {
                let Some(own) = answers.chance(row, place) else { continue };
                let by_tasks = sources.iter().filter_map(|&sooner| {
                    let chance = answers.chance(row, sooner)?;
                    Some(agreement::floor(&self.tasks[sooner], chance, task, now))
                });
                let curves = answers.curves.as_ref().filter(|_| agreement::heeds_curve(task));
                let by_curve = curves.and_then(|curves| {
                    Some(agreement::curve_floor(&curves.minutes, curves.row(row)?, task))
                });
                let agreed = by_tasks.chain(by_curve).fold(own, f32::max);
                answers.cells[row * answers.tasks + place] = Some(Ok(agreed));
            }
        }
    }
}
