//! The paper's experiment: does a person's bedtime classifier improve with synthetic days?

mod classifier;
mod folds;
mod metrics;
mod store;
mod summary;
mod table;

use std::path::Path;

use anyhow::Result;
use indicatif::ProgressBar;
use serde::Serialize;

use self::classifier::Night;
use self::store::Store;
pub use self::summary::Summary;
use super::days::{Day, RealDay};
use super::generator::Generator;
use super::random::stream;
use super::source::Person;
use super::train::train;

#[derive(Clone, Serialize)]
pub struct Settings {
    pub seed: u64,
    pub folds: usize,
    /// Classifiers trained for each fold and arm, each from other weights and synthetic days.
    pub repeats: usize,
    /// Numbers of synthetic days, rising.
    pub sizes: Vec<usize>,
    pub gan_steps: u32,
    /// Of the GAN that each fold's starts from. With none, each starts from random weights.
    pub cohort_steps: u32,
    pub classifier_steps: u32,
}

/// One way to train the classifier.
#[derive(Clone, Copy, PartialEq, Serialize)]
pub struct Arm {
    pub synthetic_days: usize,
    pub class_weights: bool,
}

impl Settings {
    /// Real nights alone come first and class weights second: the rest are compared with both.
    fn arms(&self) -> Vec<Arm> {
        let arm = |synthetic_days, class_weights| Arm { synthetic_days, class_weights };
        let mut arms = vec![arm(0, false), arm(0, true)];
        arms.extend(self.sizes.iter().map(|&size| arm(size, false)));
        arms.extend(self.sizes.last().map(|&size| arm(size, true)));
        arms
    }
}

/// The log-odds of a low given to one fold's test nights.
#[derive(Debug, PartialEq, Serialize, serde::Deserialize)]
struct FoldScores {
    lows: Vec<bool>,
    /// By arm, then repeat, then night.
    arms: Vec<Vec<Vec<f64>>>,
    bedtime_rule: Vec<f64>,
}

/// Runs every fold that `folder` does not hold yet. `other_days` train the cohort's GAN, so they
/// must be no studied person's.
pub fn run(
    people: &[Person],
    other_days: &[Day],
    settings: &Settings,
    folder: Option<&Path>,
) -> Result<Summary> {
    let store = Store::open(folder)?;
    let cohort_steps = settings.cohort_steps;
    let origin = (cohort_steps > 0).then(|| (store::digest(other_days), cohort_steps));
    let start = origin.as_ref().map(|origin| {
        store.generator(&(origin, settings.seed), || {
            let progress = super::progress_bar("Cohort GAN", cohort_steps.into());
            train(other_days, None, cohort_steps, &mut stream(settings.seed, "cohort"), &progress)
        })
    });
    let start = start.transpose()?;

    let progress = super::progress_bar("Folds", (people.len() * settings.folds) as u64);
    let mut scores = Vec::new();
    for Person { days, .. } in people {
        let digest = store::digest(days.iter().map(|real| &real.day));
        let lows: Vec<bool> = days.iter().map(|real| real.day.has_night_low()).collect();
        let fold_of = folds::stratified(&lows, settings.folds, &mut stream(settings.seed, &digest));
        let folds = (0..settings.folds).map(|fold| {
            let side = |tested: bool| -> Vec<&RealDay> {
                let days = days.iter().zip(&fold_of);
                days.filter(|(_, own)| (**own == fold) == tested).map(|(day, _)| day).collect()
            };
            let name = format!("{digest} {fold}");
            let run = || run_fold(&side(false), &side(true), start.as_ref(), settings, &name);
            store.fold(&(&name, &origin, settings), run).inspect(|_| progress.inc(1))
        });
        scores.push(folds.collect::<Result<Vec<_>>>()?);
    }
    Ok(Summary::new(people, &scores, settings))
}

/// Everything is learnt from `training`: the GAN, the scales and the classifiers.
fn run_fold(
    training: &[&RealDay],
    test: &[&RealDay],
    start: Option<&Generator>,
    settings: &Settings,
    name: &str,
) -> Result<FoldScores> {
    let random = |purpose: &str| stream(settings.seed, &format!("{name} {purpose}"));
    let days: Vec<Day> = training.iter().map(|real| real.day.clone()).collect();
    let generator =
        train(&days, start, settings.gan_steps, &mut random("gan"), &ProgressBar::hidden())?;

    let [real, test] =
        [training, test].map(|days| days.iter().copied().map(Night::real).collect::<Vec<_>>());
    let arms = settings.arms();
    let mut scores = vec![Vec::new(); arms.len()];
    for repeat in 0..settings.repeats {
        let most = settings.sizes.last().copied().unwrap_or(0);
        let synthetic = generator.days(most, &mut random(&format!("days {repeat}")))?;
        let nights: Vec<Night> =
            real.iter().copied().chain(synthetic.iter().map(Night::synthetic)).collect();
        for (arm, scores) in arms.iter().zip(&mut scores) {
            // Every arm starts from the same weights, so that only the training differs.
            let mut random = random(&format!("classifier {repeat}"));
            let nights = &nights[..real.len() + arm.synthetic_days];
            let steps = settings.classifier_steps;
            scores.push(classifier::fit_and_score(
                nights,
                &test,
                arm.class_weights,
                steps,
                &mut random,
            )?);
        }
    }
    Ok(FoldScores {
        lows: test.iter().map(|night| night.low).collect(),
        arms: scores,
        bedtime_rule: classifier::bedtime_rule(&real, &test),
    })
}

#[cfg(test)]
mod tests {
    use lowcast::Moment;

    use super::*;
    use crate::gan::days::{NIGHT, Selection, cut};

    #[test]
    fn a_test_night_has_no_say_in_any_score() {
        let record = lowcast::sample::record(1, 30, Moment::new(1_700_000_000, 0));
        let mut days = cut(&record, Selection { five_minute_only: false, first: Some(18) });
        days[0].day.0[NIGHT].fill(50);
        let settings = Settings {
            seed: 1,
            folds: 2,
            repeats: 1,
            sizes: vec![20],
            gan_steps: 2,
            cohort_steps: 0,
            classifier_steps: 2,
        };
        let scores = |days: &[RealDay]| {
            let days: Vec<_> = days.iter().collect();
            run_fold(&days[..15], &days[15..], None, &settings, "").unwrap().arms
        };
        let before = scores(&days);
        days[17].day.0.fill(45);
        assert_eq!(scores(&days), before);
        days[1].day.0.fill(45);
        assert_ne!(scores(&days), before);
    }
}
