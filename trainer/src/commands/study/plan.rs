//! Every run of a study, checked and named before any starts.

use std::ops::Range;
use std::path::Path;

use anyhow::{Result, ensure};
use sha2::{Digest, Sha256};
use toml::Table;

use super::grid::{MOST_RUNS, Setting, Study};
use crate::cohort::Person;
use crate::config::{Config, DataSettings};
use crate::training::{digest_of_weights, hex};

pub struct Plan {
    pub study: Study,
    pub settings: Vec<Setting>,
    /// In order of setting, person and seed.
    pub jobs: Vec<Job>,
    people: Vec<Person>,
}

pub struct Job {
    /// A digest of all that decides the result: the config, the seed and the readings.
    pub id: String,
    pub setting: usize,
    /// Whose personal model it is.
    pub person: Option<String>,
    pub seed: u64,
    people: Range<usize>,
}

impl Plan {
    pub fn new(mut table: Table, root: &Path) -> Result<Self> {
        let study = Study::take_from(&mut table)?;
        let settings = study.settings(&table, root)?;
        let (mut people, mut digests, mut jobs) = (Vec::new(), Vec::new(), Vec::new());
        let mut cohorts: Vec<(&DataSettings, Range<usize>)> = Vec::new();
        for (place, Setting { config, .. }) in settings.iter().enumerate() {
            let known = cohorts.iter().find(|(data, _)| has_same_people(data, &config.data));
            let cohort = if let Some((_, cohort)) = known {
                cohort.clone()
            } else {
                let first = people.len();
                people.extend(config.data.read_people()?);
                digests.extend(people[first..].iter().map(digest));
                cohorts.push((&config.data, first..people.len()));
                first..people.len()
            };
            let size = if study.personal { 1 } else { cohort.len() };
            let shared = digest_of_setting(config, &study)?;
            for own in cohort.step_by(size).map(|first| first..first + size) {
                let person = study.personal.then(|| people[own.start].name.clone());
                let with_data = shared.clone().chain_update(digests[own.clone()].concat());
                for seed in study.seeds(config.seed) {
                    let hash = with_data.clone().chain_update(seed.to_le_bytes()).finalize();
                    let id = hex(&hash[..8]);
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

    pub fn people_of(&self, job: &Job) -> &[Person] {
        &self.people[job.people.clone()]
    }

    pub fn describe(&self, job: &Job) -> String {
        let person = job.person.as_ref().map(|name| format!(", {name}")).unwrap_or_default();
        format!("{}{person}, seed {}", self.settings[job.setting].label(), job.seed)
    }
}

fn has_same_people(first: &DataSettings, second: &DataSettings) -> bool {
    first.folder == second.folder && first.split == second.split && first.people == second.people
}

fn digest(person: &Person) -> Vec<u8> {
    let mut hash = Sha256::new_with_prefix(format!("{} {:?}", person.name, person.part));
    for reading in person.record.readings() {
        hash.update(reading.time.elapsed_s().to_le_bytes());
        hash.update(reading.time.wall_s().to_le_bytes());
        hash.update(reading.mg_dl.to_le_bytes());
    }
    hash.finalize().to_vec()
}

/// Leaves out what cannot change a result, such as where the data lies on this machine.
fn digest_of_setting(config: &Config, study: &Study) -> Result<Sha256> {
    let (weights, mut config) = (digest_of_weights(config)?, config.clone());
    (config.data.folder, config.data.split, config.data.people) = Default::default();
    (config.seed, config.training.checkpoint_seconds) = (0, 0);
    if !study.keep_models {
        config.card = Default::default();
    }
    Ok(Sha256::new_with_prefix(serde_json::to_vec(&(
        config,
        weights,
        &study.parts,
        study.keep_models,
    ))?))
}
