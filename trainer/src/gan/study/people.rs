//! Who is studied, and whose days train the GAN that the others' start from.

use std::path::Path;

use anyhow::{Result, ensure};

use super::experiment;
use super::settings::Settings;
use super::summary::Summary;
use crate::cohort::Part;
use crate::gan::adversarial::{self, LEAST_DAYS};
use crate::gan::source::{self, Person, RealDays, Source};

/// The paper leaves out people with fewer.
const LEAST_LOW_NIGHTS: usize = 5;
/// Enough for a GAN that starts from the cohort's.
const WARM_STEPS: u32 = 600;

/// How to measure what synthetic days add to a bedtime classifier.
pub struct Augmentation {
    pub real: RealDays,
    pub folds: u8,
    /// Numbers of synthetic days to try.
    pub sizes: Vec<u32>,
    /// Classifiers to train for each fold and size.
    pub repeats: u8,
    /// Of each fold's GAN. The default depends on whether it starts from the cohort's.
    pub gan_steps: Option<u32>,
    /// Of the GAN of the people who are not studied, or 0 for none.
    pub cohort_steps: u32,
    pub classifier_steps: u32,
    pub seed: u64,
}

impl Augmentation {
    /// Finished folds are kept in the folder `state`, and a second call takes them up.
    pub fn run(&self, state: Option<&Path>) -> Result<Summary> {
        ensure!(self.folds >= 2, "the experiment needs at least two folds");
        let (mut studied, mut others) = (Vec::new(), Vec::new());
        for person in self.real.people()? {
            match self.check_fit(&person) {
                Ok(()) => studied.push(person),
                Err(reason) if matches!(self.real.source, Source::Person(_)) => return Err(reason),
                Err(reason) => {
                    log::info!("{} is not studied: {reason}.", person.name);
                    others.push(person);
                }
            }
        }
        ensure!(!studied.is_empty(), "nobody has enough days and low nights");

        others.retain(|person| person.part.is_none_or(|part| part == Part::Train));
        let other_days = source::pool(&others);
        let is_warm = self.cohort_steps > 0 && other_days.len() >= LEAST_DAYS;
        if is_warm {
            log::info!(
                "Each fold's GAN starts from one of {} days of other people.",
                other_days.len()
            );
        }
        let mut sizes: Vec<usize> = self.sizes.iter().map(|&size| size as usize).collect();
        sizes.sort_unstable();
        sizes.dedup();
        let settings = Settings {
            seed: self.seed,
            folds: self.folds.into(),
            repeats: self.repeats.into(),
            sizes,
            gan_steps: self.gan_steps.unwrap_or(if is_warm {
                WARM_STEPS
            } else {
                adversarial::STEPS
            }),
            cohort_steps: if is_warm { self.cohort_steps } else { 0 },
            classifier_steps: self.classifier_steps,
        };
        experiment::run(&studied, &other_days, &settings, state)
    }

    /// Every fold needs both kinds of night to test, and enough days left over for its GAN.
    fn check_fit(&self, person: &Person) -> Result<()> {
        let (folds, days, lows) = (usize::from(self.folds), person.days.len(), person.low_nights());
        let least_days =
            (LEAST_DAYS * folds).div_ceil(folds - 1).max(self.real.selection.first.unwrap_or(0));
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
