//! The paper's generator: a normal latent vector, a dense layer to 50 coarse channels, then
//! upsampling and convolution to 288 values.

use anyhow::{Result, ensure};
use burn::module::Module;
use burn::nn::Linear;
use burn::tensor::{Device, Tensor};

use super::days::{Day, SLOTS};
use super::layers::{self, UPSAMPLING_TAPS};
use super::random::{self, Random};
use super::scale::Scale;

pub const LATENT: usize = 64;
/// Channels at 18, 36, 72, 144 and 288 steps.
const CHANNELS: [usize; 5] = [50, 32, 16, 8, 1];
const COARSE_STEPS: usize = SLOTS >> (CHANNELS.len() - 1);
/// What sensors can show, in mg/dL.
pub const SENSOR_RANGE: (f64, f64) = (40.0, 400.0);

#[derive(Module, Debug)]
pub struct Network {
    /// The dense layer, then the convolutions.
    pub layers: Vec<Linear>,
}

impl Network {
    /// Inputs and outputs of each layer.
    pub fn shapes() -> impl Iterator<Item = [usize; 2]> {
        let convolutions = CHANNELS.windows(2).map(|pair| [UPSAMPLING_TAPS * pair[0], pair[1]]);
        std::iter::once([LATENT, COARSE_STEPS * CHANNELS[0]]).chain(convolutions)
    }

    pub fn new(random: &mut Random, device: &Device) -> Self {
        Self {
            layers: Self::shapes().map(|shape| layers::dense(shape, 1.4, random, device)).collect(),
        }
    }

    /// `[batch, LATENT]` to `[batch, SLOTS]`.
    pub fn forward(&self, latent: Tensor<2>) -> Tensor<2> {
        let [batch, _] = latent.dims();
        let coarse = self.layers[0].forward(latent).reshape([batch, COARSE_STEPS, CHANNELS[0]]);
        let fine = self.layers[1..].iter().fold(coarse, |sequence, layer| {
            layers::upsample_and_convolve(layer, layers::leaky_relu(sequence))
        });
        fine.reshape([batch, SLOTS])
    }

    /// These weights, moved `share` of the way to `other`'s.
    pub fn towards(&self, other: &Self, share: f64) -> Self {
        let blend = |(own, other): (&Linear, &Linear)| {
            layers::from_tensors(
                own.weight.val() * (1.0 - share) + other.weight.val() * share,
                layers::bias(own) * (1.0 - share) + layers::bias(other) * share,
            )
        };
        Self { layers: self.layers.iter().zip(&other.layers).map(blend).collect() }
    }
}

/// A trained network, with the scale that turns its output into glucose.
pub struct Generator {
    pub network: Network,
    pub scale: Scale,
}

impl Generator {
    /// Days are made in batches of one size, so that a larger `count` only adds days at the end.
    pub fn days(&self, count: usize, random: &mut Random) -> Result<Vec<Day>> {
        const BATCH: usize = 64;
        let mut days = Vec::with_capacity(count + BATCH);
        while days.len() < count {
            let latent = random::normal([BATCH, LATENT], random, &Device::flex());
            let values = self.network.forward(latent).try_into_vec_as::<f32>()?;
            ensure!(values.iter().all(|v| v.is_finite()), "the generator's output is not a number");
            days.extend(values.as_chunks::<SLOTS>().0.iter().map(|row| {
                let (least, most) = SENSOR_RANGE;
                Day(row.map(|value| self.scale.decode(value).clamp(least, most).round() as u16))
            }));
        }
        days.truncate(count);
        Ok(days)
    }
}
