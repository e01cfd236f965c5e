use std::io::{self, BufWriter, Write};

use anyhow::{Result, ensure};
use lowcast::Engine;
use lowcast::forecast::Withheld;
use lowcast::internal::catalogue::Message;
use lowcast::internal::voice::Voice;
use lowcast_research::forecasting::{lacks, replay_table};

use super::settings::ForecastArgs;
use super::table::write_csv;
use super::text::Wording;
use crate::input::InputArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    settings: ForecastArgs,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Also the 10th, 50th and 90th percentile of glucose over the next two hours; json is then an
    /// object of `forecasts` and `curve`
    #[arg(long)]
    curve: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The forecasts at the last reading, for a person to read
    Text,
    /// A row a reading, with a column a task
    Csv,
    /// The forecasts at the last reading
    Json,
}

pub fn run(args: Args) -> Result<()> {
    let (forecaster, mut options) = args.settings.load()?;
    options.replay_curve = args.curve;
    let imported = args.input.load(args.settings.language)?;
    let wording = Wording(Voice { language: args.settings.language, unit: imported.unit });
    let engine = Engine::new(imported.record, forecaster);
    let outlook = engine.outlook(&options)?;
    let mut out = BufWriter::new(io::stdout().lock());
    match args.format {
        Format::Text => {
            let is_short = |withheld| {
                matches!(withheld, Some(Withheld::TooLittleData | Withheld::NoBedtimeReading))
            };
            ensure!(
                !outlook.forecasts.iter().all(|forecast| is_short(forecast.withheld)),
                Message::new("forecast-too-little-data").text(args.settings.language)
            );
            writeln!(out, "{}", wording.outlook(engine.record(), &outlook, args.curve))?;
        }
        Format::Json if args.curve => writeln!(out, "{}", serde_json::to_string_pretty(&outlook)?)?,
        Format::Json => writeln!(out, "{}", serde_json::to_string_pretty(&outlook.forecasts)?)?,
        Format::Csv => {
            for line in lacks(&outlook.forecasts, wording.0) {
                eprintln!("{line}");
            }
            write_csv(&mut out, &replay_table(engine.record(), engine.replay(&options)?))?;
        }
    }
    Ok(out.flush()?)
}
