use std::fs;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use lowcast::forecast::{CardFigure, Estimate};

use crate::ablation::scalogram_finding;
use crate::cohort::{Part, head_count};
use crate::config::{ConfigArgs, Protocol};
use crate::dataset::Dataset;
use crate::device::DeviceArgs;
use crate::evaluation::{Detail, card_text};
use crate::files::{with_suffix, write_whole};
use crate::training::{self, RunOptions};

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
    let config = args.config.load()?;
    let output = args.output.unwrap_or_else(|| args.config.path.with_extension("safetensors"));
    let checkpoint = with_suffix(&output, ".checkpoint");
    let options = RunOptions {
        checkpoint: Some(checkpoint.clone()),
        show_progress: true,
        ..args.device.options()?
    };
    let people = config.data.read_people()?;
    let dataset = Dataset::build(&config, &people)?;
    let sizes = Part::ALL.map(|part| format!("{} {part}", dataset.rows(part).len()));
    eprintln!("{}; samples: {}", head_count(people.len()), sizes.join(", "));

    let mut trained = training::train(&config, &dataset, &options)?;
    let mut parts =
        if args.test { vec![Part::Validation, Part::Test] } else { vec![Part::Validation] };
    parts.retain(|&part| !dataset.rows(part).is_empty());
    let is_whole = config.data.protocol != Protocol::Shuffled && !config.data.balance;
    let detail = Detail {
        at_cut: config.data.balance || config.target.count_current,
        episodes: is_whole && config.data.every_minutes <= 5,
    };
    for &part in &parts {
        let predictions = trained.predictions(&dataset, part, &options.device)?;
        let figures = [predictions.figures(detail), predictions.figures_at_other_settings()];
        let stored = |figure| if config.training.round_weights { rounded(figure) } else { figure };
        trained.model.header.card.figures.extend(figures.into_iter().flatten().map(stored));
    }
    let training::Trained { mut model, losses, .. } = trained;
    if config.card.compare_without_scalogram {
        let finding = scalogram_finding(&config, &dataset, &model, &parts)?;
        model.header.card.findings.push(finding);
    }

    write_whole(&output, &model.to_bytes()?)?;
    if let Some(path) = args.losses {
        let mut table = csv::Writer::from_writer(Vec::new());
        losses.iter().try_for_each(|loss| table.serialize(loss))?;
        write_whole(&path, &table.into_inner()?)?;
    }
    if checkpoint.exists() {
        fs::remove_file(checkpoint)?;
    }
    eprintln!("wrote {}", output.display());
    Ok(io::stdout().write_all(card_text(model.card()).as_bytes())?)
}

/// Further digits say nothing, and would be much of a small model's file.
fn rounded(figure: CardFigure) -> CardFigure {
    let round = |Estimate { value, low, high }| {
        let [value, low, high] = [value, low, high].map(|own| (own * 1e5).round() / 1e5);
        Estimate { value, low, high }
    };
    CardFigure { model: round(figure.model), baseline: figure.baseline.map(round), ..figure }
}
