use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use toml::{Table, Value};

use super::whole::Config;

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
