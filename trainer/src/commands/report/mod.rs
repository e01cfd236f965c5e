//! `lowcast report`: the clinical summary of a period.

mod text;

use std::io::{self, Write};

use jiff::civil::Date;
use lowcast::glucose::Unit;
use lowcast::report::{LowLogOptions, Overview, OverviewOptions, WordedFinding, low_log, overview};
use lowcast::summary::{
    CalendarDay, Episode, Figures, Month, Period, ProfilePoint, WithoutPressure,
};
use serde::Serialize;

use super::format::TextOrJson;
use super::lows::PressureArgs;
use super::reader::ReaderArgs;
use crate::input::InputArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// Text covers the last 14 days and JSON the whole record, unless a period is given
    #[arg(long, value_enum, default_value_t = TextOrJson::Text)]
    format: TextOrJson,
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
}

impl Args {
    fn period(&self) -> Period {
        match (self.days, self.from, self.to) {
            (Some(days), ..) => Period::Last { days },
            (None, None, None) if self.whole || matches!(self.format, TextOrJson::Json) => {
                Period::Whole
            }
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
    // With the period before, which the report compares.
    let days = args.days.map_or(0, |days| days.saturating_mul(2));
    let imported = args.input.load_covering(days, args.reader.language)?;
    if matches!(args.format, TextOrJson::Text) {
        options.unit = args.reader.unit(imported.unit);
    }
    let Overview { summary, findings, passed_over, .. } =
        overview(&imported.record, &options).map_err(|error| args.reader.worded(&error))?;
    let mut lows = LowLogOptions::default();
    (lows.period, lows.language, lows.unit) =
        (Some(options.period), options.language, options.unit);
    let worded = |error| args.reader.worded(&error);
    lows.pressure = args.pressure.checked(&imported.record).map_err(worded)?;
    let lows = low_log(&imported.record, &lows).map_err(worded)?;
    let remarks = Vec::from_iter(passed_over.into_iter().chain(lows.pressure));
    let report = match args.format {
        TextOrJson::Text => text::report(&summary, &findings, remarks, &options),
        TextOrJson::Json => serde_json::to_string_pretty(&Json {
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
