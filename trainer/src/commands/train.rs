use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::{Training, card_text};

use super::research::{ConfigArgs, DeviceArgs};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    config: ConfigArgs,
    /// The model file to write [default: the config's name, ending .safetensors]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Score the test part too. Do it once, when the model has been chosen
    #[arg(long)]
    test: bool,
    /// Write each epoch's losses as CSV
    #[arg(long, value_name = "FILE")]
    losses: Option<PathBuf>,
    #[command(flatten)]
    device: DeviceArgs,
}

pub fn run(args: Args) -> Result<()> {
    let output = args.output.unwrap_or_else(|| args.config.ending("safetensors"));
    let training =
        Training { devices: args.device.into(), scores_test: args.test, losses: args.losses };
    let model = training.run(&args.config.read()?, &output)?;
    eprintln!("wrote {}", output.display());
    Ok(io::stdout().write_all(card_text(model.card()).as_bytes())?)
}
