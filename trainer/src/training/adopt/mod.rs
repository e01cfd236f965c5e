//! From the weights of a dense network that was trained elsewhere to a whole model file.

mod layers;
mod mismatch;
mod samples;
mod tensors;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use lowcast::forecast::Model;
use lowcast::internal::nets::{Architecture, Batch, Weights, dense, load_weights};

use self::layers::Layers;
use self::samples::{Samples, UNSCALED, agree};
use super::calibrate::LEAST_SLOPE;
use super::frozen::values_of;
use super::{RunOptions, calibrated, check_parts, whole};
use crate::cohort::Part;
use crate::config::{Config, ConfigFile};
use crate::dataset::Dataset;
use crate::files::write_whole;
use crate::parallel;

const TRAINED_ELSEWHERE: &str = "Trained outside Lowcast, which checked the weights against sample \
    outputs. That they were learnt from the training part alone is the author's word.";

/// A network that was trained on the `inputs` of [`write_npz`](crate::write_npz).
pub struct Adoption {
    /// Its linear layers, as PyTorch's `state_dict` has them.
    pub weights: PathBuf,
    /// Some rows of `inputs`, and its `outputs` for them.
    pub samples: PathBuf,
    /// Whether the card gets the test part's figures beside the validation part's.
    pub scores_test: bool,
}

impl Adoption {
    /// The weights say what the network is, so the config's `network` and `training` are set aside.
    pub fn run(&self, file: &ConfigFile, output: &Path) -> Result<Model> {
        let is_given = |path: &PathBuf| {
            output.canonicalize().is_ok_and(|own| path.canonicalize().is_ok_and(|path| path == own))
        };
        ensure!(
            ![&self.weights, &self.samples].into_iter().any(is_given),
            "the model would replace {}; name another --output",
            output.display()
        );
        let mut config = file.config_without_network()?;
        let samples = Samples::of(tensors::read(&self.samples)?, config.spec().sizes())
            .with_context(|| self.samples.display().to_string())?;
        let weights = self.checked_weights(&mut config, &samples)?;

        let people = file.people(&config)?;
        let dataset = Dataset::build(&config, &people)?;
        check_parts(&config, &dataset)?;
        find_inputs(&dataset, &samples).with_context(|| self.samples.display().to_string())?;
        let options = RunOptions::default();
        let mut trained = calibrated(&config, &dataset, vec![weights], None, &options)?;
        let header = &mut trained.model.header;
        header.card.architecture.push_str(", trained outside Lowcast");
        header.card.limits.push(TRAINED_ELSEWHERE.to_owned());
        let (target, is_flat) = (&config.target, |task| {
            header.calibration[dataset.column_of(task)].slope <= LEAST_SLOPE
        });
        if let Some(task) = (0..target.outcomes.len()).find(|&task| is_flat(task)) {
            bail!(
                "its output for {} ranks no better than chance. Were its labels the right way round, \
                 and were those of -1, which are unknown, left out?",
                target.task(target.outcomes[task])
            );
        }
        whole::write_figures(&config, &dataset, &mut trained, self.scores_test, &options)?;
        write_whole(output, &trained.model.to_bytes()?)?;
        Ok(trained.model)
    }

    /// Gives the config the network that the weights are of, once that has given the samples.
    fn checked_weights(&self, config: &mut Config, samples: &Samples) -> Result<Weights> {
        let (sizes, name) = (config.spec().sizes(), || self.weights.display().to_string());
        let layers = Layers::of(tensors::read(&self.weights)?).with_context(name)?;
        let orders = layers.orders(sizes).with_context(name)?;
        let batch =
            Batch { rows: samples.rows(), windows: Vec::new(), features: samples.inputs.clone() };
        let device = RunOptions::default().device;
        for stack in &orders {
            let settings = dense::Settings { hidden: stack.hidden_units(), dropout: 0.0 };
            config.network = Architecture::Dense(settings);
            config.network.validate(sizes).map_err(|cause| anyhow!(cause)).with_context(name)?;
            let weights = stack.weights();
            let network = load_weights(config.network.init(sizes, &device), &weights)
                .map_err(|cause| anyhow!(cause))?;
            let outputs = parallel::alone(|| values_of(network.forward(&batch, &device)))?;
            if agree(&outputs, &samples.outputs) {
                return Ok(weights);
            }
        }
        let cause = mismatch::likely_cause(&orders, samples);
        bail!("{} does not give the outputs in {}. {cause}", name(), self.samples.display())
    }
}

/// In the page, the network will get what Lowcast makes of a record. It must have learnt from the same.
fn find_inputs(dataset: &Dataset, samples: &Samples) -> Result<()> {
    let (mut scaled, mut unscaled) = (samples.search(), samples.search());
    let scaling = dataset.scaling();
    for stretch in Part::ALL.into_iter().flat_map(|part| dataset.stretches(part)) {
        stretch.read(|own| {
            let inputs = dataset.batch(&scaling, own).features;
            for (sample, inputs) in own.iter().zip(inputs.chunks(samples.features())) {
                scaled.see(inputs);
                unscaled.see(sample.features());
            }
            Ok(())
        })?;
        if scaled.unseen() == 0 {
            return Ok(());
        }
    }
    ensure!(unscaled.unseen() == samples.rows(), UNSCALED);
    bail!(
        "{} of the {} rows of `inputs` are not among the config's own. The likely causes are scaling \
         of your own, features in another order, or data, a split or a seed that `dataset` did not have",
        scaled.unseen(),
        samples.rows()
    )
}
