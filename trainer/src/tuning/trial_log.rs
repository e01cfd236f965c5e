//! The trials so far, in a file that a later run takes up.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use toml::{Table, Value};

use super::metric::Metric;
use super::search::Trial;
use super::space::Space;
use crate::cache::Cached;
use crate::digest::hex;
use crate::files::write_whole;
use crate::version::{VERSION, first_release, set_aside};

#[derive(Serialize, Deserialize)]
pub struct Log {
    pub fingerprint: String,
    /// A digest of the readings and of any pretrained weights. The first release kept none.
    #[serde(default)]
    data: Option<String>,
    #[serde(default = "first_release")]
    version: String,
    pub trials: Vec<Trial>,
}

impl Log {
    pub fn new(fingerprint: String, data: String) -> Self {
        Self { fingerprint, data: Some(data), version: VERSION.to_owned(), trials: Vec::new() }
    }

    /// The log of the same search in the file, or else this one. Another version's log is taken up
    /// only if it has the `wanted` number of trials, so that none is added to it.
    pub fn or_resumed(self, path: &Path, space: &Space, wanted: usize) -> Result<Self> {
        if !path.exists() {
            return Ok(self);
        }
        let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        let damaged = || format!("{} is damaged; delete it to start again", path.display());
        let log: Self = serde_json::from_slice(&bytes).with_context(damaged)?;
        ensure!(
            log.fingerprint == self.fingerprint && (log.data.is_none() || log.data == self.data),
            "{} is of another config or other data; delete it to start again",
            path.display()
        );
        ensure!(log.trials.iter().all(|trial| space.holds(&trial.point)), damaged());
        if log.version != VERSION && log.trials.len() < wanted {
            set_aside(path, &log.version)?;
            return Ok(self);
        }
        Ok(log)
    }

    pub fn save(&self, path: &Path) -> Result<()> {
        write_whole(path, &serde_json::to_vec(self)?)
    }

    /// A row a trial. A key that was left out, and a failed trial's score, are empty.
    pub fn csv(&self, space: &Space, metric: Metric) -> Result<Vec<u8>> {
        let mut table = csv::Writer::from_writer(Vec::new());
        let keys = space.dimensions.iter().map(|dimension| dimension.key.as_str());
        table.write_record(["trial", metric.name()].into_iter().chain(keys).chain(["failure"]))?;
        for (place, trial) in self.trials.iter().enumerate() {
            let mut row = vec![
                (place + 1).to_string(),
                trial
                    .outcome
                    .as_ref()
                    .map(|&score| metric.signed(score).to_string())
                    .unwrap_or_default(),
            ];
            row.extend(space.values(&trial.point).into_iter().map(|value| match value {
                Some(Value::String(text)) => text,
                other => other.map(|value| value.to_string()).unwrap_or_default(),
            }));
            row.push(trial.outcome.clone().err().unwrap_or_default());
            table.write_record(row)?;
        }
        Ok(table.into_inner()?)
    }
}

/// Of all that decides the trials. Their number is left out, so that a search can be extended.
pub fn fingerprint(base: &Table, tune: &Table, people: &[Cached]) -> Result<String> {
    let mut tune = tune.clone();
    tune.remove("trials");
    let mut hash = Sha256::new_with_prefix(format!("{base}{tune}"));
    for person in people {
        let person = person.read()?;
        hash.update(format!("{} {:?}", person.name, person.part));
        for reading in person.record.readings() {
            hash.update(reading.time.wall_s().to_le_bytes());
            hash.update(reading.mg_dl.to_le_bytes());
        }
    }
    Ok(hex(&hash.finalize()[..8]))
}
