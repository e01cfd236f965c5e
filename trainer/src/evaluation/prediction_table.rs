//! Any model's forecasts as a table of `id`, `time` and the columns of `forecast --curve`.

use std::collections::BTreeMap;

use anyhow::{Context, Result, anyhow, bail, ensure};

use super::columns::Columns;
use super::cuts::Cuts;
use super::shelf::{Shelf, Shelved};
use super::standing::Standing;
use crate::cohort::Entry;
use crate::tables::{Column, Data, Reader, Time, is_index};

/// What follows a task's heading in those of its cuts, for each side.
pub const CUT_ENDINGS: [&str; 2] = [" cut", " baseline cut"];
const MOST_PENDING_BYTES: usize = 16 << 10;
/// No sensor shows as little in mg/dL, or as much in mmol/L.
const MOST_MMOL_L: f32 = 35.0;
const FURTHEST_MG_DL: f64 = 10_000.0;

/// Its rows are put aside by person, so that it may be larger than memory and in any order.
pub struct PredictionTable {
    pub(super) name: String,
    pub(super) columns: Columns,
    pub(super) people: BTreeMap<String, Rows>,
    /// Rows with no id or no time.
    pub(super) nameless: usize,
    /// Rows with a band that is upside down.
    pub(super) crossed: usize,
    /// Headings that mean nothing here.
    pub(super) unused: Vec<String>,
    /// Those that everyone who has one agrees on.
    shared_cuts: Cuts,
}

/// One person's rows. Each is a time, the glucose and then the forecasts.
#[derive(Default)]
pub struct Rows {
    pub count: usize,
    shelved: Vec<Shelved>,
    pending: Vec<u8>,
    standing: Option<Standing>,
    cuts: Cuts,
}

/// The places of a table's columns, in the order in which a batch has them.
struct Headings {
    names: Vec<String>,
    glucose: Option<usize>,
    part: Option<usize>,
    /// Each with its task's name and its side.
    cuts: Vec<(usize, String, usize)>,
}

const FIRST_FORECAST: usize = 2;

impl PredictionTable {
    pub fn read(data: &Data) -> Result<Self> {
        Self::read_as(data, &data.to_string())
    }

    /// Under a name of the caller's, for a table that is in no file.
    pub fn read_as(data: &Data, name: &str) -> Result<Self> {
        let reader = Reader::open(data)?;
        Self::of_reader(&reader, name.into()).with_context(|| format!("the predictions in {name}"))
    }

    fn of_reader(reader: &Reader, name: String) -> Result<Self> {
        let all = Vec::from_iter(reader.names().iter().map(|name| name.trim().to_lowercase()));
        let columns = Columns::of_headings(&all)?;
        let headings = Headings::of(&all, &columns).with_context(|| {
            format!("its columns are {}", reader.names()[..all.len().min(30)].join(", "))
        })?;
        let places =
            headings.names.iter().filter_map(|name| all.iter().position(|own| own == name));
        let unused = all.iter().filter(|name| !is_index(name) && !headings.names.contains(name));
        let mut table = Self {
            name,
            columns,
            people: BTreeMap::new(),
            nameless: 0,
            crossed: 0,
            unused: unused.cloned().collect(),
            shared_cuts: Cuts::default(),
        };
        let (shelf, mut highest) = (Shelf::default(), vec![f32::NAN; table.columns.names.len()]);
        reader.each_batch(&Vec::from_iter(places), |batch| {
            (0..batch.rows).try_for_each(|row| {
                let added =
                    table.add_row(&Cells(&batch.columns, row, &headings), &shelf, &mut highest);
                added.with_context(|| format!("row {}", batch.first_row + row as u64))
            })
        })?;
        ensure!(!table.people.is_empty(), "no row has an id and a time");
        for (name, &highest) in
            table.columns.names.iter().zip(&highest).skip(table.columns.chances())
        {
            let is_mmol_l = highest < MOST_MMOL_L;
            ensure!(!is_mmol_l, "{name} never reaches {MOST_MMOL_L}; it must be glucose in mg/dL");
        }
        table.shared_cuts = Cuts::shared_by(table.people.values().map(|rows| &rows.cuts));
        Ok(table)
    }

