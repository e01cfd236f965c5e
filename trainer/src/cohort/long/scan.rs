//! The one pass over a long table, which sorts its cells by person onto the disk.

use std::collections::{BTreeMap, HashMap};
use std::io::IoSlice;
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use lowcast::import::DateOrder;
use lowcast::internal::long::{Cell, What, Written};

use super::attribute::Attribute;
use super::columns::Columns;
use super::spool::Spool;
use crate::parallel;
use crate::progress::Progress;
use crate::tables::{Batch, Column, Reader};

/// Past this, the id column is numbering the rows.
const MOST_PEOPLE: usize = 200_000;
/// Cells wait in memory until there are this many bytes of them, or so many for each person, so that
/// even shuffled rows reach the disk in long runs.
const WAITING_BYTES: usize = 1 << 20;
const WAITING_BYTES_A_PERSON: usize = 4096;
const SHARES_A_THREAD: usize = 4;

/// A cohort's name, which may be empty, and an id.
pub type Key = (String, String);

#[derive(Debug, Default)]
pub struct Found {
    /// In the spool, in the table's order.
    pub places: Vec<Range<u64>>,
    /// One for each of the other columns.
    pub attributes: Vec<Attribute>,
    /// The file that holds their rows.
    pub file: Attribute,
}

#[derive(Default)]
pub struct Scanned {
    pub people: BTreeMap<Key, Found>,
    pub rows: u64,
    /// Values in rows with no id.
    pub unowned: usize,
    /// The dates that can only have the day first, and those that can only have the month first.
    proofs: [usize; 2],
    /// That of a column of instants.
    pub zone: Option<String>,
}

impl Scanned {
    pub fn of(reader: &Reader, columns: &Columns, spool: &Spool) -> Result<Self> {
        let (pieces, wanted) = (reader.pieces(), columns.to_read());
        let progress = Progress::new("reading the table", pieces.len());
        let share = pieces.len().div_ceil(SHARES_A_THREAD * parallel::threads()).max(1);
        let shares = parallel::map(pieces.chunks(share), |pieces| {
            let mut scan = Scan::new(columns, spool);
            for &piece in pieces {
                let file = reader.file_of(piece);
                let (owner, file) = (owner_of(file), file.unwrap_or("".as_ref()).to_string_lossy());
                reader.read_piece(piece, &wanted, &mut |batch| scan.add(&batch, &owner, &file))?;
                progress.add(1);
            }
            scan.finish()
        })?;
        shares.into_iter().try_fold(Self::default(), Self::then)
    }

    fn then(mut self, later: Self) -> Result<Self> {
        for (key, more) in later.people {
            let own = self.people.entry(key).or_default();
            own.places.extend(more.places);
            own.file.merge(more.file);
            own.attributes.resize(more.attributes.len(), Attribute::Missing);
            own.attributes.iter_mut().zip(more.attributes).for_each(|(own, more)| own.merge(more));
        }
        check_head_count(self.people.len())?;
        self.rows += later.rows;
        self.unowned += later.unowned;
        self.proofs = [0, 1].map(|order| self.proofs[order] + later.proofs[order]);
        self.meet_zone(later.zone.as_ref())?;
        Ok(self)
    }

    fn meet_zone(&mut self, zone: Option<&String>) -> Result<()> {
        let Some(zone) = zone else { return Ok(()) };
        let own = self.zone.get_or_insert_with(|| zone.clone());
        ensure!(own == zone, "its files' times are in two zones, {own} and {zone}");
        Ok(())
    }

    /// It answers for a person whose own dates can all be read both ways.
    pub fn date_order(&self) -> Option<DateOrder> {
        match self.proofs {
            [0, 0] => None,
            [_, 0] => Some(DateOrder::DayFirst),
            [0, _] => Some(DateOrder::MonthFirst),
            _ => None,
        }
    }
}

/// Who the rows are of in a table with no ids: named, as in a folder of exports, by the file or the
/// sub-folder that holds them.
fn owner_of(file: Option<&Path>) -> String {
    let Some(file) = file else { return "person".to_owned() };
    let is_gzipped = file.extension().is_some_and(|ending| ending == "gz");
    let bare = if is_gzipped { file.with_extension("") } else { file.into() };
    let name = if bare.iter().count() > 1 { bare.iter().next() } else { bare.file_stem() };
    name.unwrap_or_default().to_string_lossy().into_owned()
}

fn check_head_count(people: usize) -> Result<()> {
    ensure!(
        people <= MOST_PEOPLE,
        "it has over {MOST_PEOPLE} ids: name the column of people with --id-column, or with \
         data.layout.id in a config"
    );
    Ok(())
}

/// One thread's share of the pass.
struct Scan<'a> {
    columns: &'a Columns,
    spool: &'a Spool,
    scanned: Scanned,
    places: HashMap<Key, usize>,
    /// Each with their cells that are not yet on the disk.
    people: Vec<(Found, Vec<[u8; Cell::BYTES]>)>,
    waiting_bytes: usize,
    /// Kept to spare each row its allocation.
    key: Key,
}

impl<'a> Scan<'a> {
    fn new(columns: &'a Columns, spool: &'a Spool) -> Self {
        let (scanned, places, people, key) = Default::default();
        Self { columns, spool, scanned, places, people, waiting_bytes: 0, key }
    }

