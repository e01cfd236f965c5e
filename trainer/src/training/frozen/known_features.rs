//! The features that one body has given, by window.

use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::fs;
use std::path::PathBuf;
use std::sync::Arc;

use anyhow::Result;
use sha2::{Digest, Sha256};

use crate::digest::hex;
use crate::files::write_whole;

/// A window's digest.
pub type Key = [u8; 32];

pub fn key_of(window: &[f32]) -> Key {
    Sha256::digest(bytes_of(window)).into()
}

/// In its folder, each file is a run of keys with their features, and is named by its own digest.
/// Processes can then share the folder, and a damaged file is passed over.
pub struct KnownFeatures {
    width: usize,
    known: HashMap<Key, Arc<[f32]>>,
    folder: Option<PathBuf>,
    files_read: HashSet<OsString>,
}

impl KnownFeatures {
    pub fn new(width: usize, folder: Option<PathBuf>) -> Self {
        Self { width, known: HashMap::new(), folder, files_read: HashSet::new() }
    }

    pub fn get(&self, key: &Key) -> Option<Arc<[f32]>> {
        self.known.get(key).cloned()
    }

    /// Reads what other processes have added.
    pub fn refresh(&mut self) {
        let listing = self.folder.as_ref().and_then(|folder| fs::read_dir(folder).ok());
        for entry in listing.into_iter().flatten().flatten() {
            if !self.files_read.insert(entry.file_name()) {
                continue;
            }
            let bytes = fs::read(entry.path()).unwrap_or_default();
            if entry.file_name() != *hex(&Sha256::digest(&bytes)) {
                continue;
            }
            let records = bytes.chunks_exact(size_of::<Key>() + 4 * self.width);
            for (key, values) in records.filter_map(<[u8]>::split_first_chunk) {
                let features = values.as_chunks().0.iter().map(|&own| f32::from_le_bytes(own));
                self.known.insert(*key, features.collect());
            }
        }
    }

    pub fn add(&mut self, entries: Vec<(Key, Arc<[f32]>)>) -> Result<()> {
        if let Some(folder) = self.folder.as_ref().filter(|_| !entries.is_empty()) {
            let records =
                entries.iter().map(|(key, values)| [&key[..], &bytes_of(values)].concat());
            let bytes = records.collect::<Vec<_>>().concat();
            let name = hex(&Sha256::digest(&bytes));
            write_whole(&folder.join(&name), &bytes)?;
            self.files_read.insert(name.into());
        }
        self.known.extend(entries);
        Ok(())
    }
}

fn bytes_of(values: &[f32]) -> Vec<u8> {
    values.iter().map(|value| value.to_le_bytes()).collect::<Vec<_>>().into_flattened()
}
