use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use lowcast::forecast::{Adjustment, Model};

/// The path with a suffix added to its name.
pub fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// Writes a file so that a kill leaves the old one or the new one, never half of it.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    let partial = with_suffix(path, &format!(".{}.partial", std::process::id()));
    let folder = path.parent().unwrap_or(Path::new(""));
    let written = fs::create_dir_all(folder)
        .and_then(|()| fs::write(&partial, bytes))
        .and_then(|()| fs::rename(&partial, path));
    written.with_context(|| format!("cannot write {}", path.display()))
}

/// A fit's file gives the shipped model that it adjusts, fitted.
pub fn read_model(path: &Path) -> Result<Model> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    if Adjustment::is_file(&bytes) {
        let fit = Adjustment::from_bytes(&bytes).with_context(|| path.display().to_string())?;
        let fitted = |mut model| fit.apply_to(&mut model).then_some(model);
        let model = Model::shipped()?.into_iter().find_map(fitted);
        return model.with_context(|| format!("{} fits another release's model", path.display()));
    }
    Model::from_bytes(&bytes).with_context(|| path.display().to_string())
}
