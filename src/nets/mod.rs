//! The networks. Each takes a [`Batch`] and gives the same kind of output, so that one trainer, one
//! file format and one forecaster serve them all.

pub mod dense;
pub mod gat;
pub mod image;
pub mod lstm;
mod readout;
pub mod scalogram;
mod weights;

use burn::module::Module;
use burn::tensor::{Device, Tensor, TensorData};
use serde::{Deserialize, Serialize};

pub use readout::Readout;
pub use weights::{Weight, Weights, load_weights, weights_of};

use crate::catalogue::Message;
use crate::{Error, ErrorKind};

/// Scaled input for some samples, a row each.
#[derive(Clone, Debug, Default)]
pub struct Batch {
    pub rows: usize,
    /// In mg/dL, oldest first.
    pub windows: Vec<f32>,
    pub features: Vec<f32>,
}

/// The glucose that a standardised window shows as zero.
pub const TYPICAL_MG_DL: f32 = 140.0;

impl Batch {
    /// The windows as `[rows, points]` on a log scale, about zero for typical glucose and with a
    /// spread of about one.
    pub fn standard_windows(&self, device: &Device) -> Tensor<2> {
        let values =
            self.windows.iter().map(|mg_dl| (mg_dl.clamp(39.0, 401.0) / TYPICAL_MG_DL).ln() / 0.4);
        self.tensor(values.collect(), device)
    }

    /// The same samples, in order, at most that many at a time.
    pub fn parts(&self, most_rows: usize) -> impl Iterator<Item = Self> {
        (0..self.rows).step_by(most_rows).map(move |first| {
            let rows = most_rows.min(self.rows - first);
            let part = |all: &[f32]| {
                let width = all.len() / self.rows;
                all[first * width..][..rows * width].to_vec()
            };
            Self { rows, windows: part(&self.windows), features: part(&self.features) }
        })
    }

    /// `[rows, features]`, or `None` for a model without features.
    pub fn feature_tensor(&self, device: &Device) -> Option<Tensor<2>> {
        (!self.features.is_empty()).then(|| self.tensor(self.features.clone(), device))
    }

    fn tensor(&self, values: Vec<f32>, device: &Device) -> Tensor<2> {
        let shape = [self.rows, values.len() / self.rows];
        Tensor::from_data(TensorData::new(values, shape), device)
    }
}

/// The sizes that a network takes from the rest of its model.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    pub points: usize,
    pub features: usize,
    pub outputs: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Architecture {
    Dense(dense::Settings),
    Scalogram(scalogram::Settings),
    Lstm(lstm::Settings),
    Gat(gat::Settings),
    Image(image::Settings),
}

impl Architecture {
    /// Once this passes, `init` and `forward` do not panic.
    pub fn validate(&self, sizes: Sizes) -> Result<(), String> {
        let outcome = match self {
            Self::Dense(settings) => settings.validate(sizes),
            Self::Scalogram(settings) => settings.validate(sizes),
            Self::Lstm(settings) => settings.validate(sizes),
            Self::Gat(settings) => settings.validate(sizes),
            Self::Image(settings) => settings.validate(sizes),
        };
        outcome.map_err(|cause| format!("network: {cause}"))
    }

    /// Weights are drawn when first used, so a network that will be loaded costs nothing yet.
    pub fn init(&self, sizes: Sizes, device: &Device) -> Network {
        match self {
            Self::Dense(settings) => Network::Dense(settings.init(sizes, device)),
            Self::Scalogram(settings) => Network::Scalogram(settings.init(sizes, device)),
            Self::Lstm(settings) => Network::Lstm(settings.init(sizes, device)),
            Self::Gat(settings) => Network::Gat(settings.init(sizes, device)),
            Self::Image(settings) => Network::Image(settings.init(sizes, device)),
        }
    }

    /// How many samples to run at once outside training, where memory allows.
    pub fn batch_rows(&self) -> usize {
        match self {
            Self::Dense(_) => 1024,
            Self::Scalogram(_) | Self::Lstm(_) => 256,
            Self::Gat(_) => 64,
            Self::Image(_) => 4,
        }
    }

    /// What it is, in words for the card.
    pub fn describe(&self) -> String {
        match self {
            Self::Dense(settings) => settings.describe(),
            Self::Scalogram(settings) => settings.describe(),
            Self::Lstm(settings) => settings.describe(),
            Self::Gat(settings) => settings.describe(),
            Self::Image(settings) => settings.describe(),
        }
    }
}

#[derive(Module, Debug)]
#[allow(
    clippy::large_enum_variant,
    reason = "a model holds a handful, and burn cannot box a module"
)]
pub enum Network {
    Dense(dense::Net),
    Scalogram(scalogram::Net),
    Lstm(lstm::Net),
    Gat(gat::Net),
    Image(image::Net),
}

impl Network {
    /// `[rows, outputs]`, for a [`Readout`] to turn into logits.
    pub fn forward(&self, batch: &Batch, device: &Device) -> Tensor<2> {
        match self {
            Self::Dense(net) => net.forward(batch, device),
            Self::Scalogram(net) => net.forward(batch, device),
            Self::Lstm(net) => net.forward(batch, device),
            Self::Gat(net) => net.forward(batch, device),
            Self::Image(net) => net.forward(batch, device),
        }
    }
}

/// Brings a tensor's values back from its device.
pub async fn read<const D: usize>(tensor: Tensor<D>) -> crate::Result<Vec<f32>> {
    let data = tensor.into_data_async().await.map_err(|cause| device_error(&cause))?;
    data.try_into_vec().map_err(|cause| device_error(&cause))
}

fn device_error(cause: &dyn std::fmt::Display) -> Error {
    Error::of(ErrorKind::Device, Message::new("network-failed").with("cause", cause.to_string()))
}
