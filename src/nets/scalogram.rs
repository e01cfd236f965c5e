//! A compact CNN on the window's scalogram, joined with the features of the history.

use burn::module::Module;
use burn::nn::PaddingConfig2d;
use burn::nn::conv::{Conv2d, Conv2dConfig};
use burn::tensor::activation::relu;
use burn::tensor::{Device, Tensor, TensorData};
use serde::{Deserialize, Serialize};

use super::batch::{Batch, Sizes};
use super::dense;
use crate::wavelet::{Wavelet, geometric_scales};

/// The first layer reads the scalogram in tiles of this many scales and points.
pub(crate) const TILE: [usize; 2] = [4, 4];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    pub wavelet: Wavelet,
    /// How many scales, from 1 to `largest_scale` in equal ratios.
    pub scales: usize,
    pub largest_scale: f32,
    /// Of each convolution; each after the first halves both axes.
    pub channels: Vec<usize>,
    pub head: dense::Settings,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            wavelet: Wavelet::MexicanHat,
            scales: 16,
            largest_scale: 32.0,
            channels: vec![8, 8, 8],
            head: dense::Settings::default(),
        }
    }
}

impl Settings {
    pub(super) fn validate(&self, sizes: Sizes) -> Result<(), String> {
        if !(TILE[0]..=64).contains(&self.scales) || !(2.0..=128.0).contains(&self.largest_scale) {
            return Err("scales must be 4 to 64, and largest_scale 2 to 128".into());
        }
        if !(1..=6).contains(&self.channels.len())
            || self.channels.iter().any(|c| !(1..=256).contains(c))
        {
            return Err("channels must be 1 to 6 layers of 1 to 256".into());
        }
        if !sizes.points.is_multiple_of(TILE[1]) || !self.scales.is_multiple_of(TILE[0]) {
            return Err("scales and inputs.window.points must be multiples of 4".into());
        }
        self.head.validate_layers()
    }

    pub(super) fn init(&self, sizes: Sizes, device: &Device) -> Net {
        let scales = geometric_scales(self.scales, self.largest_scale);
        let mut matrix = self.wavelet.matrix(sizes.points, &scales);
        // Coefficients grow with the root of the scale; this keeps the rows alike in size.
        for (row, scale) in matrix.chunks_mut(sizes.points).zip(scales.iter().cycle()) {
            row.iter_mut().for_each(|tap| *tap /= scale.sqrt());
        }
        let mut extent = [self.scales / TILE[0], sizes.points / TILE[1]];
        let mut layers =
            vec![Conv2dConfig::new([1, self.channels[0]], TILE).with_stride(TILE).init(device)];
        for pair in self.channels.windows(2) {
            let halving = Conv2dConfig::new([pair[0], pair[1]], [3, 3]).with_stride([2, 2]);
            layers.push(halving.with_padding(PaddingConfig2d::Explicit(1, 1, 1, 1)).init(device));
            extent = extent.map(|length| length.div_ceil(2));
        }
        let encoded = extent[0] * extent[1] * self.channels[self.channels.len() - 1];
        let shape = [sizes.points, self.scales * sizes.points];
        Net {
            transform: Tensor::from_data(TensorData::new(matrix, shape), device),
            layers,
            head: self.head.init_joined(sizes, encoded, device),
        }
    }

    pub(super) fn describe(&self) -> String {
        let wavelet = match self.wavelet {
            Wavelet::MexicanHat => "Mexican-hat",
            Wavelet::Morlet => "Morlet",
        };
        format!(
            "{}-layer CNN on a {wavelet} scalogram, into a {}",
            self.channels.len(),
            self.head.describe()
        )
    }
}

#[derive(Module, Debug)]
pub struct Net {
    /// The wavelet transform as one matrix, so that it runs where the network runs.
    transform: Tensor<2>,
    layers: Vec<Conv2d>,
    head: dense::Net,
}

impl Net {
    pub(super) fn forward(&self, batch: &Batch, device: &Device) -> Tensor<2> {
        let [points, coefficients] = self.transform.dims();
        let scalograms = batch.standard_windows(device).matmul(self.transform.clone());
        let mut maps = scalograms.reshape([batch.rows, 1, coefficients / points, points]);
        for layer in &self.layers {
            maps = relu(layer.forward(maps));
        }
        self.head.join(batch.feature_tensor(device), Some(maps.flatten(1, 3)))
    }
}
