use std::io::{self, Write};

use anyhow::Result;
use lowcast::forecast::{Alarms, Review, TrackRecord, Verdict};

use super::TextOrJson;
use super::forecast::ForecastArgs;
use crate::input::InputArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    settings: ForecastArgs,
    #[arg(long, value_enum, default_value = "text")]
    format: TextOrJson,
}

pub fn run(args: Args) -> Result<()> {
    let (forecaster, options) = args.settings.load()?;
    let record = args.input.load()?.record;
    let review = forecaster.replay(&record, &options)?.review(&record)?;
    let text = match args.format {
        TextOrJson::Text => describe(&review),
        TextOrJson::Json => serde_json::to_string_pretty(&review)?,
    };
    Ok(writeln!(io::stdout(), "{text}")?)
}

fn describe(review: &Review) -> String {
    let mut lines: Vec<String> = review.track_records.iter().map(track_record).collect();
    if let Some(trend) = &review.trend_alarms {
        lines.push("\nHad the 30-minute forecast raised alarms:".into());
        lines.extend(
            review.alarm_levels.iter().map(|level| {
                alarms(&format!("at {:.0}%", level.probability * 100.0), &level.alarms)
            }),
        );
        lines.push(alarms("the trend line", trend));
    }
    lines.join("\n")
}

fn track_record(record: &TrackRecord) -> String {
    let verdict = match record.verdict {
        Verdict::BetterThanUsual => "better than your usual rate",
        Verdict::NoBetterThanUsual => "no better than your usual rate",
        Verdict::TooFewLows => "too few lows to tell",
        _ => "too few days without a low to tell",
    };
    let hit_rates = record.hit_rate.zip(record.baseline_hit_rate).map(|(model, baseline)| {
        format!(
            " It followed {:.0}% of the highest forecasts, and {:.0}% of a simple rule's.",
            model * 100.0,
            baseline * 100.0
        )
    });
    let TrackRecord { task, events, forecasts, days, .. } = record;
    format!(
        "{task}: {verdict}. A low followed {events} of {forecasts} forecasts on {days} days.{}",
        hit_rates.unwrap_or_default()
    )
}

fn alarms(rule: &str, alarms: &Alarms) -> String {
    let warned = alarms.episodes.iter().filter(|episode| episode.lead_minutes.is_some()).count();
    let a_day = alarms.false_alarms.len() as f64 / alarms.days.max(1.0);
    format!(
        "  {rule}: {warned} of {} lows warned of 15 to 60 minutes ahead; {a_day:.1} false alarms a day",
        alarms.episodes.len()
    )
}
