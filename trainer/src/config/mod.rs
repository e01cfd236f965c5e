//! A training config: read from TOML, overridden from the command line, and checked whole before
//! any work starts.

mod data;
mod training;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use lowcast::internal::labels::Target;
use lowcast::internal::model::Spec;
use lowcast::internal::nets::Architecture;
use lowcast::internal::windows::Inputs;
use serde::{Deserialize, Serialize};
use toml::{Table, Value};

pub use data::{DataSettings, Protocol};
pub use training::{CalibrateOn, Optimizer, Pretrained, TrainingSettings};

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
        config.validate_image()?;
        let can_compare = matches!(config.network, Architecture::Scalogram(_))
            && !config.inputs.features.is_empty();
        ensure!(
            can_compare || !config.card.compare_without_scalogram,
            "card.compare_without_scalogram needs a scalogram network and inputs.features"
        );
        Ok(config)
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

    pub fn spec(&self) -> Spec {
        Spec {
            target: self.target.clone(),
            inputs: self.inputs.clone(),
            network: self.network.clone(),
        }
    }
}

#[derive(clap::Args)]
pub struct ConfigArgs {
    /// A TOML file, as docs/training.md describes
    #[arg(value_name = "CONFIG")]
    pub path: PathBuf,
    /// What the config's data paths are relative to [default: the config's folder]
    #[arg(long, value_name = "FOLDER")]
    data: Option<PathBuf>,
    /// Override a key, as in --set training.epochs=5
    #[arg(long = "set", value_name = "KEY=VALUE")]
    overrides: Vec<String>,
}

impl ConfigArgs {
    /// The config as written, with the overrides. Its `tune` and `study` tables are still in it.
    pub fn table(&self) -> Result<Table> {
        let text = fs::read_to_string(&self.path)
            .with_context(|| format!("cannot read {}", self.path.display()))?;
        let mut table: Table = text
            .trim_start_matches('\u{feff}')
            .parse()
            .with_context(|| self.path.display().to_string())?;
        for assignment in &self.overrides {
            let (key, text) = assignment
                .split_once('=')
                .with_context(|| format!("--set {assignment} has no `=`"))?;
            set(&mut table, key.trim(), text.parse().unwrap_or_else(|_| Value::from(text)))?;
        }
        Ok(table)
    }

    pub fn root(&self) -> &Path {
        self.data.as_deref().or(self.path.parent()).unwrap_or(Path::new(""))
    }

    pub fn load(&self) -> Result<Config> {
        let mut table = self.table()?;
        table.retain(|key, _| !matches!(key, "tune" | "study"));
        Config::from_table(table, self.root()).with_context(|| self.path.display().to_string())
    }
}

/// Sets a dotted key, making the tables on its way.
pub fn set(table: &mut Table, key: &str, value: Value) -> Result<()> {
    let Some((head, rest)) = key.split_once('.') else {
        table.insert(key.to_owned(), value);
        return Ok(());
    };
    match table.entry(head).or_insert_with(|| Table::new().into()) {
        Value::Table(inner) => set(inner, rest, value),
        _ => bail!("cannot set `{key}`: `{head}` is not a table"),
    }
}

/// Fails with the first rule that does not hold, named within its table.
fn require(table: &str, rules: &[(bool, &str)]) -> Result<()> {
    rules
        .iter()
        .try_for_each(|&(holds, rule)| if holds { Ok(()) } else { Err(anyhow!("{table}.{rule}")) })
}
