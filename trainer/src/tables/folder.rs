//! The files of a table that was written as a folder.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::files::cannot_read;

/// Links can make a folder hold itself.
const MOST_DEPTH: usize = 12;
/// What Hive, Spark and Arrow call a folder of rows that lack its key.
const NO_VALUE: &str = "__HIVE_DEFAULT_PARTITION__";

pub struct Member {
    pub path: PathBuf,
    /// What the folders above it, named `key=value`, say of all its rows.
    pub keys: Vec<(String, String)>,
}

/// In order of their paths, without hidden files or those such as `_SUCCESS`.
pub fn members(folder: &Path) -> Result<Vec<Member>> {
    let mut members = Vec::new();
    add_members(folder, &[], MOST_DEPTH, &mut members)?;
    ensure!(!members.is_empty(), "{} holds no files", folder.display());
    Ok(members)
}

fn add_members(
    folder: &Path,
    keys: &[(String, String)],
    depth: usize,
    members: &mut Vec<Member>,
) -> Result<()> {
    ensure!(depth > 0, "{} lies more than {MOST_DEPTH} folders deep", folder.display());
    let paths = fs::read_dir(folder)
        .and_then(|listing| listing.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>, _>>());
    let mut paths = paths.with_context(|| cannot_read(folder))?;
    paths.sort();
    for path in paths {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let key = name.split_once('=').map(|(key, value)| (unescaped(key), unescaped(value)));
        if name.starts_with('.') || name.starts_with('_') && key.is_none() {
            continue;
        } else if path.is_dir() {
            let keys = Vec::from_iter(keys.iter().cloned().chain(key));
            add_members(&path, &keys, depth - 1, members)?;
        } else {
            members.push(Member { path, keys: keys.to_vec() });
        }
    }
    Ok(())
}

fn unescaped(name: &str) -> String {
    let name = if name == NO_VALUE { "" } else { name };
    percent_encoding::percent_decode_str(name).decode_utf8_lossy().into_owned()
}
