//! The network that some settings describe.

use burn::module::Module;
use burn::nn::{Initializer, Linear, LinearConfig};
use burn::tensor::activation::relu;
use burn::tensor::{Device, Tensor};

use super::body::Body;
use super::layouts;
use super::picture::Painter;
use super::settings::Settings;
use crate::nets::batch::{Batch, Sizes};
use crate::nets::dropout::Dropout;
use crate::wavelet::geometric_scales;

const LARGEST_SIZE: usize = 256;
/// With these, a network and its pictures fit in a model file and in a browser's memory.
const MOST_HEAD_WEIGHTS: usize = 80_000_000;
const MOST_SCALES: usize = 64;

impl Settings {
    pub(crate) fn validate(&self, sizes: Sizes) -> Result<(), String> {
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

    pub(crate) fn init(&self, sizes: Sizes, device: &Device) -> Net {
        Net {
            encoder: Some(self.encoder(Body::new(self, device), sizes, device)),
            head: Some(self.head(sizes, device)),
        }
    }

    pub(crate) fn init_body(&self, body: Body, sizes: Sizes, device: &Device) -> Net {
        Net { encoder: Some(self.encoder(body, sizes, device)), head: None }
    }

    pub(crate) fn init_head(&self, sizes: Sizes, device: &Device) -> Net {
        Net { encoder: None, head: Some(self.head(sizes, device)) }
    }

    /// How many features the body gives.
    pub fn encoded(&self) -> usize {
        layouts::of(self).features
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
            dropout: Dropout::new(self.layers().dropout),
        }
    }
}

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
    pub(crate) fn forward(&self, batch: &Batch, device: &Device) -> Tensor<2> {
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
