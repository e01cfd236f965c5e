//! From a dataset to a calibrated model.

mod ablation;
mod adamw;
mod adopt;
mod calibrate;
mod card;
mod checkpoint;
mod descend;
mod frozen;
mod loss;
mod member;
mod memory;
mod options;
mod step;
mod trained;
mod whole;

use anyhow::{Result, ensure};
use burn::tensor::bf16;
use lowcast::forecast::Model;
use lowcast::internal::model::{Header, Platt};
use lowcast::internal::nets::{Readout, Weights};
use sha2::{Digest, Sha256};

pub use adopt::Adoption;
use checkpoint::State;
pub use descend::descend;
use frozen::Frozen;
pub use frozen::{FeatureCache, digest_of_weights};
pub use memory::require_memory;
pub use options::RunOptions;
use step::Stepper;
pub use trained::Trained;
pub use whole::Training;

use crate::cohort::Part;
use crate::config::{CalibrateOn, Config, TrainingSettings};
use crate::dataset::Dataset;
pub use crate::dataset::Untrainable;
use crate::digest::hex;

pub fn train(config: &Config, dataset: &Dataset, options: &RunOptions) -> Result<Trained> {
    check_parts(config, dataset)?;
    require_memory(config, dataset.people, options)?;
    let frozen = Frozen::of(config, dataset, options)?;
    let fingerprint = fingerprint(config, dataset, frozen.as_ref())?;
    let mut state = State::resume(options.checkpoint.as_deref(), fingerprint)?;
    if options.show_progress && !state.losses.is_empty() {
        log::info!("resuming after {} epochs", state.losses.len());
    }
    let stepper = Stepper::new(config, dataset, frozen.as_ref(), options)?;
    let members = member::finish_members(&stepper, &mut state)?;
    Ok(Trained { losses: state.losses, ..calibrated(config, dataset, members, frozen, options)? })
}

fn calibrated(
    config: &Config,
    dataset: &Dataset,
    members: Vec<Weights>,
    frozen: Option<Frozen>,
    options: &RunOptions,
) -> Result<Trained> {
    let header = Header {
        spec: config.spec(),
        scaling: dataset.scaling(),
        calibration: vec![Platt::IDENTITY; Readout::new(&config.target).columns()],
        personal: Vec::new(),
        card: card::describe(config, dataset),
    };
    let mut model = Model { header, members };
    if config.training.round_weights {
        let weights = model.members.iter_mut().flat_map(|member| member.values_mut());
        weights.flat_map(|weight| &mut weight.values).for_each(|value| {
            *value = bf16::from_f32(*value).to_f32();
        });
    }
    if let Some(frozen) = &frozen {
        frozen.complete(&mut model);
    }
    let mut trained = Trained { model, losses: Vec::new(), frozen };
    let calibration =
        calibrate::fit(dataset, config.training.calibrate_on, &trained.runner(&options.device)?)?;
    trained.model.header.calibration = calibration;
    Ok(trained)
}

fn check_parts(config: &Config, dataset: &Dataset) -> Result<()> {
    let (target, counts) = (&config.target, dataset.label_counts(Part::Train)?);
    ensure!(dataset.count(Part::Train) > 0, Untrainable("the training part has no samples".into()));
    for (place, &outcome) in target.outcomes.iter().enumerate() {
        let task = target.task(outcome);
        ensure!(
            !counts[dataset.column_of(place)].contains(&0),
            Untrainable(format!("the training part needs samples with and without {task}"))
        );
    }
    let lack = "there are no validation samples to calibrate on; add people, or use data.protocol = \"time\"";
    ensure!(
        config.training.calibrate_on != CalibrateOn::Validation
            || dataset.count(Part::Validation) > 0,
        Untrainable(lack.into())
    );
    Ok(())
}

fn fingerprint(config: &Config, dataset: &Dataset, frozen: Option<&Frozen>) -> Result<String> {
    let training = TrainingSettings { checkpoint_seconds: 0, ..config.training.clone() };
    let settings = (config.seed, config.spec(), training, frozen.map(|frozen| &frozen.digest));
    Ok(hex(&Sha256::digest(serde_json::to_vec(&(settings, dataset.digest()?))?)))
}

#[cfg(test)]
mod tests {
    use burn::tensor::Device;

    use super::*;
    use crate::cache::made_up_person;

    #[test]
    fn devices_or_shards_that_share_each_batch_learn_what_one_device_learns() {
        // One member with no hidden layer draws nothing from the CPU's generator, which tests share.
        let text = r#"
            data = { protocol = "time" }
            target = { direction = "high", threshold = 170, outcomes = ["within 2h"] }
            inputs = { window = { points = 4 }, features = ["mean 1h", "mean 3h"] }
            network.dense = {}
            training = { epochs = 4, batch_size = 10, optimizer = "sgd", learning_rate = 0.05, momentum = 0.5 }
        "#;
        let folder = tempfile::tempdir().unwrap();
        let mut config = Config::from_table(text.parse().unwrap(), folder.path()).unwrap();
        let people = made_up_person(folder.path(), 8);
        let dataset = Dataset::build(&config, &people).unwrap();
        let [one, shared @ ..] = [(0, 1), (2, 1), (0, 4)].map(|(more, shards)| {
            config.training.shards = Some(shards);
            let options =
                RunOptions { more_devices: vec![Device::flex(); more], ..RunOptions::default() };
            train(&config, &dataset, &options).unwrap().losses
        });
        assert!(one.len() == 4 && one[3].train < 0.9 * one[0].train, "{one:?}");
        for (one, other) in shared.iter().flat_map(|other| one.iter().zip(other)) {
            assert!((one.train - other.train).abs() < 1e-5, "{one:?} {other:?}");
            assert!((one.validation.unwrap() - other.validation.unwrap()).abs() < 1e-5);
        }
    }
}
