//! One person's export files, read from disk or fetched from their site.

use std::fs::File;
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow, ensure};
use lowcast::glucose::Unit;
use lowcast::import::{DateOrder, ImportNoteKind, ImportOptions, Imported, Importer};
use lowcast::internal::catalogue::Message;
use lowcast::live::FeedOptions;
use lowcast::{ErrorKind, Language, Record};

use crate::site;

const USUAL_HISTORY_DAYS: u32 = 90;
/// A pipe cannot seek, so it is held in memory.
const MOST_PIPED_BYTES: u64 = 1_000_000_000;

#[derive(clap::Args)]
pub struct InputArgs {
    /// One person's exports, in any formats, or their Nightscout's URL; they are merged
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// How many days to fetch from a URL, whose token is its ?token= or LOWCAST_TOKEN [default: 90]
    #[arg(long, value_name = "DAYS")]
    history: Option<u32>,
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
    pub fn load(&self, language: Language) -> anyhow::Result<Imported> {
        self.load_covering(0, language)
    }

    /// The same, with at least `days` days of a site unless `--history` says otherwise.
    pub fn load_covering(&self, days: u32, language: Language) -> anyhow::Result<Imported> {
        let mut options = usual_options();
        options.time_zone.clone_from(&self.tz);
        options.unit = self.unit.map(Unit::from);
        options.date_order = self.date_order.map(|order| match order {
            DateOrderArg::DayFirst => DateOrder::DayFirst,
            DateOrderArg::MonthFirst => DateOrder::MonthFirst,
        });
        let days = self.history.unwrap_or(days.clamp(USUAL_HISTORY_DAYS, FeedOptions::MOST_DAYS));
        let mut importer = Importer::new(options);
        let added = self.files.iter().try_for_each(|path| match site::address_in(path) {
            Some(address) => site::add(&mut importer, address, days, language),
            None => add(&mut importer, path),
        });
        let imported = added.and_then(|()| Ok(importer.finish()?));
        let imported = imported.map_err(|error| name_the_flag(error, language))?;
        let mut last_file = None;
        for note in &imported.notes {
            let text = note.message(language);
            match &note.file {
                Some(file) if last_file.replace(file) != Some(file) => {
                    eprintln!("{file}\n  {text}")
                }
                Some(_) => eprintln!("  {text}"),
                None if matches!(
                    note.kind,
                    ImportNoteKind::FallbackTimeZone | ImportNoteKind::TimeZoneConflict
                ) =>
                {
                    eprintln!("{text} {}", Message::new("input-give-zone").text(language));
                }
                None => eprintln!("{text}"),
            }
        }
        Ok(imported)
    }
}

/// Reads files that leave no question open, without a note.
pub fn read_record(files: &[PathBuf]) -> anyhow::Result<Record> {
    let mut importer = Importer::new(usual_options());
    files.iter().try_for_each(|path| add(&mut importer, path))?;
    Ok(importer.finish()?.record)
}

fn usual_options() -> ImportOptions {
    let mut options = ImportOptions::default();
    // Not the machine's zone, so that the same files give the same output everywhere.
    options.fallback_time_zone = Some("UTC".to_owned());
    options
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

fn name_the_flag(error: anyhow::Error, language: Language) -> anyhow::Error {
    let Some(own) = error.downcast_ref::<lowcast::Error>() else { return error };
    let either = |flag: &str, [first, second]: [&str; 2]| {
        let message = Message::new("input-give-flag").with("first", format!("{flag} {first}"));
        message.with("second", format!("{flag} {second}"))
    };
    let hint = match own.kind() {
        ErrorKind::DateOrderNeeded => either("--date-order", ["day-first", "month-first"]),
        ErrorKind::UnitNeeded => either("--unit", ["mg/dL", "mmol/L"]),
        ErrorKind::TimeZoneNeeded => Message::new("input-give-zone"),
        _ => return anyhow!("{}", own.message(language)),
    };
    anyhow!("{} {}", own.message(language), hint.text(language))
}
