//! The arguments that the researchers' commands share.

use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::{
    Cohort, ConfigFile, DeviceKind, Devices, Part, RealDays, Selection, Source,
};

use crate::input::InputArgs;

#[derive(clap::Args)]
pub struct ConfigArgs {
    /// A TOML file, as docs/training.md describes
    #[arg(value_name = "CONFIG")]
    path: PathBuf,
    /// What the config's data paths are relative to [default: the config's folder]
    #[arg(long, value_name = "FOLDER")]
    data: Option<PathBuf>,
    /// Override a key, as in --set training.epochs=5
    #[arg(long = "set", value_name = "KEY=VALUE")]
    overrides: Vec<String>,
}

impl ConfigArgs {
    pub fn read(&self) -> Result<ConfigFile> {
        ConfigFile::read(&self.path, self.data.as_deref(), &self.overrides)
    }

    /// The config's path with another extension.
    pub fn ending(&self, extension: &str) -> PathBuf {
        self.path.with_extension(extension)
    }
}

#[derive(clap::Args)]
pub struct DeviceArgs {
    /// Where to train; wgpu and cuda need a build with the cargo feature of that name
    #[arg(long, value_enum, default_value = "cpu")]
    device: DeviceKind,
    /// Which of its GPUs, counting from 0; several share each batch [default: 0]
    #[arg(long, value_name = "I,J", value_delimiter = ',')]
    gpus: Vec<usize>,
}

impl From<DeviceArgs> for Devices {
    fn from(args: DeviceArgs) -> Self {
        Self { kind: args.device, gpus: args.gpus }
    }
}

#[derive(clap::Args)]
#[command(mut_arg("files", |files| files.required(false)))]
pub struct SourceArgs {
    #[command(flatten)]
    input: Option<InputArgs>,
    /// In place of FILEs, a folder in which each file or sub-folder is a person
    #[arg(long, value_name = "FOLDER", conflicts_with = "InputArgs")]
    cohort: Option<PathBuf>,
    /// A CSV of person,part,file that lists the cohort's people
    #[arg(long, value_name = "FILE", requires = "cohort")]
    split: Option<PathBuf>,
    /// The parts of the split to use
    #[arg(long, requires = "split", value_delimiter = ',', default_value = "train")]
    part: Vec<Part>,
    /// Use only these people of the cohort
    #[arg(long, value_name = "NAME", requires = "cohort", value_delimiter = ',')]
    person: Vec<String>,
    /// Use only days from a five-minute sensor; others are filled with straight lines
    #[arg(long)]
    five_minute: bool,
    /// Use only each person's first complete days
    #[arg(long, value_name = "N")]
    first_days: Option<usize>,
}

impl SourceArgs {
    /// `None` where neither FILEs nor a cohort is given.
    pub fn real_days(self) -> Result<Option<RealDays>> {
        let selection = Selection { five_minute_only: self.five_minute, first: self.first_days };
        let source = match (self.input, self.cohort) {
            (Some(input), _) => Source::Person(input.load(Default::default())?.record),
            (None, Some(folder)) => {
                let cohort = Cohort { folder, split: self.split };
                Source::Cohort { cohort, parts: self.part, names: self.person }
            }
            (None, None) => return Ok(None),
        };
        Ok(Some(RealDays { source, selection }))
    }
}
