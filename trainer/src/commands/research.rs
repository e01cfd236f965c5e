//! The arguments that the researchers' commands share.

use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::{
    Cohort, ConfigFile, DeviceKind, Devices, Layout, Part, RealDays, Selection, Source,
};

use crate::input::{InputArgs, OptionArgs};

const COLUMNS: &str = "A long table's columns, where their names do not tell";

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
    #[command(flatten)]
    cache: CacheArgs,
}

#[derive(clap::Args)]
pub struct CacheArgs {
    /// Where prepared people are kept [default: LOWCAST_CACHE, or lowcast/prepared in ~/.cache]
    #[arg(long, value_name = "FOLDER")]
    pub cache: Option<PathBuf>,
}

impl ConfigArgs {
    pub fn read(&self) -> Result<ConfigFile> {
        let mut config = ConfigFile::read(&self.path, self.data.as_deref(), &self.overrides)?;
        config.cache.clone_from(&self.cache.cache);
        Ok(config)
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
pub struct ColumnArgs {
    /// The person
    #[arg(long, value_name = "NAME", help_heading = COLUMNS)]
    id_column: Option<String>,
    /// The date and time
    #[arg(long, value_name = "NAME", help_heading = COLUMNS)]
    time_column: Option<String>,
    /// The sensor's reading
    #[arg(long, value_name = "NAME", help_heading = COLUMNS)]
    glucose_column: Option<String>,
    /// The study or site, within which an id is one person's
    #[arg(long, value_name = "NAME", help_heading = COLUMNS)]
    cohort_column: Option<String>,
    /// Units of insulin for a meal or a correction
    #[arg(long, value_name = "NAME", help_heading = COLUMNS)]
    bolus_column: Option<String>,
    /// Units of background insulin
    #[arg(long, value_name = "NAME", help_heading = COLUMNS)]
    basal_column: Option<String>,
    /// Grams of carbohydrate
    #[arg(long, value_name = "NAME", help_heading = COLUMNS)]
    carbs_column: Option<String>,
}

impl ColumnArgs {
    fn with(self, options: &OptionArgs) -> Layout {
        let options = options.import_options();
        Layout {
            id: self.id_column,
            time: self.time_column,
            glucose: self.glucose_column,
            cohort: self.cohort_column,
            bolus: self.bolus_column,
            basal: self.basal_column,
            carbs: self.carbs_column,
            unit: options.unit,
            tz: options.time_zone,
            date_order: options.date_order,
        }
    }
}

#[derive(clap::Args)]
pub struct LayoutArgs {
    #[command(flatten)]
    options: OptionArgs,
    #[command(flatten)]
    columns: ColumnArgs,
}

impl From<LayoutArgs> for Layout {
    fn from(args: LayoutArgs) -> Self {
        args.columns.with(&args.options)
    }
}

#[derive(clap::Args)]
#[command(mut_arg("files", |files| files.required(false)))]
pub struct SourceArgs {
    #[command(flatten)]
    input: InputArgs,
    /// In place of FILEs, a long table, or a folder in which each file or sub-folder is a person
    #[arg(long, value_name = "DATA", conflicts_with_all = ["files", "history"])]
    cohort: Option<PathBuf>,
    /// A CSV of person,part that lists the cohort's people, and for a folder may give each one's file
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
    #[command(flatten)]
    columns: ColumnArgs,
}

impl SourceArgs {
    /// `None` where neither FILEs nor a cohort is given.
    pub fn real_days(self) -> Result<Option<RealDays>> {
        let selection = Selection { five_minute_only: self.five_minute, first: self.first_days };
        let source = match self.cohort {
            Some(path) => {
                let layout = self.columns.with(&self.input.options);
                let cohort = Cohort { data: path.into(), split: self.split, layout };
                Source::Cohort { cohort, parts: self.part, names: self.person }
            }
            None if self.input.files.is_empty() => return Ok(None),
            None => Source::Person(self.input.load(Default::default())?.record),
        };
        Ok(Some(RealDays { source, selection }))
    }
}
