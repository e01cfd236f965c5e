//! The people of a study, read from a folder of exports.

pub mod marks;
mod reading;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fmt, fs};

use anyhow::{Context, Result, bail, ensure};
use lowcast::Record;
use serde::{Deserialize, Serialize};

/// What a person or a sample is used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum Part {
    Train,
    Validation,
    Test,
}

impl Part {
    pub const ALL: [Self; 3] = [Self::Train, Self::Validation, Self::Test];
}

impl fmt::Display for Part {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(["train", "validation", "test"][*self as usize])
    }
}

pub fn head_count(people: usize) -> String {
    if people == 1 { "one person".into() } else { format!("{people} people") }
}

/// A person whose files have not been read yet.
#[derive(Clone, Debug)]
pub struct Entry {
    pub name: String,
    /// Given where a split file lists them.
    pub part: Option<Part>,
    files: Vec<PathBuf>,
}

pub struct Person {
    pub name: String,
    pub part: Option<Part>,
    pub record: Record,
}

/// A folder of exports, in which each file or sub-folder is a person.
pub struct Cohort {
    pub folder: PathBuf,
    /// A CSV of `person,part,file` that lists the people instead.
    pub split: Option<PathBuf>,
}

impl Cohort {
    /// All of its people or, with a split file, those of some parts.
    pub(crate) fn entries(&self, parts: &[Part]) -> Result<Vec<Entry>> {
        let mut entries = list(&self.folder, self.split.as_deref(), &[])?;
        entries.retain(|entry| entry.part.is_none_or(|part| parts.contains(&part)));
        let parts = Vec::from_iter(parts.iter().map(Part::to_string)).join(" or ");
        ensure!(!entries.is_empty(), "the split has nobody in its {parts} part");
        Ok(entries)
    }
}

/// The people of a split file or, without one, each file and each sub-folder as a person. `wanted`
/// keeps those it names, or all if it is empty; a name that ends in `/` or `*` is a prefix.
pub fn list(folder: &Path, split: Option<&Path>, wanted: &[String]) -> Result<Vec<Entry>> {
    let mut entries = match split {
        Some(split) => listed_in(split, folder)
            .with_context(|| format!("the split file {}", split.display()))?,
        None => found_in(folder)?,
    };
    let matches = |name: &str, pattern: &str| match pattern.strip_suffix('*') {
        Some(prefix) => name.starts_with(prefix),
        None => name == pattern || pattern.ends_with('/') && name.starts_with(pattern),
    };
    if let Some(pattern) =
        wanted.iter().find(|pattern| !entries.iter().any(|entry| matches(&entry.name, pattern)))
    {
        bail!("data.people names `{pattern}`, but there is no such person");
    }
    entries.retain(|entry| {
        wanted.is_empty() || wanted.iter().any(|pattern| matches(&entry.name, pattern))
    });
    ensure!(!entries.is_empty(), "{} holds no people", split.unwrap_or(folder).display());
    Ok(entries)
}

fn listed_in(split: &Path, folder: &Path) -> Result<Vec<Entry>> {
    #[derive(Deserialize)]
    struct Line {
        person: String,
        part: Part,
        file: PathBuf,
    }
    let mut people: BTreeMap<String, Entry> = BTreeMap::new();
    let mut owners = BTreeMap::new();
    for line in csv::ReaderBuilder::new().trim(csv::Trim::All).from_path(split)?.deserialize() {
        let Line { person, part, file } =
            line.context("it needs the columns person, part and file")?;
        if let Some(other) =
            owners.insert(file.clone(), person.clone()).filter(|other| *other != person)
        {
            bail!("{} belongs to both {other} and {person}", file.display());
        }
        let entry = people.entry(person.clone()).or_insert(Entry {
            name: person,
            part: Some(part),
            files: Vec::new(),
        });
        ensure!(entry.part == Some(part), "{} is in two parts", entry.name);
        entry.files.push(folder.join(file));
    }
    Ok(people.into_values().collect())
}

fn found_in(folder: &Path) -> Result<Vec<Entry>> {
    let person = |path: PathBuf| {
        let name = if path.is_dir() { path.file_name() } else { path.file_stem() };
        let name = name.unwrap_or_default().to_string_lossy().into_owned();
        Ok(Entry {
            name,
            part: None,
            files: if path.is_dir() { visible_in(&path)? } else { vec![path] },
        })
    };
    let mut people: Vec<Entry> =
        visible_in(folder)?.into_iter().map(person).collect::<Result<_>>()?;
    people.sort_by(|first, second| first.name.cmp(&second.name));
    // `ana.csv` and `ana.json` are one person, who must not land in two parts.
    people.dedup_by(|later, earlier| {
        let is_same = later.name == earlier.name;
        if is_same {
            earlier.files.append(&mut later.files);
        }
        is_same
    });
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