    fn add(&mut self, batch: &Batch, owner: &str, file: &str) -> Result<()> {
        let mut columns = batch.columns.iter();
        let times = columns.next().context("a column is missing")?;
        let ids = self.columns.id.and_then(|_| columns.next());
        let cohorts = self.columns.cohort.and_then(|_| columns.next());
        let times = self.times(times, self.columns.date.and_then(|_| columns.next()))?;
        let (values, others) = columns.as_slice().split_at(self.columns.values.len());
        let mut end = 0;
        while end < batch.rows {
            let start = end;
            end = ids.map_or(batch.rows, |ids| ids.end_of_run(start..batch.rows));
            end = cohorts.map_or(end, |cohorts| cohorts.end_of_run(start..end));
            let Some(id) = ids.map_or(Some(owner.into()), |ids| ids.value(start)) else {
                let has_value = |row: &usize| values.iter().any(|own| own.value(*row).is_some());
                self.scanned.unowned += (start..end).filter(has_value).count();
                continue;
            };
            let cohort = cohorts.and_then(|cohorts| cohorts.value(start)).unwrap_or_default();
            let place = self.place_of(&cohort, &id)?;
            let (found, waiting) = &mut self.people[place];
            found.file.see(file);
            let before = waiting.len();
            for (&(what, _), column) in self.columns.values.iter().zip(values) {
                each_value(column, what, start..end, |row, what, value| {
                    let line = (batch.first_row + row as u64).min(u32::MAX.into()) as u32;
                    waiting.push(Cell { time: times[row], what, value, line }.to_bytes());
                });
            }
            self.waiting_bytes += (waiting.len() - before) * Cell::BYTES;
            for (attribute, column) in found.attributes.iter_mut().zip(others) {
                attribute.observe(column, start..end);
            }
        }
        self.scanned.rows += batch.rows as u64;
        if self.waiting_bytes >= WAITING_BYTES.max(WAITING_BYTES_A_PERSON * self.people.len()) {
            self.write_waiting()?;
        }
        Ok(())
    }

    fn times(&mut self, times: &Column, dates: Option<&Column>) -> Result<Vec<Written>> {
        if let Column::Times(times) = times {
            self.scanned.meet_zone(times.zone.as_ref())?;
            return Ok(Written::each_at(&times.seconds, times.zone.is_some()));
        }
        let written = |row| {
            let time = times.text(row)?;
            let written =
                Written::parse(&time).or_else(|| Written::join(&dates?.text(row)?, &time))?;
            if let Some(order) = written.proven_order() {
                self.scanned.proofs[usize::from(order == DateOrder::MonthFirst)] += 1;
            }
            Some(written)
        };
        Ok((0..times.len()).map(written).map(|own| own.unwrap_or(Written::UNREADABLE)).collect())
    }

    fn place_of(&mut self, cohort: &str, id: &str) -> Result<usize> {
        cohort.trim().clone_into(&mut self.key.0);
        id.trim().clone_into(&mut self.key.1);
        if let Some(&place) = self.places.get(&self.key) {
            return Ok(place);
        }
        check_head_count(self.people.len() + 1)?;
        self.places.insert(self.key.clone(), self.people.len());
        let attributes = vec![Attribute::Missing; self.columns.others.len()];
        self.people.push((Found { attributes, ..Found::default() }, Vec::new()));
        Ok(self.people.len() - 1)
    }

    fn write_waiting(&mut self) -> Result<()> {
        let parts = self.people.iter().filter(|(_, waiting)| !waiting.is_empty());
        let parts = parts.map(|(_, waiting)| IoSlice::new(waiting.as_flattened()));
        let mut start = self.spool.append(&mut Vec::from_iter(parts))?;
        for (found, waiting) in self.people.iter_mut().filter(|(_, waiting)| !waiting.is_empty()) {
            let end = start + (std::mem::take(waiting).len() * Cell::BYTES) as u64;
            found.places.push(start..end);
            start = end;
        }
        self.waiting_bytes = 0;
        Ok(())
    }

    fn finish(mut self) -> Result<Scanned> {
        self.write_waiting()?;
        let found = |(key, place): (Key, usize)| (key, std::mem::take(&mut self.people[place].0));
        Ok(Scanned { people: self.places.into_iter().map(found).collect(), ..self.scanned })
    }
}

/// A grid of times has blanks where there is no reading, and zeros where there is no meal or dose.
fn each_value(
    column: &Column,
    what: What,
    rows: Range<usize>,
    mut each: impl FnMut(usize, What, f32),
) {
    let mut give = |row, what, value: f32| {
        if !value.is_nan()
            && (value != 0.0 || !matches!(what, What::Bolus | What::Basal | What::Carbs))
        {
            each(row, what, value);
        }
    };
    match column {
        Column::Numbers(numbers) => rows.for_each(|row| give(row, what, numbers[row] as f32)),
        Column::Integers(integers) => {
            rows.for_each(|row| give(row, what, integers[row].map_or(f32::NAN, |own| own as f32)));
        }
        Column::Text(_) | Column::Times(_) => {
            let read = rows.filter_map(|row| Some((row, what.in_text(column.value(row)?.trim())?)));
            read.for_each(|(row, (what, value))| give(row, what, value));
        }
    }
}
