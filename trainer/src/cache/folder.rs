//! Where the cache lies, and what it holds in all.

use std::fs::{self, DirBuilder, Metadata};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fmt, io};

use anyhow::{Context, Result};
use sha2::{Digest, Sha256};

use crate::digest::hex;
use crate::room::size_in_words;
use crate::version::VERSION;

pub(super) const DAY: Duration = Duration::from_secs(86_400);
/// Health data should not linger, nor an old version's files fill the disk.
const DAYS_KEPT: u32 = 14;
const NAME_BYTES: usize = 16;
const KINDS: [&str; 2] = ["record", "samples"];

/// The folder of prepared people, which any number of processes may share.
#[derive(Clone, Debug)]
pub struct Cache {
    folder: PathBuf,
}

/// It displays as a sentence.
pub struct CacheSize {
    pub folder: PathBuf,
    pub files: usize,
    pub bytes: u64,
}

impl fmt::Display for CacheSize {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (size, folder) = (size_in_words(self.bytes), self.folder.display());
        write!(formatter, "{size} in {} files, in {folder}", self.files)
    }
}

impl Cache {
    /// In `folder`, or else in `LOWCAST_CACHE`, or else among the user's caches.
    pub fn open(folder: Option<&Path>) -> Result<Self> {
        let named = |name| env::var_os(name).filter(|path| !path.is_empty()).map(PathBuf::from);
        let users = || {
            let caches = named("XDG_CACHE_HOME").or_else(|| named("LOCALAPPDATA"));
            Some(caches.or_else(|| Some(env::home_dir()?.join(".cache")))?.join("lowcast/prepared"))
        };
        let folder = folder.map(Path::to_owned).or_else(|| named("LOWCAST_CACHE")).or_else(users);
        Ok(Self { folder: folder.context("there is no home folder for the cache; give --cache")? })
    }

    pub fn size(&self) -> Result<CacheSize> {
        let files = self.files()?;
        let bytes = files.iter().map(|(_, about)| about.len()).sum();
        Ok(CacheSize { folder: self.folder.clone(), files: files.len(), bytes })
    }

    /// Deletes the cache's own files, and no others in its folder. It gives what they came to.
    pub fn clear(&self) -> Result<CacheSize> {
        let size = self.size()?;
        for (path, _) in self.files()? {
            match fs::remove_file(&path) {
                Err(cause) if cause.kind() == io::ErrorKind::NotFound => {}
                outcome => outcome.with_context(|| format!("cannot delete {}", path.display()))?,
            }
        }
        Ok(size)
    }

    pub(crate) fn folder(&self) -> &Path {
        &self.folder
    }

    /// `kind` is one of `KINDS`, and `key` all that decides the file but the code.
    pub(crate) fn path(&self, kind: &str, key: &[u8]) -> PathBuf {
        let digest = Sha256::new_with_prefix(VERSION).chain_update(key).finalize();
        self.folder.join(format!("{}.{kind}", hex(&digest[..NAME_BYTES])))
    }

    /// Deletes what has long been unused, and what killed runs left half written.
    pub(super) fn tidy(&self) {
        for (path, about) in self.files().unwrap_or_default() {
            let is_whole = KINDS.iter().any(|&kind| path.extension() == Some(kind.as_ref()));
            let age = about.modified().ok().and_then(|time| time.elapsed().ok());
            if age > Some(if is_whole { DAYS_KEPT * DAY } else { DAY }) {
                // Another process may be tidying too.
                fs::remove_file(path).ok();
            }
        }
    }

    fn files(&self) -> Result<Vec<(PathBuf, Metadata)>> {
        let listing = match fs::read_dir(&self.folder) {
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(Vec::new()),
            listing => listing.with_context(|| format!("the cache {}", self.folder.display()))?,
        };
        let ours = listing.flatten().filter(|file| file.file_name().to_str().is_some_and(is_ours));
        Ok(ours.filter_map(|file| Some((file.path(), file.metadata().ok()?))).collect())
    }
}

/// Only its owner can enter a folder that this makes.
pub(super) fn make_private(folder: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}

fn is_ours(name: &str) -> bool {
    let mut parts = name.split('.');
    let is_digest = |part: &str| {
        part.len() == 2 * NAME_BYTES && part.bytes().all(|own| own.is_ascii_hexdigit())
    };
    parts.next().is_some_and(is_digest) && parts.next().is_some_and(|kind| KINDS.contains(&kind))
}
