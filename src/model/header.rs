use serde::{Deserialize, Serialize};

use super::calibration::Platt;
use super::card::Card;
use super::personal::Personal;
use crate::labels::Target;
use crate::nets::{Architecture, Readout, Sizes};
use crate::windows::{Inputs, Scaling};

/// What a model is, before any training.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Spec {
    pub target: Target,
    pub inputs: Inputs,
    pub network: Architecture,
}

impl Spec {
    pub fn validate(&self) -> Result<(), String> {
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
