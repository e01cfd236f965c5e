use std::io::{self, Write};

use anyhow::Result;
use lowcast::forecast::{Alarms, Review, TrackRecord, Verdict};
use lowcast::internal::catalogue::{Argument, Message};
use lowcast::internal::voice::Voice;
use lowcast::{Engine, Language};

use super::forecast::ForecastArgs;
use super::forecast::text::direction;
use super::format::TextOrJson;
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
    let engine = Engine::new(args.input.load(args.settings.language)?.record, forecaster);
    let review = engine.replay(&options)?.review(engine.record())?;
    let text = match args.format {
        TextOrJson::Text => describe(&review, args.settings.language),
        TextOrJson::Json => serde_json::to_string_pretty(&review)?,
    };
    Ok(writeln!(io::stdout(), "{text}")?)
}

fn describe(review: &Review, language: Language) -> String {
    let mut lines =
        Vec::from_iter(review.track_records.iter().map(|record| track_record(record, language)));
    if let Some(trend) = &review.trend_alarms {
        lines.push(format!("\n{}", Message::new("review-alarms-title").text(language)));
        let levels = review.alarm_levels.iter().map(|level| {
            let chance = percent(level.probability.into(), language);
            alarms(Message::new("review-alarms-level").with("chance", chance), &level.alarms)
        });
        let rules = levels.chain([alarms(Message::new("review-alarms-trend"), trend)]);
        lines.extend(rules.map(|rule| format!("  {}", rule.text(language))));
    }
    lines.join("\n")
}

fn track_record(record: &TrackRecord, language: Language) -> String {
    let verdict = match record.verdict {
        Verdict::BetterThanUsual => "better",
        Verdict::NoBetterThanUsual => "no_better",
        Verdict::TooFewLows => "too_few",
        _ => "too_few_without",
    };
    let counts = Message::new("review-counts").with("events", record.events);
    let mut sentences = vec![
        Message::new("review-verdict").with("task", record.task.as_str()).with("verdict", verdict),
        counts.with("forecasts", record.forecasts).with("days", record.days),
    ];
    sentences.extend(record.hit_rate.zip(record.baseline_hit_rate).map(|(model, rule)| {
        Message::new("review-hit-rates")
            .with("model", percent(model, language))
            .with("rule", percent(rule, language))
    }));
    let say =
        |sentence: Message| sentence.with("direction", direction(&record.task)).text(language);
    Vec::from_iter(sentences.into_iter().map(say)).join(" ")
}

fn alarms(rule: Message, alarms: &Alarms) -> Message {
    let warned = alarms.episodes.iter().filter(|episode| episode.lead_minutes.is_some()).count();
    let a_day = alarms.false_alarms.len() as f64 / alarms.days.max(1.0);
    Message::new("review-alarms")
        .with("rule", rule)
        .with("warned", warned)
        .with("lows", alarms.episodes.len())
        .with("false", Argument::decimal(a_day, 1))
}

fn percent(share: f64, language: Language) -> String {
    Voice { language, unit: Default::default() }.percent(100.0 * share, 0)
}
