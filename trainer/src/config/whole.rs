use std::path::Path;

use anyhow::{Result, anyhow, ensure};
use lowcast::internal::labels::Target;
use lowcast::internal::model::{Spec, rows_at_once};
use lowcast::internal::nets::Architecture;
use lowcast::internal::windows::Inputs;
use serde::{Deserialize, Serialize};
use toml::Table;

use super::data::DataSettings;
use super::rules::require;
use super::training::{Pretrained, TrainingSettings};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Config {
    #[serde(default)]
    pub seed: u64,
    #[serde(default)]
    pub card: CardSettings,
    pub data: DataSettings,
    pub target: Target,
    #[serde(default)]
    pub inputs: Inputs,
    pub network: Architecture,
    #[serde(default)]
    pub training: TrainingSettings,
}

/// What only the author can tell the card.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct CardSettings {
    pub name: String,
    pub author: String,
    pub credit: Vec<String>,
    pub limits: Vec<String>,
    /// Trains the head again without the scalogram, and states the difference.
    pub compare_without_scalogram: bool,
}

impl Config {
    /// `root` is what the data's paths are relative to.
    pub fn from_table(table: Table, root: &Path) -> Result<Self> {
        let mut config: Self = table
            .try_into()
            .map_err(|error| anyhow!("{}", error.to_string().trim().replace('\n', " ")))?;
        config.data.folder = root.join(&config.data.folder);
        config.data.split = config.data.split.map(|split| root.join(split));
        if let Some(Pretrained::File(path)) = &mut config.training.pretrained {
            *path = root.join(&path);
        }
        config.spec().validate().map_err(|cause| anyhow!(cause))?;
        config.data.validate()?;
        config.training.validate()?;
        rows_at_once(&config.network, config.spec().sizes(), config.training.members)?;
        config.validate_image()?;
        let can_compare = matches!(config.network, Architecture::Scalogram(_))
            && !config.inputs.features.is_empty();
        ensure!(
            can_compare || !config.card.compare_without_scalogram,
            "card.compare_without_scalogram needs a scalogram network and inputs.features"
        );
        if config.data.balance {
            config.require_outcomes("data.balance")?;
        }
        if config.card.compare_without_scalogram {
            config.require_outcomes("card.compare_without_scalogram")?;
        }
        Ok(config)
    }

    /// For whatever works on chances, and so not on a curve alone.
    fn require_outcomes(&self, user: &str) -> Result<()> {
        ensure!(!self.target.outcomes.is_empty(), "{user} needs target.outcomes beside the curve");
        Ok(())
    }

    fn validate_image(&self) -> Result<()> {
        let is_image = matches!(self.network, Architecture::Image(_));
        let is_frozen = matches!(&self.network, Architecture::Image(image) if image.is_frozen());
        let has_weights = self.training.pretrained.is_some();
        require(
            "training",
            &[
                (
                    has_weights || !is_frozen,
                    "pretrained must name the frozen body's weights: a file, hf:OWNER/NAME or random",
                ),
                (
                    is_frozen || !has_weights,
                    "pretrained is only for the bodies densenet121 and resnet18",
                ),
                (!is_image || self.training.members == 1, "members must be 1 for an image network"),
            ],
        )
    }

    /// Without what cannot change a result, such as where the data lies on this machine.
    pub fn essentials(&self) -> Self {
        let mut config = self.clone();
        (config.data.folder, config.data.split, config.data.people) = Default::default();
        config.training.checkpoint_seconds = 0;
        config
    }

    pub fn spec(&self) -> Spec {
        Spec {
            target: self.target.clone(),
            inputs: self.inputs.clone(),
            network: self.network.clone(),
        }
    }
}
