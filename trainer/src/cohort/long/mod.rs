//! A long table: one row for each person and time, in any order.

mod attribute;
mod columns;
mod opening;
mod scan;
mod spool;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use anyhow::{Result, ensure};
use attribute::Attribute;
use columns::{Columns, METABONET_COHORT, plain};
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
    let is_qualified = ids_recur(&scanned, columns.cohort.map(heading));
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
fn ids_recur(scanned: &Scanned, heading: Option<&String>) -> bool {
    let mut seen = HashSet::new();
    let again = scanned.people.keys().find(|(_, id)| !seen.insert(id));
    let Some(((cohort, id), heading)) = again.zip(heading) else { return false };
    let named =
        format!("Ids recur under several values of `{heading}`, so names are as {cohort}/{id}.");
    match plain(heading) == METABONET_COHORT {
        true => log::info!("{named}"),
        false => log::warn!(
            "{named} If an id is always one person, give --cohort-column '', or set \
             data.layout.cohort = \"\" in a config."
        ),
    }
    true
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
