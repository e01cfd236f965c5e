use serde::{Deserialize, Serialize};

use super::feature::Feature;
use super::grid::Window;

const MOST_FEATURES: usize = 256;

/// What a model reads of a record.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Inputs {
    pub window: Window,
    pub features: Vec<Feature>,
}

impl Inputs {
    pub fn validate(&self) -> Result<(), String> {
        if self.features.len() > MOST_FEATURES {
            return Err(format!("inputs.features may hold at most {MOST_FEATURES}"));
        }
        self.window.validate()
    }
}
