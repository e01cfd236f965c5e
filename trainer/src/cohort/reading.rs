//! One person's files as a record, with what the import says of them.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use lowcast::import::{ImportNote, ImportNoteKind, Imported, Importer};
use lowcast::internal::catalogue::Message;
use lowcast::{Language, Reading};

use super::{Entry, Person};
use crate::english::english;
use crate::files::{add_export, import_options};

/// Half the step of the slowest sensors, so that two of those are compared whatever their phases.
const SAME_TIME_S: i64 = 450;
/// Two hours of a five-minute sensor. A clock change can make one hour differ.
const LEAST_SHARED: usize = 24;
/// Two sensors on one person are mostly within 20 mg/dL or 20% of each other, and two people are
/// mostly not.
const NEAR_MG_DL: u16 = 20;
const MOST_PERCENT_APART: usize = 40;

impl Entry {
    /// Fails where the files leave a question open, or cannot be one person's.
    pub fn read(&self) -> Result<Person> {
        let imported = self.refuse_contradiction().and_then(|()| import(&self.files));
        let Imported { record, notes, .. } =
            imported.with_context(|| format!("reading {}", self.name))?;
        notes.iter().for_each(|note| self.tell(note));
        Ok(Person { name: self.name.clone(), part: self.part, record })
    }

    fn tell(&self, note: &ImportNote) {
        let file = note.file.as_ref().filter(|_| self.files.len() > 1);
        let file = file.map(|file| format!(", {file}")).unwrap_or_default();
        let level = match note.kind {
            ImportNoteKind::Read => log::Level::Info,
            _ => log::Level::Warn,
        };
        log::log!(level, "{}{file}: {}", self.name, note.message(Language::English));
    }

    fn refuse_contradiction(&self) -> Result<()> {
        if self.files.len() < 2 {
            return Ok(());
        }
        // A file that cannot be read alone, such as a log of doses, is judged with the others.
        let alone =
            self.files.chunks(1).filter_map(|one| Some((&one[0], import(one).ok()?.record)));
        let alone = Vec::from_iter(alone);
        for (place, (second, later)) in alone.iter().enumerate() {
            for (first, earlier) in &alone[..place] {
                let (shared, apart) = compare(earlier.readings(), later.readings());
                if shared >= LEAST_SHARED && 100 * apart > MOST_PERCENT_APART * shared {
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

fn import(files: &[PathBuf]) -> Result<Imported> {
    let mut importer = Importer::new(import_options());
    files.iter().try_for_each(|path| add_export(&mut importer, path))?;
    Ok(importer.finish()?)
}

/// How many of the `first` readings have one of the `second` at the same time on the clock, and how
/// many of those are far from every such reading.
fn compare(first: &[Reading], second: &[Reading]) -> (usize, usize) {
    let mut others = Vec::from_iter(second.iter().map(|own| (own.time.wall_s(), own.mg_dl)));
    others.sort_unstable();
    let (mut shared, mut apart) = (0, 0);
    for reading in first {
        let place = |by_s| others.partition_point(|other| other.0 < reading.time.wall_s() + by_s);
        let beside = &others[place(-SAME_TIME_S)..place(SAME_TIME_S + 1)];
        let is_far = |&(_, mg_dl): &(i64, u16)| {
            mg_dl.abs_diff(reading.mg_dl) > NEAR_MG_DL.max(mg_dl.max(reading.mg_dl) / 5)
        };
        shared += usize::from(!beside.is_empty());
        apart += usize::from(!beside.is_empty() && beside.iter().all(is_far));
    }
    (shared, apart)
}
