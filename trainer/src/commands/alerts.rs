//! `lowcast alerts`: what each sensitivity would have meant on a record.

use std::io::{self, Write};

use anyhow::Result;
use lowcast::Engine;
use lowcast::alerts::AlertRecord;
use lowcast::internal::voice::Voice;
use lowcast::internal::words::{level_meaning, level_name};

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
            let voice = Voice { language: args.forecast.language, unit: Default::default() };
            for level in &found.levels {
                writeln!(out, "{}  {}", level.sensitivity.level(), voice.say(&level_name(level)))?;
                for line in level_meaning(level) {
                    writeln!(out, "   {}", voice.say(&line))?;
                }
            }
        }
    }
    Ok(())
}
