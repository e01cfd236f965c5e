//! What a watcher keeps across a restart: what has rung, and what is not posted yet.

use std::collections::VecDeque;
use std::fs::{self, DirBuilder, File, TryLockError};
use std::path::{Path, PathBuf};
use std::{env, io};

use anyhow::{Result, bail};
use lowcast::Language;
use lowcast::alerts::Alarm;
use lowcast::internal::catalogue::Message;
use lowcast::live::Site;
use serde::{Deserialize, Serialize};

use super::lines::tell;
use super::ntfy::Notice;
use crate::digest::short_digest;
use crate::files::{with_suffix, write_whole};

/// After a long outage, a phone needs the newest alerts and not all of them.
const MOST_UNSENT: usize = 10;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Kept {
    pub alarm: Alarm,
    pub unsent: VecDeque<Notice>,
}

impl Kept {
    pub fn queue(&mut self, notice: Notice) {
        self.unsent.push_back(notice);
        self.unsent.drain(..self.unsent.len().saturating_sub(MOST_UNSENT));
    }
}

pub struct Memory {
    pub kept: Kept,
    /// Tells this watcher from others, and gives away neither the site nor the topic.
    pub name: String,
    saved: Kept,
    path: PathBuf,
    language: Language,
    has_complained: bool,
    _lock: Option<File>,
}

impl Memory {
    /// A full disk or a damaged file must not stop the alarm, so neither is an error.
    pub fn open(site: &Site, topic: Option<&str>, language: Language) -> Result<Self> {
        let name = short_digest(format!("{site} {}", topic.unwrap_or_default()));
        let path = folder().join(format!("watch-{name}.json"));
        let lock = make_private(&folder()).and_then(|()| File::create(with_suffix(&path, ".lock")));
        if topic.is_some()
            && let Ok(Err(TryLockError::WouldBlock)) = lock.as_ref().map(File::try_lock)
        {
            bail!("{}", Message::new("watch-running-already").text(language));
        }
        let stored = fs::read(&path).ok().map(|bytes| serde_json::from_slice::<Kept>(&bytes));
        if let Some(Err(_)) = stored {
            let message =
                Message::new("watch-state-damaged").with("file", path.display().to_string());
            tell(&message.text(language));
        }
        let kept = stored.and_then(Result::ok).unwrap_or_default();
        let saved = kept.clone();
        Ok(Self { kept, name, saved, path, language, has_complained: false, _lock: lock.ok() })
    }

    /// Writes only what has changed, which spares a small board's memory card.
    pub fn save(&mut self) {
        if self.kept == self.saved {
            return;
        }
        self.saved = self.kept.clone();
        let json = serde_json::to_vec(&self.kept).map_err(anyhow::Error::from);
        let failure = json.and_then(|json| write_whole(&self.path, &json)).err();
        if let Some(error) = failure.as_ref().filter(|_| !self.has_complained) {
            let message =
                Message::new("watch-state-unwritable").with("cause", format!("{error:#}"));
            tell(&message.text(self.language));
        }
        self.has_complained = failure.is_some();
    }
}

fn folder() -> PathBuf {
    let set = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let usual =
        if cfg!(target_os = "macos") { "Library/Application Support" } else { ".local/state" };
    let base = set("XDG_STATE_HOME").or_else(|| set("LOCALAPPDATA").filter(|_| cfg!(windows)));
    base.unwrap_or_else(|| env::home_dir().unwrap_or_default().join(usual)).join("lowcast")
}

/// An unsent alert holds a reading.
fn make_private(folder: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}
