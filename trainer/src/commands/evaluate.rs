use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::ForecastSource;

use super::scoring::ScoringArgs;

#[derive(clap::Args)]
pub struct Args {
    /// A model file, or `shipped` for the built-in ones. People who trained it are scored apart
    model: PathBuf,
    #[command(flatten)]
    scoring: ScoringArgs,
    /// Write the model's forecasts to this CSV or Parquet file, which `score` takes
    #[arg(long, value_name = "FILE")]
    predictions: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<()> {
    let source = ForecastSource::models(&args.model)?;
    // The released JSON is the list of figures, which has no room for differences.
    args.scoring.run(&source, args.predictions, |found| match found.differences {
        Some(_) => serde_json::to_string_pretty(found),
        None => serde_json::to_string_pretty(&found.figures),
    })
}
