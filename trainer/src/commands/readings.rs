//! `lowcast readings`: every sensor reading in true order, as CSV.

use std::io::{self, BufWriter, Write};

use crate::input::InputArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let record = args.input.load(Default::default())?.record;
    let mut out = BufWriter::new(io::stdout().lock());
    writeln!(out, "time,glucose")?;
    for reading in record.readings() {
        writeln!(out, "{},{}", reading.time, reading.mg_dl)?;
    }
    Ok(out.flush()?)
}
