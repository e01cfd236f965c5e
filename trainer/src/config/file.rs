use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use toml::{Table, Value};

use super::whole::Config;
use crate::cache::{Cache, Cached};

/// A config as written, with its overrides. Its `tune` and `study` tables are still in it.
pub struct ConfigFile {
    pub(crate) path: PathBuf,
    pub(crate) table: Table,
    /// What its data paths are relative to.
    pub(crate) root: PathBuf,
    /// Where people are kept once prepared, if not where [`Cache::open`] would choose.
    pub cache: Option<PathBuf>,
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
        Ok(Self { path: path.to_owned(), table, root, cache: None })
    }

    pub(crate) fn config(&self) -> Result<Config> {
        let mut table = self.table.clone();
        table.retain(|key, _| !matches!(key, "tune" | "study"));
        Config::from_table(table, &self.root).with_context(|| self.path.display().to_string())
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
