//! From a dataset to a calibrated model.

mod ablation;
mod adamw;
mod calibrate;
mod card;
mod checkpoint;
mod descend;
mod frozen;
mod loss;
mod member;
mod options;
mod whole;

use anyhow::{Result, ensure};
use burn::tensor::{Device, bf16};
use lowcast::forecast::Model;
use lowcast::internal::model::{Header, Outputs, Platt};
use lowcast::internal::windows::Scaling;
use sha2::{Digest, Sha256};

pub use checkpoint::EpochLoss;
use checkpoint::State;
pub use descend::descend;
use frozen::Frozen;
pub use frozen::{FeatureCache, digest_of_weights};
pub use options::{RunOptions, Untrainable};
pub use whole::Training;

use crate::cohort::Part;
use crate::config::{CalibrateOn, Config, TrainingSettings};
use crate::dataset::Dataset;
use crate::digest::{digest_of_person, hex};
use crate::evaluation::{Scores, predict, score_part};

pub struct Trained {
    /// Its card has no figures yet.
    pub model: Model,
    pub losses: Vec<EpochLoss>,
    frozen: Option<Frozen>,
}

impl Trained {
    /// On a part of the dataset that it was trained with, without running a frozen body again.
    pub fn scores(&self, dataset: &Dataset, part: Part, device: &Device) -> Result<Scores> {
        score_part(dataset, part, &self.outputs(dataset, dataset.rows(part), device)?)
    }

    fn outputs(&self, dataset: &Dataset, rows: &[usize], device: &Device) -> Result<Outputs> {
        match &self.frozen {
            Some(frozen) => frozen.outputs(&self.model, dataset, rows, device),
            None => predict(&self.model, dataset, rows, device),
        }
    }
}

pub fn train(config: &Config, dataset: &Dataset, options: &RunOptions) -> Result<Trained> {
    check_parts(config, dataset).map_err(|cause| Untrainable(cause.to_string()))?;
    let spec = config.spec();
    let scaling = Scaling::fit(&dataset.samples, dataset.rows(Part::Train));
    let bar = options.progress_bar("features {wide_bar} {percent}%, {eta} left")?;
    let frozen = Frozen::of(config, dataset, &options.features, &options.device, &bar)?;
    let fingerprint = fingerprint(config, dataset, frozen.as_ref())?;
    let mut state = State::resume(options.checkpoint.as_deref(), fingerprint)?;
    if options.show_progress && !state.losses.is_empty() {
        log::info!("resuming after {} epochs", state.losses.len());
    }
    let bar = options.progress_bar("{wide_bar} {percent}%, at most {eta} left")?;
    let loss = loss::Loss::new(dataset, &config.training);
    let trainer = member::Trainer {
        config,
        spec: &spec,
        dataset,
        scaling: &scaling,
        frozen: frozen.as_ref(),
        loss,
        options,
        bar,
    };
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
    if config.training.round_weights {
        let weights = model.members.iter_mut().flat_map(|member| member.values_mut());
        weights.flat_map(|weight| &mut weight.values).for_each(|value| {
            *value = bf16::from_f32(*value).to_f32();
        });
    }
    if let Some(frozen) = &frozen {
        frozen.complete(&mut model);
    }
    let mut trained = Trained { model, losses: state.losses, frozen };
    if let Some(rows) = calibrate::rows(dataset, config.training.calibrate_on) {
        let logits = trained.outputs(dataset, &rows, &options.device)?.logits;
        trained.model.header.calibration = calibrate::fit(dataset, &rows, &logits);
    }
    Ok(trained)
}

fn check_parts(config: &Config, dataset: &Dataset) -> Result<()> {
    let target = &dataset.target;
    ensure!(!dataset.rows(Part::Train).is_empty(), "the training part has no samples");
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

fn fingerprint(config: &Config, dataset: &Dataset, frozen: Option<&Frozen>) -> Result<String> {
    let training = TrainingSettings { checkpoint_seconds: 0, ..config.training.clone() };
    let settings = (config.seed, config.spec(), training, frozen.map(|frozen| &frozen.digest));
    let mut hash = Sha256::new_with_prefix(serde_json::to_vec(&settings)?);
    dataset.people.iter().for_each(|person| hash.update(digest_of_person(person)));
    for part in [Part::Train, Part::Validation] {
        for &row in dataset.rows(part) {
            let present = dataset.samples.window(row).last().copied().unwrap_or_default();
            hash.update(
                (dataset.origins[row].reading.time.wall_s() ^ i64::from(present.to_bits()))
                    .to_le_bytes(),
            );
        }
    }
    Ok(hex(&hash.finalize()))
}

#[cfg(test)]
mod tests {
    use lowcast::{Moment, sample};

    use super::*;
    use crate::cohort::Person;

    #[test]
    fn devices_that_share_each_batch_learn_what_one_device_learns() {
        // One member with no hidden layer draws nothing from the CPU's generator, which tests share.
        let text = r#"
            data = { protocol = "time" }
            target = { direction = "high", threshold = 170, outcomes = ["within 2h"] }
            inputs = { window = { points = 4 }, features = ["mean 1h", "mean 3h"] }
            network.dense = {}
            training = { epochs = 4, batch_size = 10, optimizer = "sgd", learning_rate = 0.2, momentum = 0.5 }
        "#;
        let config = Config::from_table(text.parse().unwrap(), "".as_ref()).unwrap();
        let record = sample::record(1, 8, Moment::new(1_750_000_200, 0));
        let people = [Person { name: String::new(), part: None, record }];
        let dataset = Dataset::build(&config, &people).unwrap();
        let [one, three] = [0, 2].map(|more| {
            let options =
                RunOptions { more_devices: vec![Device::flex(); more], ..RunOptions::default() };
            train(&config, &dataset, &options).unwrap().losses
        });
        assert!(one.len() == 4 && one[3].train < 0.9 * one[0].train, "{one:?}");
        for (one, three) in one.iter().zip(&three) {
            assert!((one.train - three.train).abs() < 1e-5, "{one:?} {three:?}");
            assert!((one.validation.unwrap() - three.validation.unwrap()).abs() < 1e-5);
        }
    }
}
