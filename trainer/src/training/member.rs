//! The epochs of one network.

use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, ensure};
use burn::module::Module;
use burn::optim::decay::WeightDecayConfig;
use burn::optim::momentum::MomentumConfig;
use burn::optim::{AdamConfig, GradientsParams, ModuleOptimizer, MultiGradientsParams, SgdConfig};
use burn::tensor::{Bytes, Device, Tensor};
use indicatif::ProgressBar;
use lowcast::internal::model::Spec;
use lowcast::internal::nets::{Network, Readout, Weights, load_weights, weights_of};
use lowcast::internal::windows::Scaling;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::adamw::{EPSILON, OnePassAdamW};
use super::checkpoint::{EpochLoss, State};
use super::descend::descend;
use super::frozen::{Frozen, HEAD_ROWS};
use super::loss::Loss;
use super::options::{RunOptions, Untrainable};
use crate::cohort::Part;
use crate::config::{Config, Optimizer, TrainingSettings};
use crate::dataset::Dataset;

pub struct Trainer<'a> {
    pub config: &'a Config,
    pub spec: &'a Spec,
    pub dataset: &'a Dataset<'a>,
    pub scaling: &'a Scaling,
    /// With a frozen body, the network that is trained is the head alone.
    pub frozen: Option<&'a Frozen>,
    pub loss: Loss<'a>,
    pub options: &'a RunOptions,
    pub bar: ProgressBar,
}

