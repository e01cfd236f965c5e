//! The Hugging Face hub's cache, laid out as its own clients lay it out, so that all share it.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result};
use lowcast::internal::catalogue::Message;

use crate::english::english;
use crate::files::write_whole;

pub const FILE: &str = "model.safetensors";

/// An empty variable counts as unset.
pub fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.is_empty())
}

pub fn is_hex(text: &str, digits: usize) -> bool {
    text.len() == digits && text.bytes().all(|digit| matches!(digit, b'0'..=b'9' | b'a'..=b'f'))
}

pub fn is_commit(revision: &str) -> bool {
    is_hex(revision, 40)
}

fn in_home(path: &str) -> Result<PathBuf> {
    Ok(env::home_dir().with_context(|| english(Message::new("research-hub-no-home")))?.join(path))
}

/// The path in a variable, where `~/` is the home folder.
fn path_in(name: &str) -> Option<Result<PathBuf>> {
    let path = variable(name)?;
    Some(path.strip_prefix("~/").map_or_else(|| Ok(PathBuf::from(&path)), in_home))
}

fn user_cache() -> Result<PathBuf> {
    path_in("XDG_CACHE_HOME").unwrap_or_else(|| in_home(".cache"))
}

fn hub_home() -> Result<PathBuf> {
    path_in("HF_HOME").unwrap_or_else(|| Ok(user_cache()?.join("huggingface")))
}

/// `HF_TOKEN`, or the one that `hf auth login` saved.
pub fn token() -> Option<String> {
    let saved = || {
        let path = path_in("HF_TOKEN_PATH").unwrap_or_else(|| Ok(hub_home()?.join("token")));
        fs::read_to_string(path.ok()?).ok()
    };
    let token = variable("HF_TOKEN").or_else(saved)?;
    Some(token.trim().to_owned()).filter(|token| !token.is_empty())
}

/// Where a file of unknown commit lies: the first release's, or one from a plain file server.
pub fn unversioned_file(repository: &str) -> Result<PathBuf> {
    Ok(user_cache()?.join("lowcast").join(format!("{repository}.safetensors")))
}

/// One repository's folder.
pub struct HubCache(PathBuf);

impl HubCache {
    pub fn of(repository: &str) -> Result<Self> {
        let root = path_in("HF_HUB_CACHE").unwrap_or_else(|| Ok(hub_home()?.join("hub")))?;
        Ok(Self(root.join(format!("models--{}", repository.replace('/', "--")))))
    }

    pub fn file(&self, commit: &str) -> PathBuf {
        self.0.join("snapshots").join(commit).join(FILE)
    }

    /// The commit that a revision stood for when last asked, if its file is here.
    pub fn commit_of(&self, revision: &str) -> Option<String> {
        let commit = if is_commit(revision) {
            revision.to_owned()
        } else {
            fs::read_to_string(self.0.join("refs").join(revision)).ok()?.trim().to_owned()
        };
        Some(commit).filter(|commit| is_commit(commit) && self.file(commit).exists())
    }

    pub fn remember(&self, revision: &str, commit: &str) -> Result<()> {
        if self.commit_of(revision).as_deref() == Some(commit) {
            return Ok(());
        }
        write_whole(&self.0.join("refs").join(revision), commit.as_bytes())
    }

    /// Commits that hold the same bytes share them, where the file system has links.
    pub fn keep(&self, commit: &str, sha256: &str, bytes: &[u8]) -> Result<()> {
        let (blob, file) = (Path::new("blobs").join(sha256), self.file(commit));
        fs::create_dir_all(self.0.join("snapshots").join(commit))
            .with_context(|| self.0.display().to_string())?;
        #[cfg(unix)]
        let is_linked = std::os::unix::fs::symlink(Path::new("../..").join(&blob), &file).is_ok();
        #[cfg(not(unix))]
        let is_linked = false;
        // Until the blob is whole the link leads nowhere, and counts as no file.
        write_whole(&if is_linked { self.0.join(blob) } else { file }, bytes)
    }
}
