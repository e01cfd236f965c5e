//! What training can tell a model's card.

use anyhow::{Context, Result, bail};
use lowcast::forecast::{Card, Model};
use lowcast::internal::nets::Architecture;
use lowcast::internal::scoring::resample;

use super::{RunOptions, train};
use crate::cohort::{Part, head_count};
use crate::config::{CalibrateOn, Config, Protocol};
use crate::dataset::Dataset;
use crate::evaluation::Predictions;

pub fn describe(config: &Config, dataset: &Dataset) -> Card {
    let target = &config.target;
    let people = Part::ALL.map(|part| dataset.people_in(part));
    let names = |part: Part| {
        people[part as usize].iter().map(|&person| dataset.people[person].name.clone()).collect()
    };
    let mut card = Card::default();
    card.name.clone_from(&config.card.name);
    card.author.clone_from(&config.card.author);
    card.credit.clone_from(&config.card.credit);
    card.limits.clone_from(&config.card.limits);
    card.tasks = target.outcomes.iter().map(|&outcome| target.task(outcome)).collect();
    card.architecture = match config.training.members {
        1 => config.network.describe(),
        members => format!("{members} networks, each a {}", config.network.describe()),
    };
    card.data = format!(
        "{} training samples from {}",
        dataset.rows(Part::Train).len(),
        head_count(people[0].len())
    );
    let [train, validation, test] = config.data.shares.map(|share| (share * 100.0).round());
    card.split = match config.data.protocol {
        Protocol::People => {
            (card.validation_people, card.test_people) =
                (names(Part::Validation), names(Part::Test));
            format!(
                "People kept apart: {} to train, {} to validate, {} to test",
                people[0].len(),
                people[1].len(),
                people[2].len()
            )
        }
        Protocol::Time => format!(
            "Each person's record in order of time, {train}/{validation}/{test}, with a gap between parts"
        ),
        Protocol::Shuffled => format!(
            "Overlapping windows shuffled, {train}/{validation}/{test}: test data leaks into training"
        ),
    };
    card.leaky = config.data.protocol == Protocol::Shuffled;
    card.counts_current = target.count_current;
    if config.data.balance {
        card.limits.push("Trained and scored with the two labels made equally common, so its chances are not real-life rates.".into());
    } else if config.training.calibrate_on == CalibrateOn::Nothing {
        card.limits.push(
            "Not calibrated: its numbers rank moments, but may be far from real-life rates.".into(),
        );
    }
    card
}

/// What the scalogram adds, by training the same head without it.
pub fn scalogram_finding(
    config: &Config,
    dataset: &Dataset,
    model: &Model,
    parts: &[Part],
) -> Result<String> {
    let Architecture::Scalogram(settings) = &config.network else {
        bail!("the network has no scalogram")
    };
    let plain = Config { network: Architecture::Dense(settings.head.clone()), ..config.clone() };
    let options = RunOptions::default();
    let without = train(&plain, dataset, &options)?.model;
    let compare = |&part: &Part| {
        let ranking = |model| {
            Ok::<_, anyhow::Error>(
                Predictions::new(model, dataset, part, &options.device)?.task(0).ranking(),
            )
        };
        let (with, without) = (ranking(model)?, ranking(&without)?);
        let gain = resample(with.groups(), &|weights| with.auroc(weights) - without.auroc(weights));
        let gain = gain.with_context(|| {
            format!("the {part} part needs both labels to measure what the scalogram adds")
        })?;
        let alone = without.auroc(&without.equal_weights());
        Ok(format!(
            "{:+.3} ({:+.3} to {:+.3}) to {alone:.3} on {part}",
            gain.value, gain.low, gain.high
        ))
    };
    let gains = parts.iter().map(compare).collect::<Result<Vec<_>>>()?;
    Ok(format!("Over the history alone, the scalogram adds an AUROC of {}.", gains.join(", and ")))
}