impl Trainer<'_> {
    /// Trains the state's next member to its end, from wherever it had got to.
    pub fn finish_member(&self, state: &mut State) -> Result<()> {
        let (settings, member) = (&self.config.training, state.finished.len());
        let devices = [&self.options.device].into_iter().chain(&self.options.more_devices);
        let devices: Vec<Device> = devices.map(|device| device.clone().autodiff()).collect();
        let mut optimizer = optimizer(settings);
        if state.current.is_empty() {
            state.current = self.first_weights(member);
        } else {
            optimizer = optimizer
                .from_bytes(Bytes::from_bytes_vec(std::mem::take(&mut state.optimizer)))?;
        }
        let mut network =
            load_weights(self.init(&devices[0]), &state.current).map_err(|fault| anyhow!(fault))?;
        let (mut saved, mut own) = (
            Instant::now(),
            Vec::from_iter(state.losses.iter().copied().filter(|l| l.member == member)),
        );
        while own.len() < settings.epochs
            && (settings.patience == 0 || validations_since_best(&own) < settings.patience)
        {
            let epoch = own.len();
            let started = Instant::now();
            let (train, samples);
            (network, train, samples) =
                self.epoch(network, &mut optimizer, &devices, member, epoch);
            let samples_a_second = samples as f64 / started.elapsed().as_secs_f64();
            ensure!(
                train.is_finite(),
                Untrainable(format!(
                    "training diverged in epoch {}; lower training.learning_rate",
                    epoch + 1
                ))
            );
            let is_due =
                (epoch + 1).is_multiple_of(settings.validate_every) || epoch + 1 == settings.epochs;
            let validation = if is_due { self.validation_loss(&network.valid()) } else { None };
            own.push(EpochLoss { member, epoch, train, validation });
            state.losses.push(own[epoch]);
            if validation.is_some() && settings.patience > 0 && validations_since_best(&own) == 0 {
                state.best = weights_of(&network);
            }
            self.report(own[epoch], samples_a_second);
            let is_time = saved.elapsed() >= Duration::from_secs(settings.checkpoint_seconds);
            if let Some(path) = self.options.checkpoint.as_deref().filter(|_| is_time) {
                (state.current, state.optimizer) =
                    (weights_of(&network), optimizer.into_bytes()?.to_vec());
                state.save(path)?;
                saved = Instant::now();
            }
        }
        let best = std::mem::take(&mut state.best);
        state.finished.push(if best.is_empty() { weights_of(&network) } else { best });
        (state.current, state.optimizer) = Default::default();
        Ok(())
    }

    fn init(&self, device: &Device) -> Network {
        match self.frozen {
            Some(frozen) => frozen.settings.head_alone(self.spec.sizes(), device),
            None => self.spec.network.init(self.spec.sizes(), device),
        }
    }

    /// Each epoch has a stream of its own, so that a resumed run draws what an unbroken one would.
    fn random(&self, member: usize, stream: usize) -> ChaCha8Rng {
        let mut random = ChaCha8Rng::seed_from_u64(self.config.seed);
        random.set_stream(((member as u64 + 1) << 32) + stream as u64);
        random
    }

    /// Drawn on the CPU, so that every device starts from the same weights.
    fn first_weights(&self, member: usize) -> Weights {
        let cpu = Device::flex();
        cpu.seed(self.random(member, 0).random());
        weights_of(&self.init(&cpu))
    }

    fn drawn(&self, part: Part, random: &mut ChaCha8Rng) -> Vec<usize> {
        let mut rows = self.dataset.rows(part).to_vec();
        rows.shuffle(random);
        rows.truncate(self.config.training.samples_per_epoch.unwrap_or(usize::MAX));
        rows
    }

    fn batch_loss(&self, network: &Network, rows: &[usize], device: &Device) -> Tensor<1> {
        let mut batch = self.scaling.batch(&self.spec.inputs.features, &self.dataset.samples, rows);
        if let Some(frozen) = self.frozen {
            batch = frozen.for_head(batch, rows);
        }
        self.loss.of(Readout::new(&self.spec.target).values(network.forward(&batch, device)), rows)
    }

    /// With the mean loss, and how many samples it was of.
    fn epoch(
        &self,
        mut network: Network,
        optimizer: &mut ModuleOptimizer,
        devices: &[Device],
        member: usize,
        epoch: usize,
    ) -> (Network, f64, usize) {
        let settings = &self.config.training;
        let mut random = self.random(member, 1 + epoch);
        devices[0].seed(random.random());
        let rows = self.drawn(Part::Train, &mut random);
        let (mut total, mut done) = (0.0, 0);
        for rows_now in rows.chunks(settings.batch_size) {
            let epochs_done = epoch as f64 + done as f64 / rows.len() as f64;
            let loss;
            let rate = settings.learning_rate_at(epochs_done);
            (network, loss) = self.step(network, optimizer, rate, rows_now, devices);
            total += loss * rows_now.len() as f64;
            done += rows_now.len();
            let share =
                (member as f64 + epochs_done / settings.epochs as f64) / settings.members as f64;
            self.bar.set_position((share * self.bar.length().unwrap_or(0) as f64) as u64);
        }
        // Several devices each keep some of the weights.
        (
            if devices.len() > 1 { network.fork(&devices[0]) } else { network },
            total / rows.len() as f64,
            rows.len(),
        )
    }

    /// One update, and the batch's loss before it.
    fn step(
        &self,
        network: Network,
        optimizer: &mut ModuleOptimizer,
        rate: f64,
        rows: &[usize],
        devices: &[Device],
    ) -> (Network, f64) {
        if let [device] = devices {
            let loss = self.batch_loss(&network, rows, device);
            return (
                descend(network, loss.clone(), optimizer, rate),
                loss.into_scalar::<f32>().into(),
            );
        }
        // A GPU works through its queue in the background, so nothing is read until all have theirs.
        let (mut gradients, mut losses) = (MultiGradientsParams::default(), Vec::new());
        for (own, device) in rows.chunks(rows.len().div_ceil(devices.len())).zip(devices) {
            let copy = network.clone().fork(device);
            let loss = self.batch_loss(&copy, own, device) * (own.len() as f32 / rows.len() as f32);
            gradients
                .grads
                .push((GradientsParams::from_grads(loss.backward(), &copy), device.clone()));
            losses.push(loss);
        }
        let network = optimizer.step_multi(rate, network, gradients);
        (network, losses.into_iter().map(|loss| f64::from(loss.into_scalar::<f32>())).sum())
    }

    fn validation_loss(&self, network: &Network) -> Option<f64> {
        let rows = self.drawn(Part::Validation, &mut self.random(0, 0));
        let at_once =
            if self.frozen.is_some() { HEAD_ROWS } else { self.spec.network.batch_rows() };
        let total = rows.chunks(at_once).map(|rows| {
            f64::from(self.batch_loss(network, rows, &self.options.device).into_scalar::<f32>())
                * rows.len() as f64
        });
        (!rows.is_empty()).then(|| total.sum::<f64>() / rows.len() as f64)
    }

    fn report(&self, EpochLoss { member, epoch, train, validation }: EpochLoss, rate: f64) {
        if self.options.show_progress {
            let validation =
                validation.map(|loss| format!(", validation {loss:.5}")).unwrap_or_default();
            self.bar.suspend(|| {
                log::info!(
                    "network {}, epoch {}: loss {train:.5}{validation}; {rate:.0} samples a second",
                    member + 1,
                    epoch + 1
                )
            });
        }
    }
}

fn validations_since_best(losses: &[EpochLoss]) -> usize {
    let validations: Vec<f64> = losses.iter().filter_map(|loss| loss.validation).collect();
    let best = (0..validations.len())
        .min_by(|&first, &second| validations[first].total_cmp(&validations[second]));
    best.map_or(0, |best| validations.len() - 1 - best)
}

fn optimizer(settings: &TrainingSettings) -> ModuleOptimizer {
    let penalty =
        (settings.weight_decay > 0.0).then(|| WeightDecayConfig::new(settings.weight_decay));
    let momentum = MomentumConfig::new().with_momentum(settings.momentum).with_dampening(0.0);
    match settings.optimizer {
        Optimizer::Adam => {
            AdamConfig::new().with_epsilon(EPSILON).with_weight_decay(penalty).init()
        }
        Optimizer::Adamw => OnePassAdamW::new(settings.weight_decay).into(),
        Optimizer::Sgd => SgdConfig::new()
            .with_weight_decay(penalty)
            .with_momentum((settings.momentum > 0.0).then_some(momentum))
            .init(),
    }
}
