//! From a config to a model file with its card.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use lowcast::forecast::Model;

use super::ablation::scalogram_finding;
use super::card::shared_readings;
use super::{RunOptions, Trained, require_memory, train};
use crate::cohort::{Part, head_count};
use crate::config::{Config, ConfigFile, Protocol};
use crate::dataset::Dataset;
use crate::device::Devices;
use crate::evaluation::Detail;
use crate::files::{with_suffix, write_whole};

/// How to train one model.
#[derive(Default)]
pub struct Training {
    pub devices: Devices,
    /// Whether the card gets the test part's figures beside the validation part's.
    pub scores_test: bool,
    /// Where to write each epoch's losses as CSV.
    pub losses: Option<PathBuf>,
}

impl Training {
    /// Writes the model to `output`. A killed run goes on from a checkpoint beside it.
    pub fn run(&self, file: &ConfigFile, output: &Path) -> Result<Model> {
        let config = file.config()?;
        let checkpoint = with_suffix(output, ".checkpoint");
        let options = RunOptions {
            checkpoint: Some(checkpoint.clone()),
            show_progress: true,
            ..self.devices.options()?
        };
        let people = file.people(&config)?;
        require_memory(&config, &people, &options)?;
        let dataset = Dataset::build(&config, &people)?;
        let sizes = Part::ALL.map(|part| format!("{} {part}", dataset.count(part)));
        log::info!("{}; samples: {}", head_count(people.len()), sizes.join(", "));

        let mut trained = train(&config, &dataset, &options)?;
        let parts = write_figures(&config, &dataset, &mut trained, self.scores_test, &options)?;
        if config.card.compare_without_scalogram {
            let finding = scalogram_finding(&config, &dataset, &trained, &parts)?;
            trained.model.header.card.findings.push(finding);
        }

        let Trained { model, losses, .. } = trained;
        write_whole(output, &model.to_bytes()?)?;
        if let Some(path) = &self.losses {
            let mut table = csv::Writer::from_writer(Vec::new());
            losses.iter().try_for_each(|loss| table.serialize(loss))?;
            write_whole(path, &table.into_inner()?)?;
        }
        if checkpoint.exists() {
            fs::remove_file(checkpoint)?;
        }
        Ok(model)
    }
}

/// Puts the validation part's figures on the card, and perhaps the test part's. It gives those parts.
pub(super) fn write_figures(
    config: &Config,
    dataset: &Dataset,
    trained: &mut Trained,
    scores_test: bool,
    options: &RunOptions,
) -> Result<Vec<Part>> {
    let mut parts =
        if scores_test { vec![Part::Validation, Part::Test] } else { vec![Part::Validation] };
    parts.retain(|&part| dataset.count(part) > 0);
    let is_whole = config.data.protocol != Protocol::Shuffled && !config.data.balance;
    let detail = Detail {
        at_cut: config.data.balance || config.target.count_current,
        episodes: is_whole && config.data.every_minutes <= 5,
    };
    for &part in &parts {
        let card = &mut trained.model.header.card;
        if config.data.protocol == Protocol::People
            && let Some(warning) = shared_readings(card, dataset, part)?
        {
            log::warn!("{warning}");
            card.limits.push(warning);
        }
        let mut scores = trained.scores(dataset, part, &options.device)?;
        let card = &mut trained.model.header.card;
        scores.write_card(card, part, detail, config.training.round_weights)?;
    }
    Ok(parts)
}
