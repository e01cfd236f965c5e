//! One person's files as a record, with what the import says of them.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use lowcast::Language;
use lowcast::import::{ImportNote, ImportNoteKind, Imported, Importer};
use lowcast::internal::catalogue::Message;
use lowcast::internal::overlap::{Disagreement, disagreement};

use super::{Entry, Person};
use crate::english::english;
use crate::files::{add_export, import_options};

/// A clock change can make an hour or two differ.
const LEAST_DIFFERING_HOURS: usize = 3;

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

fn import(files: &[PathBuf]) -> Result<Imported> {
    let mut importer = Importer::new(import_options());
    files.iter().try_for_each(|path| add_export(&mut importer, path))?;
    Ok(importer.finish()?)
}
