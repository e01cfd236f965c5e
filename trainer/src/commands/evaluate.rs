use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use burn::tensor::Device;

use crate::cohort::{self, Entry, Part, head_count};
use crate::dataset::Dataset;
use crate::evaluation::{Detail, Predictions, error_grid_page, figure_table};
use crate::files::{read_model, write_whole};

#[derive(clap::Args)]
pub struct Args {
    /// A model file
    model: PathBuf,
    /// Exports that the model was not trained on: each file or sub-folder is a person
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
    format: super::format::TextOrJson,
}

pub fn run(args: Args) -> Result<()> {
    let model = read_model(&args.model)?;
    let spec = &model.header.spec;
    ensure!(spec.target.curve || args.grids.is_none(), "--grids needs a model that has a curve");
    let part =
        args.part.unwrap_or(if args.split.is_some() { Part::Validation } else { Part::Test });
    let mut entries = cohort::list(&args.folder, args.split.as_deref(), &[])?;
    entries.retain(|entry| entry.part.is_none_or(|own| own == part));
    ensure!(!entries.is_empty(), "the split has nobody in its {part} part");
    let people = entries.iter().map(Entry::read).collect::<Result<Vec<_>>>()?;
    let is_short = spec.target.curve || spec.target.outcomes.iter().any(|own| own.is_short());
    let every_minutes = if is_short { 5 } else { 60 };
    let dataset = Dataset::sample(&people, &spec.target, &spec.inputs, every_minutes, part)?;
    eprintln!("scoring {} samples of {}", dataset.origins.len(), head_count(people.len()));
    if spec.target.count_current {
        eprintln!(
            "warning: this model's protocol counts people who are low already, which flatters all but the figures by episode"
        );
    }
    let predictions = Predictions::new(&model, &dataset, part, &Device::flex())?;
    let figures = [
        predictions.figures(Detail { at_cut: true, episodes: true }),
        predictions.figures_at_other_settings(),
        predictions.clinical_figures(),
    ]
    .concat();
    if let Some(path) = &args.grids {
        write_whole(path, error_grid_page(&model.card().name, &predictions.horizons()).as_bytes())?;
    }
    let text = match args.format {
        super::format::TextOrJson::Text => figure_table(&figures),
        super::format::TextOrJson::Json => serde_json::to_string_pretty(&figures)? + "\n",
    };
    Ok(io::stdout().write_all(text.as_bytes())?)
}
