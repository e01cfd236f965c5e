use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::{Shard, Study};

use super::research::{ConfigArgs, DeviceArgs};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    config: ConfigArgs,
    /// The folder for the runs and their results [default: the config's name, ending .study]
    #[arg(long, short, value_name = "FOLDER")]
    output: Option<PathBuf>,
    /// Do only the Ith of every N runs, counting from 1
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Check the config and the data, and list the runs without starting any
    #[arg(long)]
    list: bool,
    /// Start no run, and write the results of those that have finished
    #[arg(long, conflicts_with_all = ["shard", "list"])]
    merge: bool,
    #[command(flatten)]
    device: DeviceArgs,
}

pub fn run(args: Args) -> Result<()> {
    let folder = args.output.unwrap_or_else(|| args.config.ending("study"));
    let study = Study::plan(&args.config.read()?, &folder)?;
    let shard = args.shard.unwrap_or(Shard::WHOLE);
    if args.list {
        return Ok(io::stdout().write_all(study.list(shard).as_bytes())?);
    }
    let left = if args.merge { 0 } else { study.run(shard, &args.device.into())? };
    if left > 0 {
        eprintln!("{left} runs are left to other shards; the last to end writes the results");
        return Ok(());
    }
    Ok(io::stdout().write_all(study.merge()?.as_bytes())?)
}
