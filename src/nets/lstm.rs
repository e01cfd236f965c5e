use burn::module::Module;
use burn::nn::{Linear, LinearConfig};
use burn::tensor::{Device, Tensor};
use serde::{Deserialize, Serialize};

use crate::nets::{Batch, Sizes};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {}

impl Settings {
    pub(super) fn validate(&self, _sizes: Sizes) -> Result<(), String> {
        Err("this architecture is not built yet".into())
    }

    pub(super) fn init(&self, sizes: Sizes, device: &Device) -> Net {
        Net { output: LinearConfig::new(sizes.points, sizes.outputs).init(device) }
    }

    pub(super) fn describe(&self) -> String {
        String::new()
    }
}

#[derive(Module, Debug)]
pub struct Net {
    output: Linear,
}

impl Net {
    pub(super) fn forward(&self, batch: &Batch, device: &Device) -> Tensor<2> {
        self.output.forward(batch.standard_windows(device))
    }
}
