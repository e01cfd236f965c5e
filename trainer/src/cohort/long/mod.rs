//! A long table: one row for each person and time, in any order.

mod attribute;
mod columns;
mod opening;
mod scan;
mod spool;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use anyhow::{Result, bail, ensure};
use attribute::Attribute;
use columns::{Columns, SOURCE_FILE, plain};
use lowcast::Dose;
use lowcast::import::{ImportOptions, Imported};
use lowcast::internal::long::{self, Cell};
pub use opening::{is_export, is_table, open};
use scan::{Found, Scanned};
use sha2::{Digest, Sha256};
use spool::Spool;

use super::reading::Source;
use super::{Entry, Layout, head_count};
use crate::tables::Reader;

/// What the people of one table share.
#[derive(Debug)]
struct Shared {
    spool: Spool,
    glucose_heading: String,
    options: ImportOptions,
}

/// One person's cells.
#[derive(Debug)]
pub struct Rows {
    shared: Arc<Shared>,
    places: Vec<Range<u64>>,
    zone: Option<String>,
    /// Once it has been tried.
    pub is_readable: OnceLock<bool>,
}

impl Rows {
    pub fn count(&self) -> u64 {
        self.places.iter().map(|place| place.end - place.start).sum::<u64>() / Cell::BYTES as u64
    }

    fn bytes(&self) -> Result<Vec<u8>> {
        long::check_count(self.count() as usize)?;
        self.shared.spool.read(&self.places)
    }

    fn options(&self) -> ImportOptions {
        let mut options = self.shared.options.clone();
        options.time_zone = options.time_zone.or_else(|| self.zone.clone());
        options
    }

    /// With a pump's basal insulin.
    pub fn import(&self, name: &str) -> Result<(Imported, Vec<Dose>)> {
        let cells = self.bytes()?.as_chunks().0.iter().copied().map(Cell::from_bytes).collect();
        Ok(long::import(name, cells, &self.shared.glucose_heading, self.options())?)
    }

    /// Lines are left out, so that other people's rows can come and go.
    pub fn digest(&self) -> Result<[u8; 32]> {
        let settings = format!("{:?} {:?}", self.options(), self.shared.glucose_heading);
        let mut bytes = self.bytes()?;
        bytes.chunks_exact_mut(Cell::BYTES).for_each(|cell| cell[Cell::CONTENT_BYTES..].fill(0));
        Ok(Sha256::new_with_prefix(settings).chain_update(bytes).finalize().into())
    }
}

fn read(reader: &Reader, layout: &Layout) -> Result<Vec<Entry>> {
    let (columns, spool) = (Columns::find(reader, layout)?, Spool::new()?);
    let scanned = Scanned::of(reader, &columns, &spool)?;
    let heading = |column: usize| &reader.names()[column];
    ensure!(scanned.rows > 0, "it has no rows");
    ensure!(
        !scanned.people.is_empty() && 2 * scanned.unowned as u64 <= scanned.rows,
        "most of its rows have no id, and each must name its person"
    );
    let attributes = attributes_among(&columns.others, &scanned);
    describe(reader, &columns, &scanned, &attributes);
    warn_of_like_ids(&scanned);
    warn_of_varying_zones(&scanned, &columns);
    warn_of_merged_people(&scanned, &columns);
    let is_qualified = ids_recur(&scanned, reader, &columns, layout)?;
    let mut options = layout.import_options();
    options.date_order = options.date_order.or(scanned.date_order());
    let glucose_heading = heading(columns.values[0].1).clone();
    let shared = Arc::new(Shared { spool, glucose_heading, options });
    // Programs write UTC where nobody has told them the zone.
    let column_zone = scanned.zone.filter(|zone| !["UTC", "Etc/UTC", "+00:00"].contains(&&**zone));
    let entry = |((cohort, id), found): ((String, String), Found)| {
        let value = |column| {
            let place = columns.others.iter().position(|&other| other == column)?;
            found.attributes[place].value()
        };
        let named = attributes.iter().filter_map(|&at| Some((heading(at).clone(), value(at)?)));
        let attributes = BTreeMap::from_iter(named);
        let zone = columns.zone.and_then(value).or_else(|| column_zone.clone());
        let (shared, is_readable) = (shared.clone(), OnceLock::new());
        Entry {
            name: if is_qualified && !cohort.is_empty() { format!("{cohort}/{id}") } else { id },
            part: None,
            cohort: Some(cohort).filter(|cohort| !cohort.is_empty()),
            attributes,
            source: Source::Rows(Arc::new(Rows {
                shared,
                places: found.places,
                zone,
                is_readable,
            })),
        }
    };
    Ok(scanned.people.into_iter().map(entry).collect())
}

