//! `lowcast alerts`: what each sensitivity would have meant on a record.

use std::io::{self, Write};

use anyhow::Result;
use lowcast::Engine;
use lowcast::alerts::{AlertLevel, AlertRecord};
use lowcast::internal::catalogue::{Argument, Message};

use super::forecast::ForecastArgs;
use super::format::TextOrJson;
use crate::input::InputArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    forecast: ForecastArgs,
    /// JSON also lists every alert
    #[arg(long, value_enum, default_value_t = TextOrJson::Text)]
    format: TextOrJson,
}

pub fn run(args: Args) -> Result<()> {
    let (forecaster, options) = args.forecast.load()?;
    let engine = Engine::new(args.input.load(args.forecast.language)?.record, forecaster);
    let found = AlertRecord::new(engine.record(), &engine.replay(&options)?)?;
    let mut out = io::stdout().lock();
    match args.format {
        TextOrJson::Json => writeln!(out, "{}", serde_json::to_string_pretty(&found)?)?,
        TextOrJson::Text => {
            for level in &found.levels {
                let number = level.sensitivity.level();
                let name = Message::new("alerts-sensitivity").with("level", number);
                let [name, meant] =
                    [name, meaning(level)].map(|message| message.text(args.forecast.language));
                writeln!(out, "{number}  {name}\n   {meant}")?;
            }
        }
    }
    Ok(())
}

fn meaning(level: &AlertLevel) -> Message {
    let alarms = &level.alarms;
    let leads = Vec::from_iter(alarms.episodes.iter().filter_map(|episode| episode.lead_minutes));
    let message = match (alarms.episodes.len(), leads.len()) {
        (0, _) => Message::new("alerts-meant-no-lows"),
        (_, 0) => Message::new("alerts-meant-none"),
        (_, warned) => Message::new("alerts-meant")
            .with("warned", warned)
            .with("minutes", (leads.iter().sum::<f64>() / warned as f64).round() as i64),
    };
    let rate = alarms.false_alarms.len() as f64 / alarms.days;
    message.with("lows", alarms.episodes.len()).with("rate", Argument::decimal(rate, 1))
}
