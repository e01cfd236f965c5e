//! One person as a record, with what the import says of them.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use anyhow::{Context, Result, bail, ensure};
use log::Level;
use lowcast::import::{ImportNote, ImportNoteKind, ImportOptions, Imported, Importer};
use lowcast::internal::catalogue::Message;
use lowcast::internal::overlap::{Disagreement, disagreement};
use lowcast::{Dose, Language, Record};
use sha2::{Digest, Sha256};

use super::long::Rows;
use super::notes::{self, ALL_NOTES, Note};
use super::{Entry, Layout, Person};
use crate::english::english;
use crate::files::{add_export, cannot_read};
use crate::parallel;
use crate::progress::Progress;

/// A clock change can make an hour or two differ.
const LEAST_DIFFERING_HOURS: usize = 3;
/// The notes of more people than this would hide everything else that is said.
const MOST_PEOPLE_TOLD: usize = 20;
const USUAL_ROW_BYTES: u64 = 30;

#[derive(Clone, Debug)]
pub enum Source {
    Files(Vec<PathBuf>, Arc<Exports>),
    Rows(Arc<Rows>),
}

/// What the people of one folder share.
#[derive(Debug)]
pub struct Exports {
    options: ImportOptions,
    /// How many have had notes, and how many warnings among them.
    told: [AtomicUsize; 2],
}

impl Entry {
    /// Fails where the files leave a question open, or cannot be one person's.
    pub fn read(&self) -> Result<Person> {
        let (record, notes) = self.import()?;
        self.tell(&notes);
        Ok(self.with_record(record))
    }

    /// As [`read`](Self::read), with the notes left for [`tell`](Self::tell).
    pub(crate) fn import(&self) -> Result<(Record, Vec<(Level, String)>)> {
        let (Imported { record, notes, .. }, _) =
            self.imported().with_context(|| format!("reading {}", self.name))?;
        // A table's notes were told when its people were listed.
        let Source::Files(files, _) = &self.source else { return Ok((record, Vec::new())) };
        let line = |note: &ImportNote| {
            let file = note.file.as_ref().filter(|_| files.len() > 1);
            let file = file.map(|file| format!(", {file}")).unwrap_or_default();
            let level = if note.kind == ImportNoteKind::Read { Level::Info } else { Level::Warn };
            (level, format!("{}{file}: {}", self.name, note.message(Language::English)))
        };
        Ok((record, notes.iter().map(line).collect()))
    }

    /// With a pump's basal insulin, which only a long table gives.
    fn imported(&self) -> Result<(Imported, Vec<Dose>)> {
        match &self.source {
            Source::Rows(rows) => rows.import(&self.name),
            Source::Files(files, exports) => {
                exports.refuse_contradiction(files)?;
                Ok((exports.import(files)?, Vec::new()))
            }
        }
    }

    /// Logs the notes, but only of a folder's first people, and of the first who have warnings.
    pub(crate) fn tell(&self, notes: &[(Level, String)]) {
        let Source::Files(_, exports) = &self.source else { return };
        for (level, told) in [Level::Info, Level::Warn].into_iter().zip(&exports.told) {
            let lines = Vec::from_iter(notes.iter().filter(|note| note.0 == level));
            match told.fetch_add(usize::from(!lines.is_empty()), Ordering::Relaxed) {
                ..MOST_PEOPLE_TOLD => lines.iter().for_each(|(_, line)| log::log!(level, "{line}")),
                MOST_PEOPLE_TOLD if level == Level::Warn && !lines.is_empty() => {
                    log::warn!("More people have notes. {ALL_NOTES}");
                }
                _ => {}
            }
        }
    }

    pub(crate) fn with_record(&self, record: Record) -> Person {
        Person { name: self.name.clone(), part: self.part, record }
    }

    /// Of all that decides the record, and so not of the person's name or part.
    pub fn digest(&self) -> Result<[u8; 32]> {
        let (files, exports) = match &self.source {
            Source::Files(files, exports) => (files, exports),
            Source::Rows(rows) => return rows.digest(),
        };
        let mut digest = Sha256::new_with_prefix(format!("{:?}", exports.options));
        for path in files {
            // Some formats are known by the file's name.
            digest.update(Sha256::digest(path.file_name().unwrap_or_default().as_encoded_bytes()));
            digest.update(digest_of_file(path).with_context(|| cannot_read(path))?);
        }
        Ok(digest.finalize().into())
    }

