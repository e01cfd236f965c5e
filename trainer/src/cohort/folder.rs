//! A folder of exports, in which each file or sub-folder is a person.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result};

use super::reading::{Exports, Source};
use super::{Entry, Layout};

/// Each person's files, by their name.
pub type Files = BTreeMap<String, Vec<PathBuf>>;

pub fn entries(people: Files, layout: &Layout) -> Vec<Entry> {
    let exports = Arc::new(Exports::new(layout));
    let entry = |(name, files): (String, Vec<PathBuf>)| Entry {
        cohort: name.split_once('/').map(|(cohort, _)| cohort.to_owned()),
        name,
        part: None,
        attributes: BTreeMap::new(),
        source: Source::Files(files, exports.clone()),
    };
    people.into_iter().map(entry).collect()
}

/// One person's export, given in a folder's place.
pub fn alone(file: &Path) -> Files {
    let name = file.file_stem().unwrap_or_default().to_string_lossy();
    [(name.into(), vec![file.to_owned()])].into()
}

impl Entry {
    /// One person, named after the first of their files.
    pub fn of_files(files: Vec<PathBuf>, layout: &Layout) -> Self {
        let name = files.first().and_then(|path| path.file_stem()).unwrap_or_default();
        entries(Files::from([(name.to_string_lossy().into(), files)]), layout).remove(0)
    }
}

pub fn found_in(folder: &Path) -> Result<Files> {
    let mut people = Files::new();
    for path in visible_in(folder)? {
        let name = if path.is_dir() { path.file_name() } else { path.file_stem() };
        // `ana.csv` and `ana.json` are one person, who must not land in two parts.
        let files = people.entry(name.unwrap_or_default().to_string_lossy().into()).or_default();
        files.extend(if path.is_dir() { visible_in(&path)? } else { vec![path] });
    }
    Ok(people)
}

fn visible_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let listing =
        fs::read_dir(folder).with_context(|| format!("the data folder {}", folder.display()))?;
    let mut paths = listing.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.retain(|path| !path.file_name().unwrap_or_default().to_string_lossy().starts_with('.'));
    paths.sort();
    Ok(paths)
}
