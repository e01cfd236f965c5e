//! A trial's score, from the validation part alone.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use lowcast::internal::windows::Inputs;

use super::metric::Goal;
use crate::cache::Cached;
use crate::cohort::Part;
use crate::config::Config;
use crate::dataset::Dataset;
use crate::files::with_suffix;
use crate::training::{self, RunOptions};

pub struct Objective<'a> {
    goal: Goal,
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
        goal: Goal,
        repeats: u64,
        options: RunOptions,
    ) -> Result<Self> {
        let (dataset, target) = (Dataset::build(config, people)?, &config.target);
        for part in [Part::Train, Part::Validation] {
            ensure!(dataset.count(part) > 0, "tuning needs {part} samples");
            let counts = dataset.label_counts(part)?;
            for (place, &outcome) in target.outcomes.iter().enumerate() {
                ensure!(
                    !counts[dataset.column_of(place)].contains(&0),
                    "tuning needs {part} samples with and without {}",
                    target.task(outcome)
                );
            }
        }
        Ok(Self { goal, repeats, options, inputs: config.inputs.clone(), dataset })
    }

    /// The mean over repeats. Checkpoints are named after `stem`.
    pub fn score(&mut self, config: &Config, stem: &Path) -> Result<f64> {
        if config.inputs != self.inputs {
            self.dataset = Dataset::build(config, self.dataset.people)?;
            self.inputs = config.inputs.clone();
        }
        let mut total = 0.0;
        for repeat in 0..self.repeats {
            // The split keeps the config's own seed; another would move test people into validation.
            let config = Config { seed: config.seed.wrapping_add(repeat), ..config.clone() };
            self.options.checkpoint = Some(checkpoint(stem, repeat));
            let trained = training::train(&config, &self.dataset, &self.options)?;
            let scores = trained.scores(&self.dataset, Part::Validation, &self.options.device)?;
            total += self.goal.score(&scores)?;
        }
        Ok(total / self.repeats as f64)
    }

    pub fn remove_checkpoints(&self, stem: &Path) -> Result<()> {
        let paths = (0..self.repeats).map(|repeat| checkpoint(stem, repeat));
        Ok(paths.filter(|path| path.exists()).try_for_each(fs::remove_file)?)
    }
}

fn checkpoint(stem: &Path, repeat: u64) -> PathBuf {
    with_suffix(stem, &format!("-{repeat}.checkpoint"))
}
