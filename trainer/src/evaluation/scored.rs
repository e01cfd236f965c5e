use lowcast::forecast::Estimate;
use lowcast::internal::labels::Outcome;
use lowcast::internal::scoring::{Baseline, Case, Ranking};

use crate::dataset::Dataset;

/// A metric's name, and its estimates for the model and for the baseline.
pub type Figure = (String, Option<Estimate>, Option<Estimate>);

/// The scored samples of one task, at one threshold.
pub struct Scored<'a> {
    pub(super) dataset: &'a Dataset<'a>,
    pub(super) outcome: Outcome,
    pub(super) threshold: u16,
    /// In order of person and time.
    pub(super) rows: Vec<usize>,
    pub(super) cases: Vec<Case>,
}

impl Scored<'_> {
    pub fn ranking(&self) -> Ranking {
        Ranking::new(self.cases.clone())
    }

    pub(super) fn baseline(&self) -> Baseline {
        Baseline {
            outcome: self.outcome,
            direction: self.dataset.target.direction,
            threshold: self.threshold,
        }
    }

    /// The same cases with the baseline's scores.
    pub fn baseline_cases(&self) -> Vec<Case> {
        let origins = &self.dataset.origins;
        let by_person = self.rows.chunk_by(|&first, &second| {
            origins[first].person == origins[second].person
                && origins[first].index <= origins[second].index
        });
        let scores = by_person.flat_map(|rows| {
            let readings = self.dataset.people[origins[rows[0]].person].record.readings();
            self.baseline()
                .scores(readings, &Vec::from_iter(rows.iter().map(|&row| origins[row].index)))
        });
        scores.zip(&self.cases).map(|(score, &case)| Case { score, ..case }).collect()
    }
}
