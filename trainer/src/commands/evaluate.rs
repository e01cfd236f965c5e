use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use lowcast_research::files::{read_model, write_whole};
use lowcast_research::{Cohort, Part, evaluate};

use super::format::TextOrJson;
use super::research::LayoutArgs;

#[derive(clap::Args)]
pub struct Args {
    /// A model file
    model: PathBuf,
    /// Exports: each file or sub-folder is a person. Any who trained the model are scored apart
    folder: PathBuf,
    /// A CSV of person,part,file that lists the people in the folder
    #[arg(long, value_name = "FILE")]
    split: Option<PathBuf>,
    /// The part of the split to score [default: validation]
    #[arg(long, requires = "split")]
    part: Option<Part>,
    /// Draw the curve's Clarke and Parkes error grids in this HTML file
    #[arg(long, value_name = "FILE")]
    grids: Option<PathBuf>,
    #[arg(long, value_enum, default_value = "text")]
    format: TextOrJson,
    #[command(flatten)]
    layout: LayoutArgs,
}

pub fn run(args: Args) -> Result<()> {
    let model = read_model(&args.model)?;
    let draws_grids = args.grids.is_some();
    ensure!(
        model.header.spec.target.curve || !draws_grids,
        "--grids needs a model that has a curve"
    );
    let cohort = Cohort { data: args.folder.into(), split: args.split, layout: args.layout.into() };
    let evaluation = evaluate(&model, &cohort, args.part.unwrap_or(Part::Validation), draws_grids)?;
    if let Some((path, page)) = args.grids.zip(evaluation.grids.as_ref()) {
        write_whole(&path, page.as_bytes())?;
    }
    let text = match args.format {
        TextOrJson::Text => evaluation.to_string(),
        TextOrJson::Json => serde_json::to_string_pretty(&evaluation.figures)? + "\n",
    };
    Ok(io::stdout().write_all(text.as_bytes())?)
}
