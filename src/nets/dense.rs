//! A linear model of the features, to which hidden layers add.

use burn::module::{Initializer, Module};
use burn::nn::{Linear, LinearConfig};
use burn::tensor::activation::relu;
use burn::tensor::{Device, Tensor};
use serde::{Deserialize, Serialize};

use super::batch::{Batch, Sizes};
use super::dropout::Dropout;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    /// Units in each hidden layer; none makes it logistic regression.
    pub hidden: Vec<usize>,
    pub dropout: f64,
}

impl Settings {
    pub(super) fn validate(&self, sizes: Sizes) -> Result<(), String> {
        if sizes.features == 0 {
            return Err("a dense network needs inputs.features".into());
        }
        self.validate_layers()
    }

    pub(super) fn validate_layers(&self) -> Result<(), String> {
        if self.hidden.len() > 8 || self.hidden.iter().any(|units| !(1..=4096).contains(units)) {
            return Err("hidden must be at most 8 layers of 1 to 4096 units".into());
        }
        if !(0.0..1.0).contains(&self.dropout) {
            return Err("dropout must be at least 0 and under 1".into());
        }
        Ok(())
    }

    pub(super) fn init(&self, sizes: Sizes, device: &Device) -> Net {
        self.init_joined(sizes, 0, device)
    }

    /// With `encoded` more inputs to the hidden layers, from a network that reads the window.
    pub(super) fn init_joined(&self, sizes: Sizes, encoded: usize, device: &Device) -> Net {
        let mut width = sizes.features + encoded;
        let hidden: Vec<Linear> = (self.hidden.iter())
            .map(|&units| {
                LinearConfig::new(std::mem::replace(&mut width, units), units).init(device)
            })
            .collect();
        // Both ends start at zero: the linear model leads, and the layers must earn their say.
        let zeroed =
            |inputs| LinearConfig::new(inputs, sizes.outputs).with_initializer(Initializer::Zeros);
        let has_skip = sizes.features > 0 && !hidden.is_empty();
        Net {
            skip: has_skip.then(|| zeroed(sizes.features).with_bias(false).init(device)),
            output: zeroed(width).init(device),
            dropout: Dropout::new(self.dropout),
            hidden,
        }
    }

    pub(super) fn describe(&self) -> String {
        let units: Vec<String> = self.hidden.iter().map(usize::to_string).collect();
        match units.len() {
            0 => "logistic regression".into(),
            _ => format!("linear model with dense layers of {} units", units.join(", ")),
        }
    }
}

#[derive(Module, Debug)]
pub struct Net {
    skip: Option<Linear>,
    hidden: Vec<Linear>,
    dropout: Dropout,
    output: Linear,
}

impl Net {
    pub(super) fn forward(&self, batch: &Batch, device: &Device) -> Tensor<2> {
        self.join(batch.feature_tensor(device), None)
    }

    /// At least one of the two is given.
    pub(super) fn join(
        &self,
        features: Option<Tensor<2>>,
        encoded: Option<Tensor<2>>,
    ) -> Tensor<2> {
        let mut parts: Vec<Tensor<2>> = features.iter().cloned().chain(encoded).collect();
        let mut values = if parts.len() == 1 { parts.remove(0) } else { Tensor::cat(parts, 1) };
        for layer in &self.hidden {
            values = self.dropout.forward(relu(layer.forward(values)));
        }
        let added = self.output.forward(values);
        match self.skip.as_ref().zip(features) {
            Some((skip, features)) => skip.forward(features) + added,
            None => added,
        }
    }
}
