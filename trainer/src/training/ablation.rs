//! What a part of a network adds, found by training without it.

use anyhow::{Context, Result, bail};
use lowcast::internal::nets::Architecture;
use lowcast::internal::scoring::{Ranking, Steps, resample};

use crate::cohort::Part;
use crate::config::Config;
use crate::dataset::Dataset;
use crate::evaluation::Side;
use crate::training::{RunOptions, Trained, train};

/// What the scalogram adds, by training the same head without it.
pub fn scalogram_finding(
    config: &Config,
    dataset: &Dataset,
    trained: &Trained,
    parts: &[Part],
) -> Result<String> {
    let Architecture::Scalogram(settings) = &config.network else {
        bail!("the network has no scalogram")
    };
    let plain = Config { network: Architecture::Dense(settings.head.clone()), ..config.clone() };
    let options = RunOptions::default();
    let without = train(&plain, dataset, &options)?;
    let compare = |&part: &Part| {
        let ranking = |own: &Trained| {
            let task = config.target.task(config.target.outcomes[0]);
            own.scores(dataset, part, &options.device)?.cases(&task, Side::Model).map(Ranking::new)
        };
        let (with, without) = (ranking(trained)?, ranking(&without)?);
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
