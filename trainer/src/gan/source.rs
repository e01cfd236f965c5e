//! The real days that `synth` and `augment` learn from: one person's, or a cohort's.

use anyhow::{Result, ensure};
use lowcast::Record;

use super::days::{self, Day, RealDay, Selection};
use crate::cohort::{self, Cohort, Part};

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

/// Whose days they are.
pub enum Source {
    Person(Record),
    Cohort {
        cohort: Cohort,
        /// Those to use, where the cohort has a split file.
        parts: Vec<Part>,
        /// The people to use, or everyone if it is empty.
        names: Vec<String>,
    },
}

/// The days to learn from.
pub struct RealDays {
    pub source: Source,
    pub selection: Selection,
}

impl RealDays {
    pub(super) fn people(&self) -> Result<Vec<Person>> {
        let (mut entries, names) = match &self.source {
            Source::Person(record) => {
                let days = days::cut(record, self.selection);
                return Ok(vec![Person { name: "This person".to_owned(), part: None, days }]);
            }
            Source::Cohort { cohort, parts, names } => (cohort.entries(parts)?, names),
        };
        for name in names {
            let is_listed = entries.iter().any(|entry| entry.name == *name);
            ensure!(is_listed, "the cohort, or its chosen --part, has nobody called {name}");
        }
        entries.retain(|entry| names.is_empty() || names.contains(&entry.name));
        let read = |entry: &cohort::Entry| {
            let cohort::Person { name, part, record } = entry.read()?;
            Ok(Person { name, part, days: days::cut(&record, self.selection) })
        };
        entries.iter().map(read).collect()
    }
}
