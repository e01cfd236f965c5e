//! One person's export files, read from disk.

use std::fs::File;
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow, ensure};
use lowcast::glucose::Unit;
use lowcast::import::{DateOrder, ImportNoteKind, ImportOptions, Imported, Importer};
use lowcast::{ErrorKind, Record};

/// A pipe cannot seek, so it is held in memory.
const MOST_PIPED_BYTES: u64 = 1_000_000_000;

#[derive(clap::Args)]
pub struct InputArgs {
    /// One person's exports, in any formats; they are merged
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The person's time zone, as Europe/Madrid or +04:00 [default: the one in the files, else UTC]
    #[arg(long, value_name = "ZONE", allow_hyphen_values = true)]
    tz: Option<String>,
    /// The unit of a file that does not tell its own
    #[arg(long, ignore_case = true)]
    unit: Option<UnitArg>,
    /// The order of dates that can be read both ways
    #[arg(long, value_name = "ORDER")]
    date_order: Option<DateOrderArg>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum UnitArg {
    #[value(name = "mg/dL", alias = "mgdl", alias = "mg")]
    MgDl,
    #[value(name = "mmol/L", alias = "mmoll", alias = "mmol")]
    MmolL,
}

impl From<UnitArg> for Unit {
    fn from(unit: UnitArg) -> Self {
        match unit {
            UnitArg::MgDl => Self::MgDl,
            UnitArg::MmolL => Self::MmolL,
        }
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum DateOrderArg {
    #[value(alias = "dmy")]
    DayFirst,
    #[value(alias = "mdy")]
    MonthFirst,
}

impl InputArgs {
    /// Reads the files, and prints the import note to standard error.
    pub fn load(&self) -> anyhow::Result<Imported> {
        let mut options = ImportOptions::default();
        options.time_zone.clone_from(&self.tz);
        options.unit = self.unit.map(Unit::from);
        options.date_order = self.date_order.map(|order| match order {
            DateOrderArg::DayFirst => DateOrder::DayFirst,
            DateOrderArg::MonthFirst => DateOrder::MonthFirst,
        });
        let imported = import(&self.files, options).map_err(name_the_flag)?;
        let mut last_file = None;
        for note in &imported.notes {
            match &note.file {
                Some(file) if last_file.replace(file) != Some(file) => {
                    eprintln!("{file}\n  {}", note.english);
                }
                Some(_) => eprintln!("  {}", note.english),
                None if note.kind == ImportNoteKind::FallbackTimeZone => {
                    eprintln!("{} Give yours with --tz, as --tz Europe/Madrid.", note.english);
                }
                None => eprintln!("{}", note.english),
            }
        }
        Ok(imported)
    }
}

/// Reads files that leave no question open, without a note.
pub fn read_record(files: &[PathBuf]) -> anyhow::Result<Record> {
    Ok(import(files, ImportOptions::default())?.record)
}

fn import(files: &[PathBuf], mut options: ImportOptions) -> anyhow::Result<Imported> {
    // Not the machine's zone, so that the same files give the same output everywhere.
    options.fallback_time_zone = Some("UTC".to_owned());
    let mut importer = Importer::new(options);
    for path in files {
        add(&mut importer, path)?;
    }
    Ok(importer.finish()?)
}

fn add(importer: &mut Importer, path: &Path) -> anyhow::Result<()> {
    let name = path.display().to_string();
    let unreadable = || format!("cannot read {name}");
    let file = File::open(path).with_context(unreadable)?;
    let metadata = file.metadata().with_context(unreadable)?;
    ensure!(!metadata.is_dir(), "{name} is a folder; name the files in it");
    if metadata.is_file() {
        return Ok(importer.add(&name, file)?);
    }
    let mut bytes = Vec::new();
    let size = file.take(MOST_PIPED_BYTES + 1).read_to_end(&mut bytes).with_context(unreadable)?;
    ensure!(size as u64 <= MOST_PIPED_BYTES, "{name} pipes more than 1000 MB; save it as a file");
    Ok(importer.add(&name, Cursor::new(bytes))?)
}

fn name_the_flag(error: anyhow::Error) -> anyhow::Error {
    let flag = match error.downcast_ref().map(lowcast::Error::kind) {
        Some(ErrorKind::DateOrderNeeded) => "--date-order day-first or --date-order month-first",
        Some(ErrorKind::UnitNeeded) => "--unit mg/dL or --unit mmol/L",
        _ => return error,
    };
    anyhow!("{error} Say so with {flag}.")
}
