//! A compact CNN on the window's scalogram, joined with the features of the history.

use burn::module::Module;
use burn::nn::PaddingConfig2d;
use burn::nn::conv::{Conv2d, Conv2dConfig};
use burn::tensor::activation::relu;
use burn::tensor::{Device, Int, Tensor, TensorData};
use serde::{Deserialize, Serialize};

use super::batch::{Batch, Sizes};
use super::dense;
use crate::wavelet::{Wavelet, geometric_scales};

/// The first layer reads the scalogram in tiles of this many scales and points.
pub(crate) const TILE: [usize; 2] = [4, 4];
/// Of each later layer.
const KERNEL: [usize; 2] = [3, 3];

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
        let matrix = self.wavelet.matrix(sizes.points, &scales);
        let tiles = [self.scales / TILE[0], sizes.points / TILE[1]];
        let mut transform = Vec::with_capacity(matrix.len());
        for [down, across] in places(TILE) {
            for tile in places(tiles) {
                let (scale, point) = (tile[0] * TILE[0] + down, tile[1] * TILE[1] + across);
                let taps = matrix[scale * sizes.points + point..].iter();
                // Coefficients grow with the root of the scale; this keeps the rows alike in size.
                let root = scales[scale].sqrt();
                transform.extend(taps.step_by(self.scales * sizes.points).map(|tap| tap / root));
            }
        }
        let mut extent = tiles;
        let mut layers =
            vec![Conv2dConfig::new([1, self.channels[0]], TILE).with_stride(TILE).init(device)];
        for pair in self.channels.windows(2) {
            let halving = Conv2dConfig::new([pair[0], pair[1]], KERNEL).with_stride([2, 2]);
            layers.push(halving.with_padding(PaddingConfig2d::Explicit(1, 1, 1, 1)).init(device));
            extent = extent.map(|length| length.div_ceil(2));
        }
        let encoded = extent[0] * extent[1] * self.channels[self.channels.len() - 1];
        let shape = [TILE[0] * TILE[1], tiles[0], tiles[1], sizes.points];
        Net {
            transform: Tensor::from_data(TensorData::new(transform, shape), device),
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

/// Each convolution is one matrix product, which the CPU does several times faster than its own
/// convolution of maps this small. Samples run along the last axis, so that gathering a kernel's
/// inputs copies whole rows.
#[derive(Module, Debug)]
pub struct Net {
    /// The wavelet transform, so that it runs where the network runs: for each place in a tile and
    /// each tile, a weight for each point of the window.
    transform: Tensor<4>,
    layers: Vec<Conv2d>,
    head: dense::Net,
}

impl Net {
    pub(super) fn forward(&self, batch: &Batch, device: &Device) -> Tensor<2> {
        let [_, height, width, _] = self.transform.dims();
        let (windows, mut extent) = (batch.standard_windows(device).transpose(), [height, width]);
        let mut maps = activated(&self.layers[0], self.first_sums(windows), batch.rows);
        for layer in &self.layers[1..] {
            let sums = kernels(layer).matmul(halving_inputs(maps, extent));
            maps = activated(layer, sums, batch.rows);
            extent = extent.map(|length| length.div_ceil(2));
        }
        self.head.join(batch.feature_tensor(device), Some(maps.transpose()))
    }

    /// The transform and the first layer are both linear. With fewer channels than a tile has
    /// places, multiplying the two first makes a smaller matrix, and no scalogram is ever made.
    fn first_sums(&self, windows: Tensor<2>) -> Tensor<2> {
        let (kernels, points) = (kernels(&self.layers[0]), windows.dims()[0] as i32);
        let [channels, places] = kernels.dims().map(|length| length as i32);
        let transform = self.transform.clone();
        if channels < places {
            kernels.matmul(transform.reshape([places, -1])).reshape([-1, points]).matmul(windows)
        } else {
            kernels.matmul(transform.reshape([-1, points]).matmul(windows).reshape([places, -1]))
        }
    }
}

/// A row for each channel that the layer gives.
fn kernels(layer: &Conv2d) -> Tensor<2> {
    layer.weight.val().flatten(1, 3)
}

/// From sums in the order of channel, place and sample, to maps as `[channels × places, rows]`.
fn activated(layer: &Conv2d, sums: Tensor<2>, rows: usize) -> Tensor<2> {
    let mut sums = sums.reshape([layer.weight.dims()[0] as i32, -1]);
    if let Some(bias) = &layer.bias {
        sums = sums + bias.val().unsqueeze_dim(1);
    }
    relu(sums).reshape([-1, rows as i32])
}

/// What a kernel sees at every second place of some maps, with zeros beyond their edges:
/// `[channels × kernel's places, places × rows]`.
fn halving_inputs(maps: Tensor<2>, [height, width]: [usize; 2]) -> Tensor<2> {
    let ([zeros, rows], device) = (maps.dims(), maps.device());
    let (channels, mut sources) = (zeros / (height * width), Vec::new());
    for channel in 0..channels {
        for [down, across] in places(KERNEL) {
            sources.extend(places([height.div_ceil(2), width.div_ceil(2)]).map(|[y, x]| {
                let (y, x) = ((2 * y + down).wrapping_sub(1), (2 * x + across).wrapping_sub(1));
                let is_inside = y < height && x < width;
                (if is_inside { (channel * height + y) * width + x } else { zeros }) as i32
            }));
        }
    }
    let padded = Tensor::cat(vec![maps, Tensor::zeros([1, rows], &device)], 0);
    let inputs = padded.select(0, Tensor::<1, Int>::from_data(sources.as_slice(), &device));
    inputs.reshape([(channels * KERNEL[0] * KERNEL[1]) as i32, -1])
}

/// Of a grid, row by row.
fn places([height, width]: [usize; 2]) -> impl Iterator<Item = [usize; 2]> {
    (0..height).flat_map(move |y| (0..width).map(move |x| [y, x]))
}
