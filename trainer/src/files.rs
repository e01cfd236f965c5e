//! Exports and models on disk.

use std::fs::{self, File};
use std::io::{Cursor, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use lowcast::forecast::{Adjustment, Model};
use lowcast::import::{ImportOptions, Importer};
use lowcast::internal::catalogue::Message;

use crate::english::Said;

/// A pipe cannot seek, so it is held in memory.
const MOST_PIPED_BYTES: u64 = 1_000_000_000;

/// Options with which the same files give the same record on every machine, whatever its zone.
pub fn import_options() -> ImportOptions {
    let mut options = ImportOptions::default();
    options.fallback_time_zone = Some("UTC".to_owned());
    options
}

/// The context of a failure to read a file.
pub fn cannot_read(path: &Path) -> Said {
    Said(Message::new("failure-cannot-read").with("file", path.display().to_string()))
}

/// Gives an importer a file, or what a pipe holds.
pub fn add_export(importer: &mut Importer, path: &Path) -> Result<()> {
    let name = path.display().to_string();
    let unreadable = || cannot_read(path);
    let said = |id| Said(Message::new(id).with("file", name.as_str()));
    let file = File::open(path).with_context(unreadable)?;
    let metadata = file.metadata().with_context(unreadable)?;
    ensure!(!metadata.is_dir(), said("failure-folder-given"));
    if metadata.is_file() {
        return Ok(importer.add(&name, file)?);
    }
    let mut bytes = Vec::new();
    let size = file.take(MOST_PIPED_BYTES + 1).read_to_end(&mut bytes).with_context(unreadable)?;
    ensure!(size as u64 <= MOST_PIPED_BYTES, said("failure-long-pipe"));
    Ok(importer.add(&name, Cursor::new(bytes))?)
}

/// The path with a suffix added to its name.
pub fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// Writes a file so that a kill leaves the old one or the new one, never half of it.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    write_whole_with(path, |file| Ok(file.write_all(bytes)?))
}

/// [`write_whole`] for contents that are not held in memory.
pub(crate) fn write_whole_with(
    path: &Path,
    write: impl FnOnce(&mut File) -> Result<()>,
) -> Result<()> {
    let partial = with_suffix(path, &format!(".{}.partial", std::process::id()));
    let written = || {
        fs::create_dir_all(path.parent().unwrap_or(Path::new("")))?;
        write(&mut File::create(&partial)?)?;
        anyhow::Ok(fs::rename(&partial, path)?)
    };
    let written = written().inspect_err(|_| drop(fs::remove_file(&partial)));
    written.with_context(|| format!("cannot write {}", path.display()))
}

/// A fit's file gives the shipped model that it adjusts, fitted.
pub fn read_model(path: &Path) -> Result<Model> {
    let bytes = fs::read(path).with_context(|| cannot_read(path))?;
    if Adjustment::is_file(&bytes) {
        let fit = Adjustment::from_bytes(&bytes).with_context(|| path.display().to_string())?;
        let fitted = |mut model| fit.apply_to(&mut model).then_some(model);
        let model = Model::shipped()?.into_iter().find_map(fitted);
        return model.with_context(|| format!("{} fits another release's model", path.display()));
    }
    Model::from_bytes(&bytes).with_context(|| path.display().to_string())
}