    fn add_row(&mut self, cells: &Cells, shelf: &Shelf, highest: &mut [f32]) -> Result<()> {
        let Cells(columns, row, headings) = *cells;
        let (Some(id), Some(time)) = (columns[0].text(row), columns[1].time(row)?) else {
            self.nameless += 1;
            return Ok(());
        };
        let rows = match self.people.get_mut(&*id) {
            Some(rows) => rows,
            None => self.people.entry(id.to_string()).or_default(),
        };
        let (Time::Wall(second) | Time::Instant(second)) = time;
        let stamp = second.wrapping_mul(2) | i64::from(matches!(time, Time::Instant(_)));
        rows.pending.extend_from_slice(&stamp.to_le_bytes());
        let glucose = headings.glucose.and_then(|place| columns[place].number(row).ok()?);
        rows.pending.extend_from_slice(&(glucose.unwrap_or(f64::NAN) as f32).to_le_bytes());
        let chances = self.columns.chances();
        for (column, highest) in highest.iter_mut().enumerate() {
            let value =
                cells.number(FIRST_FORECAST + column, column < chances)?.unwrap_or(f32::NAN);
            *highest = highest.max(value);
            rows.pending.extend_from_slice(&value.to_le_bytes());
        }
        let values = rows.pending[rows.pending.len() - 4 * highest.len()..].as_chunks().0;
        let mut bands = self.columns.points.iter().filter_map(|point| point.edges);
        let value = |column: usize| f32::from_le_bytes(values[column]);
        self.crossed += usize::from(bands.any(|[low, high]| value(low) > value(high)));
        for (place, task, side) in &headings.cuts {
            let Some(cut) = cells.number(*place, *side == 0)? else { continue };
            let earlier = rows.cuts.0.entry(task.clone()).or_default()[*side].replace(cut);
            let name = &headings.names[*place];
            ensure!(earlier.is_none_or(|own| own == cut), "{id} has two values of `{name}`");
        }
        if let Some(part) = headings.part.and_then(|place| columns[place].value(row)) {
            let standing = Standing::named(&part)
                .ok_or_else(|| anyhow!("the part {part:?} is not train, validation or test"))?;
            ensure!(
                rows.standing.replace(standing).is_none_or(|own| own == standing),
                "{id} is in two parts; keep the rows of one, and score them with --answered-only"
            );
        }
        rows.count += 1;
        if rows.pending.len() >= MOST_PENDING_BYTES {
            rows.shelved.push(shelf.put(&std::mem::take(&mut rows.pending))?);
        }
        Ok(())
    }

    /// A person's id in the table, and their rows.
    pub(super) fn find(&self, entry: &Entry) -> Option<(&String, &Rows)> {
        let by_name = self.people.get_key_value(&entry.name);
        by_name.or_else(|| self.people.get_key_value(&entry.full_name()))
    }

    /// Someone who has no rows joins those whom the model saw least of, so that they are missed there.
    pub(super) fn standing(&self, entry: &Entry) -> Standing {
        let stated = self.find(entry).and_then(|(_, rows)| rows.standing);
        let by_split = entry.part.map(Standing::of_part);
        let known = stated.filter(|&own| own != Standing::Unknown).max(by_split);
        let least = || self.people.values().filter_map(|rows| rows.standing).min();
        known.or(stated).or_else(least).unwrap_or(Standing::Unknown)
    }

    pub(super) fn cuts(&self, entry: &Entry) -> Cuts {
        let own = self.find(entry).map(|(_, rows)| rows.cuts.clone());
        own.unwrap_or_default().or(&self.shared_cuts)
    }
}

impl Rows {
    /// Visits each row's time, glucose and forecasts, of which there are `width`, in the table's order.
    pub fn each(&self, width: usize, mut visit: impl FnMut(Time, f32, &[f32])) -> Result<()> {
        let mut values = Vec::with_capacity(width + 1);
        for bytes in self.shelved.iter().map(Shelved::bytes).chain([Ok(self.pending.clone())]) {
            for row in bytes?.chunks(8 + 4 * (width + 1)) {
                let (stamp, numbers) = row.split_first_chunk().context("a row was cut short")?;
                let stamp = i64::from_le_bytes(*stamp);
                values.clear();
                values.extend(numbers.as_chunks().0.iter().map(|&own| f32::from_le_bytes(own)));
                let time = if stamp & 1 == 1 { Time::Instant } else { Time::Wall };
                visit(time(stamp >> 1), values[0], &values[1..]);
            }
        }
        Ok(())
    }
}

impl Headings {
    fn of(all: &[String], columns: &Columns) -> Result<Self> {
        let has = |name: &str| all.iter().any(|own| own == name);
        let id = ["id", "person"].into_iter().find(|name| has(name));
        let (Some(id), true) = (id, has("time")) else { bail!("it needs the columns id and time") };
        ensure!(!columns.is_empty(), "it needs a column such as low_30min or q50_30min");
        let mut names = [vec![id.to_owned(), "time".to_owned()], columns.names.clone()].concat();
        let mut place = |name: &str| {
            has(name).then(|| {
                names.push(name.to_owned());
                names.len() - 1
            })
        };
        let (glucose, part, mut cuts) = (place("glucose"), place("part"), Vec::new());
        for task in columns.tasks.iter().filter(|task| task.is_alarm()) {
            for (side, ending) in CUT_ENDINGS.into_iter().enumerate() {
                let place = place(&format!("{}{ending}", columns.names[task.column]));
                cuts.extend(place.map(|place| (place, task.name.clone(), side)));
            }
        }
        Ok(Self { names, glucose, part, cuts })
    }
}

/// A row of a batch.
struct Cells<'a>(&'a [Column], usize, &'a Headings);

impl Cells<'_> {
    fn number(&self, place: usize, is_chance: bool) -> Result<Option<f32>> {
        let name = &self.2.names[place];
        let Some(number) = self.0[place].number(self.1).with_context(|| name.clone())? else {
            return Ok(None);
        };
        match is_chance {
            true => ensure!(
                (0.0..=1.0).contains(&number),
                "{name} is {number}, not a chance from 0 to 1"
            ),
            false => {
                ensure!(number.abs() <= FURTHEST_MG_DL, "{name} is {number}, not glucose in mg/dL")
            }
        }
        Ok(Some(number as f32))
    }
}
