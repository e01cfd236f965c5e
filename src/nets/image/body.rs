//! The convolutional part of a network, from pictures to features.

use std::f64::consts::SQRT_2;

use burn::module::{Module, Param};
use burn::nn::Initializer;
use burn::tensor::activation::relu;
use burn::tensor::module::{avg_pool2d, conv2d, max_pool2d};
use burn::tensor::ops::{AvgPoolOptions, ConvOptions, MaxPoolOptions};
use burn::tensor::{Device, Tensor, TensorData};

use super::layouts::{self, Step};
use super::settings::Settings;
use crate::nets::weights::Weight;

/// Gives the array of a name in a PyTorch state dictionary, or says why it cannot.
pub type StateDict<'a> = &'a dyn Fn(&str) -> Result<Weight, String>;

/// PyTorch's default, which both pretrained families keep.
const NORM_EPSILON: f32 = 1e-5;

#[derive(Module, Debug)]
pub struct Body {
    #[module(skip)]
    steps: Vec<Step>,
    /// In the order that the steps use them.
    weights: Vec<Param<Tensor<4>>>,
}

impl Body {
    /// With He's random weights, drawn when first used.
    pub fn new(settings: &Settings, device: &Device) -> Self {
        let (steps, mut weights) = (layouts::of(settings).steps, Vec::new());
        let by_channel = |start: Initializer, channels| start.init([1, channels, 1, 1], device);
        for step in &steps {
            match *step {
                Step::Conv { shape, .. } => {
                    let he = Initializer::KaimingUniform { gain: SQRT_2, fan_out_only: false };
                    weights.push(he.init_with(
                        shape,
                        Some(shape[1..].iter().product()),
                        None,
                        device,
                    ));
                }
                Step::Bias { channels } => weights.push(by_channel(Initializer::Zeros, channels)),
                Step::Norm { channels, .. } => weights.extend(
                    [Initializer::Ones, Initializer::Zeros]
                        .map(|start| by_channel(start, channels)),
                ),
                _ => {}
            }
        }
        Self { steps, weights }
    }

    /// A frozen body with PyTorch's weights. Each batch normalisation is folded into two arrays.
    pub fn pretrained(
        settings: &Settings,
        state: StateDict,
        device: &Device,
    ) -> Result<Self, String> {
        let array = |name: String, shape: &[usize]| match state(&name)? {
            found if found.shape != shape => Err(format!(
                "`{name}` has shape {:?} where the network needs {shape:?}",
                found.shape
            )),
            found => Ok(found.values),
        };
        let param = |name: &str, values: Vec<f32>, shape: [usize; 4]| {
            if !values.iter().all(|value| value.is_finite()) {
                return Err(format!("`{name}` gives a value that is not a number"));
            }
            Ok(Param::from_data(TensorData::new(values, shape), device))
        };
        let (steps, mut weights) = (layouts::of(settings).steps, Vec::new());
        for step in &steps {
            match step {
                Step::Conv { name, shape, .. } => {
                    weights.push(param(name, array(format!("{name}.weight"), shape)?, *shape)?);
                }
                &Step::Norm { ref name, channels } => {
                    let part = |part: &str| array(format!("{name}.{part}"), &[channels]);
                    let (mut scales, mut shifts) = (part("weight")?, part("bias")?);
                    let (means, variances) = (part("running_mean")?, part("running_var")?);
                    for channel in 0..channels {
                        scales[channel] /= (variances[channel] + NORM_EPSILON).sqrt();
                        shifts[channel] -= means[channel] * scales[channel];
                    }
                    for values in [scales, shifts] {
                        weights.push(param(name, values, [1, channels, 1, 1])?);
                    }
                }
                Step::Bias { .. } => return Err("AlexNet is trained from scratch".into()),
                _ => {}
            }
        }
        Ok(Self { steps, weights })
    }

    /// From `[rows, 3, size, size]` to `[rows, features]`.
    pub fn forward(&self, pictures: Tensor<4>) -> Tensor<2> {
        let mut used = 0;
        let mut weight = || {
            used += 1;
            self.weights[used - 1].val()
        };
        let (mut kept, mut maps) = (pictures.clone(), pictures);
        for step in &self.steps {
            maps = match *step {
                Step::Conv { stride, padding, .. } => conv2d(
                    maps,
                    weight(),
                    None,
                    ConvOptions::new([stride; 2], [padding; 2], [1; 2], 1),
                ),
                Step::Bias { .. } => maps + weight(),
                Step::Norm { .. } => maps * weight() + weight(),
                Step::Relu => relu(maps),
                Step::MaxPool { padding } => {
                    let options = MaxPoolOptions::new([3; 2]).with_stride([2; 2]);
                    max_pool2d(maps, options.with_padding([padding; 2]))
                }
                Step::MeanPool => avg_pool2d(maps, AvgPoolOptions::new([2; 2]).with_stride([2; 2])),
                Step::Mean => {
                    let [rows, channels, height, width] = maps.dims();
                    maps.reshape([rows, channels, 1, height * width]).mean_dim(3)
                }
                Step::Keep => {
                    kept = maps.clone();
                    maps
                }
                Step::Swap => std::mem::replace(&mut kept, maps),
                Step::AddKept => maps + kept.clone(),
                Step::AppendToKept => Tensor::cat(vec![kept.clone(), maps], 1),
            };
        }
        maps.flatten(1, 3)
    }
}
