//! A source as it takes part in one scoring, with its cuts fixed before anyone is scored.

use anyhow::Result;

use super::columns::Columns;
use super::cuts::{Cuts, GivenCut};
use super::matching::RowCounts;
use super::person::{Scorer, Subject};
use super::scores::Scores;
use super::source::{Given, Source};
use crate::cohort::{Entry, Part, head_count};
use crate::parallel;

pub struct Contender<'a> {
    pub source: &'a Source,
    /// What it is scored on.
    pub columns: Columns,
    /// The same under the source's own names.
    own_columns: Columns,
    given: Cuts,
    chosen: Cuts,
    /// How many people those were chosen on.
    chosen_on: usize,
    /// What was wrong with those people's rows.
    validation_faults: Vec<String>,
}

impl<'a> Contender<'a> {
    pub fn new(source: &'a Source, columns: Columns, given: &[GivenCut]) -> Result<Self> {
        let (given, own_columns) = (Cuts::given(given, &columns)?, source.columns());
        Ok(Self {
            source,
            columns,
            own_columns,
            given,
            chosen: Cuts::default(),
            chosen_on: 0,
            validation_faults: Vec::new(),
        })
    }

    /// A flag's, or else the source's own, or else those chosen on validation.
    pub fn cuts(&self, entry: &Entry) -> Cuts {
        self.given.clone().or(&self.brought(entry)).or(&self.chosen)
    }

    fn brought(&self, entry: &Entry) -> Cuts {
        let cuts = self.source.cuts(entry);
        let renamed = self.columns.tasks.iter().filter_map(|task| {
            let own = self.own_columns.tasks.iter().find(|own| own.question == task.question)?;
            Some((task.name.clone(), cuts.of(&own.name)))
        });
        Cuts(renamed.collect())
    }

    /// Chooses on the split's validation people, unless all who are scored have their cuts already.
    pub fn choose_cuts(
        &mut self,
        everyone: &[Entry],
        scored: &[&Entry],
        answered_only: bool,
    ) -> Result<()> {
        let mut columns = Columns { points: Vec::new(), ..self.columns.clone() };
        let lacks =
            |task: &str| scored.iter().any(|entry| self.cuts(entry).of(task).contains(&None));
        columns.tasks.retain(|task| task.is_alarm() && lacks(&task.name));
        if columns.is_empty() {
            return Ok(());
        }
        let has_rows =
            |entry: &Entry| self.source.table().is_none_or(|own| own.find(entry).is_some());
        let people =
            everyone.iter().filter(|entry| entry.part == Some(Part::Validation) && has_rows(entry));
        let (people, scorer) =
            (Vec::from_iter(people), Scorer::new(columns.clone(), everyone.len()));
        let judged = parallel::map(people, |entry| {
            let person = entry.read()?;
            let Given { forecasts, rows, .. } = self.source.give(entry, &person, answered_only)?;
            Ok((scorer.person(Subject::of(entry), person.record.readings(), &forecasts)?, rows))
        })?;
        let (mut people, mut rows) = (Vec::new(), RowCounts::default());
        for (person, own) in judged {
            people.push(person);
            rows += own;
        }
        // Someone with no forecasts has no false alarms, which would loosen the cut.
        people.retain(|person| person.tasks.iter().any(|task| task.answered > 0));
        self.chosen_on = people.len();
        let scores = Scores::new(columns, people);
        self.chosen = scores.choose_cuts()?;
        // The scored part's faults are told anyway.
        if self.source.table().is_some() && !has_validation(scored) {
            let name = format!("the validation part of {}", self.source.name());
            rows.missing = scores.missing();
            self.validation_faults = rows.faults(&name);
            self.validation_faults.extend(rows.missing_note(&name));
        }
        Ok(())
    }

    /// Says where the cuts come from, and whether that is a warning.
    pub fn tell_cuts(&self, scored: &[&Entry]) -> Vec<(String, bool)> {
        let mut tasks: [Vec<&str>; 4] = Default::default();
        for task in self.columns.tasks.iter().filter(|task| task.is_alarm()) {
            let has = |cuts: &Cuts| cuts.of(&task.name)[0].is_some();
            let is_brought = scored.iter().all(|entry| has(&self.brought(entry)));
            let origin =
                [has(&self.given), is_brought, has(&self.chosen)].iter().position(|&own| own);
            tasks[origin.unwrap_or(3)].push(&task.name);
        }
        let is_own_part = has_validation(scored);
        let brought = match self.source.table() {
            Some(_) => "is the one that the table states",
            None => "is the card's, which was chosen on the model's validation people",
        };
        let flattery = if is_own_part {
            " That is the part scored here, so its figures by episode have hindsight."
        } else {
            ""
        };
        let origins = [
            ("is the one given.".to_owned(), false),
            (format!("{brought}."), false),
            (format!("was chosen on {} of the split's validation part.{flattery}", head_count(self.chosen_on)), is_own_part),
            (
                "is not fixed, so episodes have only the figures that end in _at_hindsight_cut. Give \
                 --cut, or a split file whose validation people have forecasts."
                    .to_owned(),
                true,
            ),
        ];
        let name = self.source.name();
        let told = tasks.iter().zip(origins).filter(|(tasks, _)| !tasks.is_empty());
        told.map(|(tasks, (origin, warns))| {
            (format!("For {name}, the alarm's cut of {} {origin}", tasks.join(", ")), warns)
        })
        .chain(self.validation_faults.iter().map(|fault| (fault.clone(), true)))
        .collect()
    }
}

fn has_validation(people: &[&Entry]) -> bool {
    people.iter().any(|entry| entry.part == Some(Part::Validation))
}
