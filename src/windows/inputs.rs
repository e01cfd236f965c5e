use serde::{Deserialize, Serialize};

use super::feature::Feature;
use super::grid::Window;
use super::logs::Log;
use crate::Insulin;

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

    /// Those that a feature reads.
    pub(crate) fn logs(&self) -> Vec<Log> {
        let mut logs = vec![Log::Carbs, Log::Insulin(Insulin::Rapid), Log::Insulin(Insulin::Long)];
        logs.retain(|&log| self.features.iter().any(|feature| feature.log() == Some(log)));
        logs
    }

    /// What a card says of a model that reads more than glucose.
    pub fn limit(&self) -> Option<String> {
        let name = |log| match log {
            Log::Carbs => "carbs in grams",
            Log::Insulin(Insulin::Rapid) => "rapid insulin",
            Log::Insulin(Insulin::Long) => "long-acting insulin",
        };
        let names = Vec::from_iter(self.logs().into_iter().map(name)).join(" and ");
        (!names.is_empty()).then(|| {
            format!(
                "It needs a log of {names}, and gives no forecast after two days without an entry. \
                 It takes whatever was not logged as not having happened."
            )
        })
    }
}
