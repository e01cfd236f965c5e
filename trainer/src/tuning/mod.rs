//! A Bayesian search over the space in a config's `[tune]` table.

mod metric;
mod objective;
mod search;
mod space;
mod trial_log;

use std::io;
use std::path::{self, Path};

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::Deserialize;
use toml::{Table, Value};

use crate::config::{self, Config, ConfigFile};
use crate::device::Devices;
use crate::digest::{digests_of_people, short_digest};
use crate::files::{with_suffix, write_whole};
use crate::training::digest_of_weights;
use metric::{Goal, Metric};
use objective::Objective;
use search::{Search, Trial};
use space::{Point, Space};
use trial_log::Log;

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Settings {
    trials: usize,
    random_trials: usize,
    /// Trainings of each trial, from different seeds.
    repeats: u64,
    metric: Option<Metric>,
    /// The points of the curve whose errors count.
    minutes: Option<Vec<u16>>,
    space: Table,
    /// Keys that a trial may leave out, with everything under them.
    optional: Vec<String>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            trials: 50,
            random_trials: 10,
            repeats: 1,
            metric: None,
            minutes: None,
            space: Table::new(),
            optional: Vec::new(),
        }
    }
}

/// A config file taken apart, with every key and value of its space checked.
struct Plan<'a> {
    base: Table,
    tune: Table,
    settings: Settings,
    space: Space,
    root: &'a Path,
}

impl<'a> Plan<'a> {
    fn new(mut base: Table, root: &'a Path) -> Result<Self> {
        base.remove("study");
        let Some(Value::Table(tune)) = base.remove("tune") else {
            bail!("it has no [tune] table; docs/tuning.md describes one");
        };
        let settings: Settings = tune
            .clone()
            .try_into()
            .map_err(|error| anyhow!("tune: {}", error.to_string().trim().replace('\n', " ")))?;
        ensure!((1..=10_000).contains(&settings.trials), "tune.trials must be 1 to 10000");
        ensure!((1..=100).contains(&settings.repeats), "tune.repeats must be 1 to 100");
        let plan = Self {
            space: Space::new(&settings.space, &settings.optional)?,
            base,
            tune,
            settings,
            root,
        };
        for (key, point) in plan.space.probes() {
            plan.config(&point).with_context(|| match key {
                Some(key) => format!("with a value of `{key}` in tune.space"),
                None => "with the first value of each key in tune.space".into(),
            })?;
        }
        Ok(plan)
    }

    fn config(&self, point: &Point) -> Result<Config> {
        Config::from_table(self.space.apply(point, &self.base)?, self.root)
    }

    fn goal(&self) -> Result<Goal> {
        let target = self.config(&self.space.first())?.target;
        Goal::new(self.settings.metric, self.settings.minutes.as_deref(), &target)
    }

    /// Writes the best trial so far as a config that trains as it is, and gives its place and figure.
    fn write_best(&self, trials: &[Trial], output: &Path) -> Result<Option<(usize, f64)>> {
        let Some((place, score)) = search::best(trials) else { return Ok(None) };
        let metric = self.goal()?.metric;
        let score = metric.signed(score);
        let mut table = self.space.apply(&trials[place].point, &self.base)?;
        if output.parent() != Some(self.root) {
            let data = self.config(&trials[place].point)?.data;
            for (key, path) in [("data.folder", Some(data.folder)), ("data.split", data.split)] {
                let Some(path) = path else { continue };
                config::set(
                    &mut table,
                    key,
                    Value::try_from(path::absolute(Path::new(".").join(path))?)?,
                )?;
            }
        }
        let heading = format!(
            "# Trial {} of {}: validation {} {score:.4}. It was chosen by that figure, which so flatters it.",
            place + 1,
            trials.len(),
            metric.name()
        );
        write_whole(output, format!("{heading}\n{table}").as_bytes())?;
        Ok(Some((place, score)))
    }
}

/// What a search found.
pub struct Tuned {
    /// A row a trial.
    pub trials_csv: Vec<u8>,
    pub metric: &'static str,
    /// The best trial's place and score, unless every trial failed.
    pub best: Option<(usize, f64)>,
}

/// Writes the best config to `output`. The trials are kept beside it, and a second call takes them up.
pub fn tune(config: &ConfigFile, output: &Path, devices: &Devices) -> Result<Tuned> {
    let path = &config.path;
    let plan = Plan::new(config.table.clone(), &config.root)
        .with_context(|| path.display().to_string())?;
    let Plan { settings, space, .. } = &plan;
    ensure!(
        output.canonicalize().ok() != Some(path.canonicalize()?),
        "--output would overwrite the config itself"
    );
    let goal = plan.goal().with_context(|| path.display().to_string())?;
    let (options, metric) = (devices.options()?, goal.metric);

    let first = plan.config(&space.first())?;
    let people = config.people(&first)?;
    let log_path = with_suffix(output, ".trials.json");
    let mut data = digests_of_people(&people)?.concat();
    data.extend(digest_of_weights(&first)?.unwrap_or_default().bytes());
    let mut log =
        Log::new(trial_log::fingerprint(&plan.base, &plan.tune, &people)?, short_digest(data))
            .or_resumed(&log_path, space, settings.trials)?;
    let mut objective = Objective::new(&first, &people, goal, settings.repeats, options)?;
    // A folder that cannot be written is better found now than after the first trial.
    log.save(&log_path)?;
    if !log.trials.is_empty() {
        log::info!("resuming after {} trials", log.trials.len());
    }

    let search = Search { space, seed: first.seed, random_trials: settings.random_trials };
    while log.trials.len() < settings.trials {
        let Some(point) = search.next(&log.trials)? else {
            log::info!("found no settings that have not been tried");
            break;
        };
        let number = log.trials.len() + 1;
        let stem = with_suffix(output, &format!(".{}-{number}", log.fingerprint));
        let outcome = match plan.config(&point).and_then(|config| objective.score(&config, &stem)) {
            // A full disk says nothing about the settings.
            Err(error) if error.chain().any(|cause| cause.is::<io::Error>()) => return Err(error),
            outcome => outcome.map_err(|error| format!("{error:#}")),
        };
        let verdict = outcome.as_ref().map_or_else(
            |cause| format!("failed: {cause}"),
            |&score| format!("{} {:.4}", metric.name(), metric.signed(score)),
        );
        log.trials.push(Trial { point, outcome });
        log.save(&log_path)?;
        objective.remove_checkpoints(&stem)?;
        plan.write_best(&log.trials, output)?;
        log::info!("trial {number} of {}: {verdict}", settings.trials);
    }

    let best = plan.write_best(&log.trials, output)?;
    Ok(Tuned { trials_csv: log.csv(space, metric)?, metric: metric.name(), best })
}
