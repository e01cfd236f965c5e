//! `lowcast report`: the clinical summary of a period.

mod table;
mod text;

use std::io::{self, Write};

use jiff::civil::Date;
use lowcast::Language;
use lowcast::glucose::{Unit, mg_dl_of};
use lowcast::internal::catalogue::Message;
use lowcast::report::{Overview, OverviewOptions, WordedFinding, overview};
use lowcast::summary::{CalendarDay, Episode, Figures, Period, ProfilePoint, TargetSet};
use serde::Serialize;

use super::format::TextOrJson;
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
    /// The language of the sentences
    #[arg(long, default_value = "en", value_parser = super::language::by_code())]
    language: Language,
    /// adults, older (or at high risk), pregnancy, or your own range, as 80-160 or 4.4-8.9
    #[arg(long, value_name = "SET", default_value = "adults")]
    targets: String,
}

/// No range in mg/dL reaches down to this, and none in mmol/L up to it.
const HIGHEST_MMOL_L: f64 = 30.0;

fn target_set(name: &str) -> Option<TargetSet> {
    Some(match name {
        "adults" => TargetSet::Adults,
        "older" => TargetSet::Older,
        "pregnancy" => TargetSet::Pregnancy,
        range => {
            let (low, high) = range.split_once('-')?;
            let number = |text: &str| text.trim().replace(',', ".").parse::<f64>().ok();
            let (low, high) = (number(low)?, number(high)?);
            let mg_dl = |value| if high < HIGHEST_MMOL_L { mg_dl_of(value) } else { value };
            let [low_mg_dl, high_mg_dl] = [low, high].map(|value| mg_dl(value).round() as u16);
            TargetSet::Own { low_mg_dl, high_mg_dl }
        }
    })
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
    episode_list: &'a [Episode],
    findings: &'a [WordedFinding],
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let mut options = OverviewOptions::default();
    (options.period, options.language) = (args.period(), args.language);
    options.targets = target_set(&args.targets).ok_or_else(|| {
        let message = Message::new("report-error-targets").with("name", args.targets.as_str());
        anyhow::anyhow!(message.text(args.language))
    })?;
    // With the period before, which the report compares.
    let days = args.days.map_or(0, |days| days.saturating_mul(2));
    let imported = args.input.load_covering(days, args.language)?;
    if matches!(args.format, TextOrJson::Text) {
        options.unit = args.show_unit.map_or(imported.unit, Unit::from);
    }
    let Overview { summary, findings, passed_over, .. } = overview(&imported.record, &options)
        .map_err(|error| anyhow::anyhow!("{}", error.message(args.language)))?;
    let report = match args.format {
        TextOrJson::Text => text::report(&summary, &findings, passed_over, &options),
        TextOrJson::Json => serde_json::to_string_pretty(&Json {
            unit: Unit::MgDl,
            current: &summary.current,
            previous: &summary.previous,
            profile: &summary.profile,
            calendar: &summary.calendar,
            episode_list: &summary.episode_list,
            findings: &findings,
        })?,
    };
    Ok(writeln!(io::stdout().lock(), "{report}")?)
}
