//! A person's record, imported once. Its file is a line of JSON, a snapshot and their checksum.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use log::Level;
use lowcast::import::{from_snapshot, to_snapshot};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::{Cache, Kept, checksum, fill, repair};
use crate::cohort::{Entry, Person, marks};
use crate::digest::hex;
use crate::parallel;
use crate::progress::Progress;

/// A longer step between readings is a gap.
const LONGEST_STEP_S: i64 = 20 * 60;

/// A person whose record is in the cache, and not in memory.
#[derive(Clone)]
pub struct Cached {
    /// Its part can be changed, and the cache is shared all the same.
    pub entry: Entry,
    /// A digest of the record, whatever files it came from.
    pub content: String,
    pub readings: usize,
    /// The time that the readings stand for.
    pub covered_s: i64,
    pub marks: Vec<String>,
    pub cache: Cache,
    source: [u8; 32],
}

#[derive(Serialize, Deserialize)]
struct About {
    content: String,
    readings: usize,
    covered_s: i64,
    marks: Vec<String>,
    /// What the import said, and whether it is a warning.
    notes: Vec<(bool, String)>,
}

struct RecordFile<'a> {
    entry: &'a Entry,
    source: [u8; 32],
    path: PathBuf,
}

impl Cache {
    /// Imports those who are not in the cache yet, and says what the import said of each.
    pub(crate) fn people(&self, entries: Vec<Entry>) -> Result<Vec<Cached>> {
        let progress = Progress::new("looking for changes", entries.len());
        let sources = parallel::map(&entries, |entry| entry.digest().inspect(|_| progress.add(1)))?;
        drop(progress);
        let file = |(entry, &source)| RecordFile::new(self, entry, source);
        let opened = fill("reading", &Vec::from_iter(entries.iter().zip(&sources).map(file)))?;
        self.tidy();
        let cached = |((entry, source), about): ((Entry, _), About)| {
            let About { content, readings, covered_s, marks, notes } = about;
            let level = |is_warning| if is_warning { Level::Warn } else { Level::Info };
            entry.tell(&Vec::from_iter(notes.into_iter().map(|(own, note)| (level(own), note))));
            Cached { entry, content, readings, covered_s, marks, cache: self.clone(), source }
        };
        Ok(entries.into_iter().zip(sources).zip(opened).map(cached).collect())
    }
}

impl Cached {
    pub fn read(&self) -> Result<Person> {
        let file = RecordFile::new(&self.cache, &self.entry, self.source);
        let record = repair(&file, || file.read(|_, snapshot| from_snapshot(snapshot).ok()))?;
        Ok(self.entry.with_record(record))
    }
}

impl<'a> RecordFile<'a> {
    fn new(cache: &Cache, entry: &'a Entry, source: [u8; 32]) -> Self {
        // The notes name the person.
        let path = cache.path("record", &[&source, entry.name.as_bytes()].concat());
        Self { entry, source, path }
    }

    fn read<T>(&self, take: impl Fn(&[u8], &[u8]) -> Option<T>) -> Option<T> {
        let bytes = fs::read(&self.path).ok()?;
        let (bytes, &stored) = bytes.split_last_chunk()?;
        let line_end = bytes.iter().position(|&byte| byte == b'\n')?;
        (checksum(&self.path, bytes) == u32::from_le_bytes(stored)).then_some(())?;
        take(&bytes[..line_end], &bytes[line_end + 1..])
    }
}

impl Kept for RecordFile<'_> {
    type Opened = About;

    fn path(&self) -> &Path {
        &self.path
    }

    fn open(&self) -> Option<About> {
        self.read(|about, _| serde_json::from_slice(about).ok())
    }

    fn write(&self, out: &mut dyn Write) -> Result<()> {
        let (mut record, notes) = self.entry.import()?;
        record.clear_notes();
        ensure!(
            self.entry.digest()? == self.source,
            "the data of {} changed during the run; start it again",
            self.entry.name
        );
        let (snapshot, readings) = (to_snapshot(&record), record.readings());
        let steps =
            readings.windows(2).map(|two| two[1].time.elapsed_s() - two[0].time.elapsed_s());
        let about = About {
            content: hex(&Sha256::digest(&snapshot)),
            readings: readings.len(),
            covered_s: steps.map(|step_s| step_s.min(LONGEST_STEP_S)).sum(),
            marks: marks::of(readings).collect(),
            notes: notes.into_iter().map(|(level, note)| (level <= Level::Warn, note)).collect(),
        };
        let bytes = [serde_json::to_vec(&about)?, vec![b'\n'], snapshot].concat();
        out.write_all(&bytes)?;
        Ok(out.write_all(&checksum(&self.path, &bytes).to_le_bytes())?)
    }
}
