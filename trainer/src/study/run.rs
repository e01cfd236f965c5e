//! One run of a study, and what it found.

use std::fs;

use anyhow::Result;
use lowcast::forecast::{CardFigure, Model};
use lowcast::internal::scoring::Ranking;
use serde::{Deserialize, Serialize};

use super::curves::Curves;
use super::plan::{Job, Plan};
use crate::cohort::Part;
use crate::config::Protocol;
use crate::dataset::Dataset;
use crate::evaluation::{Cuts, Detail, Side};
use crate::files::write_whole;
use crate::run_store::RunStore;
use crate::training::{self, RunOptions, Untrainable};

#[derive(Default, Serialize, Deserialize)]
pub struct RunResult {
    pub scores: Vec<Score>,
    /// Why there is no model, or why a part has no figures.
    pub notes: Vec<String>,
}

/// One task on one part.
#[derive(Serialize, Deserialize)]
pub struct Score {
    pub task: String,
    pub part: Part,
    pub samples: usize,
    /// `None` for a point of the curve, as `curves` is.
    pub positives: Option<usize>,
    pub figures: Vec<CardFigure>,
    pub curves: Option<Curves>,
}

/// Trains and scores a run, from its checkpoint if it has one, and gives its notes if it has any. A
/// run that its data cannot train is finished too, since it would fail again.
pub fn finish(
    store: &RunStore,
    plan: &Plan,
    job: &Job,
    options: &mut RunOptions,
) -> Result<Option<String>> {
    store.make_folder()?;
    let checkpoint = store.path(&job.id, "checkpoint");
    options.checkpoint = Some(checkpoint.clone());
    let run = match train_and_score(plan, job, options) {
        Ok((run, model)) => {
            if plan.study.keep_models {
                write_whole(&store.path(&job.id, "safetensors"), &model.to_bytes()?)?;
            }
            run
        }
        Err(error) => {
            let Untrainable(cause) = error.downcast()?;
            RunResult { scores: Vec::new(), notes: vec![format!("not trained: {cause}")] }
        }
    };
    store.finish(&job.id, &run)?;
    if checkpoint.exists() {
        fs::remove_file(checkpoint)?;
    }
    Ok((!run.notes.is_empty()).then(|| run.notes.join("; ")))
}

fn train_and_score(plan: &Plan, job: &Job, options: &RunOptions) -> Result<(RunResult, Model)> {
    let config = plan.config_of(job);
    let dataset = Dataset::build(&config, plan.people_of(job))?;
    let mut trained = training::train(&config, &dataset, options)?;
    let data = &config.data;
    let is_whole = data.protocol != Protocol::Shuffled && !data.balance && data.every_minutes <= 5;
    let mut run = RunResult::default();
    let cuts = match is_whole {
        true => trained.scores(&dataset, Part::Validation, &options.device)?.choose_cuts()?,
        false => Cuts::default(),
    };
    for &part in &plan.study.parts {
        let mut scores = trained.scores(&dataset, part, &options.device)?;
        scores.fix_cuts(&cuts);
        let detail = Detail { at_cut: true, episodes: is_whole && part != Part::Train };
        let figures = scores.figures(&part.to_string(), detail)?;
        for &outcome in &config.target.outcomes {
            let task = config.target.task(outcome);
            let ranking = Ranking::new(scores.cases(&task, Side::Model)?);
            let samples = ranking.cases().len();
            let positives = ranking.cases().iter().filter(|case| case.happened).count();
            // The few figures that one label allows would say nothing, and bend the means.
            if positives == 0 || positives == samples {
                run.notes.push(format!("the {part} part needs samples with and without {task}"));
                continue;
            }
            let figures = Vec::from_iter(figures.iter().filter(|own| own.task == task).cloned());
            let baseline = scores.cases(&task, Side::Baseline)?;
            let curves = Some(Curves::new(&ranking, &Ranking::new(baseline)));
            let positives = Some(positives);
            run.scores.push(Score { task, part, samples, positives, figures, curves });
        }
        let counts = scores.figures_of_curve(&part.to_string());
        for task in scores.columns().points.iter().map(|point| point.name()) {
            let count = counts.iter().find(|own| own.task == task && own.metric == "n");
            let samples = count.map_or(0, |own| own.model.value as usize);
            if samples == 0 {
                run.notes.push(format!("the {part} part has no samples of {task}"));
                continue;
            }
            let figures = Vec::from_iter(figures.iter().filter(|own| own.task == task).cloned());
            run.scores.push(Score { task, part, samples, positives: None, figures, curves: None });
        }
    }
    let held_out = run.scores.iter().filter(|score| score.part != Part::Train);
    trained.model.header.card.figures.extend(held_out.flat_map(|score| score.figures.clone()));
    Ok((run, trained.model))
}
