//! Every run of a study, checked and named before any starts.

use std::ops::Range;
use std::path::Path;

use anyhow::{Result, ensure};
use toml::Table;

use super::grid::{Grid, MOST_RUNS, Setting};
use crate::cache::{Cache, Cached};
use crate::config::{Config, DataSettings};
use crate::digest::{digests_of_people, short_digest};
use crate::run_store::RunId;
use crate::training::digest_of_weights;

pub struct Plan {
    pub study: Grid,
    pub settings: Vec<Setting>,
    /// In order of setting, person and seed.
    pub jobs: Vec<Job>,
    people: Vec<Cached>,
}

pub struct Job {
    pub id: RunId,
    pub setting: usize,
    /// Whose personal model it is.
    pub person: Option<String>,
    pub seed: u64,
    people: Range<usize>,
}

impl Plan {
    pub fn new(mut table: Table, root: &Path, cache: &Cache) -> Result<Self> {
        let study = Grid::take_from(&mut table)?;
        let settings = study.settings(&table, root)?;
        let (mut people, mut digests, mut jobs) = (Vec::new(), Vec::new(), Vec::new());
        let mut cohorts: Vec<(&DataSettings, Range<usize>)> = Vec::new();
        for (place, Setting { config, .. }) in settings.iter().enumerate() {
            let known = cohorts.iter().find(|(data, _)| has_same_people(data, &config.data));
            let cohort = if let Some((_, cohort)) = known {
                cohort.clone()
            } else {
                let first = people.len();
                people.extend(cache.people(config.data.entries()?)?);
                digests.extend(digests_of_people(&people[first..])?);
                cohorts.push((&config.data, first..people.len()));
                first..people.len()
            };
            let size = if study.personal { 1 } else { cohort.len() };
            let (weights, essentials) = (digest_of_weights(config)?, essentials(config, &study));
            let (parts, keep_models) = (&study.parts, study.keep_models);
            let setting = serde_json::to_string(&(&essentials, parts, keep_models))?;
            let with_weights = serde_json::to_vec(&(&essentials, &weights, parts, keep_models))?;
            let weights = weights.unwrap_or_default();
            for own in cohort.step_by(size).map(|first| first..first + size) {
                let person = study.personal.then(|| people[own.start].entry.name.clone());
                let readings = digests[own.clone()].concat();
                for seed in study.seeds(config.seed) {
                    let id = RunId {
                        settings: short_digest(format!("{setting} {person:?} {seed}")),
                        data: short_digest([&readings, weights.as_bytes()].concat()),
                        in_first_release: short_digest(
                            [&with_weights[..], &readings, &seed.to_le_bytes()].concat(),
                        ),
                    };
                    let (person, people) = (person.clone(), own.clone());
                    jobs.push(Job { id, setting: place, person, seed, people });
                }
                ensure!(jobs.len() <= MOST_RUNS, "a study may hold at most {MOST_RUNS} runs");
            }
        }
        Ok(Self { study, settings, jobs, people })
    }

    pub fn config_of(&self, job: &Job) -> Config {
        Config { seed: job.seed, ..self.settings[job.setting].config.clone() }
    }

    pub fn people_of(&self, job: &Job) -> &[Cached] {
        &self.people[job.people.clone()]
    }

    pub fn describe(&self, job: &Job) -> String {
        let person = job.person.as_ref().map(|name| format!(", {name}")).unwrap_or_default();
        format!("{}{person}, seed {}", self.settings[job.setting].label(), job.seed)
    }
}

fn has_same_people(first: &DataSettings, second: &DataSettings) -> bool {
    (&first.folder, &first.layout, &first.split, &first.people)
        == (&second.folder, &second.layout, &second.split, &second.people)
}

fn essentials(config: &Config, study: &Grid) -> Config {
    let card = if study.keep_models { config.card.clone() } else { Default::default() };
    Config { seed: 0, card, ..config.essentials() }
}
