//! The people of a study, read from a folder of exports or from a long table.

mod folder;
mod layout;
mod long;
pub mod marks;
pub mod notes;
mod reading;
mod split;

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
pub use layout::Layout;
use lowcast::Record;
pub use reading::read_each;
use reading::{Source, readable};
use serde::{Deserialize, Serialize};
use split::Split;

use crate::tables::Data;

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

/// A person who has not been read yet.
#[derive(Clone, Debug)]
pub struct Entry {
    pub name: String,
    /// Given where a split file lists them.
    pub part: Option<Part>,
    /// The study or site that they come from.
    pub cohort: Option<String>,
    /// What a table's other columns, or a split file's, say of them.
    pub attributes: BTreeMap<String, String>,
    source: Source,
}

impl Entry {
    /// A name that ends in `/` or `*` is a prefix. Any may have the cohort's name before it.
    fn matches(&self, pattern: &str) -> bool {
        let matches = |name: &str| match pattern.strip_suffix('*') {
            Some(prefix) => name.starts_with(prefix),
            None => name == pattern || pattern.ends_with('/') && name.starts_with(pattern),
        };
        matches(&self.name) || pattern.contains('/') && matches(&self.full_name())
    }

    /// With the cohort's name before it, if they have one.
    pub fn full_name(&self) -> String {
        match self.cohort.as_ref().map(|cohort| format!("{cohort}/")) {
            Some(prefix) if !self.name.starts_with(&prefix) => prefix + &self.name,
            _ => self.name.clone(),
        }
    }
}

pub struct Person {
    pub name: String,
    pub part: Option<Part>,
    pub record: Record,
}

/// Some people's readings.
#[derive(Clone, Debug)]
pub struct Cohort {
    /// A long table, or a folder in which each file or sub-folder is a person.
    pub data: Data,
    /// A CSV of `person,part` that lists the people, and for a folder may give each one's `file`.
    pub split: Option<PathBuf>,
    pub layout: Layout,
}

impl Cohort {
    pub fn new(data: impl Into<Data>) -> Self {
        Self { data: data.into(), split: None, layout: Layout::default() }
    }

    /// Those whom `wanted` names, or all if it is empty, in order of name. A table's people who
    /// cannot be read are left out, with a warning.
    pub fn people(&self, wanted: &[String]) -> Result<Vec<Entry>> {
        readable(self.list(wanted)?)
    }

    /// All of its people or, with a split file, those of some parts.
    pub(crate) fn entries(&self, parts: &[Part]) -> Result<Vec<Entry>> {
        let mut entries = self.list(&[])?;
        entries.retain(|entry| entry.part.is_none_or(|part| parts.contains(&part)));
        let parts = Vec::from_iter(parts.iter().map(Part::to_string)).join(" or ");
        ensure!(!entries.is_empty(), "the split has nobody in its {parts} part");
        readable(entries)
    }

    /// As [`people`](Self::people), without trying whether they can be read.
    pub(crate) fn list(&self, wanted: &[String]) -> Result<Vec<Entry>> {
        let in_split =
            || format!("the split file {}", self.split.clone().unwrap_or_default().display());
        let split = self.split.as_deref().map(Split::read).transpose().with_context(in_split)?;
        let mut entries = match (&self.data, &split) {
            (Data::Path(path), Some(split)) if path.is_dir() && split.has_files() => {
                folder::entries(split.files_in(path), &self.layout)
            }
            (Data::Path(path), _) if !path.is_file() => match folder::found_in(path)? {
                found if long::is_table(&found, &self.layout) => {
                    long::open(&self.data, &self.layout)?
                }
                found => folder::entries(found, &self.layout),
            },
            (Data::Path(path), _) if long::is_export(path, &self.layout) => {
                folder::entries(folder::alone(path), &self.layout)
            }
            _ => long::open(&self.data, &self.layout)?,
        };
        ensure!(split.is_some() || !entries.is_empty(), "{} holds no people", self.data);
        if let Some(split) = split {
            entries = split.assign(entries, &self.data).with_context(in_split)?;
        }
        let is_nobodys = |pattern: &&String| !entries.iter().any(|entry| entry.matches(pattern));
        if let Some(pattern) = wanted.iter().find(is_nobodys) {
            bail!("`{pattern}` is asked for, but {} has no such person", self.data);
        }
        entries.retain(|entry| wanted.is_empty() || wanted.iter().any(|name| entry.matches(name)));
        entries.sort_by(|first, second| first.name.cmp(&second.name));
        Ok(entries)
    }
}
