use std::io::{self, Write};

use anyhow::Result;
use lowcast_research::Cache;

use super::research::CacheArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    folder: CacheArgs,
    /// Delete them all. A run that is under way prepares again what it needs
    #[arg(long)]
    clear: bool,
}

pub fn run(args: Args) -> Result<()> {
    let cache = Cache::open(args.folder.cache.as_deref())?;
    let line =
        if args.clear { format!("deleted {}", cache.clear()?) } else { cache.size()?.to_string() };
    Ok(writeln!(io::stdout(), "{line}")?)
}
