//! `lowcast report`: the clinical summary of a period.

mod text;

use std::io::{self, Write};

use jiff::civil::Date;
use lowcast::glucose::Unit;
use lowcast::summary::{CalendarDay, Episode, Figures, Period, ProfilePoint, summarize};
use serde::Serialize;

use super::TextOrJson;
use crate::input::{InputArgs, UnitArg};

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
    /// Unit of the text [default: the file's]. JSON is always in mg/dL
    #[arg(long, value_name = "UNIT", ignore_case = true)]
    show_unit: Option<UnitArg>,
}

impl Args {
    fn period(&self) -> Period {
        match (self.days, self.from, self.to) {
            (Some(days), ..) => Period::Last { days },
            (None, None, None) if self.whole || matches!(self.format, TextOrJson::Json) => {
                Period::Whole
            }
            (None, None, None) => Period::default(),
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
    episode_list: &'a [Episode],
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let imported = args.input.load()?;
    let summary = summarize(&imported.record, args.period())?;
    let report = match args.format {
        TextOrJson::Text => {
            text::report(&summary, args.show_unit.map_or(imported.unit, Unit::from))
        }
        TextOrJson::Json => serde_json::to_string_pretty(&Json {
            unit: Unit::MgDl,
            current: &summary.current,
            previous: &summary.previous,
            profile: &summary.profile,
            calendar: &summary.calendar,
            episode_list: &summary.episode_list,
        })?,
    };
    Ok(writeln!(io::stdout().lock(), "{report}")?)
}