    /// About how many readings they have, without reading them.
    pub fn size_hint(&self) -> u64 {
        let rows_in = |path: &PathBuf| Some(path.metadata().ok()?.len() / USUAL_ROW_BYTES);
        match &self.source {
            Source::Files(files, _) => files.iter().filter_map(rows_in).sum(),
            Source::Rows(rows) => rows.count(),
        }
    }
}

/// Reads everyone, on every core, and does some work on each record and its pump's basal insulin.
/// Someone whose data cannot be read has no result, and a note that says why.
pub fn read_each<T: Send>(
    entries: &[Entry],
    doing: &'static str,
    work: impl Fn(&Record, &[Dose]) -> T + Sync,
) -> Result<(Vec<Option<T>>, Vec<Note>)> {
    let progress = Progress::new(doing, entries.len());
    let read = parallel::map(entries, |entry| {
        let read = match entry.imported() {
            Ok((Imported { record, notes, .. }, pumped)) => {
                let doubt = Note::of_implausible_basal(entry, &pumped);
                let result = work(&record, if doubt.is_some() { &[] } else { &pumped });
                let notes = notes.iter().map(|note| Note::of(entry, note));
                (Some(result), notes.chain(doubt).collect())
            }
            Err(error) => (None, vec![Note::of_refusal(entry, error)?]),
        };
        progress.add(1);
        Ok(read)
    })?;
    let (results, notes): (Vec<_>, Vec<Vec<Note>>) = read.into_iter().unzip();
    Ok((results, notes.into_iter().flatten().collect()))
}

/// One bad record among a table's thousands cannot be taken out as a file can, so it must not stop a
/// run. Each is tried once, and their notes are told together.
pub fn readable(mut entries: Vec<Entry>) -> Result<Vec<Entry>> {
    fn verdict(entry: &Entry) -> Option<&OnceLock<bool>> {
        if let Source::Rows(rows) = &entry.source { Some(&rows.is_readable) } else { None }
    }
    let is_untried = |entry: &&Entry| verdict(entry).is_some_and(|own| own.get().is_none());
    let untried = Vec::from_iter(entries.iter().filter(is_untried).cloned());
    let (results, notes) = read_each(&untried, "checking people", |_, _| ())?;
    for (verdict, result) in untried.iter().filter_map(verdict).zip(results) {
        verdict.get_or_init(|| result.is_some());
    }
    entries.retain(|entry| verdict(entry).is_none_or(|own| own.get() == Some(&true)));
    if notes::summarise(&notes, entries.len())? {
        log::info!("{ALL_NOTES}");
    }
    ensure!(!entries.is_empty(), "nobody can be read. {ALL_NOTES}");
    Ok(entries)
}

fn digest_of_file(path: &Path) -> Result<[u8; 32]> {
    let (mut file, mut digest) =
        (BufReader::with_capacity(1 << 16, File::open(path)?), Sha256::new());
    while let bytes @ [_, ..] = file.fill_buf()? {
        digest.update(bytes);
        let length = bytes.len();
        file.consume(length);
    }
    Ok(digest.finalize().into())
}

impl Exports {
    pub fn new(layout: &Layout) -> Self {
        Self { options: layout.import_options(), told: Default::default() }
    }

    fn import(&self, files: &[PathBuf]) -> Result<Imported> {
        let mut importer = Importer::new(self.options.clone());
        files.iter().try_for_each(|path| add_export(&mut importer, path))?;
        Ok(importer.finish()?)
    }

    fn refuse_contradiction(&self, files: &[PathBuf]) -> Result<()> {
        if files.len() < 2 {
            return Ok(());
        }
        // A file that cannot be read alone, such as a log of doses, is judged with the others.
        let alone =
            files.chunks(1).filter_map(|one| Some((&one[0], self.import(one).ok()?.record)));
        let alone = Vec::from_iter(alone);
        for (place, (second, later)) in alone.iter().enumerate() {
            for (first, earlier) in &alone[..place] {
                let Some(Disagreement { shared_hours: shared, differing_hours: apart, .. }) =
                    disagreement(earlier, later)
                else {
                    continue;
                };
                // Two sensors on one person part for some hours, and two people for most.
                if apart >= LEAST_DIFFERING_HOURS && 2 * apart > shared {
                    let message = Message::new("research-files-contradict")
                        .with("first", first.display().to_string())
                        .with("second", second.display().to_string());
                    bail!(english(message.with("apart", apart).with("shared", shared)));
                }
            }
        }
        Ok(())
    }
}
