//! Trains a generator or opens a saved one, and writes its days and their checks.

use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::adversarial::{self, LEAST_DAYS};
use super::checks::Checks;
use super::days::Day;
use super::progress::progress_bar;
use super::random::stream;
use super::source::{self, RealDays};
use super::{export, file, report};
use crate::files::write_whole;

/// How to make synthetic days.
pub struct Synthesis {
    /// With a saved `generator`, they are needed only for the checks.
    pub real: Option<RealDays>,
    pub days: u32,
    pub seed: u64,
    pub steps: u32,
    /// A saved generator to start training from.
    pub start_from: Option<PathBuf>,
    /// A saved generator to use as it is.
    pub generator: Option<PathBuf>,
    /// Where to save the trained generator.
    pub save: Option<PathBuf>,
    /// Where to write the checks as a page.
    pub report: Option<PathBuf>,
    /// Where to write them as JSON.
    pub checks: Option<PathBuf>,
}

impl Synthesis {
    pub const MOST_DAYS: i64 = export::MOST_DAYS;
    /// Enough for one person, from random weights.
    pub const STEPS: u32 = adversarial::STEPS;

    /// Writes the days as `time,glucose`.
    pub fn run(&self, csv: impl Write) -> Result<()> {
        self.refuse_early()?;
        let saved = self.generator.as_deref().map(file::load).transpose()?;
        let start = self.start_from.as_deref().map(file::load).transpose()?;
        let people = self.real.as_ref().map(RealDays::people).transpose()?;
        let real = source::pool(people.iter().flatten());
        if self.real.is_some() {
            adversarial::ensure_enough(&real)?;
        }

        let generator = match saved {
            Some(generator) => generator,
            None => {
                log::info!("Training on {} complete days.", real.len());
                let progress = progress_bar("Training", self.steps.into());
                adversarial::train_generator(
                    &real,
                    start.as_ref(),
                    self.steps,
                    &mut stream(self.seed, "gan"),
                    &progress,
                )?
            }
        };
        if let Some(path) = &self.save {
            file::save(&generator, path)?;
        }
        let synthetic = generator.days(self.days as usize, &mut stream(self.seed, "days"))?;
        if real.is_empty() || synthetic.len() < LEAST_DAYS {
            log::info!(
                "Not checked for likeness or copying: that takes {LEAST_DAYS} days of each kind."
            );
        } else {
            self.check(&real, &synthetic)?;
        }
        log::info!("Synthetic days are not anonymous. Guard them as you guard the real ones.");
        Ok(export::write_csv(&synthetic, csv)?)
    }

    /// Finds what would otherwise fail, or overwrite an input, only after training.
    fn refuse_early(&self) -> Result<()> {
        ensure!(
            self.real.is_some() || self.generator.is_some(),
            "give export FILEs or a --cohort to train on, or a saved --generator"
        );
        if self.report.is_some() || self.checks.is_some() {
            ensure!(self.real.is_some(), "the checks need the real days: give FILEs or a --cohort");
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
            log::info!("{asked}: {} ({found})", if met { "met" } else { "MISSED" });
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
