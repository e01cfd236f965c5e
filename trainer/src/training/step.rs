//! One batch's loss and gradients, worked out in shards.

use anyhow::Result;
use burn::module::Module;
use burn::optim::{GradientsParams, MultiGradientsParams};
use burn::tensor::{Device, Tensor};
use lowcast::internal::model::rows_at_once;
use lowcast::internal::nets::{Architecture, Network, Readout, Sizes, seed_dropout};
use lowcast::internal::windows::Scaling;

use super::frozen::{Frozen, HEAD_ROWS};
use super::loss::Loss;
use super::options::RunOptions;
use crate::config::Config;
use crate::dataset::{Dataset, Sample};
use crate::parallel;

const MOST_DEFAULT_SHARDS: usize = 8;

/// What every step of a run needs.
pub struct Stepper<'a> {
    pub config: &'a Config,
    pub dataset: &'a Dataset<'a>,
    pub options: &'a RunOptions,
    /// How many samples to run at once outside training.
    pub rows_at_once: usize,
    /// With a frozen body, the network that is trained is the head alone.
    frozen: Option<&'a Frozen>,
    sizes: Sizes,
    scaling: Scaling,
    readout: Readout,
    loss: Loss,
    /// That of each shard.
    devices: Vec<Device>,
}

/// The pieces of a batch on the CPU. The sum of their gradients rounds by how many they are, so the
/// config decides that and the machine does not. Each costs a pass over the weights, so their number
/// grows only with the root of the batch.
pub fn shards(config: &Config) -> usize {
    // The least batch that two threads finish sooner than one.
    let worth_halving = match config.network {
        Architecture::Dense(_) => 512,
        Architecture::Scalogram(_) => 128,
        Architecture::Image(_) if config.training.pretrained.is_some() => 64,
        Architecture::Lstm(_) => 64,
        Architecture::Gat(_) | Architecture::Image(_) => 16,
    };
    let fitting =
        (4 * config.training.batch_size / worth_halving).isqrt().clamp(1, MOST_DEFAULT_SHARDS);
    config.training.shards.unwrap_or(1 << fitting.ilog2())
}

impl<'a> Stepper<'a> {
    pub fn new(
        config: &'a Config,
        dataset: &'a Dataset<'a>,
        frozen: Option<&'a Frozen>,
        options: &'a RunOptions,
    ) -> Result<Self> {
        let mut devices = [std::slice::from_ref(&options.device), &options.more_devices].concat();
        if devices == [Device::flex()] {
            devices = vec![Device::flex(); shards(config)];
        }
        let sizes = config.spec().sizes();
        let of_whole = rows_at_once(&config.network, sizes, config.training.members)?;
        Ok(Self {
            config,
            dataset,
            options,
            rows_at_once: if frozen.is_some() { HEAD_ROWS } else { of_whole },
            frozen,
            sizes,
            scaling: dataset.scaling(),
            readout: Readout::new(&config.target),
            loss: Loss::new(dataset, config)?,
            devices: devices.into_iter().map(Device::autodiff).collect(),
        })
    }

    pub fn init(&self, device: &Device) -> Network {
        match self.frozen {
            Some(frozen) => frozen.settings.head_alone(self.sizes, device),
            None => self.config.network.init(self.sizes, device),
        }
    }

    /// What some samples add to the mean loss of a batch of `rows`.
    pub fn loss(
        &self,
        network: &Network,
        samples: &[Sample],
        rows: usize,
        device: &Device,
    ) -> Tensor<1> {
        let mut batch = self.dataset.batch(&self.scaling, samples);
        if let Some(frozen) = self.frozen {
            batch = frozen.for_head(batch, samples);
        }
        self.loss.of(self.readout.values(network.forward(&batch, device)), samples, rows)
    }

    /// With the batch's mean loss. `seed` decides what dropout drops.
    pub fn gradients(
        &self,
        network: &Network,
        batch: &[Sample],
        seed: u64,
        threads: usize,
    ) -> Result<(MultiGradientsParams, f64)> {
        let shards = batch.chunks(batch.len().div_ceil(self.devices.len())).zip(&self.devices);
        let each = parallel::map_on(threads, shards.zip(0..), |((shard, device), place)| {
            seed_dropout(seed.wrapping_add(place));
            // A copy has a graph of its own, so no shard waits for another's lock.
            let copy = network.clone().fork(device);
            let loss = self.loss(&copy, shard, batch.len(), device);
            let gradients = GradientsParams::from_grads(loss.backward(), &copy);
            Ok(((gradients, device.clone()), loss.without_autodiff()))
        })?;
        // A GPU works through its queue in the background, so nothing is read until all have theirs.
        let (grads, losses): (_, Vec<_>) = each.into_iter().unzip();
        let loss = losses.into_iter().map(|loss| f64::from(loss.into_scalar::<f32>())).sum();
        Ok((MultiGradientsParams { grads }, loss))
    }
}
