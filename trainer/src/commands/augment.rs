use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::value_parser;

use super::format::TextOrJson;
use crate::cohort::Part;
use crate::gan::adversarial::{self, LEAST_DAYS};
use crate::gan::source::{self, Person, SourceArgs};
use crate::gan::study::{self, Settings};

/// The paper leaves out people with fewer.
const LEAST_LOW_NIGHTS: usize = 5;
/// Enough for a GAN that starts from the cohort's.
const WARM_STEPS: u32 = 600;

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
    ensure!(args.source.is_given(), "give one person's export FILEs, or a --cohort");
    let (mut studied, mut others) = (Vec::new(), Vec::new());
    for person in args.source.people()? {
        match args.check_fit(&person) {
            Ok(()) => studied.push(person),
            Err(reason) if !args.source.is_cohort() => return Err(reason),
            Err(reason) => {
                eprintln!("{} is not studied: {reason}.", person.name);
                others.push(person);
            }
        }
    }
    ensure!(!studied.is_empty(), "nobody has enough days and low nights");

    others.retain(|person| person.part.is_none_or(|part| part == Part::Train));
    let other_days = source::pool(&others);
    let is_warm = args.cohort_steps > 0 && other_days.len() >= LEAST_DAYS;
    if is_warm {
        eprintln!("Each fold's GAN starts from one of {} days of other people.", other_days.len());
    }
    let mut sizes: Vec<usize> = args.sizes.iter().map(|&size| size as usize).collect();
    sizes.sort_unstable();
    sizes.dedup();
    let settings = Settings {
        seed: args.seed,
        folds: args.folds.into(),
        repeats: args.repeats.into(),
        sizes,
        gan_steps: args.gan_steps.unwrap_or(if is_warm { WARM_STEPS } else { adversarial::STEPS }),
        cohort_steps: if is_warm { args.cohort_steps } else { 0 },
        classifier_steps: args.classifier_steps,
    };
    let summary = study::run(&studied, &other_days, &settings, args.state.as_deref())?;
    let text = match args.format {
        TextOrJson::Text => summary.to_string(),
        TextOrJson::Json => serde_json::to_string_pretty(&summary)? + "\n",
    };
    Ok(io::stdout().write_all(text.as_bytes())?)
}

impl Args {
    /// Every fold needs both kinds of night to test, and enough days left over for its GAN.
    fn check_fit(&self, person: &Person) -> Result<()> {
        let (folds, days, lows) = (usize::from(self.folds), person.days.len(), person.low_nights());
        let least_days =
            (LEAST_DAYS * folds).div_ceil(folds - 1).max(self.source.first_days.unwrap_or(0));
        ensure!(days >= least_days, "{days} complete days, where {least_days} are needed");
        let least = LEAST_LOW_NIGHTS.max(folds);
        ensure!(lows >= least, "{lows} nights with a low, where {least} are needed");
        ensure!(
            days - lows >= least,
            "{} nights without a low, where {least} are needed",
            days - lows
        );
        Ok(())
    }
}