/// A column such as the pulse can be constant for a few people by chance, but not for most.
fn attributes_among(others: &[usize], scanned: &Scanned) -> Vec<usize> {
    let is_attribute = |place: usize| {
        let each = scanned.people.values().map(|found| &found.attributes[place]);
        let constant = each.clone().filter(|own| matches!(own, Attribute::Constant(..))).count();
        constant > 0 && constant >= each.filter(|own| matches!(own, Attribute::Varies)).count()
    };
    (0..others.len()).filter(|&place| is_attribute(place)).map(|place| others[place]).collect()
}

/// Whether some id is in two cohorts, as in MetaboNet, where it then is two people's.
fn ids_recur(
    scanned: &Scanned,
    reader: &Reader,
    columns: &Columns,
    layout: &Layout,
) -> Result<bool> {
    let name = |column: usize| &reader.names()[column];
    let mut seen = HashSet::new();
    let again = scanned.people.keys().find(|(_, id)| !seen.insert(id));
    let Some(((cohort, id), heading)) = again.zip(columns.cohort.map(name)) else {
        return Ok(false);
    };
    let named =
        format!("Ids recur under several values of `{heading}`, so names are as {cohort}/{id}.");
    let advice = "If an id is always one person, give --cohort-column '', or set \
        data.layout.cohort = \"\" in a config.";
    let is_metabonet = [name(columns.time), name(columns.values[0].1)] == ["date", "CGM"];
    match (layout.cohort.is_some(), plain(heading) == SOURCE_FILE) {
        (true, _) => log::info!("{named}"),
        (false, true) if is_metabonet => log::info!("{named}"),
        (false, true) => bail!(
            "the id {id} is under several values of `{heading}`, so it may be one person or \
             several. {advice} If each value is a study with ids of its own, name `{heading}` there."
        ),
        (false, false) => log::warn!("{named} {advice}"),
    }
    Ok(true)
}

/// Two studies' files may each count their people from 1, and a sub-folder may be a site's.
fn warn_of_merged_people(scanned: &Scanned, columns: &Columns) {
    let spread = scanned.people.iter().filter(|(_, own)| matches!(own.file, Attribute::Varies));
    let spread = Vec::from_iter(spread.map(|((_, id), _)| id));
    let Some(first) = spread.first().filter(|_| columns.cohort.is_none()) else { return };
    let advice = match columns.id {
        Some(_) => "If each study numbers its own people, put its files in a folder `cohort=NAME`.",
        None => "If each file is a person, take the files out of their sub-folders.",
    };
    let count = head_count(spread.len());
    log::warn!("The rows of several files were joined for {count}, such as {first}. {advice}");
}

fn warn_of_varying_zones(scanned: &Scanned, columns: &Columns) {
    let place = columns.others.iter().position(|&other| Some(other) == columns.zone);
    let varies =
        |found: &Found| place.is_some_and(|at| matches!(found.attributes[at], Attribute::Varies));
    let ids = Vec::from_iter(scanned.people.iter().filter(|own| varies(own.1)).map(|own| &own.0.1));
    if let Some(first) = ids.first() {
        let count = head_count(ids.len());
        log::warn!(
            "The column of time zones is not used for {count}, such as {first}, since it varies."
        );
    }
}

/// One person under two spellings could be both trained on and tested on.
fn warn_of_like_ids(scanned: &Scanned) {
    let mut seen = HashMap::new();
    let alike = scanned.people.keys().find_map(|(cohort, id)| {
        let bare = id.trim_start_matches('0').trim_end_matches(".0").to_lowercase();
        Some((seen.insert((cohort, bare), id)?, id))
    });
    if let Some((first, second)) = alike {
        log::warn!("The ids {first} and {second} are alike, and are read as two people.");
    }
}

fn describe(reader: &Reader, columns: &Columns, scanned: &Scanned, attributes: &[usize]) {
    let names = |columns: &mut dyn Iterator<Item = &usize>| {
        Vec::from_iter(columns.map(|&column| format!("`{}`", reader.names()[column]))).join(", ")
    };
    let read = columns.to_read();
    let used = names(&mut read.iter().filter(|column| !columns.others.contains(column)));
    let mut text = format!("The table has {} rows of ", scanned.rows);
    text += &format!("{}, read from {used}.", head_count(scanned.people.len()));
    if !attributes.is_empty() {
        text += &format!(" Attributes: {}.", names(&mut attributes.iter()));
    }
    let is_unused = |column: &usize| {
        !attributes.contains(column) && (columns.others.contains(column) || !read.contains(column))
    };
    let unused = Vec::from_iter((0..reader.names().len()).filter(is_unused));
    if !unused.is_empty() {
        text += &format!(" Not used: {}.", names(&mut unused.iter()));
    }
    log::info!("{text}");
    if scanned.unowned > 0 {
        log::warn!("Rows with values and no id were left out: {}.", scanned.unowned);
    }
}
