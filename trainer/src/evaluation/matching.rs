//! A table's rows matched to a person's readings, with an account of every one.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::AddAssign;

use anyhow::{Result, ensure};
use lowcast::{Moment, Record};
use serde::Serialize;

use super::prediction_table::PredictionTable;
use crate::cohort::{Entry, head_count};
use crate::tables::Time;

const MOST_EXAMPLES: usize = 3;

/// What became of a table's rows. The five counts after `given` add up to it.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct RowCounts {
    pub given: usize,
    /// Each is the forecast at one reading.
    pub matched: usize,
    /// An earlier row has the same person and time, and is the one that counts.
    pub doubled: usize,
    /// The person has no reading at that time, or the row has no id or no time.
    pub unmatched: usize,
    pub of_unknown_people: usize,
    /// The split puts the person in a part that is not scored.
    pub of_other_parts: usize,
    /// Matched rows whose `glucose` is not their reading's.
    pub with_other_glucose: usize,
    /// For each task and point of the curve, the scored moments that have no forecast.
    pub missing: BTreeMap<String, usize>,
    pub people_without_rows: Vec<String>,
    /// The first few rows of each kind that was not used.
    pub examples: BTreeMap<&'static str, Vec<String>>,
}

impl PredictionTable {
    /// Each column with a value for each reading. In a repeated hour, rows are taken in their order.
    pub(super) fn matched(
        &self,
        entry: &Entry,
        record: &Record,
    ) -> Result<(Vec<Vec<f32>>, RowCounts)> {
        let (readings, mut counts) = (record.readings(), RowCounts::default());
        let mut columns = vec![vec![f32::NAN; readings.len()]; self.columns.names.len()];
        let Some((id, rows)) = self.find(entry) else {
            counts.people_without_rows.push(entry.name.clone());
            return Ok((columns, counts));
        };
        let [by_wall, by_instant] = [Moment::wall_s, Moment::elapsed_s].map(|second| {
            let mut places = Vec::from_iter(readings.iter().map(|own| second(own.time)).zip(0..));
            places.sort_unstable();
            places
        });
        let (mut is_taken, mut has_instants) = (vec![false; readings.len()], false);
        rows.each(columns.len(), |time, glucose, values| {
            let (places, second): (&[(i64, usize)], _) = match time {
                Time::Wall(second) => (&by_wall, second),
                Time::Instant(second) => (&by_instant, second),
            };
            has_instants |= matches!(time, Time::Instant(_));
            let later = &places[places.partition_point(|own| own.0 < second)..];
            let mut same =
                later.iter().take_while(|own| own.0 == second).map(|own| own.1).peekable();
            let (is_known, row) =
                (same.peek().is_some(), || format!("{id} at {}", Moment::new(second, 0)));
            let Some(index) = same.find(|&index| !is_taken[index]) else {
                *if is_known { &mut counts.doubled } else { &mut counts.unmatched } += 1;
                return counts.add_example(if is_known { "doubled" } else { "unmatched" }, row);
            };
            (is_taken[index], counts.matched) = (true, counts.matched + 1);
            columns.iter_mut().zip(values).for_each(|(column, &value)| column[index] = value);
            if (glucose - f32::from(readings[index].mg_dl)).abs() > 1.0 {
                counts.with_other_glucose += 1;
                counts.add_example("with_other_glucose", row);
            }
        })?;
        // They would match readings some hours away, and give figures that look plausible.
        ensure!(
            !has_instants || record.is_on_unix_time(),
            "the times of {id} have a zone in {}, but none in the data; write them without it, or give --tz",
            self.name
        );
        Ok((columns, counts))
    }

