//! Bytes put aside, in memory while they are few and then in a temporary file.

use std::io::{Read, Seek, SeekFrom, Write};
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Context, Result};
use tempfile::SpooledTempFile;

const MOST_BYTES_IN_MEMORY: usize = 8 << 20;

#[derive(Clone)]
pub struct Shelf(Arc<Mutex<SpooledTempFile>>);

pub struct Shelved {
    shelf: Shelf,
    start: u64,
    length: usize,
}

impl Default for Shelf {
    fn default() -> Self {
        Self(Arc::new(Mutex::new(SpooledTempFile::new(MOST_BYTES_IN_MEMORY))))
    }
}

impl Shelf {
    pub fn put(&self, bytes: &[u8]) -> Result<Shelved> {
        let mut file = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let start = file.seek(SeekFrom::End(0))?;
        file.write_all(bytes).with_context(|| {
            let folder = std::env::temp_dir();
            format!("scoring needs room in {}; TMPDIR names another folder", folder.display())
        })?;
        Ok(Shelved { shelf: self.clone(), start, length: bytes.len() })
    }
}

impl Shelved {
    pub fn bytes(&self) -> Result<Vec<u8>> {
        let mut bytes = vec![0; self.length];
        let mut file = self.shelf.0.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.start))?;
        file.read_exact(&mut bytes).context("cannot read scoring's temporary file")?;
        Ok(bytes)
    }
}
