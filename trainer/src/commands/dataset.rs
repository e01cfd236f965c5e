use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::write_npz;

use super::research::ConfigArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    config: ConfigArgs,
    /// The .npz file to write
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
}

pub fn run(args: Args) -> Result<()> {
    let count = write_npz(&args.config.read()?, &args.output)?;
    eprintln!("wrote {count} samples to {}", args.output.display());
    Ok(())
}
