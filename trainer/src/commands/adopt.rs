use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::{Adoption, card_text};

use super::research::ConfigArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    config: ConfigArgs,
    /// A safetensors file of PyTorch's state_dict: linear layers with ReLU between, trained on the
    /// `inputs` that `lowcast dataset` gives for this config
    weights: PathBuf,
    /// A safetensors file of 16 to 10,000 rows of those `inputs`, and the network's `outputs` for them
    #[arg(long, value_name = "FILE")]
    samples: PathBuf,
    /// The model file to write [default: the config's name, ending .safetensors]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Score the test part too. Do it once, when the model has been chosen
    #[arg(long)]
    test: bool,
}

pub fn run(args: Args) -> Result<()> {
    let output = args.output.unwrap_or_else(|| args.config.ending("safetensors"));
    let adoption =
        Adoption { weights: args.weights, samples: args.samples, scores_test: args.test };
    let model = adoption.run(&args.config.read()?, &output)?;
    eprintln!("wrote {}", output.display());
    Ok(io::stdout().write_all(card_text(model.card()).as_bytes())?)
}
