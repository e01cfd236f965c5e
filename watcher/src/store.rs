//! What a watcher keeps on disk. A full disk or a damaged file must not stop the alarm, so neither is
//! an error.

use std::collections::BTreeMap;
use std::fs::{self, DirBuilder, File, TryLockError};
use std::path::{Path, PathBuf};
use std::{env, io};

use lowcast::alerts::Alarm;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

pub use crate::budget::Ledger;

/// One person's state.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Kept {
    pub alarm: Alarm,
    /// What each carer's notifier remembers.
    pub notifiers: BTreeMap<u64, Value>,
    /// The alerts that release 0.1 had not posted yet.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unsent: Vec<Unsent>,
    /// For `lowcast pause --name`.
    pub name: Option<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Unsent {
    pub title: String,
    pub body: String,
}

/// Left for a running watcher by `lowcast pause`.
#[derive(Serialize, Deserialize)]
struct Order {
    pause_until_s: i64,
}

#[derive(Clone)]
pub struct Store(PathBuf);

pub fn person_file(key: &str) -> String {
    format!("watch-{key}.json")
}

pub fn ledger_file(key: &str) -> String {
    format!("posts-{key}.json")
}

impl Store {
    pub fn usual() -> Self {
        let set = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let usual =
            if cfg!(target_os = "macos") { "Library/Application Support" } else { ".local/state" };
        let base = set("XDG_STATE_HOME").or_else(|| set("LOCALAPPDATA").filter(|_| cfg!(windows)));
        Self(
            base.unwrap_or_else(|| env::home_dir().unwrap_or_default().join(usual)).join("lowcast"),
        )
    }

    /// Holds a person's state for this process. `Err` where another holds it.
    pub fn lock(&self, key: &str) -> Result<Option<File>, TryLockError> {
        let path = self.0.join(format!("{}.lock", person_file(key)));
        let Ok(file) = make_private(&self.0).and_then(|()| File::create(path)) else {
            return Ok(None);
        };
        match file.try_lock() {
            Err(TryLockError::WouldBlock) => Err(TryLockError::WouldBlock),
            _ => Ok(Some(file)),
        }
    }

    /// The default where there is no such file, and its path where it is damaged.
    pub(crate) fn read<T: DeserializeOwned + Default>(&self, file: &str) -> Result<T, PathBuf> {
        let path = self.0.join(file);
        fs::read(&path)
            .map_or(Ok(T::default()), |bytes| serde_json::from_slice(&bytes).or(Err(path)))
    }

    /// A kill leaves the old file or the new one, never half of it.
    pub(crate) fn write(&self, file: &str, bytes: &[u8]) -> io::Result<()> {
        let partial = self.0.join(format!("{file}.partial"));
        make_private(&self.0)?;
        fs::write(&partial, bytes)?;
        fs::rename(partial, self.0.join(file))
    }

    fn keys(&self, prefix: &str) -> Vec<String> {
        let files = fs::read_dir(&self.0).into_iter().flatten().flatten();
        let key = |file: fs::DirEntry| {
            Some(file.file_name().to_str()?.strip_prefix(prefix)?.strip_suffix(".json")?.to_owned())
        };
        files.filter_map(key).collect()
    }

    pub(crate) fn other_ledgers(&self, own_key: &str) -> Vec<Ledger> {
        let others = self.keys("posts-").into_iter().filter(|key| key != own_key);
        others.filter_map(|key| self.read(&ledger_file(&key)).ok()).collect()
    }

    /// Asks every running watcher of that person, or of anyone, to pause. Tells how many there are.
    pub fn order_pause(&self, name: Option<&str>, until_s: i64) -> io::Result<usize> {
        let is_meant = |key: &String| {
            let kept = self.read::<Kept>(&person_file(key)).unwrap_or_default();
            let is_named =
                |name: &str| kept.name.is_some_and(|it| it.to_lowercase() == name.to_lowercase());
            name.is_none_or(is_named) && self.lock(key).is_err()
        };
        let keys = Vec::from_iter(self.keys("watch-").into_iter().filter(is_meant));
        let order = serde_json::to_vec(&Order { pause_until_s: until_s })?;
        keys.iter().try_for_each(|key| self.write(&format!("order-{key}.json"), &order))?;
        Ok(keys.len())
    }

    /// The end of a pause that was asked for since the last look.
    pub(crate) fn take_order(&self, key: &str) -> Option<i64> {
        let path = self.0.join(format!("order-{key}.json"));
        let bytes = fs::read(&path).ok()?;
        // One that cannot be removed would be obeyed again and again.
        fs::remove_file(path).ok()?;
        serde_json::from_slice::<Order>(&bytes).ok().map(|order| order.pause_until_s)
    }
}

/// The state of a low holds a reading.
fn make_private(folder: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}
