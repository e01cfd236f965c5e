//! Makes the cache's files: each whole or not at all, and once among all who share the folder.

use std::fs::{self, File, TryLockError};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Context, Result};

use super::folder::{DAY, make_private};
use crate::files::with_suffix;
use crate::parallel;
use crate::progress::Progress;

/// One file of the cache.
pub trait Kept: Sync {
    type Opened: Send;

    fn path(&self) -> &Path;

    /// `None` where the file is missing or damaged.
    fn open(&self) -> Option<Self::Opened>;

    /// The same bytes, whoever writes them.
    fn write(&self, out: &mut dyn Write) -> Result<()>;
}

/// Opens each file, after making it if need be. Those that another process is making are left until
/// last, so that an array's tasks divide the work between them.
pub fn fill<K: Kept>(doing: &'static str, files: &[K]) -> Result<Vec<K::Opened>> {
    let progress = Progress::new(doing, files.len());
    let unless_claimed = |file: &K| {
        let opened = match file.open() {
            Some(opened) => {
                mark_used(file.path());
                Some(opened)
            }
            None => match Claim::new(file.path())? {
                claim if claim.is_held => Some(make(file, claim, || file.open())?),
                _ => None,
            },
        };
        progress.add(usize::from(opened.is_some()));
        Ok(opened)
    };
    let opened = parallel::map(files, unless_claimed)?;
    parallel::map(files.iter().zip(opened), |(file, opened)| match opened {
        Some(opened) => Ok(opened),
        None => repair(file, || file.open()).inspect(|_| progress.add(1)),
    })
}

/// What `read` gives, if need be after the file has been made again.
pub fn repair<T>(file: &impl Kept, read: impl Fn() -> Option<T>) -> Result<T> {
    read().map_or_else(|| make(file, Claim::new(file.path())?, &read), Ok)
}

fn make<T>(file: &impl Kept, claim: Claim, read: impl Fn() -> Option<T>) -> Result<T> {
    let (path, _claim) = (file.path(), claim.awaited());
    if let Some(made_meanwhile) = read() {
        return Ok(made_meanwhile);
    }
    if path.exists() {
        log::warn!("{} is damaged, and is prepared again", path.display());
    }
    // Only its owner can read a temporary file.
    let (prefix, mut builder) = (with_suffix(path, "."), tempfile::Builder::new());
    builder.prefix(prefix.file_name().unwrap_or_default()).suffix(".partial");
    let partial = builder.tempfile_in(folder_of(path)).with_context(|| cannot_write(path))?;
    let mut out = BufWriter::with_capacity(1 << 18, partial.as_file());
    match file.write(&mut out).and_then(|()| Ok(out.flush()?)) {
        Err(cause) if cause.chain().count() == 1 && cause.is::<io::Error>() => {
            return Err(cause.context(cannot_write(path)));
        }
        written => written?,
    }
    drop(out);
    partial.persist(path).map_err(|fault| fault.error).with_context(|| cannot_write(path))?;
    read().with_context(|| format!("{} does not read back as it was written", path.display()))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new(""))
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write in the cache {} (--cache names another)", folder_of(path).display())
}

/// Keeps a file from being tidied away.
fn mark_used(path: &Path) {
    let age = fs::metadata(path).and_then(|about| about.modified()).map(|time| time.elapsed());
    if matches!(age, Ok(Ok(age)) if age > DAY) {
        let file = File::options().write(true).open(path);
        file.and_then(|file| file.set_modified(SystemTime::now())).ok();
    }
}

/// A lock that tells others who is making a file, and that a kill frees. It only saves work: on a
/// file system without locks two may make the file, and either's is right.
struct Claim {
    lock: File,
    path: PathBuf,
    is_held: bool,
}

impl Claim {
    fn new(of: &Path) -> Result<Self> {
        let path = with_suffix(of, ".lock");
        let open = |()| File::options().create(true).write(true).truncate(false).open(&path);
        let lock = make_private(folder_of(of)).and_then(open).with_context(|| cannot_write(of))?;
        let is_held = !matches!(lock.try_lock(), Err(TryLockError::WouldBlock));
        Ok(Self { lock, path, is_held })
    }

    fn awaited(mut self) -> Self {
        if !self.is_held {
            self.lock.lock().ok();
            self.is_held = true;
        }
        self
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        if self.is_held {
            fs::remove_file(&self.path).ok();
        }
    }
}
