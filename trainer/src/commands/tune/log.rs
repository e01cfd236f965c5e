//! The trials so far, in a file that a later run takes up.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use toml::{Table, Value};

use super::search::Trial;
use super::space::Space;
use crate::cohort::Person;
use crate::files::write_whole;
use crate::training::hex;

#[derive(Serialize, Deserialize)]
pub struct Log {
    pub fingerprint: String,
    pub trials: Vec<Trial>,
}

impl Log {
    /// The log in the file, or a new one where there is no file.
    pub fn resume(path: &Path, fingerprint: String, space: &Space) -> Result<Self> {
        if !path.exists() {
            return Ok(Self { fingerprint, trials: Vec::new() });
        }
        let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        let damaged = || format!("{} is damaged; delete it to start again", path.display());
        let log: Self = serde_json::from_slice(&bytes).with_context(damaged)?;
        ensure!(
            log.fingerprint == fingerprint,
            "{} is of another config or other data; delete it to start again",
            path.display()
        );
        ensure!(log.trials.iter().all(|trial| space.holds(&trial.point)), damaged());
        Ok(log)
    }

    pub fn save(&self, path: &Path) -> Result<()> {
        write_whole(path, &serde_json::to_vec(self)?)
    }

    /// A row a trial. A key that was left out, and a failed trial's score, are empty.
    pub fn csv(&self, space: &Space, metric: &str) -> Result<Vec<u8>> {
        let mut table = csv::Writer::from_writer(Vec::new());
        let keys = space.dimensions.iter().map(|dimension| dimension.key.as_str());
        table.write_record(["trial", metric].into_iter().chain(keys).chain(["failure"]))?;
        for (place, trial) in self.trials.iter().enumerate() {
            let mut row = vec![
                (place + 1).to_string(),
                trial.outcome.as_ref().map(f64::to_string).unwrap_or_default(),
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
pub fn fingerprint(base: &Table, tune: &Table, people: &[Person]) -> String {
    let mut tune = tune.clone();
    tune.remove("trials");
    let mut hash = Sha256::new_with_prefix(format!("{base}{tune}"));
    for person in people {
        hash.update(format!("{} {:?}", person.name, person.part));
        for reading in person.record.readings() {
            hash.update(reading.time.wall_s().to_le_bytes());
            hash.update(reading.mg_dl.to_le_bytes());
        }
    }
    hex(&hash.finalize()[..8])
}
