mod text;

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use jiff::civil::Time;
use lowcast::Record;
use lowcast::forecast::{ForecastOptions, Forecaster, Replay, Withheld};
use lowcast::glucose::MG_DL_PER_MMOL_L;

use crate::files::read_model;
use crate::input::InputArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    settings: ForecastArgs,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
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

#[derive(clap::Args)]
pub struct ForecastArgs {
    /// What counts as low: 54 to 80 mg/dL, or 3.0 to 4.4 mmol/L [default: 70]
    #[arg(long, value_name = "GLUCOSE")]
    threshold: Option<f64>,
    /// When past nights are forecast: 20:00 to 02:00 [default: 22:00]
    #[arg(long, value_name = "HH:MM")]
    bedtime: Option<Time>,
    /// A model file, which takes over its tasks from the built-in models
    #[arg(long = "model", value_name = "FILE")]
    models: Vec<PathBuf>,
}

impl ForecastArgs {
    pub fn load(&self) -> Result<(Forecaster, ForecastOptions)> {
        let mut options = ForecastOptions::default();
        let in_mg_dl = |value: f64| if value < 10.0 { value * MG_DL_PER_MMOL_L } else { value };
        options.threshold_mg_dl = self.threshold.map(|value| in_mg_dl(value).round() as u16);
        if let Some(bedtime) = self.bedtime {
            options.bedtime_minute = bedtime.hour() as u16 * 60 + bedtime.minute() as u16;
        }
        let mut forecaster = Forecaster::new()?;
        for path in &self.models {
            let model = read_model(path)?;
            if model.card().leaky || model.card().counts_current {
                eprintln!(
                    "warning: {} was scored under a protocol that overstates it",
                    path.display()
                );
            }
            forecaster.add_model(model).with_context(|| path.display().to_string())?;
        }
        Ok((forecaster, options))
    }
}

pub fn run(args: Args) -> Result<()> {
    let (forecaster, options) = args.settings.load()?;
    let imported = args.input.load()?;
    let latest = forecaster.latest(&imported.record, &options)?;
    let mut out = BufWriter::new(io::stdout().lock());
    match args.format {
        Format::Text => {
            let is_short = |withheld| {
                matches!(withheld, Some(Withheld::TooLittleData | Withheld::NoBedtimeReading))
            };
            ensure!(
                !latest.iter().all(|forecast| is_short(forecast.withheld)),
                "too little data for any forecast: the next hour needs an hour of readings, and the next day a day"
            );
            out.write_all(text::forecasts(&imported.record, &latest, imported.unit).as_bytes())?;
        }
        Format::Json => writeln!(out, "{}", serde_json::to_string_pretty(&latest)?)?,
        Format::Csv => {
            for forecast in
                latest.iter().filter(|forecast| forecast.withheld == Some(Withheld::TooLittleData))
            {
                eprintln!(
                    "{}: {}",
                    forecast.task,
                    text::no_forecast(forecast, Withheld::TooLittleData)
                );
            }
            write_csv(&mut out, &imported.record, forecaster.replay(&imported.record, &options)?)?;
        }
    }
    Ok(out.flush()?)
}

fn write_csv(out: &mut impl Write, record: &Record, mut replay: Replay) -> io::Result<()> {
    // The built-in tasks keep their columns, whatever models are added.
    let fixed = ["low_30min", "low_60min", "low_night", "low_24h"];
    replay.tasks.sort_by_key(|task| {
        fixed.iter().position(|name| *name == task.task).unwrap_or(fixed.len())
    });
    write!(out, "time,glucose")?;
    replay.tasks.iter().try_for_each(|task| write!(out, ",{}", task.task))?;
    for (index, reading) in record.readings().iter().enumerate() {
        write!(out, "\n{},{}", reading.time, reading.mg_dl)?;
        for task in &replay.tasks {
            match task.probabilities[index] {
                Some(probability) => write!(out, ",{probability:.6}")?,
                None => write!(out, ",")?,
            }
        }
    }
    writeln!(out)
}
