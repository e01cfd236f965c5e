//! One person's export files, read from disk or fetched from their site.

use std::path::PathBuf;

use anyhow::anyhow;
use lowcast::glucose::Unit;
use lowcast::import::{DateOrder, ImportNoteKind, ImportOptions, Imported, Importer};
use lowcast::internal::catalogue::Message;
use lowcast::live::FeedOptions;
use lowcast::{ErrorKind, Language};
use lowcast_research::files::{add_export, import_options};
use lowcast_watcher::site;

const USUAL_HISTORY_DAYS: u32 = 90;

#[derive(clap::Args)]
pub struct InputArgs {
    /// One person's exports, in any formats, or their Nightscout's URL; they are merged
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// How many days to fetch from a URL, whose token is its ?token= or LOWCAST_TOKEN [default: 90]
    #[arg(long, value_name = "DAYS")]
    history: Option<u32>,
    #[command(flatten)]
    pub options: OptionArgs,
}

#[derive(clap::Args)]
pub struct OptionArgs {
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

impl OptionArgs {
    pub fn import_options(&self) -> ImportOptions {
        let mut options = import_options();
        options.time_zone.clone_from(&self.tz);
        options.unit = self.unit.map(Unit::from);
        options.date_order = self.date_order.map(|order| match order {
            DateOrderArg::DayFirst => DateOrder::DayFirst,
            DateOrderArg::MonthFirst => DateOrder::MonthFirst,
        });
        options
    }
}

impl InputArgs {
    /// Reads the files, and prints the import note to standard error.
    pub fn load(&self, language: Language) -> anyhow::Result<Imported> {
        self.load_covering(0, language)
    }

    /// The same, with at least `days` days of a site unless `--history` says otherwise.
    pub fn load_covering(&self, days: u32, language: Language) -> anyhow::Result<Imported> {
        let days = self.history.unwrap_or(days.clamp(USUAL_HISTORY_DAYS, FeedOptions::MOST_DAYS));
        let mut importer = Importer::new(self.options.import_options());
        let added = self.files.iter().try_for_each(|path| match site::address_in(path) {
            Some(address) => site::add(&mut importer, address, days, language),
            None => add_export(&mut importer, path),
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
