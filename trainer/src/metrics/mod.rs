//! A table of metrics, with a row for each person, or for each person and period.

mod catalogue;
mod grid;
mod indices;
mod moments;
mod period;

use std::collections::BTreeSet;

use anyhow::{Result, bail};
use catalogue::{Metric, Row};
use jiff::civil::Date;
use lowcast::internal::stretch::{Stretch, classed, dates_of};
use lowcast::{Dose, Reading, Record};
pub use period::Period;
use serde::Deserialize;

use crate::cohort::{Cohort, Entry, notes, read_each};
use crate::tables::{Column, Table, Texts};

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct MetricsOptions {
    /// Without one, a row is of a person's whole record.
    pub period: Option<Period>,
    /// The metrics to give, or all if it is empty.
    pub only: Vec<String>,
    /// Their names or prefixes, as a config's `data.people` has them.
    pub people: Vec<String>,
}

pub struct Metrics {
    pub table: Table,
    /// What the import read, repaired and left out, for whom.
    pub notes: Table,
    /// Whether anything in the notes was worth a warning.
    pub has_warnings: bool,
}

struct Measured {
    dates: [Date; 2],
    values: Vec<f64>,
}

/// Someone who cannot be read has no row, and is in the notes.
pub fn metrics(cohort: &Cohort, options: &MetricsOptions) -> Result<Metrics> {
    let (metrics, entries) = (chosen(&options.only)?, cohort.list(&options.people)?);
    let work = |record: &Record, pumped: &[Dose]| measure(record, pumped, options.period, &metrics);
    let (people, notes) = read_each(&entries, "measuring", work)?;
    let has_warnings = notes::summarise(&notes, people.iter().flatten().count())?;
    let rows = entries.iter().zip(&people);
    let rows = rows.flat_map(|(entry, own)| own.iter().flatten().map(move |row| (entry, row)));
    let table = table(&Vec::from_iter(rows), &metrics);
    Ok(Metrics { table, notes: notes::table(&notes), has_warnings })
}

fn chosen(names: &[String]) -> Result<Vec<Metric>> {
    let mut all = catalogue::all();
    let place = |metric: &Metric| names.iter().position(|name| *name == metric.name);
    if let Some(name) = names.iter().find(|&name| all.iter().all(|own| own.name != *name)) {
        let known = Vec::from_iter(all.iter().map(|metric| &*metric.name)).join(", ");
        bail!("there is no metric `{name}`. There are {known}");
    }
    all.retain(|metric| names.is_empty() || place(metric).is_some());
    all.sort_by_key(place);
    Ok(all)
}

fn measure(
    record: &Record,
    pumped: &[Dose],
    period: Option<Period>,
    metrics: &[Metric],
) -> Vec<Measured> {
    let readings = classed(record);
    let measured = |[first, last]: [Date; 2]| {
        let row = Row::new(Stretch::of(&readings, first, last)?, record, pumped);
        let values = metrics.iter().map(|metric| (metric.of)(&row)).collect();
        Some(Measured { dates: [first, last], values })
    };
    periods(&readings, period).into_iter().filter_map(measured).collect()
}

/// Those that hold readings, cut to the record's dates.
fn periods(readings: &[Reading], period: Option<Period>) -> BTreeSet<[Date; 2]> {
    let Some([start, end]) = dates_of(readings) else { return BTreeSet::new() };
    let Some(period) = period else { return [[start, end]].into() };
    let day = |reading: &Reading| reading.time.wall_s().div_euclid(86_400);
    let dates = readings.chunk_by(|a, b| day(a) == day(b)).filter_map(|own| dates_of(&own[..1]));
    let periods = dates.map(|[date, _]| period.around(date, start));
    periods.map(|[first, last]| [first.max(start), last.min(end)]).collect()
}

fn table(rows: &[(&Entry, &Measured)], metrics: &[Metric]) -> Table {
    let texts = |of: &dyn Fn(&Entry, &Measured) -> Option<String>| {
        Texts::from_iter(rows.iter().map(|&(entry, row)| of(entry, row)))
    };
    let mut table = Table::default().with("id", texts(&|entry, _| Some(entry.name.clone())));
    let cohorts = texts(&|entry, _| entry.cohort.clone());
    let parts = texts(&|entry, _| entry.part.map(|part| part.to_string()));
    for (name, column) in [("cohort", cohorts), ("part", parts)] {
        if column.iter().any(|cell| cell.is_some()) {
            table.push(name, column);
        }
    }
    table.push("first_date", texts(&|_, row| Some(row.dates[0].to_string())));
    table.push("last_date", texts(&|_, row| Some(row.dates[1].to_string())));
    for (place, Metric { name, is_count, .. }) in metrics.iter().enumerate() {
        let values = rows.iter().map(|(_, row)| row.values[place]);
        match is_count {
            true => table.push(name, Vec::from_iter(values.map(|value| Some(value as i64)))),
            false => table.push(name, Vec::from_iter(values)),
        }
    }
    for name in BTreeSet::from_iter(rows.iter().flat_map(|(entry, _)| entry.attributes.keys())) {
        let mut heading = name.clone();
        while table.column(&heading).is_some() {
            heading.insert_str(0, "attribute_");
        }
        table.push(heading, typed(texts(&|entry, _| entry.attributes.get(name).cloned())));
    }
    table
}

/// Numbers, unless that would lose something, as the zeros of `007`.
fn typed(texts: Texts) -> Column {
    let number = |text: &str| {
        let is_whole_truth = |own: &f64| {
            own.is_finite() && own.to_string() == text.strip_suffix(".0").unwrap_or(text)
        };
        text.parse().ok().filter(is_whole_truth)
    };
    let numbers = texts.iter().map(|text| text.map_or(Some(f64::NAN), number));
    numbers.collect::<Option<Vec<_>>>().map_or(Column::Text(texts), Column::Numbers)
}
