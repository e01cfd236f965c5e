//! `lowcast lows`: the log of lows.

use std::io::{self, Write};

use jiff::civil::DateTime;
use lowcast::alerts::{AlertRecord, Sensitivity};
use lowcast::forecast::{ForecastOptions, Forecaster};
use lowcast::glucose::Unit;
use lowcast::internal::catalogue::Message;
use lowcast::internal::lows::check_marks;
use lowcast::report::{LowLogOptions, WordedLowLog, low_log};
use lowcast::summary::LowOrder;
use lowcast::{Engine, Language, Record};

use super::format::TextCsvOrJson as Format;
use super::table::table;
use crate::input::{InputArgs, UnitArg};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// Which lows come first
    #[arg(long, value_enum, default_value_t = Sort::Worst)]
    sort: Sort,
    /// CSV and JSON are always in mg/dL
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    #[command(flatten)]
    pressure: PressureArgs,
    /// The sensitivity at which warnings are judged, from 1 to 5
    #[arg(long, value_name = "LEVEL", default_value_t = Sensitivity::default().level())]
    sensitivity: u8,
    /// Unit of the text [default: the file's]
    #[arg(long, value_name = "UNIT", ignore_case = true)]
    show_unit: Option<UnitArg>,
    /// The language of the text
    #[arg(long, default_value = "en", value_parser = super::language::by_code())]
    language: Language,
}

#[derive(clap::Args)]
pub struct PressureArgs {
    /// A time within a low that was pressure on the sensor; may be repeated
    #[arg(long, value_name = "YYYY-MM-DDTHH:MM")]
    pressure: Vec<DateTime>,
}

impl PressureArgs {
    pub fn checked(&self, record: &Record) -> lowcast::Result<Vec<DateTime>> {
        check_marks(record, &self.pressure).map(|()| self.pressure.clone())
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Sort {
    Worst,
    Latest,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let imported = args.input.load(args.language)?;
    let log = logged(&args, imported.record, args.show_unit.map_or(imported.unit, Unit::from))
        .map_err(|error| anyhow::anyhow!("{}", error.message(args.language)))?;
    let output = match args.format {
        Format::Text if log.rows.is_empty() => Message::new("lows-none").text(args.language),
        Format::Text => {
            let rows = table(log.columns.into(), log.rows.into_iter().map(Vec::from));
            Vec::from_iter([rows, log.key].into_iter().chain(log.pressure)).join("\n\n")
        }
        Format::Csv => log.csv,
        Format::Json => serde_json::to_string_pretty(&log.found)?,
    };
    Ok(writeln!(io::stdout().lock(), "{}", output.trim_end())?)
}

fn logged(args: &Args, record: Record, unit: Unit) -> lowcast::Result<WordedLowLog> {
    let sensitivity = Sensitivity::try_from(args.sensitivity)?;
    let mut options = LowLogOptions::default();
    (options.language, options.unit) = (args.language, unit);
    options.pressure = args.pressure.checked(&record)?;
    options.order = match args.sort {
        Sort::Worst => LowOrder::Worst,
        Sort::Latest => LowOrder::Latest,
    };
    let engine = Engine::new(record, Forecaster::new()?);
    let alerts = AlertRecord::new(engine.record(), &engine.replay(&ForecastOptions::default())?)?;
    let level = alerts.levels.iter().filter(|level| level.sensitivity == sensitivity);
    let episodes = level.flat_map(|level| &level.alarms.episodes);
    options.warnings = episodes.map(|low| (low.onset.elapsed_s(), low.lead_minutes)).collect();
    low_log(engine.record(), &options)
}
