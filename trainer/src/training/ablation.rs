//! What a part of a network adds, found by training without it.

use anyhow::{Context, Result, bail};
use lowcast::forecast::Model;
use lowcast::internal::nets::Architecture;
use lowcast::internal::scoring::{Ranking, Steps, resample};

use crate::cohort::Part;
use crate::config::Config;
use crate::dataset::Dataset;
use crate::evaluation::{Side, predict, score_part};
use crate::training::{RunOptions, train};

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
            let outputs = predict(model, dataset, dataset.rows(part), &options.device)?;
            let task = config.target.task(config.target.outcomes[0]);
            score_part(dataset, part, &outputs)?.cases(&task, Side::Model).map(Ranking::new)
        };
        let (with, without) = (ranking(model)?, ranking(&without)?);
        let (ours, theirs) = (Steps::new(&with), Steps::new(&without));
        let gain = resample(with.groups(), &|weights| {
            ours.separation(weights).auroc - theirs.separation(weights).auroc
        });
        let gain = gain.with_context(|| {
            format!("the {part} part needs both labels to measure what the scalogram adds")
        })?;
        let alone = without.separation().auroc;
        Ok(format!(
            "{:+.3} ({:+.3} to {:+.3}) to {alone:.3} on {part}",
            gain.value, gain.low, gain.high
        ))
    };
    let gains = parts.iter().map(compare).collect::<Result<Vec<_>>>()?;
    Ok(format!("Over the history alone, the scalogram adds an AUROC of {}.", gains.join(", and ")))
}
