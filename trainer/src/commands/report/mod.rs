//! `lowcast report`: the clinical summary of a period.

mod text;

use std::io::{self, Write};

use jiff::civil::Date;
use lowcast::glucose::Unit;
use lowcast::report::{
    LowLogOptions, Overview, OverviewOptions, VisitSheetOptions, WordedFinding, low_log, overview,
    visit_sheet,
};
use lowcast::summary::{
    CalendarDay, Change, Episode, Figures, Month, Period, ProfilePoint, WithoutPressure,
};
use serde::Serialize;

use super::lows::PressureArgs;
use super::reader::ReaderArgs;
use crate::input::InputArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// HTML is the sheet for an appointment. Unless a period is given, JSON covers the whole record
    /// and the others its latest 14 days
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Cover the last N days of the record
    #[arg(long, value_name = "N", conflicts_with_all = ["from", "to", "whole"])]
    days: Option<u32>,
    /// First date to cover
    #[arg(long, value_name = "YYYY-MM-DD", conflicts_with = "whole")]
    from: Option<Date>,
    /// Last date to cover
    #[arg(long, value_name = "YYYY-MM-DD", conflicts_with = "whole")]
    to: Option<Date>,
    /// Cover the whole record
    #[arg(long)]
    whole: bool,
    #[command(flatten)]
    reader: ReaderArgs,
    #[command(flatten)]
    pressure: PressureArgs,
    /// The name to put on the sheet
    #[arg(long)]
    name: Option<String>,
    /// A question to put on the sheet; may be repeated
    #[arg(long = "question", value_name = "TEXT")]
    questions: Vec<String>,
    /// Put the period's last notes on the sheet, and the tags that stand out
    #[arg(long)]
    notes: bool,
    /// The first date of a change, whose before and after the sheet is to show
    #[arg(long, value_name = "YYYY-MM-DD")]
    change_at: Option<Date>,
    /// How many days to compare on each side of it
    #[arg(long, value_name = "N", default_value_t = 14, requires = "change_at")]
    change_days: u32,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
}

impl Args {
    fn period(&self) -> Period {
        match (self.days, self.from, self.to) {
            (Some(days), ..) => Period::Last { days },
            (None, None, None) if self.whole || self.format == Format::Json => Period::Whole,
            (None, None, None) => OverviewOptions::default().period,
            (None, from, to) => {
                Period::Dates { first: from.unwrap_or(Date::MIN), last: to.unwrap_or(Date::MAX) }
            }
        }
    }
}

/// The period's own figures stand at the top level.
#[derive(Serialize)]
struct Json<'a> {
    unit: Unit,
    #[serde(flatten)]
    current: &'a Figures,
    previous: &'a Option<Figures>,
    profile: &'a [ProfilePoint],
    calendar: &'a [CalendarDay],
    months: &'a [Month],
    episode_list: &'a [Episode],
    findings: &'a [WordedFinding],
    without_pressure: Option<WithoutPressure>,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let mut options = OverviewOptions::default();
    (options.period, options.language) = (args.period(), args.reader.language);
    options.targets = args.reader.targets()?;
    let is_for_sheet =
        args.name.is_some() || !args.questions.is_empty() || args.change_at.is_some() || args.notes;
    anyhow::ensure!(
        args.format == Format::Html || !is_for_sheet,
        "--name, --question, --notes and --change-at need --format html"
    );
    // With the period before, which the report compares.
    let days = args.days.map_or(0, |days| days.saturating_mul(2));
    let imported = args.input.load_covering(days, args.reader.language)?;
    if args.format != Format::Json {
        options.unit = args.reader.unit(imported.unit);
    }
    let Overview { summary, findings, passed_over, .. } =
        overview(&imported.record, &options).map_err(|error| args.reader.worded(&error))?;
    let mut lows = LowLogOptions::default();
    (lows.period, lows.language, lows.unit) =
        (Some(options.period), options.language, options.unit);
    let worded = |error| args.reader.worded(&error);
    lows.pressure = args.pressure.checked(&imported.record).map_err(worded)?;
    let mut sheet = VisitSheetOptions::default();
    (sheet.overview, sheet.pressure) = (options, lows.pressure.clone());
    (sheet.name, sheet.questions) =
        (args.name.clone().unwrap_or_default(), args.questions.join("\n"));
    sheet.notes = args.notes;
    sheet.change = args.change_at.map(|at| Change::new(at, args.change_days));
    let lows = low_log(&imported.record, &lows).map_err(worded)?;
    let remarks = Vec::from_iter(passed_over.into_iter().chain(lows.pressure));
    let report = match args.format {
        Format::Html => visit_sheet(&imported.record, &sheet).map_err(worded)?.html,
        Format::Text => text::report(&summary, &findings, remarks, &options),
        Format::Json => serde_json::to_string_pretty(&Json {
            unit: Unit::MgDl,
            current: &summary.current,
            previous: &summary.previous,
            profile: &summary.profile,
            calendar: &summary.calendar,
            months: &summary.months,
            episode_list: &summary.episode_list,
            findings: &findings,
            without_pressure: lows.found.without_pressure,
        })?,
    };
    Ok(writeln!(io::stdout().lock(), "{report}")?)
}
