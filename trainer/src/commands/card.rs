use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::files::read_model;
use lowcast_research::hub_readme;

#[derive(clap::Args)]
pub struct Args {
    /// A model file, under the name that it will have in the repository
    #[arg(value_name = "MODEL")]
    model: PathBuf,
    /// The hub's name for the model's licence, as mit or cc-by-4.0
    #[arg(long, value_name = "ID")]
    license: Option<String>,
}

pub fn run(args: Args) -> Result<()> {
    let file = args.model.file_name().unwrap_or_default().to_string_lossy();
    let readme = hub_readme(read_model(&args.model)?.card(), &file, args.license.as_deref());
    Ok(io::stdout().write_all(readme.as_bytes())?)
}
