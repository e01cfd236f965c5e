use std::io::{self, IsTerminal};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use lowcast_research::tables::{FileWriter, Format};
use lowcast_research::{Cohort, MetricsOptions, Period, metrics};

use super::research::LayoutArgs;

#[derive(clap::Args)]
pub struct Args {
    /// A long table (CSV, gzipped CSV or Parquet, or a folder of them), or a folder in which each
    /// file or sub-folder is a person
    data: PathBuf,
    /// A row for each person and day, week, month, or so many days, as 14d
    #[arg(long)]
    period: Option<Period>,
    /// Give only these metrics, as mean,cv,in_range
    #[arg(long, value_name = "METRIC", value_delimiter = ',')]
    only: Vec<String>,
    /// Give only these people; a name that ends in / or * is a prefix
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    person: Vec<String>,
    /// A CSV of person,part that lists the people, and for a folder may give each one's file
    #[arg(long, value_name = "FILE")]
    split: Option<PathBuf>,
    /// [default: as the output file's name ends, else csv]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Write the table here, and not to standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write a table of what was read and what was left out, for whom
    #[arg(long, value_name = "FILE")]
    notes: Option<PathBuf>,
    #[command(flatten)]
    layout: LayoutArgs,
}

pub fn run(args: Args) -> Result<()> {
    let Args { data, period, only, person, split, format, output, notes, layout } = args;
    let is_shown = output.is_none() && io::stdout().is_terminal();
    ensure!(!is_shown || format != Some(Format::Parquet), "Parquet needs --output FILE");
    let [notes_at, output_at] =
        [&notes, &output].map(|path| std::path::absolute(path.as_ref()?).ok());
    ensure!(notes.is_none() || notes_at != output_at, "--notes and --output name the same file");
    let check = |path: PathBuf, format: Option<Format>| {
        let own = path.canonicalize().ok();
        let mut inputs = [Some(&data), split.as_ref()].into_iter().flatten();
        let is_input = own.is_some() && inputs.any(|input| input.canonicalize().ok() == own);
        ensure!(!is_input, "{} is being read, and cannot be written too", path.display());
        Ok((format.map_or_else(|| Format::of(&path), Ok)?, path))
    };
    let output = output.map(|path| check(path, format)).transpose()?;
    let notes = notes.map(|path| check(path, None)).transpose()?;
    let cohort = Cohort { data: data.into(), split, layout: layout.into() };
    let metrics = metrics(&cohort, &MetricsOptions { period, only, people: person })?;
    match notes {
        Some((_, path)) => metrics.notes.save(&path)?,
        None if metrics.has_warnings => eprintln!("--notes FILE lists everyone's notes."),
        None => {}
    }
    let Some((format, path)) = output else {
        return metrics.table.write(format.unwrap_or(Format::Csv), io::stdout());
    };
    let mut file = FileWriter::create_as(format, &path)?;
    file.write(&metrics.table)?;
    file.finish()
}
