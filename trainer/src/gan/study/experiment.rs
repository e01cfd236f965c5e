//! Every fold of every person, each kept once it has finished.

use std::path::Path;

use anyhow::Result;
use indicatif::ProgressBar;
use serde::Serialize;
use sha2::{Digest, Sha256};

use super::classifier::{self, Night};
use super::folds;
use super::settings::Settings;
use super::summary::{FoldScores, Summary};
use crate::digest::{hex, short_digest};
use crate::gan::adversarial::train_generator;
use crate::gan::days::{Day, RealDay};
use crate::gan::file;
use crate::gan::generator::Generator;
use crate::gan::progress::progress_bar;
use crate::gan::random::stream;
use crate::gan::source::Person;
use crate::run_store::{RunId, RunStore};
use crate::version::FIRST_RELEASE;

/// One of a person's folds.
struct Fold<'a> {
    id: RunId,
    /// Of its random streams.
    name: String,
    training: Vec<&'a RealDay>,
    test: Vec<&'a RealDay>,
}

/// The digest of the days that the cohort's GAN learns from, and its steps.
type Cohort = Option<(String, u32)>;

/// Runs every fold that `folder` does not hold yet. `other_days` train the cohort's GAN, so they
/// must be no studied person's.
pub fn run(
    people: &[Person],
    other_days: &[Day],
    settings: &Settings,
    folder: Option<&Path>,
) -> Result<Summary> {
    let store = folder.map(RunStore::new);
    let cohort = (settings.cohort_steps > 0).then(|| (digest(other_days), settings.cohort_steps));
    let folds = people.iter().map(|person| folds_of(person, &cohort, settings));
    let folds = folds.collect::<Result<Vec<_>>>()?;
    if let Some(store) = &store {
        store.make_folder()?;
        store.explain_repeats(&Vec::from_iter(folds.iter().flatten().map(|fold| &fold.id)));
    }
    let start = cohort.is_some().then(|| cohort_generator(other_days, settings, store.as_ref()));
    let start = start.transpose()?;

    let progress = progress_bar("Folds", (people.len() * settings.folds) as u64);
    let score = |fold: &Fold| {
        let run = || run_fold(&fold.training, &fold.test, start.as_ref(), settings, &fold.name);
        let Some(store) = &store else { return run() };
        if !store.is_finished(&fold.id) {
            store.finish(&fold.id, &run()?)?;
        }
        store.read(&fold.id)
    };
    let scores = folds
        .iter()
        .map(|own| own.iter().map(|fold| score(fold).inspect(|_| progress.inc(1))).collect());
    Ok(Summary::new(people, &scores.collect::<Result<Vec<_>>>()?, settings))
}

fn folds_of<'a>(person: &'a Person, cohort: &Cohort, settings: &Settings) -> Result<Vec<Fold<'a>>> {
    let days = &person.days;
    let own = digest(days.iter().map(|real| &real.day));
    let evenings = Vec::from_iter(days.iter().map(|real| &real.evening));
    let lows: Vec<bool> = days.iter().map(|real| real.day.has_night_low()).collect();
    let fold_of = folds::stratified(&lows, settings.folds, &mut stream(settings.seed, &own));
    let fold = |fold: usize| {
        let side = |tested: bool| {
            let days = days.iter().zip(&fold_of);
            days.filter(|(_, own)| (**own == fold) == tested).map(|(day, _)| day).collect()
        };
        let name = format!("{own} {fold}");
        let released = serde_json::to_vec(&(FIRST_RELEASE, (&name, cohort, settings)))?;
        let id = RunId {
            settings: digest_of_json(&(&person.name, fold, settings))?,
            data: digest_of_json(&(&own, &evenings, cohort))?,
            in_first_release: format!("fold-{}", digest_of_bytes(&released)),
        };
        Ok(Fold { id, name, training: side(false), test: side(true) })
    };
    (0..settings.folds).map(fold).collect()
}

fn cohort_generator(
    days: &[Day],
    settings: &Settings,
    store: Option<&RunStore>,
) -> Result<Generator> {
    let (seed, steps) = (settings.seed, settings.cohort_steps);
    let train = || {
        let progress = progress_bar("Cohort GAN", steps.into());
        train_generator(days, None, steps, &mut stream(seed, "cohort"), &progress)
    };
    let Some(store) = store else { return train() };
    let settings = digest_of_json(&(seed, steps))?;
    let id = RunId { settings, data: digest(days), in_first_release: String::new() };
    let path = store.path(&id, "safetensors");
    if !path.exists() {
        file::save(&train()?, &path)?;
    }
    file::load(&path)
}

/// It names random streams too, so another digest would give other results.
fn digest<'a>(days: impl IntoIterator<Item = &'a Day>) -> String {
    let values = days.into_iter().flat_map(|day| day.0);
    digest_of_bytes(&values.flat_map(u16::to_le_bytes).collect::<Vec<_>>())
}

fn digest_of_bytes(bytes: &[u8]) -> String {
    hex(&Sha256::digest(bytes)[..12])
}

fn digest_of_json(value: &impl Serialize) -> Result<String> {
    Ok(short_digest(serde_json::to_vec(value)?))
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
    let generator = train_generator(
        &days,
        start,
        settings.gan_steps,
        &mut random("gan"),
        &ProgressBar::hidden(),
    )?;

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
            scores.push(classifier::score_after_fixed_steps(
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
