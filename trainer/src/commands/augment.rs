use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::value_parser;
use lowcast_research::Augmentation;

use super::format::TextOrJson;
use super::research::SourceArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: SourceArgs,
    /// Stratified folds of each person's nights
    #[arg(long, default_value_t = 5, value_parser = value_parser!(u8).range(2..))]
    folds: u8,
    /// Numbers of synthetic days to try
    #[arg(long, value_delimiter = ',', default_value = "500,1000,1500,2500,5000")]
    #[arg(value_parser = value_parser!(u32).range(1..=100_000))]
    sizes: Vec<u32>,
    /// Classifiers to train for each fold and size; the paper trains 20
    #[arg(long, default_value_t = 3, value_parser = value_parser!(u8).range(1..))]
    repeats: u8,
    /// Training steps of each fold's GAN [default: 600 from a cohort's GAN, else 2000]
    #[arg(long, value_name = "STEPS", value_parser = value_parser!(u32).range(1..))]
    gan_steps: Option<u32>,
    /// Training steps of the GAN of the people not studied, from which each fold's starts; 0 for none
    #[arg(long, value_name = "STEPS", default_value_t = 4000)]
    cohort_steps: u32,
    /// Training steps of each classifier
    #[arg(long, value_name = "STEPS", default_value_t = 400)]
    #[arg(value_parser = value_parser!(u32).range(1..))]
    classifier_steps: u32,
    /// The same seed, days and settings give the same output
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Keep finished folds in this folder, and resume from those it holds
    #[arg(long, value_name = "FOLDER")]
    state: Option<PathBuf>,
    /// Markdown tables, or JSON with every person's metrics
    #[arg(long, default_value = "text")]
    format: TextOrJson,
}

pub fn run(args: Args) -> Result<()> {
    let real = args.source.real_days()?.context("give one person's export FILEs, or a --cohort")?;
    let Args { folds, sizes, repeats, gan_steps, cohort_steps, classifier_steps, seed, .. } = args;
    let experiment = Augmentation {
        real,
        folds,
        sizes,
        repeats,
        gan_steps,
        cohort_steps,
        classifier_steps,
        seed,
    };
    let summary = experiment.run(args.state.as_deref())?;
    let text = match args.format {
        TextOrJson::Text => summary.to_string(),
        TextOrJson::Json => serde_json::to_string_pretty(&summary)? + "\n",
    };
    Ok(io::stdout().write_all(text.as_bytes())?)
}
