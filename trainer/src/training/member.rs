//! The epochs of an ensemble's networks, which go side by side.

use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, ensure};
use burn::module::Module;
use burn::optim::decay::WeightDecayConfig;
use burn::optim::momentum::MomentumConfig;
use burn::optim::{AdamConfig, ModuleOptimizer, SgdConfig};
use burn::tensor::{Bytes, Device};
use lowcast::internal::nets::{Network, Weights, load_weights, weights_of};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::adamw::{EPSILON, OnePassAdamW};
use super::checkpoint::{EpochLoss, Member, State};
use super::options::threads_on;
use super::step::Stepper;
use crate::cohort::Part;
use crate::config::{Optimizer, TrainingSettings};
use crate::dataset::{Draw, Untrainable};
use crate::parallel;
use crate::progress::Progress;

/// How many passes of validation are read at a time, for the threads to share.
const PASSES_AT_ONCE: usize = 32;

/// A member in training.
struct Learner {
    member: usize,
    network: Network,
    optimizer: ModuleOptimizer,
    losses: Vec<EpochLoss>,
    samples_a_second: f64,
}

/// Trains each member to its end from wherever it had got to, and gives the weights to keep.
pub fn finish_members(stepper: &Stepper, state: &mut State) -> Result<Vec<Weights>> {
    let (settings, options) = (&stepper.config.training, stepper.options);
    state.members.resize_with(settings.members, Member::default);
    let mut learners = Vec::new();
    for (member, stored) in state.members.iter_mut().enumerate() {
        let losses =
            Vec::from_iter(state.losses.iter().copied().filter(|own| own.member == member));
        if !is_finished(&losses, settings) {
            learners.push(Learner::new(stepper, member, stored, losses)?);
        }
    }
    let samples =
        stepper.dataset.count(Part::Train).min(settings.samples_per_epoch.unwrap_or(usize::MAX));
    let epochs: usize = learners.iter().map(|own| settings.epochs - own.losses.len()).sum();
    let doing = if settings.patience > 0 { "training, unless it stops early" } else { "training" };
    let (progress, mut saved) = (Progress::new(doing, epochs * samples), Instant::now());
    while !learners.is_empty() {
        // Whole members share out best. Threads that are left over take shards of their batches.
        for together in learners.chunks_mut(threads_on(&options.device)) {
            let threads = threads_on(&options.device) / together.len();
            parallel::map_on(together.len(), together, |learner| {
                learner.epoch(stepper, samples, threads, &progress)
            })?;
        }
        let is_time = saved.elapsed() >= Duration::from_secs(settings.checkpoint_seconds);
        let checkpoint = options.checkpoint.as_deref().filter(|_| is_time);
        for learner in &learners {
            state.losses.extend(learner.losses.last());
            learner.store(&mut state.members[learner.member], settings, checkpoint.is_some())?;
            if options.show_progress {
                progress.beside(|| learner.report());
            }
        }
        learners.retain(|learner| !is_finished(&learner.losses, settings));
        if let Some(path) = checkpoint {
            state.save(path)?;
            saved = Instant::now();
        }
    }
    state.losses.sort_by_key(|loss| loss.member);
    let kept = |own: Member| if own.best.is_empty() { own.current } else { own.best };
    Ok(state.members.drain(..).map(kept).collect())
}

impl Learner {
    fn new(
        stepper: &Stepper,
        member: usize,
        stored: &mut Member,
        losses: Vec<EpochLoss>,
    ) -> Result<Self> {
        let mut optimizer = optimizer(&stepper.config.training);
        if stored.current.is_empty() {
            // Drawn on the CPU, so that every device starts from the same weights.
            let cpu = Device::flex();
            cpu.seed(random(stepper, member, 0).random());
            stored.current = weights_of(&stepper.init(&cpu));
        } else {
            optimizer = optimizer
                .from_bytes(Bytes::from_bytes_vec(std::mem::take(&mut stored.optimizer)))?;
        }
        let network = stepper.init(&stepper.options.device.clone().autodiff());
        let network = load_weights(network, &stored.current).map_err(|fault| anyhow!(fault))?;
        Ok(Self { member, network, optimizer, losses, samples_a_second: 0.0 })
    }