    /// The counts that need no readings. `scored` are some of `everyone`.
    pub(super) fn count_strays(&self, everyone: &[Entry], scored: &[&Entry]) -> Result<RowCounts> {
        let id = |entry: &Entry| Some(self.find(entry)?.0);
        let known = BTreeSet::from_iter(everyone.iter().filter_map(id));
        let wanted = BTreeSet::from_iter(scored.iter().copied().filter_map(id));
        let ids =
            Vec::from_iter(self.people.keys().take(MOST_EXAMPLES).map(String::as_str)).join(", ");
        let names =
            Vec::from_iter(everyone.iter().take(MOST_EXAMPLES).map(|own| &*own.name)).join(", ");
        let table = &self.name;
        ensure!(
            !known.is_empty(),
            "no id in {table} ({ids}...) is a person of the data ({names}...)"
        );
        ensure!(
            !wanted.is_empty(),
            "{table} has nobody of the split's part that is scored; --part names another"
        );
        let mut counts =
            RowCounts { given: self.nameless, unmatched: self.nameless, ..RowCounts::default() };
        for (id, rows) in &self.people {
            counts.given += rows.count;
            if !known.contains(id) {
                counts.of_unknown_people += rows.count;
                counts.add_example("of_unknown_people", || id.clone());
            } else if !wanted.contains(id) {
                counts.of_other_parts += rows.count;
            }
        }
        Ok(counts)
    }
}

impl RowCounts {
    fn add_example(&mut self, kind: &'static str, example: impl FnOnce() -> String) {
        let examples = self.examples.entry(kind).or_default();
        examples.extend((examples.len() < MOST_EXAMPLES).then(example));
    }

    pub(super) fn summary(&self, table: &str) -> String {
        let Self { given, matched, doubled, unmatched, of_unknown_people, of_other_parts, .. } =
            self;
        format!(
            "Rows in {table}: {given}. Matched to a reading: {matched}; doubled: {doubled}; matching no \
             reading: {unmatched}; of unknown people: {of_unknown_people}; of other parts: {of_other_parts}."
        )
    }

    pub(super) fn missing_note(&self, source: &str) -> Option<String> {
        let missing = self.missing.iter().filter(|own| *own.1 > 0);
        let missing = Vec::from_iter(missing.map(|(task, count)| format!("{count} of {task}")));
        (!missing.is_empty()).then(|| {
            format!(
                "Forecasts missing from {source}: {}. A missing chance counts as 0, and a missing \
                 median as \"stays as it is\".",
                missing.join(", ")
            )
        })
    }

    /// A sentence for each kind of fault that there is.
    pub(super) fn faults(&self, table: &str) -> Vec<String> {
        let kinds = [
            ("doubled", self.doubled, "repeat a person and time, of which the first counts"),
            ("unmatched", self.unmatched, "match no reading, and are not used"),
            ("of_unknown_people", self.of_unknown_people, "are of nobody in the data or the split"),
            (
                "with_other_glucose",
                self.with_other_glucose,
                "have another glucose than their reading, so their times may be shifted",
            ),
        ];
        let fault = |(kind, count, what): (&str, usize, &str)| {
            let examples = self.examples.get(kind).map(|own| format!(" (as {})", own.join("; ")));
            (count > 0).then(|| {
                format!("Rows in {table} that {what}: {count}{}.", examples.unwrap_or_default())
            })
        };
        let mut faults = Vec::from_iter(kinds.into_iter().filter_map(fault));
        if let people @ [_, ..] = &*self.people_without_rows {
            faults.push(format!(
                "{table} has no rows for {} (as {}), whose forecasts all count as missing. A split file \
                 says who is to be scored.",
                head_count(people.len()),
                people[..people.len().min(MOST_EXAMPLES)].join("; ")
            ));
        }
        faults
    }
}

impl AddAssign for RowCounts {
    fn add_assign(&mut self, other: Self) {
        self.given += other.given;
        self.matched += other.matched;
        self.doubled += other.doubled;
        self.unmatched += other.unmatched;
        self.of_unknown_people += other.of_unknown_people;
        self.of_other_parts += other.of_other_parts;
        self.with_other_glucose += other.with_other_glucose;
        other
            .missing
            .into_iter()
            .for_each(|(task, count)| *self.missing.entry(task).or_default() += count);
        self.people_without_rows.extend(other.people_without_rows);
        for (kind, examples) in other.examples {
            examples.into_iter().for_each(|example| self.add_example(kind, || example));
        }
    }
}
