//! Tells a long table from exports, and spares a table a second pass.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, Weak};
use std::time::SystemTime;

use anyhow::{Result, ensure};
use lowcast::import::Importer;
use lowcast::{Error, ErrorKind};

use super::columns::Columns;
use crate::cohort::folder::Files;
use crate::cohort::{Entry, Layout};
use crate::files::add_export;
use crate::parallel::locked;
use crate::tables::{Data, Reader, Table};

/// A table's first part may hold only one person.
const FILES_TRIED: usize = 4;
const LEAST_ROWS_A_PERSON: usize = 10;

/// A study or a search asks for the same table's people many times.
static LATEST: Mutex<Option<(Version, Vec<Entry>)>> = Mutex::new(None);

struct Version {
    layout: Layout,
    files: Vec<(PathBuf, u64, SystemTime)>,
    in_memory: Weak<Table>,
}

impl PartialEq for Version {
    fn eq(&self, other: &Self) -> bool {
        (&self.layout, &self.files) == (&other.layout, &other.files)
            && self.in_memory.ptr_eq(&other.in_memory)
    }
}

pub fn open(data: &Data, layout: &Layout) -> Result<Vec<Entry>> {
    let reader = Reader::open(data)?;
    let stamp = |path: &Path| {
        let about = path.metadata()?;
        Ok((std::path::absolute(path)?, about.len(), about.modified()?))
    };
    let version = Version {
        layout: layout.clone(),
        files: reader.files().map(stamp).collect::<Result<_>>()?,
        in_memory: if let Data::Memory(table) = data { Arc::downgrade(table) } else { Weak::new() },
    };
    if let Some((_, entries)) = locked(&LATEST).as_ref().filter(|(own, _)| *own == version) {
        return Ok(entries.clone());
    }
    let entries =
        super::read(&reader, layout).map_err(|error| match error.is::<crate::Said>() {
            true => error,
            false => error.context(data.to_string()),
        })?;
    *locked(&LATEST) = Some((version, entries.clone()));
    Ok(entries)
}

/// Whether the files of a folder are the parts of one table, and not each a person's.
pub fn is_table(found: &Files, layout: &Layout) -> bool {
    let has_keys = || found.keys().all(|name| name.contains('=') || name.starts_with('_'));
    let files = found.iter().filter(|(name, _)| !name.starts_with('_')).flat_map(|(_, own)| own);
    let holds_people = |(ids, rows)| ids > 1 && rows >= LEAST_ROWS_A_PERSON * ids;
    let is_part = |path: &PathBuf| {
        Reader::is_packed(path) || count_ids(path, usize::MAX).is_some_and(holds_people)
    };
    let is_named = layout.names_columns();
    !found.is_empty() && (is_named || has_keys() || files.take(FILES_TRIED).any(is_part))
}

/// Whether a file is one person's export. What is neither that nor a table is refused as a table.
pub fn is_export(path: &Path, layout: &Layout) -> bool {
    let numbers_rows = |(ids, rows)| ids == rows && rows >= LEAST_ROWS_A_PERSON;
    let is_known = || {
        let added = add_export(&mut Importer::new(layout.import_options()), path);
        let kind = added.err().and_then(|error| Some(error.downcast_ref::<Error>()?.kind()));
        !matches!(kind, Some(ErrorKind::UnknownFormat | ErrorKind::EmptyFile | ErrorKind::TooLarge))
    };
    !layout.names_columns()
        && !Reader::is_packed(path)
        && count_ids(path, 1).is_none_or(numbers_rows)
        && is_known()
}

/// The ids and the rows in a file's first batches, if it has a long table's columns. An export's `id`
/// may be its one person's, or may number its rows.
fn count_ids(path: &Path, mut batches: usize) -> Option<(usize, usize)> {
    let reader = Reader::open(&path.to_owned().into()).ok()?;
    let id = Columns::find(&reader, &Layout::default()).ok()?.id?;
    let (mut ids, mut rows) = (HashSet::new(), 0);
    // A fault in the file ends the count too, and is told when the file is read.
    _ = reader.each_batch(&[id], |batch| {
        for id in (0..batch.rows).filter_map(|row| batch.columns[0].text(row)) {
            ids.insert(id.to_lowercase());
            rows += 1;
        }
        batches -= 1;
        ensure!(batches > 0, "that is enough");
        Ok(())
    });
    Some((ids.len(), rows))
}
