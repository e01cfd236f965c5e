//! A trial's score, from the validation part alone.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use lowcast::internal::scoring::Ranking;
use lowcast::internal::windows::Inputs;
use serde::Deserialize;

use crate::cache::Cached;
use crate::cohort::Part;
use crate::config::Config;
use crate::dataset::Dataset;
use crate::evaluation::{CUT, Side};
use crate::files::with_suffix;
use crate::training::{self, RunOptions};

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Metric {
    Auprc,
    Auroc,
    F2,
}

impl Metric {
    pub fn name(self) -> &'static str {
        ["auprc", "auroc", "f2"][self as usize]
    }

    fn of(self, ranking: &Ranking) -> f64 {
        match self {
            Self::Auprc => ranking.separation().auprc,
            Self::Auroc => ranking.separation().auroc,
            Self::F2 => ranking.at_cut(CUT, &ranking.equal_weights()).f2(),
        }
    }
}

pub struct Objective<'a> {
    metric: Metric,
    repeats: u64,
    options: RunOptions,
    /// What `dataset` was built with; nothing else that a trial can vary changes it.
    inputs: Inputs,
    dataset: Dataset<'a>,
}

impl<'a> Objective<'a> {
    /// Fails where the data could score no trial.
    pub fn new(
        config: &Config,
        people: &'a [Cached],
        metric: Metric,
        repeats: u64,
        options: RunOptions,
    ) -> Result<Self> {
        config.require_outcomes("tuning")?;
        let (dataset, target) = (Dataset::build(config, people)?, &config.target);
        for part in [Part::Train, Part::Validation] {
            let counts = dataset.label_counts(part)?;
            for (place, &outcome) in target.outcomes.iter().enumerate() {
                ensure!(
                    !counts[dataset.column_of(place)].contains(&0),
                    "tuning needs {part} samples with and without {}",
                    target.task(outcome)
                );
            }
        }
        Ok(Self { metric, repeats, options, inputs: config.inputs.clone(), dataset })
    }

    /// The mean over tasks and repeats. Checkpoints are named after `stem`.
    pub fn score(&mut self, config: &Config, stem: &Path) -> Result<f64> {
        if config.inputs != self.inputs {
            self.dataset = Dataset::build(config, self.dataset.people)?;
            self.inputs = config.inputs.clone();
        }
        let (tasks, mut total) = (config.target.outcomes.len(), 0.0);
        for repeat in 0..self.repeats {
            // The split keeps the config's own seed; another would move test people into validation.
            let config = Config { seed: config.seed.wrapping_add(repeat), ..config.clone() };
            self.options.checkpoint = Some(checkpoint(stem, repeat));
            let trained = training::train(&config, &self.dataset, &self.options)?;
            let scores = trained.scores(&self.dataset, Part::Validation, &self.options.device)?;
            for &outcome in &config.target.outcomes {
                let cases = scores.cases(&config.target.task(outcome), Side::Model)?;
                total += self.metric.of(&Ranking::new(cases));
            }
        }
        ensure!(total.is_finite(), "the validation part gives no {}", self.metric.name());
        Ok(total / (tasks as u64 * self.repeats) as f64)
    }

    pub fn remove_checkpoints(&self, stem: &Path) -> Result<()> {
        let paths = (0..self.repeats).map(|repeat| checkpoint(stem, repeat));
        Ok(paths.filter(|path| path.exists()).try_for_each(fs::remove_file)?)
    }
}

fn checkpoint(stem: &Path, repeat: u64) -> PathBuf {
    with_suffix(stem, &format!("-{repeat}.checkpoint"))
}
