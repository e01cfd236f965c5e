//! From a dataset to a calibrated model.

mod calibrate;
mod card;
mod checkpoint;
mod loss;
mod member;

use std::fmt;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use burn::tensor::Device;
use indicatif::{ProgressBar, ProgressStyle};
use lowcast::forecast::Model;
use lowcast::internal::model::{Header, Platt};
use lowcast::internal::windows::Scaling;
use sha2::{Digest, Sha256};

pub use card::scalogram_finding;
pub use checkpoint::EpochLoss;
use checkpoint::State;

use crate::cohort::Part;
use crate::config::{CalibrateOn, Config};
use crate::dataset::Dataset;

/// How a run is carried out. None of it changes what is learnt.
pub struct RunOptions {
    pub device: Device,
    /// Resumed if it is there. The caller deletes it once the model is safe.
    pub checkpoint: Option<PathBuf>,
    pub show_progress: bool,
}

impl Default for RunOptions {
    fn default() -> Self {
        Self { device: Device::flex(), checkpoint: None, show_progress: false }
    }
}

pub struct Trained {
    /// Its card has no figures yet.
    pub model: Model,
    pub losses: Vec<EpochLoss>,
}

/// The failure of a run that its data or settings doom, so that trying again would not help.
#[derive(Debug)]
pub struct Untrainable(pub String);

impl fmt::Display for Untrainable {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Untrainable {}

pub fn train(config: &Config, dataset: &Dataset, options: &RunOptions) -> Result<Trained> {
    check_parts(config, dataset).map_err(|cause| Untrainable(cause.to_string()))?;
    let spec = config.spec();
    let scaling = Scaling::fit(&dataset.samples, dataset.rows(Part::Train));
    let mut state = State::resume(options.checkpoint.as_deref(), fingerprint(config, dataset)?)?;
    if options.show_progress && !state.losses.is_empty() {
        eprintln!("resuming after {} epochs", state.losses.len());
    }
    let bar = if options.show_progress { ProgressBar::new(1000) } else { ProgressBar::hidden() };
    bar.set_style(ProgressStyle::with_template("{wide_bar} {percent}%, at most {eta} left")?);
    let loss = loss::Loss::new(dataset, &config.training);
    let trainer =
        member::Trainer { config, spec: &spec, dataset, scaling: &scaling, loss, options, bar };
    while state.finished.len() < config.training.members {
        trainer.finish_member(&mut state)?;
    }
    trainer.bar.finish_and_clear();
    let calibration = vec![Platt::IDENTITY; dataset.columns().len()];
    let header = Header {
        spec,
        scaling,
        calibration,
        personal: Vec::new(),
        card: card::describe(config, dataset),
    };
    let mut model = Model { header, members: state.finished };
    model.header.calibration =
        calibrate::fit(&model, dataset, config.training.calibrate_on, &options.device)?;
    Ok(Trained { model, losses: state.losses })
}

fn check_parts(config: &Config, dataset: &Dataset) -> Result<()> {
    let target = &dataset.target;
    for (outcome, &task) in target.outcomes.iter().enumerate() {
        let has = |label| {
            dataset
                .rows(Part::Train)
                .iter()
                .any(|&row| dataset.label(row, outcome, target.threshold) == Some(label))
        };
        ensure!(
            has(true) && has(false),
            "the training part needs samples with and without {}",
            target.task(task)
        );
    }
    ensure!(
        config.training.calibrate_on != CalibrateOn::Validation
            || !dataset.rows(Part::Validation).is_empty(),
        "there are no validation samples to calibrate on; add people, or use data.protocol = \"time\""
    );
    Ok(())
}

fn fingerprint(config: &Config, dataset: &Dataset) -> Result<String> {
    let mut hash = Sha256::new_with_prefix(serde_json::to_vec(&(
        config.seed,
        config.spec(),
        &config.training,
    ))?);
    for part in [Part::Train, Part::Validation] {
        for &row in dataset.rows(part) {
            let present = dataset.samples.window(row).last().copied().unwrap_or_default();
            hash.update(
                (dataset.origins[row].reading.time.wall_s() ^ i64::from(present.to_bits()))
                    .to_le_bytes(),
            );
        }
    }
    Ok(hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
}
