use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use toml::{Table, Value};

use super::whole::Config;
use crate::cache::{Cache, Cached};
use crate::cohort::Layout;
use crate::tables::{self, Data};

/// A config as written, with its overrides. Its `tune` and `study` tables are still in it.
#[derive(Clone)]
pub struct ConfigFile {
    pub(crate) path: PathBuf,
    pub(crate) table: Table,
    /// What its data paths are relative to.
    pub(crate) root: PathBuf,
    /// Where people are kept once prepared, if not where [`Cache::open`] would choose.
    pub cache: Option<PathBuf>,
    /// A long table that takes the place of `data.folder`.
    in_memory: Option<Arc<tables::Table>>,
}

impl ConfigFile {
    /// `root` is by default the config's folder. An override is written `KEY=VALUE`.
    pub fn read(path: &Path, root: Option<&Path>, overrides: &[String]) -> Result<Self> {
        let text =
            fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
        let mut table: Table = text
            .trim_start_matches('\u{feff}')
            .parse()
            .with_context(|| path.display().to_string())?;
        for assignment in overrides {
            let (key, text) = assignment
                .split_once('=')
                .with_context(|| format!("--set {assignment} has no `=`"))?;
            set(&mut table, key.trim(), text.parse().unwrap_or_else(|_| Value::from(text)))?;
        }
        let root = root.or(path.parent()).unwrap_or(Path::new("")).to_owned();
        Ok(Self { path: path.to_owned(), root, ..Self::of_table(table) })
    }

    /// One that is in no file. Its paths are relative to the working folder.
    pub fn of_table(table: Table) -> Self {
        Self {
            path: "the config".into(),
            table,
            root: PathBuf::new(),
            cache: None,
            in_memory: None,
        }
    }

    /// Overrides each key of `data` that is given. These paths are relative to the working folder.
    pub fn set_data(
        &mut self,
        data: Option<Data>,
        split: Option<&Path>,
        layout: &Layout,
    ) -> Result<()> {
        let whole = |path: &Path| anyhow::Ok(Value::try_from(std::path::absolute(path)?)?);
        match data {
            Some(Data::Path(path)) => set(&mut self.table, "data.folder", whole(&path)?)?,
            Some(Data::Memory(table)) => {
                set(&mut self.table, "data.folder", "".into())?;
                self.in_memory = Some(table);
            }
            None => {}
        }
        if let Some(split) = split {
            set(&mut self.table, "data.split", whole(split)?)?;
        }
        let mut keys = Table::try_from(layout)?.into_iter();
        keys.try_for_each(|(key, value)| set(&mut self.table, &format!("data.layout.{key}"), value))
    }

    pub(crate) fn config(&self) -> Result<Config> {
        let mut table = self.table.clone();
        table.retain(|key, _| !matches!(key, "tune" | "study"));
        let config = Config::from_table(table, &self.root);
        let mut config = config.with_context(|| self.path.display().to_string())?;
        config.data.in_memory.clone_from(&self.in_memory);
        Ok(config)
    }

    /// The same with a dense network that has no layers yet, and with no say in how it is trained.
    pub(crate) fn config_without_network(&self) -> Result<Config> {
        let mut file = self.clone();
        file.table.retain(|key, _| !matches!(key, "network" | "training"));
        set(&mut file.table, "network.dense", Table::new().into())?;
        file.config()
    }

    /// The people of one of its configs, by way of its cache.
    pub(crate) fn people(&self, config: &Config) -> Result<Vec<Cached>> {
        Cache::open(self.cache.as_deref())?.people(config.data.entries()?)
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
