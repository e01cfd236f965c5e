//! Tables with a row for each reading.

use anyhow::{Context, Result};
use lowcast::Record;

use crate::cohort::{Entry, Person};
use crate::parallel;
use crate::progress::Progress;
use crate::tables::{Table, Texts, Times};

/// Everyone's `id`, `time` and `glucose`.
pub fn readings(people: &[Entry]) -> Result<Table> {
    of_each(people, "reading", |person| Ok(of_record(&person.record)))
}

/// `time` on the wall clock and `glucose` in mg/dL, in true order.
pub(crate) fn of_record(record: &Record) -> Table {
    let readings = || record.readings().iter();
    let seconds = readings().map(|reading| Some(reading.time.wall_s())).collect();
    let mg_dl = Vec::from_iter(readings().map(|reading| Some(i64::from(reading.mg_dl))));
    Table::default().with("time", Times { seconds, zone: None }).with("glucose", mg_dl)
}

/// The people's tables, which all have the same columns, one under another and after an `id`.
pub(crate) fn of_each(
    people: &[Entry],
    doing: &'static str,
    table_of: impl Fn(Person) -> Result<Table> + Sync,
) -> Result<Table> {
    let progress = Progress::new(doing, people.len());
    let tables = parallel::map(people, |entry| {
        let mut table =
            table_of(entry.read()?).with_context(|| format!("{doing} {}", entry.name))?;
        let id = Texts::from_iter(std::iter::repeat_n(Some(&entry.name), table.rows()));
        table.columns.insert(0, ("id".to_owned(), id.into()));
        progress.add(1);
        Ok(table)
    })?;
    let whole = tables.into_iter().reduce(|mut whole, more| {
        whole.columns.iter_mut().zip(more.columns).for_each(|(own, more)| own.1.append(more.1));
        whole
    });
    Ok(whole.unwrap_or_default())
}
