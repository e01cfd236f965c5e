use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::ForecastSource;

use super::scoring::ScoringArgs;

#[derive(clap::Args)]
pub struct Args {
    /// A CSV or Parquet table of id, time and any columns of `forecast --curve`
    predictions: PathBuf,
    #[command(flatten)]
    scoring: ScoringArgs,
}

pub fn run(args: Args) -> Result<()> {
    let source = ForecastSource::named(&args.predictions)?;
    args.scoring.run(&source, None, serde_json::to_string_pretty)
}
