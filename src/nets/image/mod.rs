//! The wavelet paper's networks, which read a window's scalogram as a colour picture.

mod body;
mod layouts;
mod picture;

use burn::module::Module;
use burn::nn::{Dropout, DropoutConfig, Initializer, Linear, LinearConfig};
use burn::tensor::activation::relu;
use burn::tensor::{Device, Tensor};
use serde::{Deserialize, Serialize};

use super::{Batch, Network, Sizes, Weight, dense};
use crate::wavelet::{Wavelet, geometric_scales};
pub use body::Body;
pub use picture::Painter;

const LARGEST_SIZE: usize = 256;
/// With these, a network and its pictures fit in a model file and in a browser's memory.
const MOST_HEAD_WEIGHTS: usize = 80_000_000;
const MOST_SCALES: usize = 64;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum BodyKind {
    /// Trained from scratch.
    #[default]
    AlexNet,
    DenseNet121,
    ResNet18,
}

/// What is left out takes the paper's value for the body.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    pub body: BodyKind,
    pub wavelet: Wavelet,
    /// How many scales, from 1 to `largest_scale` in equal ratios.
    pub scales: usize,
    pub largest_scale: f32,
    /// Pixels a side.
    pub size: Option<usize>,
    /// The share of AlexNet's channels that each convolution keeps.
    pub width: f32,
    /// Units in each layer of the head.
    pub hidden: Option<Vec<usize>>,
    pub dropout: Option<f64>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            body: BodyKind::default(),
            wavelet: Wavelet::default(),
            scales: 32,
            largest_scale: 32.0,
            size: None,
            width: 1.0,
            hidden: None,
            dropout: None,
        }
    }
}

impl Settings {
    pub(super) fn validate(&self, sizes: Sizes) -> Result<(), String> {
        if !(2..=MOST_SCALES).contains(&self.scales) || !(2.0..=128.0).contains(&self.largest_scale)
        {
            return Err(format!("scales must be 2 to {MOST_SCALES}, and largest_scale 2 to 128"));
        }
        // A smaller picture would leave the last pooling nothing to pool.
        let smallest = if self.is_frozen() { 32 } else { 67 };
        if !(smallest..=LARGEST_SIZE).contains(&self.size()) {
            return Err(format!("size must be {smallest} to {LARGEST_SIZE} for this body"));
        }
        if !(0.01..=1.0).contains(&self.width) || self.is_frozen() && self.width != 1.0 {
            return Err("width must be 0.01 to 1, and only AlexNet can be narrowed".into());
        }
        self.layers().validate_layers()?;
        let weights: usize = self.head_shapes(sizes).iter().map(|[from, to]| from * to).sum();
        if weights > MOST_HEAD_WEIGHTS {
            return Err(format!("hidden may make at most {MOST_HEAD_WEIGHTS} weights"));
        }
        Ok(())
    }

    pub(super) fn init(&self, sizes: Sizes, device: &Device) -> Net {
        Net {
            encoder: Some(self.encoder(Body::new(self, device), sizes, device)),
            head: Some(self.head(sizes, device)),
        }
    }

    pub(super) fn describe(&self) -> String {
        let body = match self.body {
            BodyKind::AlexNet if self.width < 1.0 => format!("AlexNet of width {}", self.width),
            BodyKind::AlexNet => "AlexNet".into(),
            BodyKind::DenseNet121 => "frozen DenseNet-121".into(),
            BodyKind::ResNet18 => "frozen ResNet-18".into(),
        };
        let wavelet = match self.wavelet {
            Wavelet::MexicanHat => "Mexican-hat",
            Wavelet::Morlet => "Morlet",
        };
        let units: Vec<String> = self.layers().hidden.iter().map(usize::to_string).collect();
        let head = match units.len() {
            0 => "a linear layer".into(),
            _ => format!("dense layers of {} units", units.join(", ")),
        };
        format!("{body} on a {wavelet} scalogram of {0}×{0} pixels, into {head}", self.size())
    }

