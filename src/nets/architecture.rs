//! The kinds of network, behind one set of calls.

use std::cell::OnceCell;

use burn::module::Module;
use burn::tensor::{Device, Tensor};
use serde::{Deserialize, Serialize};

use super::batch::{Batch, Sizes};
use super::{dense, gat, image, lstm, scalogram};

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
        // Whole tiles of the CPU's matrix product, but no power of two: with those, the rows and
        // copies of a tensor fall on the same lines of the cache.
        match self {
            Self::Dense(_) => 1020,
            Self::Scalogram(_) | Self::Lstm(_) => 252,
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
    /// `[rows, outputs]`, for a [`Readout`](super::Readout) to turn into logits.
    pub fn forward(&self, batch: &Batch, device: &Device) -> Tensor<2> {
        match self {
            Self::Dense(net) => net.forward(batch, device),
            Self::Scalogram(net) => net.forward(batch, device),
            Self::Lstm(net) => net.forward(batch, device),
            Self::Gat(net) => net.forward(batch, device),
            Self::Image(net) => net.forward(batch, device),
        }
    }

    /// Each network's [`forward`](Self::forward). Dense ones share the batch's copy on the device.
    pub fn forward_each(
        networks: &[Self],
        batch: &Batch,
        device: &Device,
    ) -> impl ExactSizeIterator<Item = Tensor<2>> {
        let features = OnceCell::new();
        networks.iter().map(move |network| match network {
            Self::Dense(net) => {
                net.join(features.get_or_init(|| batch.feature_tensor(device)).clone(), None)
            }
            other => other.forward(batch, device),
        })
    }
}

impl image::Settings {
    /// The network without its head: it gives the body's features.
    pub fn body_alone(&self, body: image::Body, sizes: Sizes, device: &Device) -> Network {
        Network::Image(self.init_body(body, sizes, device))
    }

    /// The rest: a batch's `features` must hold the body's, then the history's. The weights of the
    /// two halves together are those of the whole.
    pub fn head_alone(&self, sizes: Sizes, device: &Device) -> Network {
        Network::Image(self.init_head(sizes, device))
    }
}
