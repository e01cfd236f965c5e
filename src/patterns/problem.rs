//! What one tree learns from.

use super::cart::Columns;
use super::feature::PatternFeature;
use super::findings::{Limit, PatternOutcome, TreeNode};
use super::options::{PatternMethod, PatternOptions};
use super::samples::Sample;

/// One outcome's view of the samples. The vectors have an entry a row.
pub(super) struct Problem<'a> {
    pub options: &'a PatternOptions,
    pub rows: &'a [Sample],
    pub labels: Vec<bool>,
    pub eligible: Vec<bool>,
    pub outcome: PatternOutcome,
    pub limit: Limit,
    columns: &'a Columns,
}

impl<'a> Problem<'a> {
    pub fn new(
        outcome: PatternOutcome,
        rows: &'a [Sample],
        columns: &'a Columns,
        options: &'a PatternOptions,
    ) -> Self {
        let limit = outcome.limit(options.method);
        // That a high follows a high is no news, and it would crowd out every other pattern.
        let is_eligible = |row: &Sample| {
            options.method == PatternMethod::Paper
                || !limit.is_passed_at(row.value(PatternFeature::Glucose) as u16)
        };
        let labels = rows.iter().map(|row| row.is_followed_by(limit)).collect();
        let eligible = rows.iter().map(is_eligible).collect();
        Self { options, rows, labels, eligible, outcome, limit, columns }
    }

    /// Grows a tree on the other rows. By default it also leaves out those whose labels are read
    /// from the same time as a held-out row's.
    pub fn grow_without(&self, held_out: &[bool]) -> Vec<TreeNode> {
        let (mut start, mut end) = (i64::MAX, i64::MIN);
        if self.options.method == PatternMethod::PastOnly {
            for (row, _) in self.rows.iter().zip(held_out).filter(|(_, held_out)| **held_out) {
                (start, end) = (start.min(row.next_span.start), end.max(row.next_span.end));
            }
        }
        let is_chosen = |index: usize| {
            let span = &self.rows[index].next_span;
            self.eligible[index] && !held_out[index] && (span.end <= start || end <= span.start)
        };
        let chosen: Vec<bool> = (0..self.rows.len()).map(is_chosen).collect();
        self.columns.grow(&self.labels, &chosen, self.options)
    }
}
