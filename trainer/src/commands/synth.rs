use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use clap::value_parser;

use crate::files::write_whole;
use crate::gan::adversarial::{self, LEAST_DAYS};
use crate::gan::checks::Checks;
use crate::gan::days::Day;
use crate::gan::progress::progress_bar;
use crate::gan::random::stream;
use crate::gan::source::{self, SourceArgs};
use crate::gan::{export, file, report};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: SourceArgs,
    /// How many days to write, up to 36500
    #[arg(long, default_value_t = 500, value_parser = value_parser!(u32).range(1..=export::MOST_DAYS))]
    days: u32,
    /// The same seed, days and settings give the same output
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Training steps
    #[arg(long, default_value_t = adversarial::STEPS, value_parser = value_parser!(u32).range(1..))]
    steps: u32,
    /// Start training from this saved generator
    #[arg(long, value_name = "FILE")]
    start_from: Option<PathBuf>,
    /// Use this saved generator and train nothing; real days are then needed only for the checks
    #[arg(long, value_name = "FILE", conflicts_with_all = ["steps", "start_from", "save"])]
    generator: Option<PathBuf>,
    /// Save the trained generator
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Write the checks against the real days as an HTML page, with pictures
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    /// Write the same checks as JSON
    #[arg(long, value_name = "FILE")]
    checks: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<()> {
    args.refuse_early()?;
    let saved = args.generator.as_deref().map(file::load).transpose()?;
    let start = args.start_from.as_deref().map(file::load).transpose()?;
    let real = source::pool(&args.source.people()?);
    if args.source.is_given() {
        adversarial::ensure_enough(&real)?;
    }

    let generator = match saved {
        Some(generator) => generator,
        None => {
            eprintln!("Training on {} complete days.", real.len());
            let progress = progress_bar("Training", args.steps.into());
            adversarial::train_generator(
                &real,
                start.as_ref(),
                args.steps,
                &mut stream(args.seed, "gan"),
                &progress,
            )?
        }
    };
    if let Some(path) = &args.save {
        file::save(&generator, path)?;
    }
    let synthetic = generator.days(args.days as usize, &mut stream(args.seed, "days"))?;
    if real.is_empty() || synthetic.len() < LEAST_DAYS {
        eprintln!(
            "Not checked for likeness or copying: that takes {LEAST_DAYS} days of each kind."
        );
    } else {
        args.check(&real, &synthetic)?;
    }
    eprintln!("Synthetic days are not anonymous. Guard them as you guard the real ones.");
    Ok(export::write_csv(&synthetic, io::stdout().lock())?)
}

impl Args {
    /// Finds what would otherwise fail, or overwrite an input, only after training.
    fn refuse_early(&self) -> Result<()> {
        ensure!(
            self.source.is_given() || self.generator.is_some(),
            "give export FILEs or a --cohort to train on, or a saved --generator"
        );
        if self.report.is_some() || self.checks.is_some() {
            ensure!(
                self.source.is_given(),
                "the checks need the real days: give FILEs or a --cohort"
            );
            ensure!(
                self.days as usize >= LEAST_DAYS,
                "the checks need --days {LEAST_DAYS} or more"
            );
        }
        let mut taken = Vec::new();
        let mut claim = |path: &Option<PathBuf>, is_ours: &dyn Fn(&Path) -> bool| {
            let Some(path) = path else { return Ok(()) };
            let (name, whole) = (path.display(), std::path::absolute(path)?);
            ensure!(
                whole.parent().is_some_and(Path::is_dir),
                "the folder of {name} does not exist"
            );
            ensure!(whole.is_file() || !whole.exists(), "{name} is not a plain file");
            ensure!(!taken.contains(&whole), "{name} is named for two outputs");
            let has_content = whole.metadata().is_ok_and(|found| found.len() > 0);
            ensure!(
                !has_content || is_ours(path),
                "{name} holds something else, and would be overwritten"
            );
            taken.push(whole);
            Ok(())
        };
        claim(&self.save, &|path| file::load(path).is_ok())?;
        claim(&self.report, &|path| head_holds(path, "<title>Synthetic days"))?;
        claim(&self.checks, &|path| head_holds(path, "\"synthetic_days\""))
    }

    fn check(&self, real: &[Day], synthetic: &[Day]) -> Result<()> {
        let checks = Checks::new(real, synthetic);
        for (asked, found, met) in checks.verdicts() {
            eprintln!("{asked}: {} ({found})", if met { "met" } else { "MISSED" });
        }
        if let Some(path) = &self.report {
            write_whole(path, report::page(real, synthetic, &checks).as_bytes())?;
        }
        if let Some(path) = &self.checks {
            write_whole(path, &serde_json::to_vec_pretty(&checks)?)?;
        }
        Ok(())
    }
}

fn head_holds(path: &Path, mark: &str) -> bool {
    let mut head = Vec::new();
    let read = File::open(path).and_then(|file| file.take(1024).read_to_end(&mut head));
    read.is_ok() && String::from_utf8_lossy(&head).contains(mark)
}
