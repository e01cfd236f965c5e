use std::io;
use std::path::PathBuf;

use anyhow::Result;
use clap::value_parser;
use lowcast_research::Synthesis;

use super::research::SourceArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: SourceArgs,
    /// How many days to write, up to 36500
    #[arg(long, default_value_t = 500, value_parser = value_parser!(u32).range(1..=Synthesis::MOST_DAYS))]
    days: u32,
    /// The same seed, days and settings give the same output
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Training steps
    #[arg(long, default_value_t = Synthesis::STEPS, value_parser = value_parser!(u32).range(1..))]
    steps: u32,
    /// Start training from this saved generator
    #[arg(long, value_name = "FILE")]
    start_from: Option<PathBuf>,
    /// Use this saved generator and train nothing; real days are then needed only for the checks
    #[arg(long, value_name = "FILE", conflicts_with_all = ["steps", "start_from", "save"])]
    generator: Option<PathBuf>,
    /// Save the trained generator
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Write the checks against the real days as an HTML page, with pictures
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    /// Write the same checks as JSON
    #[arg(long, value_name = "FILE")]
    checks: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<()> {
    let Args { source, days, seed, steps, start_from, generator, save, report, checks } = args;
    let real = source.real_days()?;
    Synthesis { real, days, seed, steps, start_from, generator, save, report, checks }
        .run(io::stdout().lock())
}
