//! A scoring that ends in a report. The report needs more figures than a user may have asked for, and
//! those are not printed.

use std::path::Path;

use anyhow::Result;

use super::evidence::Evidence;
use crate::cohort::{Cohort, Entry};
use crate::evaluation::{Against, BUILT_IN, Evaluation, Scoring, Source};

impl Scoring {
    /// Gives what [`run`](Self::run) gives, and writes a report for a paper in the folder.
    pub fn run_and_report(
        self,
        source: &Source,
        cohort: &Cohort,
        folder: &Path,
    ) -> Result<Evaluation> {
        self.report(source, &cohort.people(&[])?, None, |evidence| evidence.write(folder))
    }

    /// `also_by` is an attribute that only the report has subgroups of.
    pub(crate) fn report(
        mut self,
        source: &Source,
        people: &[Entry],
        also_by: Option<&str>,
        write: impl FnOnce(Evidence) -> Result<()>,
    ) -> Result<Evaluation> {
        let wants_differences = self.against.is_some();
        self.against.get_or_insert(Against::Baseline);
        let mut unasked = Vec::new();
        for by in BUILT_IN.into_iter().chain(also_by) {
            if !self.by.iter().any(|own| own == by) {
                self.by.push(by.to_owned());
                unasked.push(format!(" [{by}: "));
            }
        }
        let mut evaluation = self.run_on(source, people)?;
        write(Evidence::of(&evaluation, source)?)?;

        let is_asked = |task: &str| !unasked.iter().any(|label| task.contains(label));
        evaluation.against.take_if(|_| !wants_differences);
        evaluation.differences.take_if(|_| !wants_differences);
        evaluation.figures.retain(|own| is_asked(&own.task));
        evaluation
            .against
            .iter_mut()
            .for_each(|other| other.figures.retain(|own| is_asked(&own.task)));
        evaluation.differences.iter_mut().for_each(|all| all.retain(|own| is_asked(&own.task)));
        Ok(evaluation)
    }
}