    /// Whether the body keeps the weights that it is given, so that only the head is trained.
    pub fn is_frozen(&self) -> bool {
        self.body != BodyKind::AlexNet
    }

    /// The network without its head: it gives the body's features.
    pub fn body_alone(&self, body: Body, sizes: Sizes, device: &Device) -> Network {
        Network::Image(Net { encoder: Some(self.encoder(body, sizes, device)), head: None })
    }

    /// The rest: a batch's `features` must hold the body's, then the history's. The weights of the
    /// two halves together are those of the whole.
    pub fn head_alone(&self, sizes: Sizes, device: &Device) -> Network {
        Network::Image(Net { encoder: None, head: Some(self.head(sizes, device)) })
    }

    /// How many features the body gives.
    pub fn encoded(&self) -> usize {
        layouts::of(self).features
    }

    pub(crate) fn size(&self) -> usize {
        self.size.unwrap_or(if self.is_frozen() { 224 } else { 227 })
    }

    pub(crate) fn layers(&self) -> dense::Settings {
        let (hidden, dropout) =
            if self.is_frozen() { (vec![512], 0.0) } else { (vec![4096; 2], 0.5) };
        dense::Settings {
            hidden: self.hidden.clone().unwrap_or(hidden),
            dropout: self.dropout.unwrap_or(dropout),
        }
    }

    fn head_shapes(&self, sizes: Sizes) -> Vec<[usize; 2]> {
        let mut inputs = self.encoded() + sizes.features;
        let layers = self.layers().hidden.into_iter().chain([sizes.outputs]);
        layers.map(|units| [std::mem::replace(&mut inputs, units), units]).collect()
    }

    fn encoder(&self, body: Body, sizes: Sizes, device: &Device) -> Encoder {
        let scales = geometric_scales(self.scales, self.largest_scale);
        let painter = Painter::new(self.wavelet, &scales, sizes.points, self.size(), device);
        Encoder { painter, body }
    }

    fn head(&self, sizes: Sizes, device: &Device) -> Head {
        let layer = |[inputs, units]: [usize; 2]| {
            // Glorot's, which Keras gave the paper's layers.
            let glorot = Initializer::XavierUniform { gain: 1.0 };
            let linear = LinearConfig::new(inputs, units).with_initializer(glorot).init(device);
            Linear { bias: Some(Initializer::Zeros.init([units], device)), ..linear }
        };
        Head {
            layers: self.head_shapes(sizes).into_iter().map(layer).collect(),
            dropout: DropoutConfig::new(self.layers().dropout).init(),
        }
    }
}

/// Gives the array of a name in a PyTorch state dictionary, or says why it cannot.
pub type StateDict<'a> = &'a dyn Fn(&str) -> Result<Weight, String>;

#[derive(Module, Debug)]
pub struct Net {
    encoder: Option<Encoder>,
    head: Option<Head>,
}

#[derive(Module, Debug)]
struct Encoder {
    painter: Painter,
    body: Body,
}

#[derive(Module, Debug)]
struct Head {
    layers: Vec<Linear>,
    dropout: Dropout,
}

impl Net {
    pub(super) fn forward(&self, batch: &Batch, device: &Device) -> Tensor<2> {
        let encoded = (self.encoder.as_ref())
            .map(|own| own.body.forward(own.painter.paint(batch.standard_windows(device))));
        let mut parts: Vec<_> = encoded.into_iter().chain(batch.feature_tensor(device)).collect();
        let mut values = if parts.len() == 1 { parts.remove(0) } else { Tensor::cat(parts, 1) };
        if let Some(Head { layers, dropout }) = &self.head {
            for (place, layer) in layers.iter().enumerate() {
                values =
                    layer.forward(if place > 0 { dropout.forward(relu(values)) } else { values });
            }
        }
        values
    }
}
