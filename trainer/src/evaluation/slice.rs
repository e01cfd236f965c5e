//! Some people at some of their moments: what one set of figures is of.

use std::sync::Arc;

use anyhow::Result;
use lowcast::internal::scoring::{Case, Resampler};

use super::person::PersonScores;
use super::row::{Row, Side, Situation};

/// It has at least one person.
#[derive(Clone)]
pub struct Slice<'a> {
    pub people: Vec<&'a PersonScores>,
    /// Whether each [`Situation`] is in it.
    situations: [bool; Situation::COUNT],
    pub resampler: Arc<Resampler>,
}

impl<'a> Slice<'a> {
    pub fn of(people: impl IntoIterator<Item = &'a PersonScores>) -> Option<Self> {
        let people = Vec::from_iter(people);
        let groups = people.iter().map(|person| person.groups.count()).sum();
        let (situations, resampler) = ([true; Situation::COUNT], Arc::new(Resampler::new(groups)));
        (groups > 0).then_some(Self { people, situations, resampler })
    }

    pub fn only(&self, keeps: impl Fn(Situation) -> bool) -> Self {
        let mut slice = self.clone();
        Situation::all().for_each(|own| slice.situations[own.place()] &= keeps(own));
        slice
    }

    pub fn has(&self, situation: Situation) -> bool {
        self.situations[situation.place()]
    }

    pub fn has_every_moment(&self) -> bool {
        !self.situations.contains(&false)
    }

    pub fn groups(&self) -> usize {
        self.resampler.groups()
    }

    /// Visits each person's rows of a task, which is given by its place.
    pub fn each_person(&self, task: usize, mut visit: impl FnMut(Rows)) -> Result<()> {
        let mut first_group = 0;
        for &person in &self.people {
            let mut rows = person.tasks[task].rows()?;
            if !self.has_every_moment() {
                rows.retain(|row| self.has(row.situation));
            }
            visit(Rows { person, first_group, rows });
            first_group += person.groups.count();
        }
        Ok(())
    }
}

pub struct Rows<'a> {
    pub person: &'a PersonScores,
    /// The place of the person's first group among the slice's.
    first_group: usize,
    pub rows: Vec<Row>,
}

impl Rows<'_> {
    pub fn group(&self, row: &Row) -> usize {
        self.first_group + self.person.groups.of_row(row)
    }

    pub fn cases(&self, side: Side) -> Vec<Case> {
        self.cases_by(|row| row.scores[side as usize])
    }

    pub fn cases_by(&self, score: impl Fn(&Row) -> f32) -> Vec<Case> {
        let case = |row: &Row| Case {
            score: score(row),
            happened: row.happened,
            group: self.group(row) as u32,
        };
        self.rows.iter().map(case).collect()
    }
}
