//! The paper's discriminator and its bedtime classifier are one design at two sizes: strided
//! convolutions with leaky ReLUs, then one neuron. Its sigmoid is left to the loss.

use burn::module::Module;
use burn::nn::Linear;
use burn::tensor::activation::log_sigmoid;
use burn::tensor::{Device, Tensor};

use super::days::{EVENING, SLOTS};
use super::layers;
use super::random::Random;

/// The stride of the first convolution, whose kernel is three times as long. Its input is read as
/// this many channels, which gives the same sums from fewer, longer copies.
const FIRST_STRIDE: usize = 3;
const FIRST_TAPS: usize = 3;
const STRIDE: usize = 2;
const TAPS: usize = 4;

#[derive(Module, Debug)]
pub struct Scorer {
    convolutions: Vec<Linear>,
    output: Linear,
}

impl Scorer {
    pub fn discriminator(random: &mut Random, device: &Device) -> Self {
        Self::new(SLOTS, &[12, 16, 24, 32], random, device)
    }

    pub fn classifier(random: &mut Random, device: &Device) -> Self {
        Self::new(EVENING.len(), &[8, 16, 16], random, device)
    }

    fn new(length: usize, channels: &[usize], random: &mut Random, device: &Device) -> Self {
        let later = channels.windows(2).map(|pair| [TAPS * pair[0], pair[1]]);
        let shapes = std::iter::once([FIRST_TAPS * FIRST_STRIDE, channels[0]]).chain(later);
        let convolutions = shapes.map(|shape| layers::dense(shape, 1.4, random, device)).collect();
        let last = channels.len() - 1;
        let features = length / FIRST_STRIDE / STRIDE.pow(last as u32) * channels[last];
        Self { convolutions, output: layers::dense([features, 1], 0.3, random, device) }
    }

    /// `[batch, length]` to the log-odds of each row, `[batch, 1]`.
    pub fn forward(&self, input: Tensor<2>) -> Tensor<2> {
        let [batch, length] = input.dims();
        let mut sequence = input.reshape([batch, length / FIRST_STRIDE, FIRST_STRIDE]);
        for (index, layer) in self.convolutions.iter().enumerate() {
            let stride = if index == 0 { 1 } else { STRIDE };
            sequence = layers::leaky_relu(layers::convolve(layer, sequence, stride));
        }
        self.output.forward(sequence.flatten(1, 2))
    }
}

/// Binary cross-entropy of each log-odds against "yes". Negate the log-odds for "no".
pub fn cross_entropy(log_odds: Tensor<2>) -> Tensor<2> {
    -log_sigmoid(log_odds)
}
