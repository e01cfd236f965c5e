//! The real days that `synth` and `augment` learn from: one person's, or a cohort's.

use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::days::{self, Day, RealDay, Selection};
use crate::cohort::{self, Part};
use crate::input::InputArgs;

pub struct Person {
    pub name: String,
    pub part: Option<Part>,
    pub days: Vec<RealDay>,
}

impl Person {
    pub fn low_nights(&self) -> usize {
        self.days.iter().filter(|real| real.day.has_night_low()).count()
    }
}

pub fn pool<'a>(people: impl IntoIterator<Item = &'a Person>) -> Vec<Day> {
    people.into_iter().flat_map(|person| &person.days).map(|real| real.day.clone()).collect()
}

#[derive(clap::Args)]
#[command(mut_arg("files", |files| files.required(false)))]
pub struct SourceArgs {
    #[command(flatten)]
    input: Option<InputArgs>,
    /// In place of FILEs, a folder in which each file or sub-folder is a person
    #[arg(long, value_name = "FOLDER", conflicts_with = "InputArgs")]
    cohort: Option<PathBuf>,
    /// A CSV of person,part,file that lists the cohort's people
    #[arg(long, value_name = "FILE", requires = "cohort")]
    split: Option<PathBuf>,
    /// The parts of the split to use
    #[arg(long, requires = "split", value_delimiter = ',', default_value = "train")]
    part: Vec<Part>,
    /// Use only these people of the cohort
    #[arg(long, value_name = "NAME", requires = "cohort", value_delimiter = ',')]
    person: Vec<String>,
    /// Use only days from a five-minute sensor; others are filled with straight lines
    #[arg(long)]
    five_minute: bool,
    /// Use only each person's first complete days
    #[arg(long, value_name = "N")]
    pub first_days: Option<usize>,
}

impl SourceArgs {
    pub fn is_given(&self) -> bool {
        self.input.is_some() || self.is_cohort()
    }

    pub fn is_cohort(&self) -> bool {
        self.cohort.is_some()
    }

    pub fn people(&self) -> Result<Vec<Person>> {
        let selection = Selection { five_minute_only: self.five_minute, first: self.first_days };
        if let Some(input) = &self.input {
            let days = days::cut(&input.load(Default::default())?.record, selection);
            return Ok(vec![Person { name: "This person".to_owned(), part: None, days }]);
        }
        let Some(folder) = &self.cohort else { return Ok(Vec::new()) };
        let mut entries = cohort::list(folder, self.split.as_deref(), &[])?;
        entries.retain(|entry| entry.part.is_none_or(|part| self.part.contains(&part)));
        ensure!(!entries.is_empty(), "the split has nobody in the chosen --part");
        for name in &self.person {
            let is_listed = entries.iter().any(|entry| entry.name == *name);
            ensure!(is_listed, "the cohort, or its chosen --part, has nobody called {name}");
        }
        entries.retain(|entry| self.person.is_empty() || self.person.contains(&entry.name));
        let read = |entry: &cohort::Entry| {
            let cohort::Person { name, part, record } = entry.read()?;
            Ok(Person { name, part, days: days::cut(&record, selection) })
        };
        entries.iter().map(read).collect()
    }
}
