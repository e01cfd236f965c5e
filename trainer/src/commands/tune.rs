use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use lowcast_research::{Tuned, tune};

use super::research::{ConfigArgs, DeviceArgs};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    config: ConfigArgs,
    /// The best config, to write. The trials are kept beside it, and a second run takes them up
    /// [default: the config's name, ending .best.toml]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    device: DeviceArgs,
}

pub fn run(args: Args) -> Result<()> {
    let output = args.output.unwrap_or_else(|| args.config.ending("best.toml"));
    let Tuned { trials_csv, metric, best } =
        tune(&args.config.read()?, &output, &args.device.into())?;
    io::stdout().write_all(&trials_csv)?;
    let (place, score) = best.context("every trial failed")?;
    eprintln!("wrote {}: trial {}, validation {metric} {score:.4}", output.display(), place + 1);
    Ok(())
}
