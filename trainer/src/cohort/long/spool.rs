//! Where a table's cells wait, sorted by person: a temporary file that has no name, so that the
//! system removes it however the process ends.

use std::env;
use std::fs::File;
use std::io::{self, IoSlice, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::sync::Mutex;

use anyhow::{Context, Result};

use crate::parallel::locked;

#[derive(Debug)]
pub struct Spool(Mutex<File>);

fn trouble() -> String {
    let folder = env::temp_dir();
    format!("cannot keep the table's rows in {} (TMPDIR names another folder)", folder.display())
}

impl Spool {
    pub fn new() -> Result<Self> {
        Ok(Self(Mutex::new(tempfile::tempfile().with_context(trouble)?)))
    }

    /// Writes the parts one after another, and gives the place of the first.
    pub fn append(&self, mut parts: &mut [IoSlice]) -> Result<u64> {
        let mut file = locked(&self.0);
        let start = file.seek(SeekFrom::End(0)).with_context(trouble)?;
        while !parts.is_empty() {
            match file.write_vectored(parts) {
                Ok(written @ 1..) => IoSlice::advance_slices(&mut parts, written),
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                failed => {
                    let cause = failed.err().unwrap_or(io::ErrorKind::StorageFull.into());
                    return Err(cause).with_context(trouble);
                }
            }
        }
        Ok(start)
    }

    pub fn read(&self, places: &[Range<u64>]) -> Result<Vec<u8>> {
        let length = |place: &Range<u64>| (place.end - place.start) as usize;
        let mut bytes = vec![0; places.iter().map(length).sum()];
        let (mut file, mut rest) = (locked(&self.0), &mut bytes[..]);
        for place in places {
            let (own, after) = rest.split_at_mut(length(place));
            let read = file.seek(SeekFrom::Start(place.start)).and_then(|_| file.read_exact(own));
            read.with_context(trouble)?;
            rest = after;
        }
        Ok(bytes)
    }
}
