//! A trained model: everything from readings to calibrated chances, and its card.

mod calibration;
mod card;
mod curve;
mod file;
mod memory;
mod outputs;
mod personal;

use burn::tensor::Device;
use serde::{Deserialize, Serialize};

pub use calibration::{Platt, put_in_order};
pub use card::{Card, CardFigure, Estimate};
pub use curve::{Curve, curve_values};
pub use memory::{BATCH_BYTES, rows_at_once};
pub use outputs::Outputs;
pub use personal::Personal;

use crate::Result;
use crate::labels::Target;
use crate::nets::{self, Architecture, Batch, Network, Readout, Sizes, Weights};
use crate::windows::{Inputs, Scaling};

pub const MOST_MEMBERS: usize = 16;

/// What a model is, before any training.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Spec {
    pub target: Target,
    pub inputs: Inputs,
    pub network: Architecture,
}

impl Spec {
    pub fn validate(&self) -> std::result::Result<(), String> {
        self.target.validate()?;
        self.inputs.validate()?;
        self.network.validate(self.sizes())
    }

    pub fn sizes(&self) -> Sizes {
        Sizes {
            points: self.inputs.window.points,
            features: self.inputs.features.len(),
            outputs: Readout::new(&self.target).outputs(),
        }
    }
}

/// All of a model but its weights.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Header {
    pub spec: Spec,
    pub scaling: Scaling,
    /// For each outcome and threshold, as the readout orders them.
    pub calibration: Vec<Platt>,
    /// Fits to one person, applied after the calibration.
    pub personal: Vec<Personal>,
    pub card: Card,
}

/// The contents of a model file.
///
/// ```
/// let models = lowcast::forecast::Model::shipped()?;
/// assert!(models.iter().any(|model| model.card().tasks == ["low_24h"]));
/// # Ok::<(), lowcast::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    #[doc(hidden)]
    pub header: Header,
    /// Networks whose logits are averaged.
    #[doc(hidden)]
    pub members: Vec<Weights>,
}

const SHIPPED: [&[u8]; 4] = [
    include_bytes!("../../models/night.safetensors"),
    include_bytes!("../../models/hour.safetensors"),
    include_bytes!("../../models/day.safetensors"),
    include_bytes!("../../models/high.safetensors"),
];

impl Model {
    /// Reads a model file, after verifying its version, size, checksum and settings.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        file::read(bytes)
    }

    /// The models built into Lowcast: lows tonight, lows and the curve of the next two hours, lows
    /// in the next day, and highs in the next two hours.
    pub fn shipped() -> Result<Vec<Self>> {
        SHIPPED.into_iter().map(Self::from_bytes).collect()
    }

    /// What the model says about itself.
    pub fn card(&self) -> &Card {
        &self.header.card
    }

    /// The model as a file.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        file::write(self)
    }
}

/// A model on a device, ready to run.
pub struct Ensemble {
    pub header: Header,
    members: Vec<Network>,
    readout: Readout,
    rows_at_once: usize,
    device: Device,
}

impl Ensemble {
    pub fn new(model: &Model, device: &Device) -> Result<Self> {
        let spec = &model.header.spec;
        let rows_at_once = rows_at_once(&spec.network, spec.sizes(), model.members.len())?;
        if cfg!(feature = "webgpu") {
            memory::check_buffers(&model.members)?;
        }
        let load = |weights| nets::load_weights(spec.network.init(spec.sizes(), device), weights);
        let members = model.members.iter().map(load).collect::<std::result::Result<_, _>>();
        Ok(Self {
            header: model.header.clone(),
            members: members.map_err(|fault| file::damaged(&fault))?,
            readout: Readout::new(&spec.target),
            rows_at_once,
            device: device.clone(),
        })
    }

    /// The members' average for each sample of a batch, calibrated.
    pub async fn outputs(&self, batch: &Batch) -> Result<Outputs> {
        let mut outputs = Outputs::default();
        for part in batch.parts(self.rows_at_once) {
            outputs.append(self.outputs_at_once(&part).await?);
        }
        Ok(outputs)
    }

    async fn outputs_at_once(&self, batch: &Batch) -> Result<Outputs> {
        let each = self
            .members
            .iter()
            .map(|member| self.readout.values(member.forward(batch, &self.device)));
        let sum = each.reduce(|sum, values| sum + values).ok_or_else(file::no_network)?;
        let values = nets::read(sum / self.members.len() as f32).await?;
        Outputs::of(&self.header.spec.target, &self.header.calibration, batch, &values)
    }

    /// The logits of [`outputs`](Self::outputs).
    pub async fn logits(&self, batch: &Batch) -> Result<Vec<f32>> {
        Ok(self.outputs(batch).await?.logits)
    }

    /// [`outputs`](Self::outputs), waited for; not for a browser's GPU.
    pub fn outputs_now(&self, batch: &Batch) -> Result<Outputs> {
        pollster::block_on(self.outputs(batch))
    }
}