    fn epoch(
        &mut self,
        stepper: &Stepper,
        samples: usize,
        threads: usize,
        progress: &Progress,
    ) -> Result<()> {
        let (settings, epoch) = (&stepper.config.training, self.losses.len());
        let batch_rows = settings.batch_size;
        let draw = Draw { part: Part::Train, most: Some(samples), batch_rows, threads };
        let (started, mut total, mut done) = (Instant::now(), 0.0, 0);
        let mut network = Some(self.network.clone());
        let mut random = random(stepper, self.member, 1 + epoch);
        stepper.dataset.each_batch(&draw, &mut random, |batch, random| {
            let rate = settings.learning_rate_at(epoch as f64 + done as f64 / samples as f64);
            let before = network.take().expect("each step puts it back");
            let (gradients, loss) = stepper.gradients(&before, batch, random.random(), threads)?;
            ensure!(
                loss.is_finite(),
                Untrainable(format!(
                    "training diverged in epoch {}; lower training.learning_rate",
                    epoch + 1
                ))
            );
            network = Some(self.optimizer.step_multi(rate, before, gradients));
            (total, done) = (total + loss * batch.len() as f64, done + batch.len());
            progress.add(batch.len());
            Ok(())
        })?;
        // Several devices each keep some of the weights.
        let device = stepper.options.device.clone().autodiff();
        self.network = network.expect("each step puts it back").fork(&device);
        self.samples_a_second = samples as f64 / started.elapsed().as_secs_f64();
        let is_due =
            (epoch + 1).is_multiple_of(settings.validate_every) || epoch + 1 == settings.epochs;
        let validation = if is_due { self.validation_loss(stepper, threads)? } else { None };
        let train = total / samples as f64;
        self.losses.push(EpochLoss { member: self.member, epoch, train, validation });
        Ok(())
    }

    fn validation_loss(&self, stepper: &Stepper, threads: usize) -> Result<Option<f64>> {
        let (network, pass_rows) = (self.network.valid(), stepper.rows_at_once);
        let most = stepper.config.training.samples_per_epoch;
        let batch_rows = pass_rows * PASSES_AT_ONCE;
        let draw = Draw { part: Part::Validation, most, batch_rows, threads };
        let (mut total, mut count) = (0.0, 0);
        stepper.dataset.each_batch(&draw, &mut random(stepper, 0, 0), |batch, _| {
            let sums = parallel::map_on(threads, batch.chunks(pass_rows), |pass| {
                let sum = stepper.loss(&network, pass, 1, &stepper.options.device);
                Ok(f64::from(sum.into_scalar::<f32>()))
            })?;
            (total, count) = (total + sums.iter().sum::<f64>(), count + batch.len());
            Ok(())
        })?;
        Ok((count > 0).then(|| total / count as f64))
    }

    /// Reads back from the device only what the result or a checkpoint needs.
    fn store(
        &self,
        stored: &mut Member,
        settings: &TrainingSettings,
        is_saved: bool,
    ) -> Result<()> {
        let is_validated = self.losses.last().is_some_and(|loss| loss.validation.is_some());
        if is_validated && settings.patience > 0 && validations_since_best(&self.losses) == 0 {
            stored.best = weights_of(&self.network);
        }
        if is_finished(&self.losses, settings) {
            (stored.current, stored.optimizer) = (weights_of(&self.network), Vec::new());
        } else if is_saved {
            stored.current = weights_of(&self.network);
            stored.optimizer = self.optimizer.into_bytes()?.to_vec();
        }
        Ok(())
    }

    fn report(&self) {
        let Some(&EpochLoss { member, epoch, train, validation }) = self.losses.last() else {
            return;
        };
        let validation =
            validation.map(|loss| format!(", validation {loss:.5}")).unwrap_or_default();
        log::info!(
            "network {}, epoch {}: loss {train:.5}{validation}; {:.0} samples a second",
            member + 1,
            epoch + 1,
            self.samples_a_second
        );
    }
}

/// Each epoch has a stream of its own, so that a resumed run draws what an unbroken one would.
fn random(stepper: &Stepper, member: usize, stream: usize) -> ChaCha8Rng {
    let mut random = ChaCha8Rng::seed_from_u64(stepper.config.seed);
    random.set_stream(((member as u64 + 1) << 32) + stream as u64);
    random
}

fn is_finished(losses: &[EpochLoss], settings: &TrainingSettings) -> bool {
    losses.len() >= settings.epochs
        || settings.patience > 0 && validations_since_best(losses) >= settings.patience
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
